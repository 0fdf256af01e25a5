#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "core/search/settings.h"

class QHBoxLayout;

namespace millrace {

class Document;

/// EDA-GM's parameters, each under its symbol and in plain words, and the seed.
class ParameterBar : public QWidget {
    Q_OBJECT

public:
    explicit ParameterBar(Document& document, QWidget* parent = nullptr);

private:
    template <class Number>
    void addParameter(const QString& label, const QString& help, Number EdaGmSettings::*member, double least,
                      double most);
    void addSeed();
    void addField(const QString& label, const QString& help, QWidget* field);

    Document& document_;
    QHBoxLayout* layout_;
};

}  // namespace millrace
