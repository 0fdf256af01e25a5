#include "core/lab/experiment/experiment_folder.h"

#include <algorithm>
#include <set>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "core/base/strings.h"
#include "core/io/encoding.h"
#include "core/io/file.h"
#include "core/lab/experiment/experiment_json.h"
#include "core/lab/experiment/run_tables.h"

namespace millrace {
namespace {

namespace fs = std::filesystem;

constexpr const char* kDescription = "experiment.json";
constexpr std::size_t kMostTableBytes = std::size_t{2000} << 20;

fs::path shopFile(const fs::path& folder, std::size_t index) {
    return folder / "shops" / (std::to_string(index + 1) + ".json");
}

bool isThere(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

[[noreturn]] void refuse(const char* code, const fs::path& folder, Text what) {
    throw InputError(inFile({{code, {}, std::move(what)}}, folder.string()));
}

[[noreturn]] void refuseToOverwrite(const fs::path& file) {
    refuse("in-the-way", file,
           Text::tr("An experiment in this folder might overwrite this file. Choose another folder."));
}

/// Every finished run has at least its first plan there. Without, the mean curves would quietly be of fewer
/// runs.
void checkImprovements(const fs::path& file, const ExperimentResults& results) {
    const auto lacking = std::ranges::find_if(results.records, [](const RunRecord& record) {
        return record.finished() && record.improvements.empty();
    });
    if (lacking == results.records.end()) return;
    const Experiment& experiment = results.experiment;
    const RunKey key = experiment.keyAt(lacking - results.records.begin());
    refuse("bad-run-table", file,
           Text::tr("The run of %1 on “%2” with seed %3 is missing. Restore the file, or delete the run from "
                    "runs.csv to have it made again.")
               .arg(experiment.contenders[key.contender].label)
               .arg(experiment.shops[key.shop].name)
               .arg(experiment.seed + key.run));
}

/// Empty if they are the same.
Text difference(const Experiment& stored, const Experiment& wanted) {
    if (stored.labels() != wanted.labels())
        return Text::tr("Its algorithms are %1.").arg(abridged(joined(stored.labels(), ","), 300));
    if (stored.runs != wanted.runs) return Text::tr("Its number of runs is %1.").arg(stored.runs);
    if (stored.seed != wanted.seed) return Text::tr("Its seed is %1.").arg(stored.seed);
    if (stored.limits != wanted.limits) return Text::tr("Its limit is %1.").arg(limitsName(stored.limits));
    if (stored.shops.size() != wanted.shops.size())
        return Text::tr("Its number of shops is %1.").arg(stored.shops.size());
    if (stored.study != wanted.study) return Text::tr("Only one of the two is a reproduction of the paper.");
    for (std::size_t i = 0; i < stored.shops.size(); ++i) {
        const LabShop& shop = stored.shops[i];
        if (shop.name != wanted.shops[i].name)
            return Text::tr("It has the shop “%1” in place of “%2”.")
                .arg(shop.name)
                .arg(wanted.shops[i].name);
        // Both go through JSON, which spells some things in one way only.
        if (shop.drawn != wanted.shops[i].drawn ||
            (!shop.drawn && writeShopJson({shop.load()}) != writeShopJson({wanted.shops[i].load()})))
            return Text::tr("The shop “%1” has changed since.").arg(shop.name);
    }
    return {};
}

}  // namespace

ExperimentResults readExperimentFolder(const fs::path& folder) {
    const fs::path description = folder / kDescription;
    if (!isThere(description))
        refuse("no-experiment", folder,
               Text::tr("This is not the folder of an experiment: it has no %1.").arg(kDescription));
    Problems ignored;
    ExperimentResults results{namingFile(description.string(), [&] {
        return readExperimentJson(decodeText(readFile(description), {}, ignored));
    })};
    std::vector<LabShop>& shops = results.experiment.shops;
    for (std::size_t i = 0; i < shops.size(); ++i) {
        if (!shops[i].drawn)
            shops[i].load = [file = shopFile(folder, i)] { return openShop(file).file.shop; };
    }
    results.records.resize(results.experiment.size());
    // Against the order of writing, so that a run that ends meanwhile is never seen without its improvements.
    for (auto table = kRunTables.rbegin(); table != kRunTables.rend(); ++table) {
        const fs::path file = folder / kRunTableFiles[*table];
        if (isThere(file))
            namingFile(file.string(),
                       [&] { readRunTable(*table, readFile(file, kMostTableBytes), results); });
    }
    checkImprovements(folder / kRunTableFiles[RunTable::Improvements], results);
    return results;
}

ExperimentFolder::Lock::Lock(const fs::path& folder)
    : descriptor_(open((folder / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
    // Some cluster file systems have no locks. The experiment then goes on without.
    if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return;
    close(descriptor_);
    refuse("in-use", folder, Text::tr("Another experiment is working in this folder."));
}

ExperimentFolder::Lock::~Lock() {
    close(descriptor_);
}

ExperimentFolder::ExperimentFolder(fs::path folder, const Experiment& experiment)
    : folder_(std::move(folder)) {
    throwOnErrors(validate(experiment));
    makeFolder(folder_);
    lock_.emplace(folder_);
    const bool resumed = isThere(folder_ / kDescription);
    if (!resumed) begin(experiment);
    results_ = readExperimentFolder(folder_);
    if (const Text why = resumed ? difference(results_.experiment, experiment) : Text(); !why.empty()) {
        refuse("other-experiment", folder_,
               Text::join({Text::tr("The folder holds an experiment with other settings."), why,
                           Text::tr("Choose another folder.")},
                          " "));
    }
    for (RunRecord& record : results_.records) {
        if (!record.finished()) record = {};
    }
    tidy();
}

void ExperimentFolder::begin(const Experiment& experiment) const {
    // The runs and the report are files of these kinds.
    const std::set<std::string> kinds{".csv", ".tex", ".html", ".png", ".pdf"};
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
        if (kinds.contains(extensionOf(entry.path()))) refuseToOverwrite(entry.path());
    }
    for (std::size_t i = 0; i < experiment.shops.size(); ++i) {
        if (experiment.shops[i].drawn) continue;
        const fs::path file = shopFile(folder_, i);
        const std::string json = writeReadableShopJson({experiment.shops[i].load()});
        if (isThere(file) && readFile(file) != json) refuseToOverwrite(file);
        makeFolder(file.parent_path());
        writeFile(file, json);
    }
    writeFile(folder_ / kDescription, writeExperimentJson(experiment));
}

void ExperimentFolder::store(const LabTask& task, std::vector<RunRecord> records) {
    std::vector<RunKey> keys;
    for (std::size_t i = 0; i < task.seeds.size(); ++i) {
        keys.push_back({task.shop, task.contender, task.seeds[i] - results_.experiment.seed});
        results_.records[results_.experiment.indexOf(keys.back())] = std::move(records.at(i));
    }
    for (const RunTable table : kRunTables) {
        std::string rows;
        for (const RunKey& key : keys) rows += runRow(table, results_, key);
        if (!rows.empty()) appendToFile(folder_ / kRunTableFiles[table], rows);
    }
}

void ExperimentFolder::tidy() const {
    for (const RunTable table : kRunTables)
        writeFile(folder_ / kRunTableFiles[table], writeRunTable(table, results_));
}

}  // namespace millrace
