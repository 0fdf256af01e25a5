#include "ui/editor/coupling_columns.h"

#include <QObject>
#include <cmath>

#include "core/shop/limits.h"
#include "core/shop/problem.h"
#include "ui/text/strings.h"
#include "ui/text/typed_needs.h"
#include "ui/text/typed_text.h"

namespace millrace {

TableColumn maxWaitColumn(const Shop& shop) {
    return {.title = withUnit(QObject::tr("Longest Wait"), shop),
            .help = QObject::tr(
                "How long a job may wait after this stage, closed time included. With 0 it goes on at once."),
            .field = Field::MaxWait,
            .numeric = true};
}

TableColumn needsColumn() {
    return {.title = QObject::tr("Needs"),
            .help = QObject::tr(
                "Crews and tools from their tab, as in “Setters (setup); 2 × Helpers (processing); Crane”."),
            .field = Field::Needs,
            .suggestions = [](const Shop& shop, std::size_t) {
                std::vector<std::string> offers;
                for (const Resource& resource : shop.resources) {
                    for (const Need::During during :
                         {Need::During::Both, Need::During::Setup, Need::During::Processing})
                        offers.push_back(needsText({{resource.name, 1, during}}).toStdString());
                }
                return offers;
            }};
}

QString maxWaitText(double maxWait) {
    return maxWait == kAnyWait ? QString() : formatNumber(maxWait);
}

std::optional<int> typedCount(const QString& text) {
    const std::optional<double> number = parseTypedNumber(text);
    if (!number) return std::nullopt;
    if (*number != std::floor(*number) || std::abs(*number) > limits::kCount)
        throw InputError("bad-entry", {},
                         Text::tr("%1 is not a whole number up to %2.").arg(*number).arg(limits::kCount));
    return static_cast<int>(*number);
}

std::vector<TableColumn> stageCouplingColumns(const Shop& shop) {
    const TableColumn buffer{
        QObject::tr("Buffer Before"),
        QObject::tr(
            "How many jobs can wait before this stage. A job that finds no place blocks its machine."),
        Field::Buffer,
        [](const Shop& s, std::size_t k) {
            return s.stages[k].buffer ? CellValue::ofNumber(*s.stages[k].buffer)
                                      : CellValue{.hint = QObject::tr("no limit")};
        },
        [](Shop& s, std::size_t k, const QString& text) { s.stages[k].buffer = typedCount(text); },
        {},
        true};
    TableColumn wait = maxWaitColumn(shop);
    wait.get = [](const Shop& s, std::size_t k) {
        return s.stages[k].maxWait == kAnyWait ? CellValue{.hint = QObject::tr("no limit")}
                                               : CellValue::ofNumber(s.stages[k].maxWait);
    };
    wait.set = [](Shop& s, std::size_t k, const QString& text) {
        s.stages[k].maxWait = parseTypedDuration(text, s.timeUnit).value_or(kAnyWait);
    };
    TableColumn needs = needsColumn();
    needs.get = [](const Shop& s, std::size_t k) { return CellValue{needsText(s.stages[k].needs)}; };
    needs.set = [](Shop& s, std::size_t k, const QString& text) {
        s.stages[k].needs = parseTypedNeeds(text, s);
    };
    return {buffer, wait, needs};
}

TableColumn afterColumn() {
    return {
        QObject::tr("Comes After"),
        QObject::tr("The jobs that must be complete before this one begins, with semicolons between them."),
        Field::After,
        [](const Shop& s, std::size_t job) { return CellValue{jobListText(s.jobs[job].after)}; },
        [](Shop& s, std::size_t job, const QString& text) { s.jobs[job].after = parseTypedJobList(text, s); },
        [](const Shop& s, std::size_t) { return namesOf(s.jobs); }};
}

}  // namespace millrace
