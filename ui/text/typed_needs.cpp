#include "ui/text/typed_needs.h"

#include <QRegularExpression>

#include "core/io/import/vocabulary.h"
#include "core/schedule/dispatch.h"
#include "core/shop/name_index.h"
#include "ui/text/strings.h"

namespace millrace {
namespace {

/// Cuts the text at semicolons and commas, but keeps together the longest pieces that `isKnown` accepts.
QStringList typedItems(const QString& text, auto isKnown) {
    constexpr std::size_t kMostCutsInAName = 8;
    std::vector<qsizetype> cuts{-1};
    for (qsizetype i = 0; i <= text.size(); ++i) {
        if (i == text.size() || text[i] == ';' || text[i] == ',') cuts.push_back(i);
    }
    QStringList items;
    for (std::size_t first = 0; first + 1 < cuts.size();) {
        const auto upTo = [&](std::size_t last) {
            return text.mid(cuts[first] + 1, cuts[last] - cuts[first] - 1).trimmed();
        };
        std::size_t last = std::min(cuts.size() - 1, first + kMostCutsInAName);
        while (last > first + 1 && !isKnown(upTo(last))) --last;
        if (!upTo(last).isEmpty()) items << upTo(last);
        first = last;
    }
    return items;
}

Need typedNeed(QString text, const NameIndex& resources) {
    static const QRegularExpression count("^(\\d{1,7})\\s*[×x*]\\s*(\\S.*)$");
    Need need;
    for (const Need::During during : {Need::During::Setup, Need::During::Processing}) {
        for (const QString& word : {translated(nameOf(during)), toQt(kNeedPhases[during])}) {
            if (resources.contains(text.toStdString()) ||
                !text.endsWith('(' + word + ')', Qt::CaseInsensitive))
                continue;
            text = text.chopped(word.size() + 2).trimmed();
            need.during = during;
        }
    }
    if (const auto match = count.match(text); match.hasMatch() && !resources.contains(text.toStdString())) {
        need.count = match.captured(1).toInt();
        text = match.captured(2);
    }
    need.resource = text.toStdString();
    return need;
}

}  // namespace

QString needsText(const NeedList& needs) {
    QStringList items;
    for (const auto& [resource, count, during] : needs)
        items << (count == 1 ? QString() : QString::number(count) + " × ") + toQt(resource) +
                     (during == Need::During::Both ? QString() : " (" + translated(nameOf(during)) + ')');
    return items.join("; ");
}

NeedList parseTypedNeeds(const QString& text, const ShopBasics& shop) {
    const NameIndex resources(shop.resources);
    NeedList needs;
    if (isDash(text.trimmed().toStdString())) return needs;
    for (const QString& item : typedItems(text, [&](const QString& piece) {
             return resources.contains(typedNeed(piece, resources).resource);
         }))
        needs.push_back(typedNeed(item, resources));
    return needs;
}

QString jobListText(const std::vector<std::string>& names) {
    QStringList items;
    for (const std::string& name : names) items << toQt(name);
    return items.join("; ");
}

std::vector<std::string> parseTypedJobList(const QString& text, const Shop& shop) {
    const NameIndex jobs(shop.jobs);
    std::vector<std::string> names;
    for (const QString& item :
         typedItems(text, [&](const QString& piece) { return jobs.contains(piece.toStdString()); }))
        names.push_back(item.toStdString());
    return names;
}

}  // namespace millrace
