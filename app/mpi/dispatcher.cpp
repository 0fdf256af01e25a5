#include "app/mpi/dispatcher.h"

#include "core/lab/experiment/experiment_json.h"

namespace millrace::mpi {

ExperimentResults Dispatcher::run(const std::string& folder, const Experiment& experiment, int ranks,
                                  const LabControl& control) {
    ExperimentFolder opened(folder, experiment);
    TaskBoard board(opened, ranks);
    const auto tend = [&] {
        exchange(board, opened.results().experiment, ranks);
        control.watch(board.progress());
    };
    tend();
    // Handing out takes little time, so this rank does its share on a second thread.
    workInParallel(
        {.threads = 1}, [&](std::stop_token stop) { board.work(stop); }, tend, std::chrono::milliseconds(1));
    opened.tidy();
    return opened.results();
}

void Dispatcher::exchange(TaskBoard& board, const Experiment& experiment, int ranks) {
    while (const auto message = ranks_.poll()) {
        const LabTask task = underway_.extract(message->rank).mapped();
        runs_[message->rank] += task.seeds.size();
        board.finish(task, readRecordsJson(message->text));
    }
    for (int rank = 1; rank < ranks; ++rank) {
        if (underway_.contains(rank)) continue;
        const auto task = board.take();
        if (!task) return;
        if (const auto failure = failureOf([&] { sendShop(rank, task->shop, experiment); })) {
            board.finish(*task, failedRuns(*task, *failure));
            continue;
        }
        ranks_.send({Message::kTask, rank, writeTaskJson(*task)});
        underway_[rank] = *task;
    }
}

void Dispatcher::sendShop(int rank, std::size_t shop, const Experiment& experiment) {
    if (shopOf_.contains(rank) && shopOf_[rank] == shop) return;
    if (!lastShop_ || lastShop_->first != shop)
        lastShop_.emplace(shop, writeReadableShopJson({experiment.shops[shop].load()}));
    ranks_.send({Message::kShop, rank, lastShop_->second});
    shopOf_[rank] = shop;
}

void serve(const Ranks& ranks) {
    TaskWorker worker;
    std::string shop;
    const auto load = [&] {
        Problems warnings;
        return readShopJson(shop, warnings).shop;
    };
    for (Message message = ranks.receive(); message.kind != Message::kQuit; message = ranks.receive()) {
        if (message.kind == Message::kShop) {
            shop = std::move(message.text);
        } else {
            ranks.send({Message::kRecords, 0,
                        writeRecordsJson(worker.perform(readTaskJson(message.text), load, {}))});
        }
    }
}

}  // namespace millrace::mpi
