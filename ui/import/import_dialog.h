#pragma once

#include <QDialog>

#include "core/io/import/import.h"
#include "core/io/open.h"

class QComboBox;
class QDialogButtonBox;
class QFrame;

class QListWidget;
class QSpinBox;
class QTextBrowser;

namespace millrace {

class Banner;
class FlowPicture;
class QuestionList;
class ReadingOptions;
class TablePreview;

/// Shows what the import makes of some files, and lets the user correct it until it is right.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Source {
        QString name;
        std::string bytes;
        bool pasted = false;
    };

    explicit ImportDialog(QWidget* parent = nullptr);

    /// Begins with the choices that were made for earlier files of this kind. Call it before adding the
    /// files.
    void remember(const Mapping& mapping);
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
    /// Whether there is a result, and nothing about it needs the user's eye.
    bool isSettled() const { return import_.shop && import_.problems.empty() && readingProblems_.empty(); }
    /// The files and the choices, among them the answers that were assumed. Nothing for pasted text.
    std::optional<ImportSource> source() const;

private:
    void finish(bool updatesOrders);
    QLayout* makeTableControls();
    void addButtons(QDialogButtonBox* buttons);
    void choose(const Mapping& withdrawn, const Mapping& given);
    /// Sets an option of the table that is shown, or with no value withdraws it.
    void chooseForTable(const std::string& option, const std::optional<std::string>& value);
    Mapping wholeMapping() const;
    OpenOptions openOptions(const Mapping& mapping) const;
    void read(const std::vector<Source>& sources, const Mapping& mapping);
    void run();
    void showTable();
    void showAccount();

    std::vector<Source> sources_;
    std::vector<Sheet> sheets_;
    Problems readingProblems_;
    Mapping mapping_;

    Import import_;

    QListWidget* tables_;
    QComboBox* kind_;
    QComboBox* orientation_;
    QSpinBox* headerRow_;
    QComboBox* stage_;
    TablePreview* preview_;
    ReadingOptions* options_;
    QTextBrowser* account_;
    FlowPicture* flow_;
    QFrame* flowCard_;
    QuestionList* questions_;
    QFrame* questionCard_;
    QPushButton* importButton_ = nullptr;
    Banner* warning_;
    QPushButton* updateButton_ = nullptr;
    const Shop* updated_ = nullptr;
    bool updatesOrders_ = false;
};

}  // namespace millrace
