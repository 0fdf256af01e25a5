#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/io/import/contents.h"
#include "core/io/import/phrases.h"
#include "core/io/import/roles.h"
#include "core/io/import/spelling.h"
#include "core/io/import/stage_evidence.h"
#include "core/shop/limits.h"

namespace millrace {
namespace {

/// The role of a rule that holds for one stage or for all.
std::optional<Role> ruleOf(std::optional<Role> role) {
    using enum Role;
    if (role == Machine) return OnlyOn;
    if (role == OwnSetup) return Setup;
    const std::array rules{Setup, Lag, MaxWait, TransferLot, Pauses, NoPauses, Size, OnlyOn, Resource};
    return role && std::ranges::count(rules, *role) > 0 ? role : std::nullopt;
}

/// "Cut" for "Cut run".
std::string withoutTimeWord(const std::string& name) {
    const auto roles = rolesOfWords(name);
    if (roles.size() > 1 && roles.back() == Role::Time)
        return withoutTimeWord(name.substr(0, name.rfind(' ')));
    if (roles.size() > 1 && roles.front() == Role::Time) return name.substr(name.find(' ') + 1);
    const std::vector<Word> words = wordsOf(name);
    return words.size() > 1 && roleOfWord(words.back().text) == Role::Time && name[words.back().at - 1] == '_'
               ? name.substr(0, words.back().at - 1)
               : name;
}

class WideRoles {
public:
    WideRoles(Table& table, const GivenRoles& given, const KnownNames& known)
        : table_(table),
          known_(known),
          other_(table.kind == TableKind::Jobs ? Role::Detail : Role::Attribute) {
        for (std::size_t c = 0; c < table.columns.size(); ++c) {
            if (!given.contains(c)) open_.push_back(c);
            if (c <= 4 * limits::kStages)
                byStageName_.emplace(folded(withoutTimeWord(table.columns[c].heading.name)), c);
        }
    }

    void assign() {
        std::erase_if(open_, [&](std::size_t c) { return takeKnownStage(c) || takeByHeading(c); });
        if (table_.kind == TableKind::Jobs) pickJobColumn();
        std::erase_if(open_, [&](std::size_t c) {
            return table_.columns[c].role == Role::Job || takeRule(c) || takeLink(c) || takeWords(c);
        });
        takeStages();
        placeRules();
    }

private:
    bool numeric(std::size_t c) const { return contentsOf(table_, c).numeric(); }

    /// The first column with a stage's name is that stage, whatever else the word may mean.
    bool takeKnownStage(std::size_t c) {
        Table::Column& column = table_.columns[c];
        const std::string plain = column.label.substr(
            0, column.heading.secondsPerUnit ? column.label.rfind(" (") : std::string::npos);
        const bool whole = !isLiteral(plain) && known_.stages.contains(folded(plain)) &&
                           plain != column.label && column.label.find('/', plain.size()) == std::string::npos;
        const std::string key = folded(whole ? plain : column.heading.name);
        const bool ofOrders = column.heading.role &&
                              (*column.heading.role <= Role::Weight || column.heading.role == Role::Detail ||
                               column.heading.role == Role::Attribute);
        const bool fits = !column.heading.role || (c > 0 && (whole || (numeric(c) && !ofOrders)));
        if (!fits || (!known_.stages.contains(key) && !known_.machines.contains(key)) ||
            (!seen_.insert(key).second && column.heading.role))
            return false;
        if (whole) column.heading = Heading("‹" + plain + "›" + column.label.substr(plain.size()));
        column.role = Role::StageTime;
        column.evidence = Text::tr("another table has a stage or machine of this name");
        return true;
    }

    bool takeByHeading(std::size_t c) {
        using enum Role;
        Table::Column& column = table_.columns[c];
        if (table_.kind == TableKind::Products && !table_.column(Product) && meansProduct(column.label)) {
            column.role = Product;
            return true;
        }
        const Role role = column.heading.role == MachineCount && numeric(c)
                              ? Quantity
                              : column.heading.role.value_or(Ignored);
        if ((role == Attribute || role == Detail) && column.heading.name != column.label) {
            column.role = role == Detail ? other_ : role;
            return true;
        }
        const std::array once{Job,      Family,   Release, Due,    Weight,
                              Priority, Quantity, After,   Before, BaseQuantity};
        if (std::ranges::count(once, role) == 0 || std::ranges::count(rolesOf(table_.kind), role) == 0)
            return false;
        if (!table_.column(role)) {
            column.role = role;
        } else if (role == Due || role == Release || role == Quantity || role == Weight) {
            guessInDoubt(column, {other_, role, Ignored}, Text::tr("another column has this role already"));
            if (table_.columns[*table_.column(role)].chosen) column.confidence = Confidence::Sure;
        } else {
            column.role = other_;
        }
        return true;
    }

