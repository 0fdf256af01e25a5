#include "ui/chart/short_names.h"

#include <QSet>

namespace millrace {
namespace {

constexpr qsizetype kLongestCode = 5;

bool distinct(const QStringList& forms) {
    return !forms.contains(QString()) && QSet<QString>(forms.begin(), forms.end()).size() == forms.size();
}

QString lastNumber(const QString& word) {
    qsizetype end = word.size();
    while (end > 0 && !word[end - 1].isDigit()) --end;
    qsizetype begin = end;
    while (begin > 0 && word[begin - 1].isDigit()) --begin;
    return word.mid(begin, end - begin);
}

}  // namespace

std::vector<QStringList> shortNames(const QStringList& names) {
    QStringList words;
    for (const QString& name : names) words << name.section(' ', 0, 0, QString::SectionSkipEmpty);
    if (!distinct(words)) words = names;

    QStringList codes;
    for (const QString& word : words) codes << lastNumber(word);
    if (!distinct(codes)) codes = words;
    if (std::ranges::any_of(codes, [](const QString& code) { return code.size() > kLongestCode; })) {
        for (qsizetype i = 0; i < codes.size(); ++i) codes[i] = '#' + QString::number(i + 1);
    }

    std::vector<QStringList> forms;
    for (qsizetype i = 0; i < names.size(); ++i) {
        forms.push_back({names[i], words[i], codes[i]});
        forms.back().removeDuplicates();
    }
    return forms;
}

}  // namespace millrace
