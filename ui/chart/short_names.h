#pragma once

#include <QStringList>
#include <vector>

namespace millrace {

/// For each name, ever shorter forms that still tell it from the others, for bars too narrow for all of it:
/// "SO-4711 Tea cartons", "SO-4711", "4711". Where no part will do, the last is the name's number, as in
/// "#12".
std::vector<QStringList> shortNames(const QStringList& names);

}  // namespace millrace
