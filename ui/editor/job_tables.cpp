#include "ui/editor/job_tables.h"

#include "core/io/import/vocabulary.h"
#include "core/shop/edits.h"
#include "core/shop/name_index.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

constexpr std::size_t kFirstMachineColumn = 4;

CellValue jobName(const Shop& shop, std::size_t job) {
    return CellValue::ofName(shop.jobs[job].name);
}
std::vector<std::string> allFamilies(const Shop& shop, std::size_t) {
    return knownFamilies(shop);
}

QString detailsOf(const Operation& operation) {
    QStringList details;
    if (!operation.family.empty()) details << JobTable::tr("family %1").arg(shown(operation.family));
    if (operation.lag != 0) details << JobTable::tr("then a wait of %1").arg(formatNumber(operation.lag));
    if (operation.pauses)
        details << (*operation.pauses ? JobTable::tr("may pause") : JobTable::tr("may not pause"));
    if (!operation.machines.empty()) details << JobTable::tr("only on some machines");
    if (!operation.times.empty()) details << JobTable::tr("times of its own on some machines");
    return details.isEmpty() ? QString() : JobTable::tr("Under Operations: %1").arg(details.join(", "));
}

TableColumn workColumn(const QString& title, std::size_t k) {
    return {title,
            JobTable::tr("The time on a machine of speed 1, as 90 or 1:30. An empty cell skips the stage."),
            Field::Work,
            [k](const Shop& shop, std::size_t job) {
                const Operation& operation = shop.jobs[job].operations[k];
                CellValue value = CellValue::ofNumber(operation.work, 0,
                                                      operation.skipped() ? "–" : JobTable::tr("by machine"));
                value.note = detailsOf(operation);
                return value;
            },
            [k](Shop& shop, std::size_t job, const QString& text) {
                shop.jobs[job].operations[k].work = parseTypedDuration(text, shop.timeUnit).value_or(0);
            },
            {},
            true,
            false,
            k};
}

/// Editing a machine's cell also drops the names of machines that are gone, which have no cell to be cleared
/// in.
void setOnMachine(Shop& shop, Operation& operation, std::size_t k, const std::string& machine,
                  const QString& text) {
    const NameIndex known(shop.stages[k].machines);
    const bool barred = text.trimmed().compare(JobTable::tr("no"), Qt::CaseInsensitive) == 0 ||
                        isDash(typedName(text)) || text.trimmed().toLower() == "x";
    const double time = barred ? 0 : parseTypedDuration(text, shop.timeUnit).value_or(0);
    std::vector<std::string> allowed =
        operation.machines.empty() ? namesOf(shop.stages[k].machines) : operation.machines;
    std::erase_if(allowed, [&](const std::string& name) { return name == machine || !known.contains(name); });
    std::erase_if(operation.times,
                  [&](const auto& entry) { return entry.first == machine || !known.contains(entry.first); });
    if (!barred) allowed.push_back(machine);
    if (allowed.empty())
        throw InputError("no-machine-can-run", {}, Text::tr("At least one machine must stay allowed."));
    if (time != 0) operation.times[machine] = time;
    operation.machines =
        allowed.size() >= shop.stages[k].machines.size() ? std::vector<std::string>() : allowed;
}

TableColumn machineColumn(const Machine& machine, std::size_t k) {
    return {shown(machine.name),
            JobTable::tr(
                "Grey is work divided by speed. Type a time to override it, or “no” to bar this machine."),
            Field::Times,
            [machine, k](const Shop& shop, std::size_t job) -> CellValue {
                const Operation& operation = shop.jobs[job].operations[k];
                if (!operation.machines.empty() && std::ranges::count(operation.machines, machine.name) == 0)
                    return {JobTable::tr("no")};
                if (operation.times.contains(machine.name))
                    return CellValue::ofNumber(operation.times.at(machine.name));
                const auto time = processingTime(operation, machine);
                return {{}, time, time ? formatNumber(*time) : "–"};
            },
            [name = machine.name, k](Shop& shop, std::size_t job, const QString& text) {
                setOnMachine(shop, shop.jobs[job].operations[k], k, name, text);
            },
            {},
            true};
}

}  // namespace

