#pragma once

#include <QStringList>
#include <vector>

namespace millrace {

/// For each name, ever shorter parts of it that still tell it from the others, for bars too narrow for all of
/// it: "SO-4711 Tea cartons", "SO-4711", "4711". An ellipsis marks a cut within a word, as in "…2345".
std::vector<QStringList> shortNames(const QStringList& names);

}  // namespace millrace
