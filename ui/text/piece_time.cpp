#include "ui/text/piece_time.h"

#include <QObject>
#include <QRegularExpression>
#include <cmath>

#include "core/io/import/vocabulary.h"
#include "core/shop/problem.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

QString pieceWord() {
    return QObject::tr("pc", "short for piece, as in 0.2/pc");
}

bool isPieceWord(const QString& word) {
    return word == pieceWord() || meansPieces(word.toStdString());
}

double timeAtRate(double pieces, double seconds, TimeUnit unit) {
    return seconds / secondsPer(unit) / pieces;
}

/// One term with a slash: a time for a piece, or pieces in a time.
double perPieceOf(const QString& term, TimeUnit unit) {
    QString amount = term.section('/', 0, 0).trimmed();
    const QString per = term.section('/', 1).trimmed();
    if (isPieceWord(per)) return parseTypedDuration(amount, unit).value_or(0);
    if (isPieceWord(amount.section(' ', -1))) amount = amount.section(' ', 0, -2);
    const std::optional<double> seconds = per.contains('/') ? std::nullopt : secondsOfUnit(per.toStdString());
    if (const double pieces = seconds ? parseTypedNumber(amount).value_or(0) : 0; pieces > 0)
        return timeAtRate(pieces, *seconds, unit);
    throw InputError(
        "bad-entry", {},
        Text::tr("“%1” is neither a time for each piece, such as 2/pc, nor a rate, such as 300/h.")
            .arg(term.trimmed().toStdString()));
}

}  // namespace

QString pieceTimeText(PieceTime time, TimeUnit unit) {
    if (time.perPiece == 0) return numberText(time.fixed);
    QString pieces = numberText(time.perPiece) + '/' + pieceWord();
    const double rate = std::round(3600.0 / secondsPer(unit) / time.perPiece * 100) / 100;
    if (const QString hourly = numberText(rate) + "/h";
        rate > 0 && timeAtRate(rate, 3600, unit) == time.perPiece && hourly.size() < pieces.size() - 1)
        pieces = hourly;
    return time.fixed == 0 ? pieces : numberText(time.fixed) + " + " + pieces;
}

PieceTime parseTypedPieceTime(const QString& text, TimeUnit unit) {
    if (!text.contains('/')) return {parseTypedDuration(text, unit).value_or(0)};
    static const QRegularExpression kPlus(R"((?<![0-9][eE])\+)");
    PieceTime time;
    for (const QString& term : text.split(kPlus)) {
        if (term.contains('/')) {
            time.perPiece += perPieceOf(term, unit);
        } else {
            time.fixed += parseTypedDuration(term.trimmed(), unit).value_or(0);
        }
    }
    return time;
}

}  // namespace millrace
