#pragma once

#include "core/lab/experiment/experiment.h"

namespace millrace {

/// The CSV files of an experiment's folder. They grow by a row a run, so a crash can cut only the last row
/// short.
enum class RunTable { Improvements, Runs, Failures };
/// In the order of writing: a run counts once it is in runs.csv, and its improvements are there by then.
inline constexpr std::array kRunTables{RunTable::Improvements, RunTable::Runs, RunTable::Failures};
inline constexpr Keywords<RunTable, 3> kRunTableFiles{{"improvements.csv", "runs.csv", "failed.csv"}};

/// With its line end; empty if the table has no row for such a run.
std::string runRow(RunTable table, const ExperimentResults& results, RunKey key);
/// The headings and every row.
std::string writeRunTable(RunTable table, const ExperimentResults& results);
/// Into the results' records. A last row that was cut short is left out. Throws InputError for any other
/// fault.
void readRunTable(RunTable table, std::string_view bytes, ExperimentResults& results);

}  // namespace millrace
