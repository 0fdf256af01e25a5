#include "app/cli/commands.h"
#include "app/cli/lab_commands.h"
#include "app/cli/replay_command.h"

int main(int argc, char** argv) {
    using namespace millrace::cli;
    return runProgram(
        "millrace-cli", "Millrace schedules hybrid flow shops.",
        {subcommand<SolveCommand>("solve", "Search for a good plan"),
         subcommand<EvaluateCommand>("evaluate", "Decode one job order"),
         subcommand<ExportCommand>("export", "Write the plan of a saved file, without searching"),
         subcommand<VerifyCommand>("verify", "Check a schedule against a shop"),
         subcommand<ConvertCommand>("convert", "Make a shop of spreadsheets, or a workbook of a shop"),
         subcommand<GenerateCommand>("generate", "Draw random shops as the paper does"),
         subcommand<ExperimentCommand>("experiment", "Compare algorithms on shops, over several seeds"),
         subcommand<ReproduceCommand>("reproduce", "Make the paper's tables and figures"),
         subcommand<ReportCommand>("report", "Write the report on an experiment's folder again"),
         subcommand<ReplayCommand>("replay", "Draw and export a recorded search, or a run of an experiment")},
        argc, argv);
}
