#pragma once

#include <string_view>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// What an Excel number format makes of a number: a date or a duration is only a number of days shown as one.
struct NumberFormat {
    Cell::Kind kind = Cell::Kind::Number;
    std::size_t paddedTo = 0;

    static NumberFormat ofCode(std::string_view code);
    static NumberFormat builtIn(std::size_t id);

    /// Workbooks from old Macs count days `from1904`.
    Cell apply(double number, bool from1904) const;
};

}  // namespace millrace
