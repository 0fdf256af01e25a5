#include "core/base/strings.h"
#include "core/io/import/draft.h"

namespace millrace {

void readChangeovers(Draft& draft) {
    StageSettings settings;
    for (const Table& table : draft.tablesOf(TableKind::Changeovers)) {
        if (!draft.hasColumns(table, {Role::Stage, Role::Attribute, Role::Setup})) continue;
        RepeatedName stages;
        for (const std::size_t row : table.rows) {
            const auto spot = [&](Role role) { return Draft::Spot{table, row, table.column(role)}; };
            const auto stage =
                draft.stageAt(spot(Role::Stage), stages.next(draft.cells.name(spot(Role::Stage))));
            if (!stage) continue;
            Changeovers& changeovers = draft.shop.stages[*stage].changeovers;
            const std::string word = draft.cells.name(spot(Role::Combine));
            const auto combine = kCombines.find(asciiLower(word));
            if (!combine && !word.empty())
                draft.cells.report(
                    "unknown-word", spot(Role::Combine),
                    Text::tr("“%1” is not one of %2.").arg(abridged(word)).arg(joined(kCombines.all())));
            settings.set(draft, spot(Role::Combine), changeovers.combine, combine);

            const auto side = [&](Role role) {
                return spot(role).blank() || spot(role).cell().text == "*"
                           ? std::nullopt
                           : std::optional(draft.cells.name(spot(role)));
            };
            const ChangeoverRule rule{draft.cells.name(spot(Role::Attribute)), side(Role::From),
                                      side(Role::To), draft.cells.duration(spot(Role::Setup)).value_or(0)};
            if (rule != ChangeoverRule()) changeovers.rules.push_back(rule);
        }
    }
}

}  // namespace millrace
