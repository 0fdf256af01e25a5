#include "tests/app/cli_driver.h"

#include "core/io/file.h"

namespace millrace::test {

void CliDriver::start(const QString& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder_.path());
    process.start(MILLRACE_CLI, QProcess::splitCommand(arguments));
}

int CliDriver::finish() {
    process.waitForFinished(-1);
    out = process.readAllStandardOutput();
    err = process.readAllStandardError();
    return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

int CliDriver::run(const QString& arguments) {
    start(arguments);
    return finish();
}

QString CliDriver::read(const QString& name) const {
    return QString::fromStdString(readFile(path(name)));
}

void CliDriver::write(const QString& name, const std::string& bytes) const {
    writeFile(path(name), bytes);
}

}  // namespace millrace::test
