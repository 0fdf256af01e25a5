#include "core/io/import/import.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/io/encoding.h"
#include "core/io/import/account.h"
#include "core/io/import/draft.h"
#include "core/io/import/find_tables.h"
#include "core/io/import/recognise.h"
#include "core/io/import/review.h"
#include "core/io/import/routes.h"
#include "core/io/sheets/csv.h"
#include "core/io/sheets/workbooks.h"
#include "core/shop/name_index.h"

namespace millrace {
namespace {

void readShop(Draft& draft) {
    draft.exported = isExportedWorkbook(draft.tables);
    readSettings(draft);
    reviewTables(draft);
    listMachines(draft);
    readJobs(draft);
    readOperations(draft);
    readProducts(draft);
    routeByRates(draft);
    readRulesOfOrders(draft);
    readPrecedences(draft);
    readPriorities(draft);
    chainPasses(draft);
    applyQuantities(draft);
    if (draft.shop.stages.empty() && draft.options.timesOptional && !draft.shop.jobs.empty())
        return chooseStart(draft);
    if (draft.shop.stages.empty()) {
        const Text found =
            draft.shop.jobs.empty()
                ? Text::tr("No table of jobs with processing times was found.")
                : Text::tr("There are %1 jobs, but no processing times.").arg(draft.shop.jobs.size());
        throw InputError("no-times", {},
                         Text::join({found, Text::tr("A shop needs a row for each job and a column for each "
                                                     "stage, holding the time that the job takes there.")},
                                    " "));
    }
    readMachines(draft);
    readSetups(draft);
    readChangeovers(draft);
    readCouplings(draft);
    foldOwnSetups(draft);
    readCalendars(draft);
    readDowntime(draft);
    chooseStart(draft);
    chooseAims(draft);
    throwOnErrors(validateShape(draft.shop));
}

}  // namespace

std::vector<Sheet> readSheets(std::string_view bytes, const std::string& fileName,
                              const std::string& encoding, Problems& warnings) {
    return readSheets(bytes, fileName, encoding, 0, warnings);
}

std::vector<Sheet> readSheets(std::string_view bytes, const std::string& fileName,
                              const std::string& encoding, char delimiter, Problems& warnings) {
    std::vector<Sheet> sheets = namingFile(fileName, [&] {
        if (isWorkbook(bytes)) return readWorkbook(bytes);
        const std::string text = decodeText(bytes, encoding, warnings);
        const std::string start = asciiLower(trimmed(text).substr(0, 20));
        if (start.empty()) throw InputError("empty-file", {}, Text::tr("The file is empty."));
        for (const char* markup : {"<?xml", "<html", "<!doctype", "<table"}) {
            if (start.starts_with(markup))
                throw InputError("unknown-format", {},
                                 Text::tr("This is HTML or XML. If a spreadsheet program opens it, save it "
                                          "from there as .xlsx."));
        }
        std::vector<Sheet> one;
        one.push_back(readCsv(text, delimiter));
        return one;
    });
    for (Sheet& sheet : sheets) sheet.file = fileName;
    warnings = inFile(std::move(warnings), fileName);
    return sheets;
}

Import importSheets(const std::vector<Sheet>& sheets, const ImportOptions& options) {
    Import result;
    std::optional<Draft> draft;
    try {
        result.tables = findTables(sheets, options);
        result.problems = recogniseTables(result.tables, options);
        draft.emplace(
            Draft{result.tables, options, {result.tables, options, result.problems, result.questions}});
        readShop(*draft);
        if (!hasErrors(result.problems)) reviewShop(*draft);
    } catch (const InputError& error) {
        result.problems.insert(result.problems.end(), error.problems().begin(), error.problems().end());
    }
    if (draft) {
        result.account = accountOf(*draft);
        result.stages = namesOf(draft->shop.stages);
    }
    if (!hasErrors(result.problems)) result.shop = std::move(draft->shop);
    if (!sheets.empty() && sheets.front().file == sheets.back().file)
        result.problems = inFile(std::move(result.problems), sheets.front().file);
    return result;
}

}  // namespace millrace
