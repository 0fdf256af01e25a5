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
    ImportSource source{.mapping = options.mapping};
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
        source.files.push_back(sourceFile(path, bytes));
        std::ranges::move(readSheets(bytes, path, options.encoding, options.import.delimiter, warnings),
                          std::back_inserter(sheets));
    }
    report(warnings);
    Import import = importSheets(sheets, options.import);
    print(import.account, std::cout);
    throwOnErrors(import.problems);
    report(import.problems);
    return {.shop = std::move(*import.shop), .source = std::move(source)};
}

}  // namespace

ExitStatus ConvertCommand::run() const {
    for (const std::string& path : inputs) checkOutput(output, {".json", ".millrace", ".xlsx"}, path);
    if (!savedMapping.empty()) checkOutput(savedMapping, {".json"}, output);
    ShopFile file = readInputs(inputs, options);
    if (aims) setAims(file.shop, *aims);
    const Problems problems = inFile(validate(file.shop), inputs.size() == 1 ? inputs[0] : "");
    throwOnErrors(problems);
    report(problems);
    // A plain JSON file is for other programs, and stays free of this computer's paths.
    if (extensionOf(output) != ".millrace") file.source.reset();
    writeShop(output, std::move(file));
    if (!savedMapping.empty()) writeFile(savedMapping, writeMappingJson(options.mapping));
    return kDone;
}

}  // namespace millrace::cli
