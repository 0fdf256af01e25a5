#include "core/io/benchmark_text.h"

#include <algorithm>
#include <cmath>

#include "core/base/strings.h"
#include "core/shop/limits.h"
#include "core/shop/shop_size.h"

namespace millrace {
namespace {

using Numbers = std::vector<double>;

constexpr std::size_t kMostShops = 1000;

/// A cursor over the lines that hold something. Copy it to look ahead.
class Lines {
public:
    explicit Lines(std::string_view text) : rest_(text) { advance(); }

    bool atEnd() const { return line_.empty(); }
    std::string_view text() const { return line_; }
    bool isNumeric() const { return !atEnd() && parseNumber(line_.substr(0, line_.find_first_of(" \t"))); }

    /// Whether just that many lines are left, each with that many words.
    bool leaves(std::size_t rows, std::size_t width) const {
        Lines ahead = *this;
        for (; rows > 0 && ahead.words().size() == width; --rows) ahead.advance();
        return rows == 0 && ahead.atEnd();
    }

    /// Passes a line such as "SSD", if it is next.
    bool skip(std::string_view caption) {
        const bool there = line_ == caption;
        if (there) advance();
        return there;
    }

    void advance() {
        for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
            const std::size_t end = std::min(rest_.find('\n'), rest_.size());
            line_ = trimmed(rest_.substr(0, end));
            rest_.remove_prefix(std::min(end + 1, rest_.size()));
        }
    }

    /// No more than a full row could hold, and one.
    std::vector<std::string_view> words() const {
        std::vector<std::string_view> found;
        for (std::string_view rest = line_; !rest.empty() && found.size() <= limits::kJobs;) {
            const std::size_t end =
                std::ranges::find_if(rest, [](char c) { return c == ' ' || c == '\t'; }) - rest.begin();
            found.push_back(rest.substr(0, end));
            rest = trimmed(rest.substr(end));
        }
        return found;
    }

    Numbers take(std::size_t count, const Text& what) {
        if (atEnd()) fail(Text::tr("The file ends here; expected %1.").arg(what));
        Numbers numbers;
        for (const std::string_view word : words()) {
            const auto number = parseNumber(word);
            if (!number || *number < 0)
                fail(Text::tr("“%1” is not a number of 0 or more; expected %2.")
                         .arg(abridged(word))
                         .arg(what));
            numbers.push_back(*number);
        }
        if (numbers.size() != count)
            fail(Text::tr("There are %1 numbers instead of %2; expected %3.")
                     .arg(numbers.size())
                     .arg(count)
                     .arg(what));
        taken_ = number_;
        advance();
        return numbers;
    }

    /// A number of the line just taken, as a count of jobs, stages or machines.
    std::size_t count(double value, double ShopSize::*kind) const {
        if (value < 1 || value != std::floor(value))
            failOnTaken(Text::tr("%1 is not a count of 1 or more.").arg(value));
        ShopSize size;
        size.*kind = value;
        for (const Problem& problem : checkSize(size)) failOnTaken(problem.what, "limit");
        return static_cast<std::size_t>(value);
    }

    [[noreturn]] void fail(Text what) const {
        throw InputError("bad-layout", Text::tr("line %1").arg(number_), std::move(what));
    }
    [[noreturn]] void failOnTaken(Text what, const char* code = "bad-layout") const {
        throw InputError(code, Text::tr("line %1").arg(taken_), std::move(what));
    }

private:
    std::string_view rest_;
    std::string_view line_;
    std::size_t number_ = 0;
    std::size_t taken_ = 0;
};

bool isTaillardCaption(const Lines& lines) {
    return asciiLower(lines.text().substr(0, 40)).starts_with("number of jobs, number of machines");
}

bool isInstanceLine(const Lines& lines) {
    return lines.text().starts_with("instance ") && lines.words().size() == 2;
}

bool hasInstanceLines(std::string_view text) {
    Lines lines(text.substr(0, 100000));
    while (!lines.atEnd() && !isInstanceLine(lines)) lines.advance();
    return !lines.atEnd();
}

Shop flowShop(Lines& lines, std::size_t numbersInHeader) {
    const Numbers header = lines.take(numbersInHeader, Text::tr("the numbers of jobs and stages"));
    const std::size_t jobs = lines.count(header[0], &ShopSize::jobs);
    return numberedShop(jobs, std::vector<std::size_t>(lines.count(header[1], &ShopSize::stages), 1));
}

void readMachineCounts(Lines& lines, Shop& shop) {
    std::vector<std::size_t> counts;
    for (const double count : lines.take(shop.stages.size(), Text::tr("the machines of each stage")))
        counts.push_back(lines.count(count, &ShopSize::machinesPerStage));
    shop.stages = numberedShop(0, counts).stages;
}

void readStageRows(Lines& lines, Shop& shop) {
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        const Numbers row = lines.take(shop.jobs.size(), Text::tr("the times of stage %1").arg(k + 1));
        for (std::size_t j = 0; j < row.size(); ++j) shop.jobs[j].operations[k].work = row[j];
    }
}

