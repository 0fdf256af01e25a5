#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/io/import/phrases.h"
#include "core/io/import/question.h"
#include "core/io/import/table.h"

namespace millrace {

/// Reads cells as names, numbers and times, and records a problem with its cell for each that will not do.
/// How a file writes decimals and dates comes from the options, or from those of its cells that leave no
/// doubt.
class CellReader {
public:
    /// A cell of a table. Its column may be one that the table lacks; it is empty then.
    struct Spot {
        const Table& table;
        std::size_t row;
        std::optional<std::size_t> column;

        const Cell& cell() const;
        bool blank() const { return holdsNothing(cell()); }
    };

    CellReader(const std::vector<Table>& tables, const ImportOptions& options, Problems& problems,
               std::vector<Question>& questions);

    /// Times are converted to this unit.
    void setTimeUnit(TimeUnit unit) { secondsPerUnit_ = secondsPer(unit); }

    /// Each gives nothing for a blank cell, and after an error.
    std::string name(const Spot& spot);
    std::optional<bool> yesOrNo(const Spot& spot);
    std::optional<double> number(const Spot& spot);
    std::optional<double> duration(const Spot& spot);
    std::optional<Moment> moment(const Spot& spot, TimeOfDay usualTime = {});
    std::optional<WrittenDate> date(const Spot& spot);
    std::optional<TimeOfDay> timeOfDay(const Spot& spot);
    /// A time's unit, and whether it is for a piece: from the cell itself, a column of units, or the heading.
    static TimeMeasure measureAt(const Spot& spot);

    void report(const char* code, const Spot& spot, Text what, Severity severity = Severity::Error);
    void report(const char* code, const Table& table, Text what, Severity severity = Severity::Error);

    /// As a warning, the first answer has been assumed. The table may be null. Nothing is asked that the user
    /// has accepted.
    void ask(const std::string& code, const Table* table, Text what, std::vector<Question::Answer> answers,
             Severity severity = Severity::Warning);
    void ask(const std::string& code, const Spot& spot, Text what, std::vector<Question::Answer> answers,
             Severity severity);
    /// The answer that leaves things as they are.
    static Question::Answer accepting(const std::string& code, Text label) {
        return {std::move(label), {{"accept", code}}};
    }

    /// The conventions that settled a doubtful cell.
    const std::vector<Text>& notes() const { return notes_; }
    bool sawDueWithoutTime() const { return sawDueWithoutTime_; }

private:
    struct Habits {
        std::set<DecimalMark> decimals;
        std::set<DateOrder> dates;
    };

    void learnFrom(const Table& table);
    std::optional<double> amount(const Spot& spot, std::optional<double>& unit, bool mayBeNegative);
    std::optional<double> toDuration(const Spot& spot, bool mayBeNegative);
    std::optional<double> choose(const Spot& spot, const Readings<DecimalMark, double>& readings);
    void addQuestion(Problem problem, std::vector<Question::Answer> answers);
    bool isError(const Spot& spot);
    bool once(const std::string& topic) { return said_.insert(topic).second; }

    const ImportOptions& options_;
    Problems& problems_;
    std::vector<Question>& questions_;
    const std::vector<Table>& tables_;
    std::map<std::string, Habits> habits_;  ///< By file.
    double secondsPerUnit_ = 60;
    std::set<std::string> said_;
    std::vector<Text> notes_;
    bool sawDueWithoutTime_ = false;
};

}  // namespace millrace
