#include "tests/support/imports.h"

#include "tests/support/suite.h"

namespace millrace::test {

Imported imported(const TableFiles& files, const ImportOptions& options) {
    std::vector<Sheet> sheets;
    Problems warnings;
    for (const auto& [name, bytes] : files)
        sheets.push_back(readSheets(bytes, name, {}, options.delimiter, warnings).front());
    const Import found = importSheets(sheets, options);
    Imported result{found.shop.value_or(Shop()), codes(found.problems), {}, found.questions};
    for (const Problem& problem : found.problems)
        result.words += QString::fromStdString(problem.text().render() + '\n');
    for (const Text& line : found.account.understood)
        result.words += QString::fromStdString("understood " + line.render() + '\n');
    for (const Text& line : found.account.ignored)
        result.words += QString::fromStdString("ignored " + line.render() + '\n');
    return result;
}

Imported imported(const std::string& csv, const ImportOptions& options) {
    return imported(TableFiles{{"jobs.csv", csv}}, options);
}

}  // namespace millrace::test