/// With `pairs`, each time follows the number of its machine.
void readJobRows(Lines& lines, Shop& shop, bool pairs = false) {
    for (Job& job : shop.jobs) {
        const Numbers row =
            lines.take(shop.stages.size() * (pairs ? 2 : 1), Text::tr("the times of job %1").arg(job.name));
        for (std::size_t k = 0; k < shop.stages.size(); ++k) {
            if (pairs && row[2 * k] != static_cast<double>(k))
                lines.failOnTaken(Text::tr(
                    "The job does not visit the machines in order from 0, so this is not a flow shop."));
            job.operations[k].work = row[pairs ? 2 * k + 1 : k];
        }
    }
}

/// In the files of Ruiz and of Vallada, a line such as "M0" stands above each matrix.
Setups readJobMatrix(Lines& lines, const Shop& shop, std::size_t index) {
    lines.skip("M" + std::to_string(index));
    Setups setups = blankSetups(namesOf(shop.jobs));
    for (std::size_t from = 0; from < shop.jobs.size(); ++from)
        setups.matrix[from] =
            lines.take(shop.jobs.size(), Text::tr("row %1 of setup matrix %2").arg(from + 1).arg(index + 1));
    return setups;
}

void checkMatrices(const Shop& shop, std::size_t count) {
    throwOnErrors(
        checkSize({.setupEntries = static_cast<double>(shop.jobs.size() * shop.jobs.size() * count)}));
}

void readSetupMatrices(Lines& lines, Shop& shop) {
    checkMatrices(shop, shop.stages.size());
    shop.setupTiming = SetupTiming::Anticipatory;
    for (std::size_t k = 0; k < shop.stages.size(); ++k)
        shop.stages[k].setups = readJobMatrix(lines, shop, k);
}

/// Nothing but the times, with a row for each job or for each stage. Returns whether the rest is that.
bool readPlainFlowShop(Lines& lines, Shop& shop, Problems& warnings) {
    const std::size_t jobs = shop.jobs.size();
    const std::size_t stages = shop.stages.size();
    const bool byJob = lines.leaves(jobs, stages);
    if (!byJob && !lines.leaves(stages, jobs)) return false;
    byJob ? readJobRows(lines, shop) : readStageRows(lines, shop);
    // A file of another layout that has lost its last line looks the same.
    const auto isCount = [](const Operation& operation) { return operation.work <= 10; };
    const auto isCounts = [&](const Job& job) { return std::ranges::all_of(job.operations, isCount); };
    if (byJob && isCounts(shop.jobs[0]) && std::ranges::count_if(shop.jobs, isCounts) == 1 && jobs > 3) {
        warnings.push_back(
            {"plain-layout",
             {},
             Text::tr(
                 "The first row is read as a job's times. If it counts the machines, the file lacks a row."),
             Severity::Warning});
    } else if (jobs == stages && jobs > 1) {
        warnings.push_back(
            {"plain-layout",
             {},
             Text::tr("There are as many jobs as stages. Each row is read as a job, not as a stage."),
             Severity::Warning});
    }
    return true;
}

/// Vallada and Ruiz's unrelated machines: one stage, in which each machine has its own times and setups.
Shop readUnrelatedMachines(Lines& lines) {
    const Numbers header =
        lines.take(lines.words().size() == 3 ? 3 : 2, Text::tr("the numbers of jobs and machines"));
    const std::size_t count = lines.count(header[1], &ShopSize::machinesPerStage);
    Shop shop = numberedShop(lines.count(header[0], &ShopSize::jobs), {count});
    if (header.size() == 3 && header[2] != 1)
        lines.failOnTaken(Text::tr("This layout is known only with one stage."));
    lines.advance();
    std::vector<Machine>& machines = shop.stages[0].machines;
    for (Job& job : shop.jobs) {
        const Numbers row = lines.take(2 * count, Text::tr("the times of job %1").arg(job.name));
        for (std::size_t i = 0; i < count; ++i) {
            if (row[2 * i] != static_cast<double>(i))
                lines.failOnTaken(Text::tr("The machines are not numbered in order from 0."));
            job.operations[0].times[machines[i].name] = row[2 * i + 1];
        }
    }
    if (!lines.skip("SSD")) return shop;
    checkMatrices(shop, count);
    for (std::size_t i = 0; i < count; ++i) machines[i].setups = readJobMatrix(lines, shop, i);
    return shop;
}