    void pickJobColumn() {
        const auto take = [&](auto suits) {
            for (const std::size_t c : open_) {
                if (!table_.column(Role::Job) && suits(table_.columns[c], c))
                    table_.columns[c].role = Role::Job;
            }
        };
        // Beside a product, a column of words may as well name the customer.
        const bool mustDiffer = table_.column(Role::Product).has_value();
        take([&](const Table::Column& column, std::size_t c) {
            const bool words = !numeric(c) && contentsOf(table_, c).others > 0 && !holdsDates(table_, c) &&
                               !(column.heading.secondsPerUnit && c > 0);
            return (c == 0 || (!column.heading.role && !mustDiffer)) &&
                   (words ||
                    (c == 0 && column.heading.role == Role::Ignored && contentsOf(table_, c).others > 0)) &&
                   (!mustDiffer || namesIn(table_, c).size() == table_.rows.size());
        });
        take([&](const Table::Column& column, std::size_t c) {
            const std::string word = folded(column.label);
            const bool corner = word.empty() ||
                                among("id no nr number nummer numero pos name nombre", word) ||
                                meansProduct(column.label) || column.heading.role == Role::Stage ||
                                column.heading.role == Role::Machine;
            const bool padded =
                !column.heading.role &&
                table_.grid.at(table_.rows.empty() ? 0 : table_.rows[0], 0).text.starts_with("00");
            return c == 0 && (countsUp(table_, c) || (table_.hasHeadings && (corner || padded)));
        });
    }

    /// "Max wait", or with a stage in the heading, "Cut setup" or "Wait after Cut".
    bool takeRule(std::size_t c) {
        Table::Column& column = table_.columns[c];
        if (column.label.starts_with("‹")) return false;
        std::optional<Role> rule = stageInHeading(column);
        if (!rule) rule = ruleOf(column.heading.role);
        if (!rule && !column.heading.role && mentions(column.heading.name, "setup changeover") &&
            !mentions(column.heading.name, "cost"))
            rule = Role::Setup;
        if (!rule || contentsOf(table_, c).empty()) return false;
        const bool isMachine = holdsMostly(
            table_, c, [&](const Cell& cell) { return known_.machines.contains(folded(cell.display())); });
        const bool suits =
            rule == Role::Pauses || rule == Role::NoPauses ? holdsYesOrNo(table_, c)
            : rule == Role::OnlyOn
                ? isMachine || (!numeric(c) && (!column.stage.empty() || column.heading.role == Role::OnlyOn))
                : numeric(c) != (rule == Role::Resource);
        if (suits) column.role = *rule;
        return suits;
    }

    std::optional<Role> stageInHeading(Table::Column& column) {
        const std::string& name = column.heading.name;
        const std::vector<Word> words = wordsOf(name);
        for (std::size_t i = 1; i < words.size(); ++i) {
            const std::size_t linked =
                among("at for after of nach de", words[i - 1].text) ? words[i - 1].at : words[i].at;
            for (const auto& [stage, rest] :
                 {std::pair{name.substr(0, words[i].at), name.substr(words[i].at)},
                  {name.substr(words[i].at), name.substr(0, linked)}}) {
                const auto rule = ruleOf(roleOfPhrase(rest));
                const auto found = byStageName_.find(folded(stage));
                if (!rule || found == byStageName_.end() || &table_.columns[found->second] == &column)
                    continue;
                Heading& heading = table_.columns[found->second].heading;
                column.stage = heading.name = withoutTimeWord(heading.name);
                return rule;
            }
        }
        return std::nullopt;
    }

    /// A column whose entries are other jobs.
    bool takeLink(std::size_t c) {
        Table::Column& column = table_.columns[c];
        const auto job = table_.column(Role::Job);
        if (!job || table_.kind != TableKind::Jobs) return false;
        if (jobs_.empty()) jobs_ = namesIn(table_, *job);
        const bool before =
            column.heading.role == Role::To || mentions(column.label, "successor parent next");
        const bool after = column.heading.role == Role::From ||
                           mentions(column.label, "predecessor predecessors after depends needs requires");
        const bool named =
            folded(column.label).starts_with("predec") || folded(column.label).starts_with("vorgang");
        const auto isJob = [&](const Cell& cell) {
            const std::string text = cell.display();
            const bool telling = before || after || !holdsAmount(cell) || valueOf(cell) >= 1000;
            return telling && (jobs_.contains(folded(text)) ||
                               jobs_.contains(folded(text.substr(0, text.find_first_of(",;")))));
        };
        const auto isOwn = [&](std::size_t row) {
            return table_.grid.at(row, c) == table_.grid.at(row, *job);
        };
        if (!named && (!holdsMostly(table_, c, isJob) || std::ranges::any_of(table_.rows, isOwn)))
            return false;
        column.role = before ? Role::Before : Role::After;
        column.evidence = Text::tr("its entries are other jobs");
        if (!before && !after)
            guessInDoubt(column, {Role::After, Role::Before, Role::Detail}, column.evidence);
        return true;
    }

