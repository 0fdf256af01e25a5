#include "ui/editor/routing_columns.h"

#include <QObject>
#include <set>

#include "core/io/import/vocabulary.h"
#include "core/shop/name_index.h"
#include "core/shop/products.h"
#include "ui/editor/coupling_columns.h"
#include "ui/text/strings.h"
#include "ui/text/time_format.h"
#include "ui/text/typed_needs.h"
#include "ui/text/typed_text.h"

namespace millrace {
namespace {

/// The operations of a table's rows at one stage.
struct OperationRows {
    RowsOf rows;
    std::size_t stage;

    const Operation& at(const Shop& shop, std::size_t row) const {
        return (rows == RowsOf::Jobs ? shop.jobs[row].operations : shop.products[row].operations)[stage];
    }
    double quantity(const Shop& shop, std::size_t row) const {
        return rows == RowsOf::Jobs ? shop.jobs[row].quantity : 1;
    }
    /// Null unless the row is an order for a product.
    const Operation* ofProduct(const Shop& shop, std::size_t row) const {
        const Product* product = rows == RowsOf::Jobs ? productOf(shop, shop.jobs[row]) : nullptr;
        return product == nullptr ? nullptr : &product->operations[stage];
    }
    void change(Shop& shop, std::size_t row, const std::function<void(Operation&)>& edit) const {
        if (rows == RowsOf::Jobs) return edit(shop.jobs[row].operations[stage]);
        Product product = shop.products[row];
        edit(product.operations[stage]);
        changeProduct(shop, row, std::move(product));
    }
};

using ShowOperation = std::function<CellValue(const Shop&, const Operation&, std::size_t row)>;
using EnterOperation = std::function<void(const Shop&, Operation&, const QString&)>;

/// Gives the column its getter and its setter. Clearing an order's cell enters the product's text again.
TableColumn ofOperations(OperationRows rows, TableColumn column, const ShowOperation& show,
                         const EnterOperation& enter) {
    column.get = [rows, show](const Shop& shop, std::size_t row) {
        const CellValue value = show(shop, rows.at(shop, row), row);
        const Operation* usual = rows.ofProduct(shop, row);
        return usual == nullptr ? value : value.besides(show(shop, *usual, row));
    };
    column.set = [rows, show, enter](Shop& shop, std::size_t row, const QString& text) {
        const Operation* usual = text.trimmed().isEmpty() ? rows.ofProduct(shop, row) : nullptr;
        rows.change(shop, row, [&](Operation& operation) {
            enter(shop, operation, usual == nullptr ? text : show(shop, *usual, row).text);
        });
    };
    return column;
}

bool hasMachineTimes(const Operation& operation) {
    return !operation.times.empty() || !operation.pieceTimes.empty();
}

QString detailsOf(const Operation& operation) {
    QStringList details;
    if (!operation.family.empty()) details << QObject::tr("family %1").arg(shown(operation.family));
    if (operation.lag != 0) details << QObject::tr("then a wait of %1").arg(formatNumber(operation.lag));
    if (operation.pauses)
        details << (*operation.pauses ? QObject::tr("may pause") : QObject::tr("may not pause"));
    if (!operation.machines.empty()) details << QObject::tr("only on some machines");
    if (hasMachineTimes(operation)) details << QObject::tr("times of its own on some machines");
    if (operation.setup != 0 || !operation.setupTimes.empty()) details << QObject::tr("a setup of its own");
    if (operation.transferLot > 0.0)
        details << QObject::tr("goes on in lots of %1").arg(formatNumber(*operation.transferLot));
    if (operation.size != 1) details << QObject::tr("size %1").arg(formatNumber(operation.size));
    if (operation.maxWait) details << QObject::tr("a longest wait of its own");
    if (operation.needs) details << QObject::tr("needs of its own");
    return details.isEmpty() ? QString() : QObject::tr("Under Operations: %1").arg(details.join(", "));
}

CellValue workValue(const Shop& shop, const Operation& operation, double quantity) {
    CellValue value = CellValue::ofTime({operation.work, operation.pieceWork}, quantity, shop);
    value.hint = operation.skipped() ? "–" : QObject::tr("by machine");
    return value;
}

/// Editing a machine's cell also drops the names of machines that are gone, which have no cell to be cleared
/// in.
void setOnMachine(const Shop& shop, Operation& operation, std::size_t k, const std::string& machine,
                  const QString& text) {
    const NameIndex known(shop.stages[k].machines);
    const bool barred = text.trimmed().compare(QObject::tr("no"), Qt::CaseInsensitive) == 0 ||
                        isDash(typedName(text)) || text.trimmed().toLower() == "x";
    const PieceTime time = barred ? PieceTime() : parseTypedPieceTime(text, shop.timeUnit);
    std::vector<std::string> allowed =
        operation.machines.empty() ? namesOf(shop.stages[k].machines) : operation.machines;
    std::erase_if(allowed, [&](const std::string& name) { return name == machine || !known.contains(name); });
    for (MachineTimes* times : {&operation.times, &operation.pieceTimes})
        std::erase_if(*times, [&](const auto& entry) {
            return entry.first == machine || !known.contains(entry.first);
        });
    if (!barred) allowed.push_back(machine);
    if (allowed.empty())
        throw InputError("no-machine-can-run", {}, Text::tr("At least one machine must stay allowed."));
    if (time.fixed != 0) operation.times[machine] = time.fixed;
    if (time.perPiece != 0) operation.pieceTimes[machine] = time.perPiece;
    operation.machines =
        allowed.size() >= shop.stages[k].machines.size() ? std::vector<std::string>() : allowed;
}

TableColumn machineColumn(OperationRows rows, const Machine& machine) {
    const auto show = [rows, machine](const Shop& shop, const Operation& operation,
                                      std::size_t row) -> CellValue {
        if (!operation.machines.empty() && std::ranges::count(operation.machines, machine.name) == 0)
            return {QObject::tr("no")};
        const auto on = [&](const MachineTimes& times) {
            return times.contains(machine.name) ? times.at(machine.name) : 0;
        };
        if (on(operation.pieceTimes) != 0)
            return CellValue::ofTime({on(operation.times), on(operation.pieceTimes)},
                                     rows.quantity(shop, row), shop);
        if (operation.times.contains(machine.name)) return CellValue::ofNumber(on(operation.times));
        const auto time = processingTime(operation, machine, rows.quantity(shop, row));
        if (!time || (rows.rows == RowsOf::Products && operation.pieceWork != 0))
            return {.hint = time ? QObject::tr("by speed") : "–"};
        return {{}, time, formatNumber(*time)};
    };
    return ofOperations(
        rows,
        {.title = shown(machine.name),
         .help = QObject::tr(
             "Grey is work divided by speed. Type a time to override it, or “no” to bar this machine."),
         .field = Field::Times,
         .numeric = true},
        show, [rows, name = machine.name](const Shop& shop, Operation& operation, const QString& text) {
            setOnMachine(shop, operation, rows.stage, name, text);
        });
}

CellValue ownSetupValue(const Shop&, const Operation& operation, std::size_t) {
    if (operation.setupTimes.empty()) return CellValue::ofNumber(operation.setup, 0);
    QStringList parts;
    for (const auto& [machine, time] : operation.setupTimes) parts << toQt(machine) + ": " + numberText(time);
    return {parts.join("; ")};
}

void enterOwnSetup(const Shop& shop, const Stage& stage, Operation& operation, const QString& text) {
    operation.setup = 0;
    operation.setupTimes.clear();
    for (const QString& part : text.split(';', Qt::SkipEmptyParts)) {
        const auto machine = std::ranges::find_if(stage.machines, [&](const Machine& each) {
            return part.trimmed().startsWith(toQt(each.name) + ':');
        });
        if (machine != stage.machines.end()) {
            const QString time = part.trimmed().mid(toQt(machine->name).size() + 1).trimmed();
            operation.setupTimes[machine->name] = parseTypedDuration(time, shop.timeUnit).value_or(0);
        } else if (!text.contains(';')) {
            operation.setup = parseTypedDuration(text, shop.timeUnit).value_or(0);
        } else {
            throw InputError("unknown-machine", {},
                             Text::tr("“%1” does not begin with a machine of the stage and a colon.")
                                 .arg(part.trimmed().toStdString()));
        }
    }
}

std::vector<TableColumn> productDataColumns(OperationRows rows, const Shop& shop) {
    const std::size_t k = rows.stage;
    return {ofOperations(rows,
                         {.title = withUnit(QObject::tr("Own Setup"), shop),
                          .help = QObject::tr("A setup that is paid whatever ran before: one time, or times "
                                              "by machine as in “Press 1: 10; Press 2: 25”."),
                          .field = Field::OwnSetup,
                          .numeric = true},
                         ownSetupValue,
                         [k](const Shop& s, Operation& operation, const QString& text) {
                             enterOwnSetup(s, s.stages[k], operation, text);
                         }),
            ofOperations(
                rows,
                {.title = QObject::tr("Transfer Lot"),
                 .help = QObject::tr("The job goes on to its next operation after this many pieces. With 0, "
                                     "it goes on as a whole."),
                 .field = Field::TransferLot,
                 .numeric = true},
                [k](const Shop& s, const Operation& operation, std::size_t) {
                    if (operation.transferLot) return CellValue::ofNumber(*operation.transferLot);
                    return CellValue{.hint = s.stages[k].transferLot > 0
                                                 ? formatNumber(s.stages[k].transferLot)
                                                 : QString()};
                },
                [](const Shop&, Operation& operation, const QString& text) {
                    operation.transferLot = parseTypedNumber(text);
                })};
}

/// A dash sets the stage's longest wait or needs aside.
std::vector<TableColumn> operationCouplingColumns(OperationRows rows, const Shop& shop) {
    const std::size_t k = rows.stage;
    return {ofOperations(
                rows,
                {.title = QObject::tr("Size in Load"),
                 .help = QObject::tr("The room that the job takes on a machine with a load capacity."),
                 .field = Field::Size,
                 .numeric = true},
                [](const Shop&, const Operation& operation, std::size_t) {
                    return CellValue::ofNumber(operation.size, 1, formatNumber(1));
                },
                [](const Shop&, Operation& operation, const QString& text) {
                    operation.size = parseTypedNumber(text).value_or(1);
                }),
            ofOperations(
                rows, maxWaitColumn(shop),
                [k](const Shop& s, const Operation& operation, std::size_t) {
                    if (!operation.maxWait) return CellValue{.hint = maxWaitText(s.stages[k].maxWait)};
                    return *operation.maxWait == kAnyWait ? CellValue{"–"}
                                                          : CellValue::ofNumber(*operation.maxWait);
                },
                [](const Shop& s, Operation& operation, const QString& text) {
                    operation.maxWait =
                        isDash(typedName(text)) ? kAnyWait : parseTypedDuration(text, s.timeUnit);
                }),
            ofOperations(
                rows, needsColumn(),
                [k](const Shop& s, const Operation& operation, std::size_t) {
                    if (!operation.needs)
                        return CellValue{.hint = shown(needsText(s.stages[k].needs).toStdString())};
                    return CellValue{operation.needs->empty() ? "–" : needsText(*operation.needs)};
                },
                [](const Shop& s, Operation& operation, const QString& text) {
                    operation.needs =
                        text.trimmed().isEmpty() ? std::nullopt : std::optional(parseTypedNeeds(text, s));
                })};
}

std::vector<std::string> allFamilies(const Shop& shop, std::size_t) {
    return knownFamilies(shop);
}

}  // namespace

TableColumn workColumn(RowsOf of, const QString& title, std::size_t stage, bool withNotes) {
    const OperationRows rows{of, stage};
    const auto get = [rows, withNotes](const Shop& shop, std::size_t row) {
        const Operation& operation = rows.at(shop, row);
        CellValue value = workValue(shop, operation, rows.quantity(shop, row));
        const Operation* usual = rows.ofProduct(shop, row);
        if (usual != nullptr) {
            CellValue ofProduct = workValue(shop, *usual, 1);
            if (ofProduct.text.isEmpty() && operation.skipped() != usual->skipped())
                ofProduct.text = ofProduct.hint;
            value = value.besides(ofProduct);
        }
        if (withNotes && value.note.isEmpty() && (usual == nullptr || operation != *usual))
            value.note = detailsOf(operation);
        return value;
    };
    const auto set = [rows](Shop& shop, std::size_t row, const QString& text) {
        const PieceTime time = parseTypedPieceTime(text, shop.timeUnit);
        const Operation* usual = rows.ofProduct(shop, row);
        rows.change(shop, row, [&](Operation& operation) {
            if (usual != nullptr) setPlainWork(operation, 0);
            const bool restores = usual != nullptr && text.trimmed().isEmpty();
            operation.work = restores ? usual->work : time.fixed;
            operation.pieceWork = restores ? usual->pieceWork : time.perPiece;
            if (restores)
                std::tie(operation.times, operation.pieceTimes) = std::tie(usual->times, usual->pieceTimes);
        });
    };
    const QString help =
        QObject::tr("The time on a machine of speed 1, as 90 or 1:30. Add a time for each piece as in 5 + "
                    "0.2/pc, or a rate as in 300/h. A dash skips the stage.");
    return {.title = title,
            .help = help,
            .field = Field::Work,
            .get = get,
            .set = set,
            .numeric = true,
            .stage = stage};
}

TableColumn familyColumn(RowsOf rows) {
    return {QObject::tr("Family"),
            QObject::tr("Jobs of one family, such as a colour, share their setups."),
            Field::Family,
            [rows](const Shop& shop, std::size_t row) {
                if (rows == RowsOf::Products)
                    return CellValue::ofName(shop.products[row].family, shown(shop.products[row].name));
                const CellValue value = CellValue::ofName(shop.jobs[row].family);
                const Product* product = productOf(shop, shop.jobs[row]);
                return product == nullptr ? value : value.besides(CellValue::ofName(familyOf(*product)));
            },
            [rows](Shop& shop, std::size_t row, const QString& text) {
                if (rows == RowsOf::Products) {
                    Product product = shop.products[row];
                    product.family = typedName(text);
                    return changeProduct(shop, row, std::move(product));
                }
                const Product* product = productOf(shop, shop.jobs[row]);
                shop.jobs[row].family =
                    product != nullptr && typedName(text).empty() ? familyOf(*product) : typedName(text);
            },
            allFamilies};
}

TableColumn attributeColumn(RowsOf rows, const std::string& name) {
    return {shown(name),
            QObject::tr("An attribute. Changeover rules can depend on it."),
            Field::Attributes,
            [rows, name](const Shop& shop, std::size_t row) {
                if (rows == RowsOf::Products) return textValue(shop.products[row].attributes, name);
                const CellValue value = textValue(shop.jobs[row].attributes, name);
                const Product* product = productOf(shop, shop.jobs[row]);
                return product == nullptr ? value : value.besides(textValue(product->attributes, name));
            },
            [rows, name](Shop& shop, std::size_t row, const QString& text) {
                if (rows == RowsOf::Products) {
                    Product product = shop.products[row];
                    setText(product.attributes, name, text);
                    return changeProduct(shop, row, std::move(product));
                }
                Job& job = shop.jobs[row];
                setText(job.attributes, name, text);
                if (const Product* product = productOf(shop, job))
                    job.attributes.insert(product->attributes.begin(), product->attributes.end());
            },
            [name](const Shop& shop, std::size_t) { return knownValues(shop, name); }};
}

std::vector<TableColumn> operationColumns(RowsOf of, const Shop& shop, std::size_t stage,
                                          const EditorChoices& choices) {
    const OperationRows rows{of, stage};
    std::vector<TableColumn> columns{
        workColumn(of, withUnit(QObject::tr("Work"), shop), stage, false),
        ofOperations(
            rows,
            {.title = QObject::tr("Family"),
             .help = QObject::tr("Replaces the job's family at this stage."),
             .field = Field::Family,
             .suggestions = allFamilies},
            [of](const Shop& s, const Operation& operation, std::size_t row) {
                return CellValue::ofName(
                    operation.family,
                    shown(of == RowsOf::Jobs ? s.jobs[row].family : familyOf(s.products[row])));
            },
            [](const Shop&, Operation& operation, const QString& text) {
                operation.family = typedName(text);
            }),
        ofOperations(
            rows,
            {.title = withUnit(QObject::tr("Wait After"), shop),
             .help = QObject::tr(
                 "Drying or transport before the job's next operation. The machine is free meanwhile."),
             .field = Field::Lag,
             .numeric = true},
            [](const Shop&, const Operation& operation, std::size_t) {
                return CellValue::ofNumber(operation.lag, 0);
            },
            [](const Shop& s, Operation& operation, const QString& text) {
                operation.lag = parseTypedDuration(text, s.timeUnit).value_or(0);
            })};
    for (const Machine& machine : shop.stages[stage].machines)
        columns.push_back(machineColumn(rows, machine));
    if (choices.productData) std::ranges::move(productDataColumns(rows, shop), std::back_inserter(columns));
    if (choices.couplings)
        std::ranges::move(operationCouplingColumns(rows, shop), std::back_inserter(columns));
    if (std::optional<TableColumn> pauses = pausesColumn(shop)) {
        columns.push_back(ofOperations(
            rows, *pauses,
            [stage](const Shop& s, const Operation& operation, std::size_t) {
                return pausesValue(operation.pauses, s.stages[stage].pauses);
            },
            [](const Shop&, Operation& operation, const QString& text) {
                operation.pauses = parseTypedYesOrNo(text);
            }));
    }
    return columns;
}

void setText(Texts& texts, const std::string& name, const QString& typed) {
    texts[name] = typedName(typed);
    if (texts[name].empty()) texts.erase(name);
}

CellValue textValue(const Texts& texts, const std::string& name) {
    return CellValue::ofName(texts.contains(name) ? texts.at(name) : std::string());
}

std::vector<std::string> knownValues(const Shop& shop, const std::string& attribute) {
    std::set<std::string> values;
    const auto add = [&](const auto& jobOrProduct) {
        if (jobOrProduct.attributes.contains(attribute)) values.insert(jobOrProduct.attributes.at(attribute));
    };
    std::ranges::for_each(shop.jobs, add);
    std::ranges::for_each(shop.products, add);
    return {values.begin(), values.end()};
}

}  // namespace millrace
