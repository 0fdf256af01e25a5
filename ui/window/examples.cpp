#include "ui/window/examples.h"

#include <QFile>
#include <QObject>

#include "core/io/open.h"

namespace millrace {

QList<Example> examples() {
    return {
        {"box-plant", QObject::tr("Box plant"),
         QObject::tr("24 orders of cardboard boxes, with colour changeovers, shifts and due dates")},
        {"bakery", QObject::tr("Bakery"),
         QObject::tr("Dough that cannot wait, ovens for several trays, one cleaning crew and little room")},
        {"paper-shop", QObject::tr("Research shop"),
         QObject::tr("40 jobs and 4 stages, drawn at random as in the EDA-GM paper")}};
}

ShopFile readExample(const QString& id) {
    QFile file(":/examples/" + id + ".millrace");
    if (!file.open(QIODevice::ReadOnly))
        throw InputError("unknown-example", {}, Text::tr("There is no example “%1”.").arg(id.toStdString()));
    return openShop(file.readAll().toStdString(), id.toStdString(), {}).file;
}

}  // namespace millrace
