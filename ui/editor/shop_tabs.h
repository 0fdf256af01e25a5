#pragma once

#include <QComboBox>
#include <functional>

#include "core/shop/problem.h"

namespace millrace {

class Document;
class SheetView;

/// A drop-down list of the shop's stages, or of all its machines, that keeps its choice through edits.
class ShopChooser : public QComboBox {
    Q_OBJECT

public:
    enum class Of { Stages, Machines };
    ShopChooser(const Document& document, Of what);

signals:
    void chosen(std::size_t index);
};

/// Calls `follow` now, and whenever the editor's choices may have changed.
void followChoices(const Document& document, QObject* receiver, const std::function<void()>& follow);

/// The editor's tabs. Tables and choosers are found by their object names.
QWidget* makeJobsTab(Document& document);
QWidget* makeProductsTab(Document& document);
QWidget* makeChangeoversTab(Document& document);
QWidget* makeOperationsTab(Document& document);
QWidget* makeMachinesTab(Document& document);
QWidget* makeSetupsTab(Document& document);
QWidget* makeCalendarsTab(Document& document);
QWidget* makeResourcesTab(Document& document);

}  // namespace millrace
