#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace millrace::test {

/// Runs the real millrace-cli in a scratch folder, with no display.
class CliDriver {
public:
    /// Its exit status. Arguments are split as a shell would split them.
    int run(const QString& arguments);
    void start(const QString& arguments);
    /// Another program in the same way, such as mpirun.
    void start(const QString& program, const QString& arguments);
    int finish();

    std::string path(const QString& name) const { return folder_.filePath(name).toStdString(); }
    QString read(const QString& name) const;
    void write(const QString& name, const std::string& bytes) const;

    QProcess process;
    QString out;
    QString err;

private:
    QTemporaryDir folder_;
};

}  // namespace millrace::test
