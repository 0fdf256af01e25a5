#pragma once

#include <QList>
#include <QString>

#include "core/io/shop_file.h"

namespace millrace {

struct Example {
    QString id;  ///< Its file's name in resources/examples.
    QString title;
    QString description;
};

QList<Example> examples();

/// Throws InputError for an unknown id.
ShopFile readExample(const QString& id);

}  // namespace millrace