/// After the header, a line with one number, and then a job's pairs of machine and time.
bool listsUnrelatedMachines(Lines lines) {
    const auto header = lines.words();
    lines.advance();
    if ((header.size() != 2 && header.size() != 3) || lines.words().size() != 1) return false;
    lines.advance();
    const auto row = lines.words();
    return !row.empty() && row[0] == "0" && parseNumber(header[1]) == static_cast<double>(row.size()) / 2;
}

Shop readNaderiOrRuiz(Lines& lines, Problems& warnings) {
    const std::size_t jobs = lines.count(lines.take(1, Text::tr("the number of jobs"))[0], &ShopSize::jobs);
    const std::size_t stages =
        lines.count(lines.take(1, Text::tr("the number of stages"))[0], &ShopSize::stages);
    Shop shop = numberedShop(jobs, std::vector<std::size_t>(stages, 1));
    if (readPlainFlowShop(lines, shop, warnings)) return shop;

    // After a row a job, Naderi's layout has one more as wide as the stages; Ruiz's has its matrices.
    Lines ahead = lines;
    for (std::size_t i = 0; i < jobs; ++i) ahead.advance();
    const bool asWideAsJobs = ahead.words().size() == jobs;
    ahead.advance();
    const bool setups = asWideAsJobs && (jobs != stages || !ahead.atEnd());

    if (!setups) readMachineCounts(lines, shop);
    readJobRows(lines, shop);
    if (setups) readSetupMatrices(lines, shop);
    return shop;
}

/// Framinan's and Carlier's layout, Ruiz's original one, or one shop cut out of an OR-Library file.
Shop readAfterJobsAndStages(Lines& lines, Problems& warnings) {
    Shop shop = flowShop(lines, 2);
    if (lines.words().size() == 2 * shop.stages.size() && lines.words().front() == "0") {
        readJobRows(lines, shop, true);
        if (lines.skip("SSD")) readSetupMatrices(lines, shop);
    } else if (!readPlainFlowShop(lines, shop, warnings)) {
        readMachineCounts(lines, shop);
        readStageRows(lines, shop);
    }
    return shop;
}

Shop readTaillard(Lines& lines) {
    if (isTaillardCaption(lines)) lines.advance();
    Shop shop = flowShop(lines, 5);
    if (asciiLower(lines.text().substr(0, 20)).starts_with("processing times")) lines.advance();
    readStageRows(lines, shop);
    return shop;
}

Shop readOrLibrary(Lines& lines) {
    const std::string name(lines.words()[1]);
    do {
        lines.advance();
    } while (!lines.atEnd() && !isInstanceLine(lines) &&
             !(lines.isNumeric() && lines.words().size() == 2 && parseNumber(lines.words()[1])));
    Shop shop = flowShop(lines, 2);
    shop.name = name;
    readJobRows(lines, shop, true);
    return shop;
}

}  // namespace

bool looksLikeBenchmark(std::string_view text) {
    const Lines lines(text.substr(0, 100000));
    const auto words = lines.words();
    const bool numbers =
        std::ranges::all_of(words, [](std::string_view word) { return parseNumber(word).has_value(); });
    return (numbers && (words.size() == 1 || words.size() == 2 || words.size() == 5)) ||
           (numbers && listsUnrelatedMachines(lines)) || isTaillardCaption(lines) || hasInstanceLines(text);
}

std::vector<Shop> readBenchmarks(std::string_view text, Problems& warnings) {
    Lines lines(text);
    std::vector<Shop> shops;
    std::size_t operations = 0;
    const auto add = [&](Shop shop) {
        operations += shop.jobs.size() * shop.stages.size();
        if (shops.size() == kMostShops || operations > 4 * limits::kJobs * limits::kStages)
            lines.failOnTaken(Text::tr("The file holds too many shops. Split it."), "limit");
        shops.push_back(std::move(shop));
    };
    if (hasInstanceLines(text)) {
        while (!lines.atEnd()) {
            if (isInstanceLine(lines)) {
                add(readOrLibrary(lines));
                if (lines.isNumeric()) break;
            } else {
                lines.advance();
            }
        }
    } else if (isTaillardCaption(lines) || lines.words().size() == 5) {
        while (isTaillardCaption(lines) || lines.words().size() == 5) add(readTaillard(lines));
        for (std::size_t i = 0; shops.size() > 1 && i < shops.size(); ++i)
            shops[i].name = std::to_string(i + 1);
    } else if (listsUnrelatedMachines(lines)) {
        add(readUnrelatedMachines(lines));
    } else {
        add(lines.words().size() == 1 ? readNaderiOrRuiz(lines, warnings)
                                      : readAfterJobsAndStages(lines, warnings));
    }
    if (!lines.atEnd()) lines.fail(Text::tr("There is more here than the header promises."));
    return shops;
}

}  // namespace millrace
