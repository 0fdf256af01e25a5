#include "app/shell/reading_options.h"

namespace millrace::cli {

void define(Options& app, OpenOptions& options) {
    static constexpr Keywords<bool, 2> kOrientations{{"rows", "columns"}};
    ImportOptions& import = options.import;
    const auto addChoice = [&](const char* name, const char* type, const std::string& help, bool needsName,
                               auto set) {
        return app.addRepeated(name, type, help, [=](const std::string& text) {
            const auto [subject, value] = toAssignment(name, text, needsName);
            set(name, subject, value);
        });
    };
    using Word = const std::string&;
    for (const Option option :
         {app.addText("--instance", "NAME", "Which shop of a benchmark file that holds several",
                      options.instance),
          app.addText("--encoding", "NAME", "Of a text file that is not Unicode, as in windows-1250",
                      options.encoding),
          app.addRepeated("--sheet", "NAME", "Read only the sheets named",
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
          app.addKeyword("--decimal", "The decimal mark, where 1,250 leaves it open", import.decimalMark,
                         kDecimalMarks),
          app.addKeyword("--dates", "Day or month first, where 03/04/2027 leaves it open", import.dateOrder,
                         kDateOrders),
          app.addKeyword("--time-unit", "Of the shop, and of times whose heading names none", import.timeUnit,
                         kTimeUnits),
          app.addFlag("--per-piece", import.perPiece, "Multiply the times by the Quantity column"),
          app.addValue("--start", "TIME", "The start of a plan made from tables", import.start, toLocalTime),
          app.add("--time-zone", "ZONE", "Its time zone, as in Europe/Berlin",
                  [&](Word zone) { import.timeZone = zone; }),
          app.addValue("--due-time", "HH:MM", "What a due date without a time means. Default: 00:00",
                       import.dueTime, toTimeOfDay)}) {
        option.group("Reading benchmark files and tables");
    }
}

}  // namespace millrace::cli
