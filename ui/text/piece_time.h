#pragma once

#include <QString>

#include "core/shop/shop.h"

namespace millrace {

/// A time for the order as a whole, plus a time for each piece.
struct PieceTime {
    double fixed = 0;
    double perPiece = 0;

    bool operator==(const PieceTime&) const = default;
};

/// As in "5 + 0.2/pc", or "5 + 700/h" where the rate is shorter. It parses back exactly.
QString pieceTimeText(PieceTime time, TimeUnit unit);
/// Also takes "12 s/pc", and all that parseTypedDuration() takes. Throws InputError.
PieceTime parseTypedPieceTime(const QString& text, TimeUnit unit);

}  // namespace millrace
