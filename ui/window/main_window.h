#pragma once

#include <QMainWindow>

#include "ui/document/document.h"
#include "ui/document/search_runner.h"
#include "ui/window/actions.h"

namespace millrace {

class FileController;
class LabPage;
class PageStack;
class SearchPage;
class SchedulePage;
class SolveController;

/// Wires the document, the runner, the controllers and the pages together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    SearchRunner& runner() { return runner_; }
    FileController& files() { return *files_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    void addResearchPages(SearchPage* search, LabPage* lab);
    void showNotice(const QString& text);
    void followDocument();

    Document document_;
    SearchRunner runner_;
    Actions actions_{this, document_.history()};
    FileController* files_;
    SolveController* solving_;
    PageStack* pages_;
    SchedulePage* schedulePage_ = nullptr;
};

}  // namespace millrace
