#include "tests/support/suite.h"

#include <QFileInfo>
#include <map>

namespace millrace::test {
namespace {

auto& suites() {
    static std::multimap<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

}  // namespace

bool registerSuite(const char* sourceFile, std::function<std::unique_ptr<QObject>()> make) {
    suites().emplace(QFileInfo(sourceFile).fileName().remove("_test.cpp"), std::move(make));
    return true;
}

int runSuites(int argc, char** argv) {
    QStringList arguments(argv, argv + argc);
    const QString wanted = argc > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite %s.", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : suites()) {
        if (wanted.isEmpty() || name == wanted) failures += QTest::qExec(make().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

std::uint64_t propertySeeds(std::uint64_t usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("MILLRACE_SEEDS"));
}

QString codes(const Problems& problems) {
    QStringList all;
    for (const Problem& problem : problems) all << QString::fromStdString(problem.code);
    return all.join(' ');
}

Problems thrownBy(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.problems();
    }
    return {};
}

QString messageOf(const std::function<void()>& action) {
    QStringList lines;
    for (const Problem& problem : thrownBy(action)) lines << QString::fromStdString(problem.text().render());
    return lines.join('\n');
}

}  // namespace millrace::test
