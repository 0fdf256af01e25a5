#pragma once

#include <set>
#include <string>

#include "core/io/import/draft.h"

namespace millrace {

/// Whether the name stands in the text as whole words.
bool holdsName(const std::string& words, const std::string& name);

/// The stage that a table of setups names in its corner, its title, or its sheet's or file's name.
std::optional<std::size_t> stageNamedBy(const Draft& draft, const Table& table);

/// Which of an order's values a table of setups is about.
struct SetupKey {
    enum class Kind { Family, Job, Product, Text } kind = Kind::Family;
    std::string heading;  ///< Of the detail or attribute.
};

/// The one whose values are most like the names. The family wins a tie.
SetupKey findSetupKey(const Shop& shop, const std::set<std::string>& names);

/// Whether anything but an order's or a product's name gives a job its family.
bool hasFamilies(const Draft& draft);

/// Makes the key's values the jobs' families, or else their families at that stage.
void useAsFamily(Draft& draft, const SetupKey& key, std::size_t stage);

/// Makes the key's values an attribute of the jobs, and returns its name.
std::string useAsAttribute(Draft& draft, const SetupKey& key);

/// A setup time. Asks what to do about a mark that forbids the changeover.
double setupAt(Draft& draft, const Draft::Spot& spot);

}  // namespace millrace
