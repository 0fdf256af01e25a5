#pragma once

#include <QListView>

#include "core/shop/problem.h"

namespace millrace {

class Document;

/// The shop's problems, errors first, as they stand after every edit.
class ProblemList : public QListView {
    Q_OBJECT

public:
    explicit ProblemList(const Document& document, QWidget* parent = nullptr);

signals:
    void chosen(const millrace::Problem& problem);
};

}  // namespace millrace
