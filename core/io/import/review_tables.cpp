#include <algorithm>

#include "core/base/strings.h"
#include "core/io/import/choice_keys.h"
#include "core/io/import/contents.h"
#include "core/io/import/review.h"

namespace millrace {
namespace {

/// Cells that have slipped sideways would otherwise be read under the wrong heading.
void checkAlignment(Draft& draft, const Table& table) {
    if (!table.hasHeadings) return;
    for (std::size_t c = 1; c < table.columns.size(); ++c) {
        const Table::Column& column = table.columns[c];
        if (!column.label.empty() || column.chosen || column.role != Role::Ignored) continue;
        const bool pastHeadings = table.sheet->delimiter != 0 && !table.grid.isTurned() &&
                                  c >= table.grid.sheetRows()[0]->cells.size();
        const auto row = std::ranges::find_if(table.rows, [&](std::size_t r) {
            return pastHeadings ? !table.grid.at(r, c).empty() : holdsAmount(table.grid.at(r, c));
        });
        if (row == table.rows.end()) continue;
        std::vector answers{roleAnswer(draft.tables, table, c, Role::Ignored)};
        if (table.kind == TableKind::Jobs && !pastHeadings)
            answers.push_back(roleAnswer(draft.tables, table, c, Role::StageTime));
        draft.cells.ask(
            "no-heading", {table, *row, c},
            (pastHeadings ? Text::tr("“%1” has no heading; perhaps a comma in a name or number split a cell. "
                                     "Correct that, or say what the column is.")
                          : Text::tr("“%1” has no heading. Give it one, or say what the column is."))
                .arg(abridged(table.grid.at(*row, c).display())),
            std::move(answers), Severity::Error);
    }
    if (table.sheet->delimiter == 0 || table.kind != TableKind::Jobs) return;
    const auto& lines = table.grid.sheetRows();
    const auto filledWidth =
        lines[0]->cells.rend() -
        std::find_if_not(lines[0]->cells.rbegin(), lines[0]->cells.rend(), std::mem_fn(&Cell::empty));
    const auto shorter = std::ranges::find_if(
        lines, [&](const Sheet::Row* line) { return std::ssize(line->cells) < filledWidth; });
    if (shorter == lines.end()) return;
    draft.cells.report(
        "short-row", table,
        Text::tr("Line %1 has fewer cells than the headings. The missing ones are read as empty.")
            .arg((*shorter)->index + 1),
        Severity::Warning);
}

constexpr std::size_t kMostQuestionsOfATable = 60;

void askAboutIgnored(Draft& draft, const Table& table) {
    const auto holdsFigures = [&](std::size_t row) {
        for (std::size_t c = 0; c < table.grid.width(); ++c) {
            if (holdsAmount(table.grid.at(row, c)) || readDate(table.grid.at(row, c).display()).any())
                return true;
        }
        return false;
    };
    // A sheet of prose is a note.
    if (!table.ignoredInDoubt || table.grid.width() < 2 ||
        (std::ranges::none_of(table.rows, holdsFigures) && table.rows.size() < 3))
        return;
    std::vector<Question::Answer> answers{
        {Text::tr("Leave the table out"), {{"table", table.name + "=ignore"}}}};
    for (const TableKind kind : {TableKind::Jobs, TableKind::Products, TableKind::Machines})
        answers.push_back({nameOf(kind), {{"table", table.name + '=' + kTableKinds[kind]}}});
    std::vector<std::string> headings;
    for (std::size_t c = 0; c < std::min<std::size_t>(table.grid.width(), 8); ++c)
        headings.push_back(table.grid.at(0, c).display());
    draft.cells.ask("unused-table", &table,
                    Text::tr("The table “%1” begins with %2. It is left out, since %3. What does it hold?")
                        .arg(table.name)
                        .arg(abridged(joined(headings, "; "), 100))
                        .arg(table.whyIgnored),
                    std::move(answers));
}

void askAboutColumns(Draft& draft, const Table& table) {
    for (std::size_t c = 0, asked = 0; c < table.columns.size() && asked < kMostQuestionsOfATable; ++c) {
        const Table::Column& column = table.columns[c];
        if (column.confidence != Confidence::Doubtful) continue;
        std::vector<Question::Answer> answers;
        answers.reserve(column.alternatives.size());
        for (const Role role : column.alternatives)
            answers.push_back(roleAnswer(draft.tables, table, c, role));
        draft.cells.ask(
            column.role == Role::Ignored || column.role == Role::Detail || column.role == Role::Attribute
                ? "unused-column"
                : "doubtful-column",
            &table,
            Text::tr("What is %1, which holds %2? It is in doubt because %3.")
                .arg(table.describeColumn(c))
                .arg(sampleOf(table, c))
                .arg(column.evidence),
            std::move(answers));
        ++asked;
    }
}

void askAboutMeasures(Draft& draft, const Table& table) {
    const auto unit = [&](Text label, const std::string& key, const std::string& value) {
        return Question::Answer{std::move(label), {{"unit", key + '=' + value}}};
    };
    bool askedOfPieces = false;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const Table::Column& column = table.columns[c];
        if (!column.measureAssumed) continue;
        if (column.serialDates) {
            const std::string key = columnKey(draft.tables, table, c);
            draft.cells.ask(
                "number-or-date", &table,
                Text::tr("The %1 holds numbers such as %2. Are they dates?")
                    .arg(table.describeColumn(c))
                    .arg(sampleOf(table, c)),
                {unit(Text::tr("Yes, as spreadsheets count them"), key, "date"),
                 unit(Text::tr("No, time since the start"), key, kTimeUnits[draft.shop.timeUnit])});
        } else if (!std::exchange(askedOfPieces, true)) {
            const std::string key = table.name + ":*";
            std::vector answers{unit(Text::tr("The time for one piece"), key, "per-piece"),
                                unit(Text::tr("The time for a whole order"), key, "per-order")};
            const bool rate = column.heading.measure == Heading::Measure::Rate;
            if (rate || !column.heading.secondsPerUnit)
                answers.insert(rate ? answers.begin() : answers.end(),
                               unit(Text::tr("Pieces an hour"), key, "pcs/h"));
            draft.cells.ask("piece-or-order", &table,
                            Text::tr("The orders have quantities. What do numbers such as %1 in %2 give?")
                                .arg(sampleOf(table, c))
                                .arg(table.describeColumn(c)),
                            std::move(answers));
        }
    }
}

/// A word that is no unit would otherwise leave its row in the shop's unit.
void checkUnits(Draft& draft, const Table& table) {
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        for (std::size_t i = 0; i < table.rows.size() && table.columns[c].role == Role::Unit; ++i) {
            const Draft::Spot spot{table, table.rows[i], c};
            if (!readUnit(spot.cell().text))
                draft.cells.report("unknown-unit", spot,
                                   spot.blank() ? Text::tr("The row has no unit, and is read in %1.")
                                                      .arg(kTimeUnits[draft.shop.timeUnit])
                                                : Text::tr("“%1” is not a unit of time, such as min or h.")
                                                      .arg(abridged(spot.cell().display())),
                                   spot.blank() ? Severity::Warning : Severity::Error);
        }
    }
}

}  // namespace

void reviewTables(Draft& draft) {
    for (const Table& table : draft.tables) {
        if (table.kind == TableKind::Ignored) {
            askAboutIgnored(draft, table);
            continue;
        }
        checkAlignment(draft, table);
        askAboutColumns(draft, table);
        askAboutMeasures(draft, table);
        checkUnits(draft, table);
        if (table.sheet->formulasGiveZero)
            draft.cells.ask("formulas-give-zero", &table,
                            Text::tr("Every formula gives 0, so they may never have been calculated. "
                                     "Recalculate the workbook in a spreadsheet program and save it."),
                            {CellReader::accepting("formulas-give-zero", Text::tr("The zeros are right"))});
    }
}

}  // namespace millrace
