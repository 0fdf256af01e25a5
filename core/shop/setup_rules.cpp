#include "core/shop/setup_rules.h"

#include <algorithm>

#include "core/shop/name_index.h"

namespace millrace {
namespace {

bool hasOwnSetup(const Operation& operation) {
    return !operation.skipped() && (operation.setup != 0 || !operation.setupTimes.empty());
}

std::uint64_t pairOfValues(std::uint32_t from, std::uint32_t to) {
    return std::uint64_t{from} << 32 | to;
}

}  // namespace

SetupRules::SetupRules(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex)
    : combine_(stage.changeovers.combine), tables_{{stage.setups}} {
    for (const ChangeoverRule& rule : stage.changeovers.rules) addRule(rule);
    for (const Machine& machine : stage.machines) {
        machines_.push_back(
            {machine.setups.empty() ? 0 : tables_.size(), machine.setupSpeed.value_or(machine.speed)});
        if (!machine.setups.empty()) tables_.push_back({machine.setups});
    }
    addClasses(stage, jobs, stageIndex);
}

bool SetupRules::areNeeded(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex) {
    return !stage.changeovers.rules.empty() ||
           !std::ranges::all_of(stage.machines, &Setups::empty, &Machine::setups) ||
           std::ranges::any_of(jobs, [&](const Job& job) { return hasOwnSetup(job.operations[stageIndex]); });
}

std::uint32_t SetupRules::Attribute::numberOf(const std::string& value) {
    const std::uint32_t number = values.emplace(value, values.size()).first->second;
    firstFrom.resize(values.size(), kNone);
    firstTo.resize(values.size(), kNone);
    return number;
}

std::uint32_t SetupRules::Attribute::ruleBetween(std::uint32_t from, std::uint32_t to) const {
    if (from == to || from == kNone || to == kNone) return kNone;
    const auto pair = firstPair.empty() ? firstPair.end() : firstPair.find(pairOfValues(from, to));
    return std::min({firstAny, firstFrom[from], firstTo[to], pair == firstPair.end() ? kNone : pair->second});
}

void SetupRules::addRule(const ChangeoverRule& rule) {
    auto attribute = std::ranges::find(attributes_, rule.attribute, &Attribute::name);
    if (attribute == attributes_.end()) attribute = attributes_.insert(attribute, {rule.attribute});
    const auto number = static_cast<std::uint32_t>(ruleWork_.size());
    ruleWork_.push_back(rule.work);
    const std::uint32_t from = rule.from ? attribute->numberOf(*rule.from) : kNone;
    const std::uint32_t to = rule.to ? attribute->numberOf(*rule.to) : kNone;
    if (rule.from && rule.to) {
        attribute->firstPair.emplace(pairOfValues(from, to), number);
    } else {
        std::uint32_t& first = rule.from ? attribute->firstFrom[from]
                               : rule.to ? attribute->firstTo[to]
                                         : attribute->firstAny;
        first = std::min(first, number);
    }
}

void SetupRules::addClasses(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex) {
    const bool hasTables = tables_.size() > 1 || !stage.setups.empty();
    std::map<std::string_view, std::uint32_t> families;
    const auto describe = [&](const std::string& family, const Texts& texts) {
        SetupClass described;
        if (hasTables && !family.empty())
            described.family = families.emplace(family, families.size()).first->second;
        for (Attribute& attribute : attributes_) {
            const auto value = texts.find(attribute.name);
            described.values.push_back(value == texts.end() ? kNone : attribute.numberOf(value->second));
        }
        return described;
    };
    std::map<SetupClass, FamilyId> known;
    const auto classOf = [&](SetupClass described) {
        const auto [entry, isNew] = known.emplace(described, FamilyId(classes_.size()));
        if (isNew) classes_.push_back(std::move(described));
        return entry->second;
    };
    for (const Job& job : jobs) {
        const Operation& operation = job.operations[stageIndex];
        if (operation.skipped()) {
            ofJobs_.emplace_back();
            continue;
        }
        SetupClass described = describe(familyAt(job, stageIndex), job.attributes);
        for (std::size_t m = 0; hasOwnSetup(operation) && m < stage.machines.size(); ++m)
            described.ownTimes.push_back(ownSetupTime(operation, stage.machines[m]));
        ofJobs_.push_back(classOf(std::move(described)));
    }
    const SetupClass nothing = describe({}, {});
    if (classes_.empty()) classOf(nothing);
    for (std::size_t m = 0; m < machines_.size(); ++m)
        machines_[m].initialClass =
            classOf(describe(stage.machines[m].initialFamily, stage.machines[m].initialAttributes));
    classes_.push_back(nothing);

    for (Table& table : tables_) {
        const NameIndex listed(table.setups.families);
        table.rows.resize(families.size());
        for (const auto& [name, family] : families)
            table.rows[family] = static_cast<std::uint32_t>(listed.find(name).value_or(kNone));
    }
}

double SetupRules::time(std::size_t machine, FamilyId from, FamilyId to) const {
    return tableTime(machine, from, to) + changeoverTime(machine, from, to) + ownTime(machine, to);
}

double SetupRules::tableTime(std::size_t machine, FamilyId from, FamilyId to) const {
    const Table& table = tables_[machines_[machine].table];
    const auto rowOf = [&](FamilyId id) {
        const std::uint32_t family = classes_[id.index()].family;
        return family == kNone ? kNone : table.rows[family];
    };
    if (rowOf(to) == kNone) return 0;
    const double entry =
        (rowOf(from) == kNone ? table.setups.initial : table.setups.matrix[rowOf(from)])[rowOf(to)];
    return machines_[machine].table == 0 ? entry / machines_[machine].speed : entry;
}

double SetupRules::changeoverTime(std::size_t machine, FamilyId from, FamilyId to) const {
    double work = 0;
    for (std::size_t a = 0; a < attributes_.size(); ++a) {
        const std::uint32_t rule =
            attributes_[a].ruleBetween(classes_[from.index()].values[a], classes_[to.index()].values[a]);
        if (rule == kNone) continue;
        work =
            combine_ == Changeovers::Combine::Sum ? work + ruleWork_[rule] : std::max(work, ruleWork_[rule]);
    }
    return work / machines_[machine].speed;
}

double SetupRules::ownTime(std::size_t machine, FamilyId to) const {
    const std::vector<double>& times = classes_[to.index()].ownTimes;
    return times.empty() ? 0 : times[machine];
}

std::vector<std::size_t> SetupRules::rulesBetween(FamilyId from, FamilyId to) const {
    std::vector<std::size_t> rules;
    for (std::size_t a = 0; a < attributes_.size(); ++a) {
        const std::uint32_t rule =
            attributes_[a].ruleBetween(classes_[from.index()].values[a], classes_[to.index()].values[a]);
        if (rule != kNone) rules.push_back(rule);
    }
    return rules;
}

bool SetupRules::areAlike(std::size_t machine, std::size_t other) const {
    return machines_[machine].table == machines_[other].table &&
           machines_[machine].speed == machines_[other].speed &&
           std::ranges::all_of(classes_, [&](const SetupClass& each) {
               return each.ownTimes.empty() || each.ownTimes[machine] == each.ownTimes[other];
           });
}

std::vector<double> longestSharedSetups(const Stage& stage) {
    const auto longestIn = [](const Setups& table) {
        double entry = table.empty() ? 0 : std::ranges::max(table.initial);
        for (const auto& row : table.matrix) entry = std::max(entry, std::ranges::max(row));
        return entry;
    };
    std::map<std::string_view, double> byAttribute;
    for (const ChangeoverRule& rule : stage.changeovers.rules)
        byAttribute[rule.attribute] = std::max(byAttribute[rule.attribute], rule.work);
    double changeover = 0;
    for (const auto& [attribute, work] : byAttribute) changeover += work;
    const double shared = longestIn(stage.setups);
    std::vector<double> times;
    for (const Machine& machine : stage.machines) {
        const double work = changeover + (machine.setups.empty() ? shared : 0);
        times.push_back(work / machine.setupSpeed.value_or(machine.speed) + longestIn(machine.setups));
    }
    return times;
}

}  // namespace millrace