    /// Whatever cannot be a stage.
    bool takeWords(std::size_t c) {
        using enum Role;
        Table::Column& column = table_.columns[c];
        const Heading& heading = column.heading;
        const bool literal = column.label.starts_with("‹");
        if (table_.hasHeadings && (column.label.empty() || folded(column.label).starts_with("unnamed") ||
                                   (!literal && mentionsTotal(heading.name))))
            return true;
        const bool timely = !heading.role || heading.role == Time || heading.role == Stage ||
                            heading.role == Machine || heading.role == Resource || heading.role == From ||
                            heading.role == To || heading.role == Break || heading.role == Day ||
                            heading.role == PieceTime ||
                            (heading.role == Speed && heading.measure == Heading::Measure::Rate);
        const ColumnContents contents = contentsOf(table_, c);
        if (timely &&
            (contents.numeric() || (heading.secondsPerUnit && contents.others > 0 && !holdsDates(table_, c))))
            return false;
        if (!table_.hasHeadings || contents.empty()) return true;
        column.role = other_;
        if (heading.role == Ignored) return true;
        if (contents.numeric() && !isSurelyOther(-5)) {
            guessInDoubt(column, {other_, StageTime, Ignored},
                         Text::tr("its heading names something other than a time"));
        } else if (holdsDates(table_, c) && other_ == Detail) {
            guessInDoubt(column, {Detail, Due, Release}, Text::tr("it holds dates"));
        }
        return true;
    }

    void takeStages() {
        const std::vector<StageEvidence> weighed = weighAsStages(table_, open_, known_);
        for (std::size_t i = 0; i < open_.size(); ++i) {
            Table::Column& column = table_.columns[open_[i]];
            const auto& [score, reasons] = weighed[i];
            column.role = Role::StageTime;
            column.evidence = Text::join(reasons, "; ");
            column.confidence = score > 0 ? Confidence::Sure : Confidence::Likely;
            std::vector roles{Role::StageTime, other_, Role::Ignored};
            if (score < -1) std::swap(roles[0], roles[1]);
            if (other_ == Role::Detail && !table_.column(Role::Weight) &&
                mentions(column.label, "penalty strafe multa"))
                roles.push_back(Role::Weight);
            if (other_ == Role::Detail && !table_.column(Role::Quantity) && score < -1 &&
                known_.timesElsewhere)
                roles.push_back(Role::Quantity);
            column.role = roles.front();
            if (score < 0 && (column.heading.secondsPerUnit || !isSurelyOther(score)))
                guessInDoubt(column, std::move(roles), column.evidence);
            // Where the stages are called Paint and Pack, a "Drying time" between them is a wait.
            if (score >= 0 && i > 0 && i + 1 < open_.size() && isPassiveTime(open_[i]) &&
                !mentions(table_.columns[open_[i - 1]].heading.name, kTimeHeadings))
                guessInDoubt(column, {Role::Lag, Role::StageTime},
                             Text::tr("drying, cooling and the like may need no machine"));
        }
    }

    /// Beside routings, a column that is kept with its product or order loses nothing, and needs no question.
    bool isSurelyOther(int score) const {
        return known_.timesElsewhere && (score <= -5 || (other_ == Role::Attribute && score < -1));
    }

    bool isPassiveTime(std::size_t c) const {
        const std::string& name = table_.columns[c].heading.name;
        return (mentions(name, "dry drying cool cooling cure curing rest resting transport transfer move "
                               "secado enfriamiento") &&
                mentions(name, kTimeHeadings)) ||
               among("trockenzeit trocknungszeit abkuhlzeit ruhezeit transportzeit", folded(name));
    }

    /// A rule that names no stage is for the stage at its left, unless it stands apart from all stages.
    void placeRules() {
        std::vector<std::size_t> stages;
        for (std::size_t c = 0; c < table_.columns.size(); ++c) {
            if (table_.columns[c].role == Role::StageTime) stages.push_back(c);
        }
        for (std::size_t c = 0; c < table_.columns.size() && !stages.empty(); ++c) {
            Table::Column& column = table_.columns[c];
            if (!ruleOf(column.role) || (column.chosen && column.stage.empty() && stageInHeading(column)) ||
                !column.stage.empty())
                continue;
            const bool alone = std::ranges::count(table_.columns, column.role, &Table::Column::role) == 1;
            const bool leads = *table_.column(column.role) < stages.front();
            if (alone && column.role != Role::Setup && (leads || c > stages.back())) continue;
            const auto next = std::ranges::upper_bound(stages, c);
            const std::size_t stage =
                (leads && next != stages.end()) || next == stages.begin() ? *next : next[-1];
            column.stage = table_.columns[stage].heading.name;
            if (alone && column.role == Role::Setup && stages.size() > 1 && !column.chosen)
                guessInDoubt(column, {Role::Setup, Role::StageTime, other_},
                             Text::tr("it names no stage, and stands beside “%1”").arg(column.stage));
        }
    }

    static constexpr std::string_view kTimeHeadings = "time tiempo";

    Table& table_;
    const KnownNames& known_;
    Role other_;  ///< For what plays no part in the timing.
    std::vector<std::size_t> open_;
    std::map<std::string, std::size_t> byStageName_;
    std::set<std::string> seen_;
    std::set<std::string> jobs_;
};

}  // namespace

void assignWideRoles(Table& table, const GivenRoles& given, const KnownNames& known) {
    WideRoles(table, given, known).assign();
}

}  // namespace millrace
