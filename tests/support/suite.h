#pragma once

#include <QTest>
#include <functional>
#include <memory>

#include "core/shop/problem.h"

namespace millrace::test {

bool registerSuite(const char* sourceFile, std::function<std::unique_ptr<QObject>()> make);

/// Runs the suite that the first argument names, or else all. The other arguments go to Qt Test.
int runSuites(int argc, char** argv);

/// How many seeds a property test tries. MILLRACE_SEEDS multiplies the usual number.
std::uint64_t propertySeeds(std::uint64_t usual);

/// The codes, joined by spaces.
QString codes(const Problems& problems);
/// The problems that `action` throws; none if it does not.
Problems thrownBy(const std::function<void()>& action);
/// Those as lines for people.
QString messageOf(const std::function<void()>& action);

}  // namespace millrace::test

/// The suite takes its name from its file, less "_test.cpp".
#define MILLRACE_SUITE(Suite)             \
    static const bool registered##Suite = \
        millrace::test::registerSuite(__FILE__, [] { return std::make_unique<Suite>(); });

#define VERIFY_CONTAINS(text, part)                                                                    \
    do {                                                                                               \
        const QString& whole = (text);                                                                 \
        QVERIFY2(whole.contains(part), qPrintable(QString(part) + " is not in: " + whole.left(2000))); \
    } while (false)
