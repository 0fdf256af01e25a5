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

void readSetupMatrices(Lines& lines, Shop& shop) {
    const std::size_t jobs = shop.jobs.size();
    throwOnErrors(checkSize({.setupEntries = static_cast<double>(jobs * jobs * shop.stages.size())}));
    shop.setupTiming = SetupTiming::Anticipatory;
    for (Stage& stage : shop.stages) {
        stage.setups = blankSetups(namesOf(shop.jobs));
        for (std::size_t from = 0; from < jobs; ++from) {
            stage.setups.matrix[from] =
                lines.take(jobs, Text::tr("row %1 of the setups of stage %2").arg(from + 1).arg(stage.name));
        }
    }
}

Shop readNaderiOrRuiz(Lines& lines) {
    const std::size_t jobs = lines.count(lines.take(1, Text::tr("the number of jobs"))[0], &ShopSize::jobs);
    const std::size_t stages =
        lines.count(lines.take(1, Text::tr("the number of stages"))[0], &ShopSize::stages);
    Shop shop = numberedShop(jobs, std::vector<std::size_t>(stages, 1));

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

/// Framinan's and Carlier's layout, or one shop cut out of an OR-Library file.
Shop readAfterJobsAndStages(Lines& lines) {
    Shop shop = flowShop(lines, 2);
    if (lines.words().size() == 2 * shop.stages.size() && lines.words().front() == "0") {
        readJobRows(lines, shop, true);
    } else {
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
           isTaillardCaption(lines) || hasInstanceLines(text);
}

std::vector<Shop> readBenchmarks(std::string_view text) {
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
    } else {
        add(lines.words().size() == 1 ? readNaderiOrRuiz(lines) : readAfterJobsAndStages(lines));
    }
    if (!lines.atEnd()) lines.fail(Text::tr("There is more here than the header promises."));
    return shops;
}

}  // namespace millrace
