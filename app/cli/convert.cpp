#include <iostream>

#include "app/cli/commands.h"
#include "app/cli/plan_outputs.h"
#include "app/shell/console.h"
#include "core/io/file.h"
#include "core/shop/validation.h"

namespace millrace::cli {
namespace {

/// One whole shop, or tables. Their account is printed even if the import fails, since it shows what to
/// choose differently.
ShopFile readInputs(const std::vector<std::string>& paths, const OpenOptions& options) {
    std::vector<Sheet> sheets;
    Problems warnings;
    for (const std::string& path : paths) {
        const std::string bytes = readFile(path);
        if (recogniseFormat(bytes, path, options.encoding) != ShopFormat::Tables) {
            if (paths.size() > 1) {
                throw InputError(
                    "not-a-table", Text::verbatim(path),
                    Text::tr("This is a whole shop, and only tables can be combined with other files."));
            }
            OpenedShop opened = openShop(bytes, path, options);
            report(opened.warnings);
            return std::move(opened.file);
        }
        std::ranges::move(readSheets(bytes, path, options.encoding, warnings), std::back_inserter(sheets));
    }
    report(warnings);
    Import import = importSheets(sheets, options.import);
    print(import.account, std::cout);
    throwOnErrors(import.problems);
    report(import.problems);
    return {std::move(*import.shop)};
}

}  // namespace

ExitStatus ConvertCommand::run() const {
    for (const std::string& path : inputs) checkOutput(output, {".json", ".millrace", ".xlsx"}, path);
    ShopFile file = readInputs(inputs, options);
    if (aims) setAims(file.shop, *aims);
    const Problems problems = inFile(validate(file.shop), inputs.size() == 1 ? inputs[0] : "");
    throwOnErrors(problems);
    report(problems);
    writeShop(output, file);
    return kDone;
}

}  // namespace millrace::cli
