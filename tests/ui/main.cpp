#include <QApplication>

#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/window/application.h"

int main(int argc, char** argv) {
    const millrace::test::IsolatedHome home;
    const millrace::Application application(argc, argv);
    millrace::test::setUpApplication();
    return millrace::test::runSuites(argc, argv);
}
