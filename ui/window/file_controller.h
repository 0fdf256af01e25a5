#pragma once

#include <QObject>

#include "core/io/open.h"
#include "ui/document/recovery.h"
#include "ui/import/import_dialog.h"

namespace millrace {

struct Actions;
class Document;

/// New, Open, Import, Save, dropped files and closing. Unsaved work is never given up without asking, and a
/// failure leaves the document as it was.
class FileController : public QObject {
    Q_OBJECT

public:
    FileController(Document& document, const Actions& actions, QWidget* window);

    /// Tables go through the import dialog, and several files must all be tables.
    bool open(const QStringList& paths);
    bool open(const QString& path) { return open(QStringList{path}); }
    bool openExample(const QString& id);
    /// As a new document that is not saved yet.
    void openGenerated(const Shop& shop);
    /// Into the open document, as one step to undo.
    void importText(const QString& text);

    /// Reads the files that the shop was imported from again, and asks only about what is new.
    void updateFromSource();
    /// Offers the work of windows that did not close properly. Returns whether some was taken up.
    bool offerRecovery();

signals:
    void imported();
    /// A file to open is no shop but the recording of a search.
    void recordingChosen(const QString& path);
    void notice(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void startNew();
    void importFiles();
    /// Nothing if the user cancels, or updates the orders instead.
    std::optional<ShopFile> runImport(const std::vector<ImportDialog::Source>& sources, bool replaces,
                                      bool updatesIfSettled = false);
    void updateOrders(const Shop& list, const std::optional<ImportSource>& source);
    void takeImport(ShopFile file, const QString& name, bool asNewDocument);
    /// Nothing if the user cancels the choice among several shops.
    std::optional<OpenedShop> read(const ImportDialog::Source& source);
    bool save(bool askForName);
    bool mayDiscard();

    Document& document_;
    QWidget* window_;
    Recovery recovery_;
};

}  // namespace millrace
