#include <iostream>

#include "app/mpi/dispatcher.h"
#include "app/shell/experiment_options.h"
#include "app/shell/lab_console.h"
#include "core/lab/paper/reproduction.h"
#include "core/lab/report/report_files.h"

namespace millrace::mpi {
namespace {

cli::ExitStatus conduct(const cli::ExperimentOptions& options, Dispatcher& dispatcher, int ranks) {
    if (options.threads > 0 && static_cast<int>(options.threads) < ranks) {
        std::cerr << "warning: --threads leaves " << ranks - options.threads << " of the " << ranks
                  << " ranks idle.\n";
        ranks = static_cast<int>(options.threads);
    }
    cli::LabConsole console;
    const ExperimentResults results =
        dispatcher.run(options.output, options.experiment(), ranks, console.control(1));
    for (const auto& [rank, runs] : dispatcher.runsByRank())
        std::cerr << "Runs made by rank " << rank << ": " << runs << '\n';
    const Report report = reportOn(results, console.control(1));
    writeReportFiles(options.output, report);
    return console.conclude(results, report, options.output);
}

int lead(const Ranks& ranks, int argc, char** argv) {
    cli::ExperimentOptions options;
    Dispatcher dispatcher(ranks);
    const cli::Subcommand experiment{"experiment", "Compare algorithms on shops, over several seeds",
                                     [&](cli::Options& given) { define(given, options); },
                                     [&] { return conduct(options, dispatcher, ranks.count()); }};
    const int status =
        cli::runProgram("millrace-mpi", "Spreads an experiment of Millrace over the ranks of mpirun.",
                        {experiment}, argc, argv);
    if (dispatcher.busy()) ranks.abort(status);
    for (int rank = 1; rank < ranks.count(); ++rank) ranks.send({Message::kQuit, rank});
    return status;
}

}  // namespace
}  // namespace millrace::mpi

int main(int argc, char** argv) {
    const millrace::mpi::Ranks ranks(argc, argv);
    if (ranks.own() == 0) return millrace::mpi::lead(ranks, argc, argv);
    millrace::mpi::serve(ranks);
}
