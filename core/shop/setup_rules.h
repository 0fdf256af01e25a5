#pragma once

#include <unordered_map>

#include "core/shop/shop.h"
#include "core/shop/units.h"

namespace millrace {

/// Every kind of setup at one stage: the tables, the changeover rules and the operations' own setups.
///
/// Jobs that are alike in all of these form one *setup class*, which the searches call a family. Its memory
/// grows with the classes and the rules, and not with the square of the classes.
class SetupRules {
public:
    /// The shop need not be valid: a family that a table does not list has no entry there.
    SetupRules(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex);

    /// Whether the stage has any setup other than its own table.
    static bool areNeeded(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex);

    /// One past the last class stands for a machine that has run nothing.
    std::size_t classCount() const { return classes_.size() - 1; }
    FamilyId classOfJob(std::size_t job) const { return ofJobs_[job]; }
    FamilyId initialClass(std::size_t machine) const { return machines_[machine].initialClass; }

    /// The whole setup time, which is the sum of the three parts below.
    double time(std::size_t machine, FamilyId from, FamilyId to) const;
    double tableTime(std::size_t machine, FamilyId from, FamilyId to) const;
    double changeoverTime(std::size_t machine, FamilyId from, FamilyId to) const;
    double ownTime(std::size_t machine, FamilyId to) const;

    /// The places in the stage's list of the rules that the change pays, one for each attribute at most.
    std::vector<std::size_t> rulesBetween(FamilyId from, FamilyId to) const;
    /// Whether the two machines have the same time for every setup.
    bool areAlike(std::size_t machine, std::size_t other) const;

private:
    static constexpr std::uint32_t kNone = ~std::uint32_t{0};

    /// Numbers stand for the texts.
    struct SetupClass {
        std::uint32_t family = kNone;
        std::vector<std::uint32_t> values;  ///< [attribute]
        std::vector<double> ownTimes;       ///< [machine]; empty if there are none.

        auto operator<=>(const SetupClass&) const = default;
    };
    /// Finds the first rule that fits a change of one attribute.
    struct Attribute {
        std::string name;
        std::unordered_map<std::string, std::uint32_t> values;
        std::vector<std::uint32_t> firstFrom;  ///< [value], of the rules that name only that side.
        std::vector<std::uint32_t> firstTo;
        std::unordered_map<std::uint64_t, std::uint32_t> firstPair;
        std::uint32_t firstAny = kNone;

        std::uint32_t numberOf(const std::string& value);
        std::uint32_t ruleBetween(std::uint32_t from, std::uint32_t to) const;
    };
    struct Table {
        Setups setups;
        std::vector<std::uint32_t> rows;  ///< [family]
    };
    struct MachineSetups {
        std::size_t table;  ///< The first table is the stage's.
        double speed;
        FamilyId initialClass;
    };

    void addRule(const ChangeoverRule& rule);
    void addClasses(const Stage& stage, const std::vector<Job>& jobs, std::size_t stageIndex);

    Changeovers::Combine combine_;
    std::vector<double> ruleWork_;
    std::vector<Attribute> attributes_;
    std::vector<Table> tables_;
    std::vector<MachineSetups> machines_;
    std::vector<SetupClass> classes_;
    std::vector<FamilyId> ofJobs_;
};

/// For each machine, a time that none of its setups exceeds, but for an operation's own setup.
std::vector<double> longestSharedSetups(const Stage& stage);

}  // namespace millrace
