// The only file that includes CLI11, which is slow to compile.

#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/option_values.h"
#include "core/base/strings.h"

namespace millrace::cli {
namespace {

using Setter = std::function<void(const std::string&)>;

CLI::Option* add(CLI::App& app, const std::string& name, const char* type, const std::string& help,
                 const Setter& set) {
    return app.add_option_function<std::string>(name, set, help)->type_name(type);
}

CLI::Option* addText(CLI::App& app, const std::string& name, const char* type, const std::string& help,
                     std::string& target) {
    return add(app, name, type, help, [&target](const std::string& value) { target = value; });
}

template <class Target, class Read>
CLI::Option* addValue(CLI::App& app, const std::string& name, const char* type, const std::string& help,
                      Target& target, Read read) {
    return add(app, name, type, help,
               [&target, name, read](const std::string& value) { target = read(name, value); });
}

template <class Target, class Words>
CLI::Option* addKeyword(CLI::App& app, const std::string& name, const std::string& help, Target& target,
                        const Words& words) {
    return add(app, name, joined(words.all(), "|").c_str(), help,
               [&target, name, &words](const std::string& value) { target = toKeyword(name, value, words); });
}

CLI::Option* addRepeated(CLI::App& app, const std::string& name, const char* type, const std::string& help,
                         const Setter& set) {
    const auto setEach = [set](const std::vector<std::string>& values) {
        std::ranges::for_each(values, set);
    };
    return app.add_option_function<std::vector<std::string>>(name, setEach, help)
        ->type_name(type)
        ->allow_extra_args(false);
}

void define(CLI::App& app, OpenOptions& options) {
    static constexpr Keywords<bool, 2> kOrientations{{"rows", "columns"}};
    ImportOptions& import = options.import;
    const auto addChoice = [&](const char* name, const char* type, const std::string& help, bool needsName,
                               auto set) {
        return addRepeated(app, name, type, help, [=](const std::string& text) {
            const auto [subject, value] = toAssignment(name, text, needsName);
            set(name, subject, value);
        });
    };
    using Word = const std::string&;
    for (CLI::Option* option :
         {addText(app, "--instance", "NAME", "Which shop of a benchmark file that holds several",
                  options.instance),
          addText(app, "--encoding", "NAME", "Of a text file that is not Unicode, as in windows-1250",
                  options.encoding),
          addRepeated(app, "--sheet", "NAME", "Read only the sheets named",
                      [&](Word name) { import.sheets.push_back(name); }),
          addChoice("--table", "TABLE=KIND", "What a table holds: " + joined(kTableKinds.all()), true,
                    [&](Word name, Word table, Word kind) {
                        import.tables[table].kind = toKeyword(name, kind, kTableKinds);
                    }),
          addChoice("--orientation", "[TABLE=]rows|columns", "Whether each job is a row or a column", false,
                    [&](Word name, Word table, Word way) {
                        import.tables[table].turned = toKeyword(name, way, kOrientations);
                    }),
          addChoice(
              "--header-row", "[TABLE=]N", "The row with the headings; 0 for none", false,
              [&](Word name, Word table, Word row) { import.tables[table].headerRow = toCount(name, row); }),
          addChoice("--column", "HEADING=ROLE", "By heading or letter: " + joined(kRoles.all()), true,
                    [&](Word name, Word column, Word role) {
                        import.tables[""].roles[column] = toKeyword(name, role, kRoles);
                    }),
          addChoice("--setups-for", "TABLE=STAGE", "The stage of a setup matrix; nothing for all", true,
                    [&](Word, Word table, Word stage) { import.tables[table].stage = stage; }),
          addKeyword(app, "--decimal", "The decimal mark, where 1,250 leaves it open", import.decimalMark,
                     kDecimalMarks),
          addKeyword(app, "--dates", "Day or month first, where 03/04/2027 leaves it open", import.dateOrder,
                     kDateOrders),
          addKeyword(app, "--time-unit", "Of the shop, and of times whose heading names none",
                     import.timeUnit, kTimeUnits),
          app.add_flag("--per-piece", import.perPiece, "Multiply the times by the Quantity column"),
          addValue(app, "--start", "TIME", "The start of a plan made from tables", import.start, toLocalTime),
          add(app, "--time-zone", "ZONE", "Its time zone, as in Europe/Berlin",
              [&](Word zone) { import.timeZone = zone; }),
          addValue(app, "--due-time", "HH:MM", "What a due date without a time means. Default: 00:00",
                   import.dueTime, toTimeOfDay)}) {
        option->group("Reading benchmark files and tables");
    }
}

void define(CLI::App& app, ShopArgument& shop) {
    addText(app, "SHOP", "FILE", "A shop in any format that Millrace reads", shop.path)->required();
    define(app, shop.options);
}

void define(CLI::App& app, ConvertCommand& command) {
    app.add_option("FILE", command.inputs, "A shop in any format, or several files of tables")->required();
    addText(app, "-o,--output", "FILE", "The shop (.json, .millrace or .xlsx)", command.output)->required();
    define(app, command.options);
}

void define(CLI::App& app, Layout& layout) {
    using Word = const std::string&;
    CLI::Option* portrait = app.add_flag("--portrait", layout.portrait, "Default for dispatch lists");
    for (CLI::Option* option :
         {portrait, app.add_flag("--landscape", layout.landscape, "Default for charts")->excludes(portrait),
          addText(app, "--paper", "SIZE", "a0 to a5, letter, legal or tabloid", layout.paper),
          addText(app, "--from", "TIME", "Time units from the start, or a local date-time", layout.from),
          addText(app, "--to", "TIME", "Likewise", layout.to),
          addRepeated(app, "--stage", "NAME", "Only the stages named",
                      [&](Word name) { layout.stages.push_back(name); }),
          add(app, "--title", "TEXT", "Default: the shop's name", [&](Word title) { layout.title = title; }),
          addText(app, "--rows", "machine|job", "What each row of the chart is", layout.rows),
          addText(app, "--colour", "job|family|lateness", "What its colours mean", layout.colours),
          app.add_flag("--fold", layout.fold, "Leave out the time in which every machine is closed"),
          app.add_flag("--no-legend", layout.noLegend, "Leave out the legend"),
          app.add_flag("--one-page-wide", layout.onePageWide, "Squeeze the time onto one page's width"),
          addValue(app, "--dpi", "N", "The resolution of a PNG. Default: 192", layout.dotsPerInch,
                   toNumber)}) {
        option->group("Charts and dispatch lists");
    }
}

void define(CLI::App& app, PlanOutputs& outputs) {
    addText(app, "-o,--output", "FILE",
            "The schedule (.json, .csv, .xlsx), or the shop with its plan (.millrace)", outputs.schedule);
    addText(app, "--gantt", "FILE", "The Gantt chart (.pdf, .svg or .png)", outputs.gantt);
    addText(app, "--dispatch", "FILE", "A dispatch list for each machine (.pdf or .xlsx)", outputs.dispatch);
    define(app, outputs.layout);
}

void define(CLI::App& app, ExportCommand& command) {
    addText(app, "SHOP", "FILE", "A .millrace file with a plan", command.shop.path)->required();
    define(app, command.outputs);
}

void define(CLI::App& app, SolveCommand& command) {
    SolveSettings& settings = command.settings;
    define(app, command.shop);
    CLI::Option* algorithm =
        addKeyword(app, "--algorithm", "Default: hybrid, or eda-gm if one of its options is given",
                   settings.algorithm, kAlgorithms);
    addValue(app, "--seed", "N", "Default: 1", settings.seed, toCount);
    addValue(app, "--time-limit", "SECONDS",
             "Stop after this long. With no limit given: 10 for hybrid and ig", settings.limits.seconds,
             toNumber);
    addValue(app, "--evaluations", "N",
             "Stop after this many job orders. With no limit given: 10000 for eda-gm",
             settings.limits.evaluations, toCount);
    add(app, "--threads", "N", "For hybrid and ig. Default: one on each core", [&](const std::string& value) {
        if (toInt("--threads", value) < 1) refuse("--threads", value, "1 or more");
        settings.threads = std::min<std::size_t>(toInt("--threads", value), kMostThreads);
    });
    addRepeated(app, "--without", "PART",
                "Switch off a part of the hybrid: " + joined(kHybridPartNames.all()),
                [&](const std::string& part) {
                    settings.hybrid.*kHybridParts.at(toKeyword("--without", part, kHybridPartNames)) = false;
                });
    add(app, "--now", "TIME", "Freeze what the file's plan began before this, and begin nothing else earlier",
        [&](const std::string& value) { command.now = value; });
    app.add_flag("--fresh", command.fresh, "Leave the file's plan aside, with its pins and its now");
    app.add_flag("--release", command.release,
                 "Let go of pins and frozen operations that can no longer hold");
    define(app, command.outputs);
    addText(app, "--trace", "FILE", "The course of the search (.csv)", command.trace);

    EdaGmSettings& eda = settings.edaGm;
    for (CLI::Option* option :
         {addValue(app, "--population", "N", "N: job orders kept. Default: 10", eda.populationSize, toCount),
          addValue(app, "--offspring", "N", "M: new orders an iteration. Default: 5", eda.offspring, toCount),
          addValue(app, "--alpha", "SHARE", "α: share kept of the best order. Default: 0.15", eda.alpha,
                   toNumber),
          addValue(app, "--beta", "SHARE", "β: weight of the old model. Default: 0.3", eda.beta, toNumber),
          addValue(app, "--restart-after", "N", "L: iterations without improvement. Default: 150",
                   eda.restartAfter, toCount)}) {
        option->group("EDA-GM")->each([&settings, algorithm](const std::string&) {
            if (algorithm->count() == 0) settings.algorithm = Algorithm::EdaGm;
        });
    }
}

void define(CLI::App& app, EvaluateCommand& command) {
    define(app, command.shop);
    addText(app, "--order", "J3,J1,J2", "Every job once; quote a name that holds a comma", command.order)
        ->required();
    define(app, command.outputs);
}

void define(CLI::App& app, VerifyCommand& command) {
    define(app, command.shop);
    addText(app, "SCHEDULE", "FILE", "A schedule file (.json)", command.schedule)->required();
}

void define(CLI::App& app, GenerateCommand& command) {
    ShopFactors& factors = command.factors;
    addValue(app, "--jobs", "N", "The number of jobs", factors.jobs, toInt)->required();
    addValue(app, "--stages", "M", "The number of stages", factors.stages, toInt)->required();
    addValue(app, "--machines", "RANGE", "Machines a stage. Default: 2-3", factors.machines, toIntRange);
    addValue(app, "--work", "RANGE", "Work of an operation. Default: 10-100", factors.work, toIntRange);
    addValue(app, "--speeds", "RANGE", "Default: 1-3", factors.speeds, toIntRange);
    addValue(app, "--setups", "RANGE", "As a share of the mean work; 0 for none. Default: 0.1-0.3",
             factors.setups, toNumberRange);
    addValue(app, "--seed", "N", "Default: 1", command.seed, toCount);
    addText(app, "-o,--output", "FILE", "The shop (.json, .millrace or .xlsx)", command.output)->required();
}

int run(int argc, char** argv) {
    CLI::App app("Millrace schedules hybrid flow shops.", "millrace-cli");
    app.set_version_flag("--version", "Millrace " MILLRACE_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(36);

    std::function<ExitStatus()> chosen;
    const auto offer = [&]<class Command>(const char* name, const char* help, Command blank) {
        const auto command = std::make_shared<Command>(std::move(blank));
        CLI::App* subcommand = app.add_subcommand(name, help);
        define(*subcommand, *command);
        subcommand->callback([&chosen, command] { chosen = [command] { return command->run(); }; });
    };
    offer("solve", "Search for a good plan", SolveCommand());
    offer("evaluate", "Decode one job order", EvaluateCommand());
    offer("export", "Write the plan of a saved file, without searching", ExportCommand());
    offer("verify", "Check a schedule against a shop", VerifyCommand());
    offer("convert", "Make a shop of spreadsheets, or a workbook of a shop", ConvertCommand());
    offer("generate", "Draw a random shop as the paper does", GenerateCommand());

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        std::cerr << "error: " << printable(error.what())
                  << "\nRun with --help for the commands and options.\n";
        return kBadInput;
    }
    if (chosen) return chosen();
    std::cerr << app.help();
    return kBadInput;
}

}  // namespace
}  // namespace millrace::cli

int main(int argc, char** argv) {
    using namespace millrace;
    try {
        return cli::run(argc, argv);
    } catch (const InputError& error) {
        cli::report(error.problems());
        return cli::kBadInput;
    } catch (const std::exception& error) {
        std::cerr << "internal error: " << error.what() << '\n';
        return cli::kInternalError;
    }
}
