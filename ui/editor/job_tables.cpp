#include "ui/editor/job_tables.h"

#include "core/shop/edits.h"
#include "core/shop/products.h"
#include "ui/editor/coupling_columns.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

constexpr std::size_t kFirstMachineColumn = 4;

CellValue jobName(const Shop& shop, std::size_t job) {
    return CellValue::ofName(shop.jobs[job].name);
}
TableColumn dueColumn(const Shop& shop) {
    return {withMomentUnit(JobTable::tr("Due"), shop),
            JobTable::tr("A date and time, or a number of time units from the start."),
            Field::Due,
            [](const Shop& s, std::size_t job) { return CellValue::ofMoment(s.jobs[job].due, s); },
            [](Shop& s, std::size_t job, const QString& text) {
                s.jobs[job].due = typedMoment(text, s, kEndOfDay);
            },
            {},
            true};
}

std::vector<TableColumn> orderColumns() {
    return {
        {JobTable::tr("Product"), JobTable::tr("From the Products tab. The job takes its times from it."),
         Field::Product,
         [](const Shop& s, std::size_t job) { return CellValue::ofName(s.jobs[job].product); },
         [](Shop& s, std::size_t job, const QString& text) { setProduct(s, s.jobs[job], typedName(text)); },
         [](const Shop& s, std::size_t) { return namesOf(s.products); }},
        {JobTable::tr("Quantity"),
         JobTable::tr("The number of pieces."),
         Field::Quantity,
         [](const Shop& s, std::size_t job) {
             return CellValue::ofNumber(s.jobs[job].quantity, 1, formatNumber(1));
         },
         [](Shop& s, std::size_t job, const QString& text) {
             s.jobs[job].quantity = parseTypedNumber(text).value_or(1);
         },
         {},
         true}};
}

TableColumn detailColumn(const std::string& name) {
    return {
        shown(name), JobTable::tr("A detail. It is shown and exported, and plays no part in the timing."),
        Field::Details,
        [name](const Shop& s, std::size_t job) { return textValue(s.jobs[job].details, name); },
        [name](Shop& s, std::size_t job, const QString& text) { setText(s.jobs[job].details, name, text); }};
}

}  // namespace

std::vector<TableColumn> JobTable::makeColumns(const Shop& shop) const {
    std::vector<TableColumn> columns{
        {tr("Job"), {}, Field::Name, jobName, [](EditedShop& s, std::size_t job, const QString& text) {
             renameJob(s, job, typedName(text));
         }}};
    // With products, the columns that a new order needs come first.
    if (choices().productData) {
        std::ranges::move(orderColumns(), std::back_inserter(columns));
        columns.push_back(dueColumn(shop));
    }
    for (const std::string& name : choices().namesOf(Fact::Kind::Detail))
        columns.push_back(detailColumn(name));
    for (std::size_t k = 0; k < shop.stages.size(); ++k)
        columns.push_back(workColumn(RowsOf::Jobs, withUnit(shown(shop.stages[k].name), shop), k, true));
    columns.push_back(familyColumn(RowsOf::Jobs));
    for (const std::string& name : choices().namesOf(Fact::Kind::Attribute))
        columns.push_back(attributeColumn(RowsOf::Jobs, name));
    if (!choices().productData) columns.push_back(dueColumn(shop));
    if (choices().couplings) columns.push_back(afterColumn());
    columns.push_back({withMomentUnit(tr("Release"), shop),
                       tr("The job cannot begin before this."),
                       Field::Release,
                       [](const Shop& s, std::size_t job) {
                           return s.jobs[job].release == Moment()
                                      ? CellValue{{}, 0}
                                      : CellValue::ofMoment(s.jobs[job].release, s);
                       },
                       [](Shop& s, std::size_t job, const QString& text) {
                           s.jobs[job].release = typedMoment(text, s).value_or(Moment());
                       },
                       {},
                       true,
                       true});
    columns.push_back({tr("Weight"),
                       tr("How much each time unit of lateness counts."),
                       Field::Weight,
                       [](const Shop& s, std::size_t job) {
                           return CellValue::ofNumber(s.jobs[job].weight, 1, formatNumber(1));
                       },
                       [](Shop& s, std::size_t job, const QString& text) {
                           s.jobs[job].weight = parseTypedNumber(text).value_or(1);
                       },
                       {},
                       true,
                       true});
    return columns;
}

std::optional<std::size_t> JobTable::columnOf(const Place& place) const {
    if (place.field == Field::Operations)
        return ShopTable::columnOf({.field = Field::Work, .stage = 0}).value_or(0);
    const bool detail = place.stage && (place.field != Field::Family ||
                                        !shop().jobs[*place.job].operations[*place.stage].family.empty());
    return ShopTable::columnOf(detail ? place.at(Field::Work) : place);
}

std::size_t JobTable::insert(Shop& shop, std::size_t at, std::size_t howMany) const {
    std::vector<Job> jobs;
    for (std::string& name :
         freshNames(tr("Job").toStdString(), shop.jobs.size() + 1, howMany, namesOf(shop.jobs)))
        jobs.push_back({.name = std::move(name),
                        .operations = std::vector<Operation>(shop.stages.size()),
                        .byHand = true});
    shop.jobs.insert(shop.jobs.begin() + static_cast<long>(at), jobs.begin(), jobs.end());
    return at;
}

void JobTable::duplicate(Shop& shop, std::size_t row) const {
    duplicateJob(shop, row);
    shop.jobs[row + 1].byHand = true;
}
void JobTable::remove(Shop& shop, std::size_t row) const {
    removeJob(shop, row);
}
void JobTable::swapWithNext(Shop& shop, std::size_t row) const {
    std::swap(shop.jobs[row], shop.jobs[row + 1]);
}

void OperationTable::showStage(std::size_t stage) {
    stage_ = stage;
    refresh();
}

std::vector<TableColumn> OperationTable::makeColumns(const Shop& shop) const {
    const auto productName = [](const Shop& s, std::size_t row) {
        return CellValue::ofName(s.products[row].name);
    };
    std::vector<TableColumn> columns{rows_ == RowsOf::Jobs
                                         ? TableColumn{tr("Job"), {}, Field::Name, jobName}
                                         : TableColumn{tr("Product"), {}, Field::Name, productName}};
    if (stage_ < shop.stages.size())
        std::ranges::move(operationColumns(rows_, shop, stage_, choices()), std::back_inserter(columns));
    return columns;
}

std::optional<std::size_t> OperationTable::rowOf(const Place& place) const {
    return place.stage != stage_ ? std::nullopt : rows_ == RowsOf::Jobs ? place.job : place.product;
}

std::optional<std::size_t> OperationTable::columnOf(const Place& place) const {
    if (place.field != Field::Times && place.field != Field::AllowedMachines) {
        for (int c = 0; c < columnCount(); ++c) {
            if (column(c).field == place.field) return c;
        }
        return std::nullopt;
    }
    const auto& machines = shop().stages[stage_].machines;
    const auto& times =
        (place.job ? shop().jobs[*place.job].operations : shop().products[*place.product].operations)[stage_]
            .times;
    const auto faulty = std::ranges::find_if(machines, [&](const Machine& machine) {
        return times.contains(machine.name) && times.at(machine.name) <= 0;
    });
    return machines.empty()
               ? 0
               : kFirstMachineColumn + (faulty == machines.end() ? 0 : faulty - machines.begin());
}

std::size_t OperationTable::insert(Shop&, std::size_t, std::size_t) const {
    throw InputError("too-long", {}, Text::tr("What you paste has more rows than the table."));
}

}  // namespace millrace