std::vector<TableColumn> JobTable::makeColumns(const Shop& shop) const {
    std::vector<TableColumn> columns{
        {tr("Job"), {}, Field::Name, jobName, [](EditedShop& s, std::size_t job, const QString& text) {
             renameJob(s, job, typedName(text));
         }}};
    for (std::size_t k = 0; k < shop.stages.size(); ++k)
        columns.push_back(workColumn(withUnit(shown(shop.stages[k].name), shop), k));
    columns.push_back(
        {tr("Family"), tr("Jobs of one family, such as a colour, share their setups."), Field::Family,
         [](const Shop& s, std::size_t job) { return CellValue::ofName(s.jobs[job].family); },
         [](Shop& s, std::size_t job, const QString& text) { s.jobs[job].family = typedName(text); },
         allFamilies});
    columns.push_back(
        {withMomentUnit(tr("Due"), shop),
         tr("A date and time, or a number of time units from the start."),
         Field::Due,
         [](const Shop& s, std::size_t job) { return CellValue::ofMoment(s.jobs[job].due, s); },
         [](Shop& s, std::size_t job, const QString& text) { s.jobs[job].due = typedMoment(text, s); },
         {},
         true});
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
    if (place.field == Field::Operations) return shop().stages.empty() ? 0 : 1;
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
    std::vector<TableColumn> columns{{tr("Job"), {}, Field::Name, jobName}};
    const std::size_t k = stage_;
    if (k >= shop.stages.size()) return columns;
    columns.push_back(workColumn(withUnit(tr("Work"), shop), k));
    columns.back().get = [k](const Shop& s, std::size_t job) {
        return CellValue::ofNumber(s.jobs[job].operations[k].work, 0, "–");
    };
    columns.push_back({tr("Family"), tr("Replaces the job's family at this stage."), Field::Family,
                       [k](const Shop& s, std::size_t job) {
                           return CellValue::ofName(s.jobs[job].operations[k].family,
                                                    shown(s.jobs[job].family));
                       },
                       [k](Shop& s, std::size_t job, const QString& text) {
                           s.jobs[job].operations[k].family = typedName(text);
                       },
                       allFamilies});
    columns.push_back(
        {withUnit(tr("Wait After"), shop),
         tr("Drying or transport before the job's next operation. The machine is free meanwhile."),
         Field::Lag,
         [k](const Shop& s, std::size_t job) {
             return CellValue::ofNumber(s.jobs[job].operations[k].lag, 0);
         },
         [k](Shop& s, std::size_t job, const QString& text) {
             s.jobs[job].operations[k].lag = parseTypedDuration(text, s.timeUnit).value_or(0);
         },
         {},
         true});
    for (const Machine& machine : shop.stages[k].machines) columns.push_back(machineColumn(machine, k));
    const auto pauses = pausesColumn(
        shop, [k](const Shop& s, std::size_t job) { return s.jobs[job].operations[k].pauses; },
        [k](Shop& s, std::size_t job, std::optional<bool> value) {
            s.jobs[job].operations[k].pauses = value;
        },
        shop.stages[k].pauses);
    if (pauses) columns.push_back(*pauses);
    return columns;
}

std::optional<std::size_t> OperationTable::columnOf(const Place& place) const {
    if (place.field != Field::Times && place.field != Field::AllowedMachines) {
        for (int c = 0; c < columnCount(); ++c) {
            if (column(c).field == place.field) return c;
        }
        return std::nullopt;
    }
    const auto& machines = shop().stages[stage_].machines;
    const auto& times = shop().jobs[*place.job].operations[stage_].times;
    const auto faulty = std::ranges::find_if(machines, [&](const Machine& machine) {
        return times.contains(machine.name) && times.at(machine.name) <= 0;
    });
    return machines.empty()
               ? 0
               : kFirstMachineColumn + (faulty == machines.end() ? 0 : faulty - machines.begin());
}

std::size_t OperationTable::insert(Shop&, std::size_t, std::size_t) const {
    throw InputError("too-long", {}, Text::tr("What you paste has more rows than there are jobs."));
}

}  // namespace millrace
