#pragma once

#include <QComboBox>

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

/// The editor's tabs that hold more than one table does. Tables and choosers are found by their object names.
QWidget* makeOperationsTab(Document& document);
QWidget* makeMachinesTab(Document& document);
QWidget* makeSetupsTab(Document& document);
QWidget* makeCalendarsTab(Document& document);

}  // namespace millrace
