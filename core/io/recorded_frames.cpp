#include "core/io/recorded_frames.h"

#include <bit>
#include <cstring>

#include "core/shop/limits.h"

namespace millrace {
namespace {

static_assert(std::endian::native == std::endian::little, "the numbers would need their bytes swapped");

enum BestKind : std::uint8_t { kAsBefore, kOrder, kOrderAndSequences, kWithTimes };

struct FrameWriter {
    bool withAims;
    std::string bytes;

    template <class Number>
    void put(Number value) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    }
    void putShort(std::size_t value) { put(static_cast<std::uint16_t>(value)); }

    void putPoint(const TracePoint& point) {
        put(point.iteration);
        put(point.evaluations);
        for (const double value : {point.seconds, point.bestMakespan, point.bestTardiness,
                                   point.meanTardiness, point.meanMakespan})
            put(value);
        put(static_cast<std::uint8_t>(point.restarted));
        for (std::size_t rank = 0; withAims && rank < point.bestAims.size(); ++rank) {
            put(point.bestAims[rank]);
            put(point.meanAims[rank]);
        }
    }

    void putBest(const RecordedBest& best) {
        put(!best.times.empty() ? kWithTimes : best.sequences ? kOrderAndSequences : kOrder);
        for (const JobId job : best.order) putShort(job.index());
        if (!best.sequences) return;
        for (const JobOrder& jobs : *best.sequences) {
            putShort(jobs.size());
            for (const JobId job : jobs) putShort(job.index());
        }
        for (const auto& slot : best.times) put(slot);
    }

    void putModel(const ModelSnapshot& model) {
        put(model.background);
        for (std::size_t i = 0; i < model.size(); ++i) putShort(model.rowStarts[i + 1] - model.rowStarts[i]);
        for (const std::uint16_t job : model.jobs) put(job);
        for (const double excess : model.excesses) put(excess);
    }
};

class FrameReader {
public:
    FrameReader(std::string_view bytes, const Shop& shop)
        : bytes_(bytes), withAims_(!shop.aims.empty()), jobs_(shop.jobs.size()), seenAt_(jobs_) {
        for (const Stage& stage : shop.stages) machines_ += stage.machines.size();
    }

    void read(Recording& recording) {
        for (auto left = take<std::uint64_t>(); left > 0; --left)
            recording.trace.push_back(takePoint(recording.trace.empty() ? nullptr : &recording.trace.back()));
        std::size_t memory = 0;
        for (auto left = take<std::uint64_t>(); left > 0; --left) {
            const RecordedFrame* before = recording.frames.empty() ? nullptr : recording.frames.back().get();
            RecordedFrame frame{takePoint(before != nullptr ? &before->point : nullptr)};
            const auto kind = take<std::uint8_t>();
            expect(kind <= kWithTimes && (kind != kAsBefore || before != nullptr));
            frame.best = kind == kAsBefore ? before->best : takeBest(kind);
            frame.model = takeModel();
            memory += frame.bytes() + (kind == kAsBefore ? 0 : frame.best->bytes());
            expect(memory <= 3 * Recording::kMostBytes);
            recording.frames.push_back(std::make_shared<RecordedFrame>(std::move(frame)));
        }
        expect(offset_ == bytes_.size() && !recording.trace.empty() && !recording.frames.empty());
    }

private:
    void expect(bool holds) const {
        if (!holds)
            throw InputError("damaged", Text::tr("byte %1 of the frames").arg(offset_),
                             Text::tr("The file is damaged or has been cut short."));
    }

    template <class Number>
    Number take() {
        Number value{};
        expect(bytes_.size() - offset_ >= sizeof value);
        std::memcpy(&value, bytes_.data() + offset_, sizeof value);
        offset_ += sizeof value;
        return value;
    }

    double takeAmount(double most) {
        const auto value = take<double>();
        expect(value >= 0 && value <= most);
        return value;
    }

    /// Each at most once.
    JobOrder takeJobs(std::size_t count) {
        JobOrder jobs;
        for (++lists_; jobs.size() < count;) {
            const auto job = take<std::uint16_t>();
            expect(job < jobs_ && seenAt_[job] != lists_);
            seenAt_[job] = lists_;
            jobs.emplace_back(job);
        }
        return jobs;
    }

    TracePoint takePoint(const TracePoint* before) {
        TracePoint point{take<std::uint64_t>(), take<std::uint64_t>()};
        for (double* value : {&point.seconds, &point.bestMakespan, &point.bestTardiness, &point.meanTardiness,
                              &point.meanMakespan})
            *value = takeAmount(1e100);
        point.restarted = take<std::uint8_t>() != 0;
        for (std::size_t rank = 0; withAims_ && rank < point.bestAims.size(); ++rank) {
            point.bestAims[rank] = takeAmount(1e100);
            point.meanAims[rank] = takeAmount(1e100);
        }
        expect(before == nullptr ||
               (point.iteration > before->iteration && point.evaluations >= before->evaluations));
        expect(point.iteration < std::uint64_t{1} << 53);
        return point;
    }

    std::shared_ptr<const RecordedBest> takeBest(std::uint8_t kind) {
        RecordedBest best{takeJobs(jobs_)};
        if (kind >= kOrderAndSequences) {
            for (JobOrder& jobs : best.sequences.emplace(machines_)) jobs = takeJobs(take<std::uint16_t>());
        }
        if (kind == kWithTimes) {
            for (const JobOrder& jobs : *best.sequences) {
                for (std::size_t i = 0; i < jobs.size(); ++i)
                    best.times.push_back(
                        {takeAmount(limits::kTime), takeAmount(limits::kTime), takeAmount(limits::kTime)});
            }
        }
        return std::make_shared<RecordedBest>(std::move(best));
    }

    ModelSnapshot takeModel() {
        ModelSnapshot model;
        model.background = takeAmount(1);
        for (std::size_t i = 0; i < jobs_; ++i)
            model.rowStarts.push_back(model.rowStarts.back() + take<std::uint16_t>());
        for (std::size_t i = 0; i < jobs_; ++i) {
            for (const JobId job : takeJobs(model.rowStarts[i + 1] - model.rowStarts[i]))
                model.jobs.push_back(static_cast<std::uint16_t>(job.index()));
        }
        model.excesses.resize(model.jobs.size());
        for (double& excess : model.excesses) excess = takeAmount(1.001);
        return model;
    }

    std::string_view bytes_;
    bool withAims_;
    std::size_t offset_ = 0;
    std::size_t jobs_;
    std::size_t machines_ = 0;
    std::size_t lists_ = 0;
    std::vector<std::size_t> seenAt_;
};

}  // namespace

std::string writeFrames(const Recording& recording) {
    FrameWriter out{!recording.setup->shop->aims.empty()};
    out.put<std::uint64_t>(recording.trace.size());
    for (const TracePoint& point : recording.trace) out.putPoint(point);
    out.put<std::uint64_t>(recording.frames.size());
    const RecordedBest* before = nullptr;
    for (const auto& frame : recording.frames) {
        out.putPoint(frame->point);
        frame->best.get() == before ? out.put(kAsBefore) : out.putBest(*frame->best);
        before = frame->best.get();
        out.putModel(frame->model);
    }
    return std::move(out.bytes);
}

void readFrames(std::string_view bytes, Recording& recording) {
    FrameReader(bytes, *recording.setup->shop).read(recording);
}

}  // namespace millrace
