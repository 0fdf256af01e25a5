#pragma once

#include <cstddef>

/// What Millrace refuses rather than run out of time, memory or precision. docs/formats.md lists them.
namespace millrace::limits {

inline constexpr std::size_t kJobs = 5000;
inline constexpr std::size_t kProducts = 5000;
inline constexpr std::size_t kStages = 50;
inline constexpr std::size_t kChangeoverRules = 5000;     ///< Of one stage.
inline constexpr std::size_t kChangeoverAttributes = 50;  ///< That the rules of one stage name.
inline constexpr std::size_t kMachinesPerStage = 100;
inline constexpr std::size_t kResources = 500;
inline constexpr int kCount = 1000000;  ///< Of a resource, or of the places in a buffer.
/// Entries of all setup matrices together: 500 jobs with their own setups at 20 stages fit.
inline constexpr std::size_t kSetupEntries = 6000000;
inline constexpr std::size_t kFileBytes = std::size_t{64} << 20;
/// What all orders together copy from their products.
inline constexpr std::size_t kMegabytesFromProducts = 300;
inline constexpr std::size_t kNameBytes = 1000;

/// Of spreadsheets. The cells count for a whole file.
inline constexpr std::size_t kSheets = 250;
inline constexpr std::size_t kSheetRows = 300000;
inline constexpr std::size_t kSheetColumns = 5100;
inline constexpr std::size_t kCells = 1000000;
inline constexpr std::size_t kCellBytes = 200000;
inline constexpr std::size_t kUnpackedBytes = std::size_t{96} << 20;

/// All work end to end, in time units. Past it a double no longer holds a time to 0.0001.
inline constexpr double kTime = 1e11;
inline constexpr double kSlowestSpeed = 1e-6;
inline constexpr double kFastestSpeed = 1e6;
/// How far shifts are laid out from the plan's start.
inline constexpr int kCalendarYears = 30;

}  // namespace millrace::limits
