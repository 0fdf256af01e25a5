#include "ui/chart/short_names.h"

#include <QHash>
#include <QSet>
#include <algorithm>

namespace millrace {
namespace {

/// A form of this many characters is short enough, unless it holds a number that is shorter still.
constexpr qsizetype kShortEnough = 5;
/// A cut word needs this many characters to be recognised.
constexpr qsizetype kShortestCut = 3;

QString lastNumber(const QString& word) {
    qsizetype end = word.size();
    while (end > 0 && !word[end - 1].isDigit()) --end;
    qsizetype begin = end;
    while (begin > 0 && word[begin - 1].isDigit()) --begin;
    return word.mid(begin, end - begin);
}

/// The end of a number or the beginning of a word, from the shortest on.
QStringList cutsOf(const QString& word) {
    const QList<uint> characters = word.toUcs4();
    const bool isNumber = word.back().isDigit();
    QStringList cuts;
    for (qsizetype length = kShortestCut; length <= kShortEnough && length + 1 < characters.size();
         ++length) {
        const QList<uint> part = isNumber ? characters.last(length) : characters.first(length);
        const QString text = QString::fromStdU32String({part.begin(), part.end()});
        cuts << (isNumber ? "…" + text : text + "…");
    }
    return cuts;
}

/// The parts of a name that could stand for it, the better first.
QStringList partsOf(const QString& name, bool isUsualFirstWord) {
    const QStringList words = name.split(' ', Qt::SkipEmptyParts);
    QStringList parts{name};
    for (const QString& word : words) {
        // One digit would read as a row's number, unless it is how most of the names differ.
        const bool recognisable = word == words.front() || word.size() > 1 || isUsualFirstWord;
        if (recognisable) parts << word;
        if (const QString number = lastNumber(word); !number.isEmpty() && recognisable) parts << number;
        parts += cutsOf(word);
    }
    parts.removeDuplicates();
    return parts;
}

}  // namespace

std::vector<QStringList> shortNames(const QStringList& names) {
    const auto firstWord = [](const QString& name) {
        return name.section(' ', 0, 0, QString::SectionSkipEmpty);
    };
    QHash<QString, qsizetype> firstWords;
    for (const QString& name : names) ++firstWords[firstWord(name)];

    std::vector<QStringList> parts;
    QHash<QString, qsizetype> owners;
    for (const QString& name : names) {
        for (const QString& part :
             parts.emplace_back(partsOf(name, 2 * firstWords[firstWord(name)] > names.size())))
            ++owners[part];
    }

    std::vector<QStringList> forms;
    for (const QStringList& own : parts) {
        QStringList& chosen = forms.emplace_back(QStringList{own.front()});
        for (const QString& part : own) {
            if (chosen.back().size() <= kShortEnough && part != lastNumber(chosen.back())) continue;
            if (owners[part] == 1 && part.size() < chosen.back().size()) chosen << part;
        }
    }
    return forms;
}

}  // namespace millrace
