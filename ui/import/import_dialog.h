#pragma once

#include <QDialog>

#include "core/io/import/import.h"

class QComboBox;
class QFormLayout;
class QListWidget;
class QSpinBox;
class QTextBrowser;

namespace millrace {

class Banner;
class ReadingOptions;
class TablePreview;

/// Shows what the import makes of some files, and lets the user correct it until it is right.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Source {
        QString name;
        std::string bytes;
    };

    explicit ImportDialog(QWidget* parent = nullptr);

    /// Throws InputError for one that cannot be read at all, and then adds none.
    void addSources(const std::vector<Source>& sources);
    static std::vector<Source> readSources(const QStringList& paths);
    static QStringList askForFiles(QWidget* parent);

    /// Says on the dialog that the result takes the place of that shop.
    void warnOfReplacing(const QString& title);

    /// Also offers to update that shop's orders, for which a list without times will do.
    /// The shop must outlive it.
    void offerUpdating(const Shop& shop);
    /// Whether it was accepted that way.
    bool updatesOrders() const { return updatesOrders_; }

    /// There whenever the dialog can be accepted.
    const std::optional<Shop>& shop() const { return import_.shop; }

private:
    void finish(bool updatesOrders);
    QLayout* makeTableControls();
    void choose(const std::function<void(TableChoices&)>& change);
    void read(const std::vector<Source>& sources);
    void run();
    void showTable();
    void showAccount();

    std::vector<Source> sources_;
    std::vector<Sheet> sheets_;
    Problems readingProblems_;
    std::map<std::string, TableChoices> choices_;
    Import import_;

    QListWidget* tables_;
    QComboBox* kind_;
    QComboBox* orientation_;
    QSpinBox* headerRow_;
    QComboBox* stage_;
    TablePreview* preview_;
    ReadingOptions* options_;
    QTextBrowser* account_;
    QPushButton* importButton_ = nullptr;
    Banner* warning_;
    QPushButton* updateButton_ = nullptr;
    const Shop* updated_ = nullptr;
    bool updatesOrders_ = false;
};

}  // namespace millrace
