#include "core/io/import/setup_keys.h"

#include <algorithm>
#include <filesystem>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/spelling.h"

namespace millrace {
namespace {

std::string valueUnder(const Job& job, const SetupKey& key) {
    switch (key.kind) {
        case SetupKey::Kind::Family: return job.family.empty() ? job.name : job.family;
        case SetupKey::Kind::Job: return job.name;
        case SetupKey::Kind::Product: return job.product;
        case SetupKey::Kind::Text: break;
    }
    if (job.attributes.contains(key.heading)) return job.attributes.at(key.heading);
    return job.details.contains(key.heading) ? job.details.at(key.heading) : "";
}

std::string spaced(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("_-.:,()[]/\\").find(c) != std::string_view::npos; }, ' ');
    return ' ' + asciiLower(text) + ' ';
}

/// The stage that the words name: all of them, or else the longest run of whole words.
std::optional<std::size_t> stageNamedIn(const Shop& shop, const std::string& words) {
    if (const auto exact = findName(namesOf(shop.stages), Heading(words).name)) return exact;
    std::optional<std::size_t> best;
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const std::string& name = shop.stages[k].name;
        if (holdsName(words, name) && (!best || name.size() > shop.stages[*best].name.size())) best = k;
    }
    return best;
}

}  // namespace

bool holdsName(const std::string& words, const std::string& name) {
    return spaced(words).find(spaced(name)) != std::string::npos;
}

std::optional<std::size_t> stageNamedBy(const Draft& draft, const Table& table) {
    std::vector<std::string> clues(table.titles.rbegin(), table.titles.rend());
    if (table.kind == TableKind::SetupMatrix) clues.insert(clues.begin(), table.columns[0].label);
    clues.push_back(table.sheet->name.empty() ? std::filesystem::path(table.sheet->file).stem().string()
                                              : table.sheet->name);
    for (const std::string& clue : clues) {
        if (const auto stage = stageNamedIn(draft.shop, clue)) return stage;
    }
    return std::nullopt;
}

SetupKey findSetupKey(const Shop& shop, const std::set<std::string>& names) {
    using enum SetupKey::Kind;
    std::vector<SetupKey> keys{{Family}, {Product}};
    std::set<std::string> headings;
    for (const millrace::Job& job : shop.jobs) {
        for (const Texts* texts : {&job.attributes, &job.details}) {
            for (const auto& [heading, value] : *texts) {
                if (names.contains(value) && headings.insert(heading).second) keys.push_back({Text, heading});
            }
        }
    }
    keys.push_back({Job});
    return *std::ranges::max_element(keys, {}, [&](const SetupKey& key) {
        return std::ranges::count_if(shop.jobs, [&](const millrace::Job& job) {
            const auto isNamed = [&](const Operation& operation) { return names.contains(operation.family); };
            return names.contains(valueUnder(job, key)) ||
                   (key.kind == Family && std::ranges::any_of(job.operations, isNamed));
        });
    });
}

bool hasFamilies(const Draft& draft) {
    return !draft.shop.products.empty() || std::ranges::any_of(draft.shop.jobs, [&](const Job& job) {
        return !job.family.empty() && !draft.jobsByName.contains(job.family);
    });
}

void useAsFamily(Draft& draft, const SetupKey& key, std::size_t stage) {
    if (key.kind == SetupKey::Kind::Family) return;
    Shop& shop = draft.shop;
    const auto hasSetups = [](const Stage& other) {
        return !other.setups.empty() || std::ranges::any_of(other.machines, [](const Machine& machine) {
            return !machine.setups.empty();
        });
    };
    const bool everywhere = !hasFamilies(draft) && std::ranges::none_of(shop.stages, hasSetups);
    for (Job& job : shop.jobs) {
        if (everywhere || !job.operations[stage].skipped())
            (everywhere ? job.family : job.operations[stage].family) = valueUnder(job, key);
    }
    for (Product& product : shop.products) {
        if (key.kind != SetupKey::Kind::Job && !product.operations[stage].skipped())
            product.operations[stage].family =
                valueUnder({.product = product.name, .attributes = product.attributes}, key);
    }
    if (key.kind == SetupKey::Kind::Text)
        draft.notes.push_back(Text::tr("The setups of “%1” go by the orders' “%2”, whose values they name.")
                                  .arg(shop.stages[stage].name)
                                  .arg(key.heading));
}

std::string useAsAttribute(Draft& draft, const SetupKey& key) {
    const std::string name = key.kind == SetupKey::Kind::Text      ? key.heading
                             : key.kind == SetupKey::Kind::Product ? "Product"
                                                                   : "Family";
    for (Job& job : draft.shop.jobs) {
        if (std::string value = valueUnder(job, key); !value.empty()) job.attributes[name] = std::move(value);
        job.details.erase(name);
    }
    return name;
}

double setupAt(Draft& draft, const Draft::Spot& spot) {
    const std::string& text = spot.cell().text;
    const bool forbids =
        text == "∞" || text == "×" ||
        among("x xx na no inf infinity forbidden notallowed never verboten gesperrt prohibido", folded(text));
    if (!forbids) return draft.cells.duration(spot).value_or(0);
    if (!draft.options.forbiddenSetup && !std::exchange(draft.askedOfForbidden, true)) {
        const double week = 7.0 * 86400 / secondsPer(draft.shop.timeUnit);
        draft.cells.ask(
            "forbidden-changeover", spot,
            Text::tr("“%1” seems to forbid this changeover. A plan cannot be told never to make one, but it "
                     "avoids a very long one wherever it can.")
                .arg(text),
            {{Text::tr("Count it as a setup of one week"), {{"forbidden-setup", exactNumber(week)}}},
             {Text::tr("It means no setup"), {{"forbidden-setup", "0"}}}},
            Severity::Error);
    }
    return draft.options.forbiddenSetup.value_or(0);
}

}  // namespace millrace
