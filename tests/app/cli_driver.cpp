#include "tests/app/cli_driver.h"

#include "core/io/file.h"

namespace millrace::test {

void CliDriver::start(const QString& arguments) {
    start(MILLRACE_CLI, arguments);
}

void CliDriver::start(const QString& program, const QString& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    // Open MPI would refuse a container's root, and more ranks than cores. It keeps to this machine's memory.
    for (const char* name :
         {"OMPI_ALLOW_RUN_AS_ROOT", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "OMPI_MCA_rmaps_base_oversubscribe"})
        environment.insert(name, "1");
    environment.insert("OMPI_MCA_btl", "self,vader");
    // Its plug-ins leak, and are unloaded before a suppression could name them.
    if (program != MILLRACE_CLI) environment.insert("ASAN_OPTIONS", "detect_leaks=0");
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder_.path());
    process.start(program, QProcess::splitCommand(arguments));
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
