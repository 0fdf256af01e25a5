#include "app/shell/reading_options.h"

#include "core/io/file.h"
#include "core/io/mapping.h"

namespace millrace::cli {

void define(Options& app, OpenOptions& options) {
    const std::string group = "Reading benchmark files and tables";
    app.addText("--instance", "NAME", "Which shop of a benchmark file that holds several", options.instance)
        .group(group);
    // It is defined first, so that the other options overrule it.
    app.add("--mapping", "FILE",
            "The choices that were saved for such tables, or a shop that was imported with them",
            [&](const std::string& path) {
                for (const ReadingChoice& choice :
                     namingFile(path, [&] { return readMappingJson(readFile(path)); }))
                    applyChoice(options, choice);
                options.import.remembered = true;
            })
        .group(group);
    for (const ReadingOption& option : readingOptions()) {
        const std::string flag = "--" + option.name;
        const auto set = [&options, name = option.name](const std::string& value) {
            applyChoice(options, {name, value});
        };
        if (option.valueHint.empty()) {
            app.addFlag(flag, options.import.perPiece, option.help)
                .whenGiven([set] { set(""); })
                .group(group);
        } else {
            (option.repeats ? app.addRepeated(flag, option.valueHint, option.help, set)
                            : app.add(flag, option.valueHint, option.help, set))
                .group(group);
        }
    }
}

}  // namespace millrace::cli
