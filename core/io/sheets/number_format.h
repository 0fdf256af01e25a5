#pragma once

#include <map>
#include <string_view>

#include "core/io/sheets/sheet.h"

namespace millrace {

/// What an Excel number format makes of a number: a date or a duration is only a number of days shown as one.
struct NumberFormat {
    Cell::Kind kind = Cell::Kind::Number;
    std::size_t paddedTo = 0;
    /// What the format writes around the digits, as in "WO-"0000 or 0.0" h".
    std::string before;
    std::string after;
    /// It is a date in some languages and a time in others.
    bool dependsOnLocale = false;
    /// What it writes between the digits, as in 00-000, by how many digits come before.
    std::map<std::size_t, std::string> between;

    static NumberFormat ofCode(std::string_view code);
    static NumberFormat builtIn(std::size_t id);

    /// Workbooks from old Macs count days `from1904`.
    Cell apply(double number, bool from1904) const;
};

/// A number that a format shows with words. Letters right before the digits make it a name, such as WO-0007.
Cell numberShownAs(double number, std::string_view shown);

}  // namespace millrace
