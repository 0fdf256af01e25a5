#include <QTemporaryDir>

#include "core/io/import/merge.h"
#include "core/io/open.h"
#include "core/replan/replanner.h"
#include "core/shop/edits.h"
#include "core/shop/name_index.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/document/document.h"

using namespace millrace;
using namespace millrace::test;

namespace {

/// What the planner expects, without names. An order is known by its weight, which no two share and nothing
/// changes; a stage and a machine by their places; a time by the wall clock.
struct Expected {
    struct Work {
        std::size_t machine;
        LocalTime start;
        LocalTime end;
        bool pinned;
        bool operator==(const Work&) const = default;
    };

    std::map<std::pair<double, std::size_t>, Work> planned;  ///< By order and stage.
    std::optional<LocalTime> now;

    bool operator==(const Expected&) const = default;

    /// As the timetable has it, for those jobs that the shop has.
    static Expected of(const Shop& shop, const Timetable& timetable) {
        const PlanClock clock(shop);
        const NameIndex jobs(shop.jobs);
        Expected found;
        if (timetable.now) found.now = clock.localTime(*timetable.now);
        for (const Timetable::Entry& entry : timetable.operations) {
            if (!jobs.contains(entry.job)) continue;
            const std::size_t stage = NameIndex(shop.stages).at(entry.stage);
            found.planned[{shop.jobs[jobs.at(entry.job)].weight, stage}] = {
                NameIndex(shop.stages[stage].machines).at(entry.machine), clock.localTime(entry.start),
                clock.localTime(entry.end), entry.pinned};
        }
        return found;
    }

    void keepOnlyOrdersOf(const Shop& shop) {
        std::erase_if(planned, [&](const auto& item) {
            return std::ranges::count(shop.jobs, item.first.first, &Job::weight) == 0;
        });
    }

    /// Whether a new plan has this one's pins and begun work, and no others.
    bool isKeptBy(const Expected& next) const {
        return next.now == now && std::ranges::all_of(next.planned, [&](const auto& item) {
                   const auto& [key, is] = item;
                   const Work was = planned.contains(key) ? planned.at(key) : Work{0, LocalTime::max()};
                   if (was.start < now) return is == was;
                   return is.start >= now && is.pinned == was.pinned &&
                          (!was.pinned || is.machine == was.machine);
               });
    }
};

/// Does at random what a planner does to a document, and keeps what is expected for each step of its history.
class RandomDay {
public:
    explicit RandomDay(std::uint64_t seed) : random_(seed) {
        Shop shop = numberedShop(0, {2, 2});
        shop.start = at("2027-01-11T06:00");
        for (int i = 0; i < 5; ++i) shop.jobs.push_back(newOrder(shop));
        const Timetable plan = listedPlan(shop)->timetable();
        expected_ = {Expected::of(shop, plan)};
        document_.load({shop, plan}, "day");
    }

    /// Returns the name of what it did.
    const char* step() {
        static const std::vector<std::pair<const char*, void (RandomDay::*)()>> kSteps{
            {"rename", &RandomDay::rename},
            {"swap names", &RandomDay::swapNames},
            {"remove", &RandomDay::remove},
            {"add", &RandomDay::add},
            {"update orders", &RandomDay::updateOrders},
            {"replace shop", &RandomDay::replaceShop},
            {"clock", &RandomDay::changeClock},
            {"pin", &RandomDay::pin},
            {"now", &RandomDay::advanceNow},
            {"search", &RandomDay::search},
            {"search", &RandomDay::search},
            {"search", &RandomDay::search},
            {"search", &RandomDay::search},
            {"roll", &RandomDay::roll},
            {"undo", &RandomDay::undo},
            {"redo", &RandomDay::redo},
            {"reopen", &RandomDay::reopen}};
        const auto& [name, method] = kSteps[random_.below(kSteps.size())];
        const auto perform = method;
        next_ = expected_[history().index()];
        stepped_ = history().index();
        refusal_ = codes(thrownBy([&] { (this->*perform)(); }));
        if (history().index() > stepped_) {
            next_.keepOnlyOrdersOf(shop());
            expected_.resize(history().index());
            expected_.push_back(next_);
        }
        return name;
    }

    QString fault() const {
        if (!QString("start-after-work plan-before-start no-now nothing-left").contains(refusal_))
            return refusal_;
        if (!searchesKeptAll_) return "a search did not keep the plan";
        const bool right =
            Expected::of(shop(), *document_.plans().timetable()) == expected_[history().index()];
        return right ? "" : "the plan is not as expected";
    }

    int lateResults = 0;
    int cancelledResults = 0;
    int rolls = 0;

private:
    const Shop& shop() const { return document_.shop(); }
    QUndoStack& history() const { return document_.history(); }

    /// From so few names that those of removed orders soon return.
    std::string freeName(const std::vector<std::string>& taken) {
        for (;;) {
            if (std::string name = "N" + std::to_string(random_.below(12));
                std::ranges::count(taken, name) == 0)
                return name;
        }
    }

    Job newOrder(const Shop& beside) {
        const auto work = [this] { return Operation{10.0 * random_.between(1, 6)}; };
        return {.name = freeName(namesOf(beside.jobs)), .operations = {work(), work()}, .weight = ++orders_};
    }

    void rename() {
        document_.edit("", [this](EditedShop& edited) {
            const std::size_t k = random_.below(2);
            switch (random_.below(4)) {
                case 0: return renameStage(edited, k, freeName(namesOf(edited.stages)));
                case 1:
                    return renameMachine(edited, k, random_.below(2),
                                         freeName(namesOf(edited.stages[k].machines)));
                default:
                    return renameJob(edited, random_.below(edited.jobs.size()),
                                     freeName(namesOf(edited.jobs)));
            }
        });
    }

    void swapNames() {
        document_.edit("", [](EditedShop& edited) {
            const std::vector<std::string> names = namesOf(edited.jobs);
            renameJob(edited, 0, "aside");
            if (names.size() > 1) renameJob(edited, names.size() - 1, names.front());
            renameJob(edited, 0, names.back());
        });
    }

    void remove() {
        if (shop().jobs.size() > 2)
            document_.edit("",
                           [this](Shop& edited) { removeJob(edited, random_.below(edited.jobs.size())); });
    }

    void add() {
        if (shop().jobs.size() < 8)
            document_.edit(
                "", [this](Shop& edited) { edited.jobs.insert(edited.jobs.begin(), newOrder(edited)); });
    }

    Shop withLastOrderReplaced() {
        Shop list = shop();
        list.jobs.back() = newOrder(list);
        return list;
    }

    void updateOrders() {
        const std::vector<OrderChange> changes = compareOrders(shop(), withLastOrderReplaced());
        document_.edit("", [&](Shop& edited) { applyOrderChanges(edited, changes); });
    }

    LocalTime otherStart() { return *shop().start + std::chrono::hours(12 * random_.between(-2, 1)); }

    void replaceShop() {
        if (shop().jobs.size() < 2) return;
        Shop other = withLastOrderReplaced();
        std::ranges::reverse(other.jobs);
        moveStart(other, otherStart());
        document_.replaceShop("", other, "other");
    }

    void changeClock() {
        if (random_.chance(0.7)) return document_.setStart(otherStart());
        document_.edit(
            "", [](Shop& edited) { edited.timeZone = edited.timeZone == "UTC" ? "Asia/Tokyo" : "UTC"; });
    }

    /// In the chart, which may be older than the shop.
    void pin() {
        if (next_.planned.empty() || !document_.plan()) return;
        auto& [key, work] =
            *std::next(next_.planned.begin(), static_cast<long>(random_.below(next_.planned.size())));
        const Shop& shown = document_.plan()->shop();
        const std::string job = std::ranges::find(shown.jobs, key.first, &Job::weight)->name;
        const std::string stage = shown.stages[key.second].name;
        const bool pinned = work.pinned = !work.pinned;
        document_.changeCommitments("", [&](Timetable& timetable) {
            for (Timetable::Entry& entry : timetable.operations) {
                if (entry.job == job && entry.stage == stage) entry.pinned = pinned;
            }
        });
    }

    void advanceNow() {
        if (!document_.plan()) return;
        const Shop& shown = document_.plan()->shop();
        next_.now = next_.now.value_or(*shown.start) + std::chrono::minutes(5 * random_.between(1, 5));
        const double now = PlanClock(shown).elapsed(*next_.now);
        document_.changeCommitments("", [now](Timetable& timetable) { timetable.now = now; });
    }

    /// Begins a search, or delivers the result of the one that was begun.
    void search() {
        if (!result_) {
            began_ = document_.plans();
            beganAt_ = history().index();
            const Replanner replanner(shop(), *began_.timetable());
            searchesKeptAll_ = !hasErrors(replanner.problems());
            result_ =
                std::make_shared<Plan>(replanner.solve({Algorithm::Hybrid, random_.bits(), {60}, {}, 1}));
            return;
        }
        const auto result = std::exchange(result_, nullptr);
        const bool late = history().index() != beganAt_;
        if (!document_.takeResult(result, began_)) {
            ++cancelledResults;
            return;
        }
        lateResults += late ? 1 : 0;
        Expected found = Expected::of(result->shop(), result->timetable());
        found.keepOnlyOrdersOf(shop());
        searchesKeptAll_ = next_.isKeptBy(found) && std::ranges::all_of(next_.planned, [&](const auto& item) {
                               return found.planned.contains(item.first);
                           });
        next_ = found;
    }

    void roll() {
        if (document_.planIsOutOfDate()) return;
        document_.rollForward(rollForward(*document_.plan()));
        std::erase_if(next_.planned, [this](const auto& item) { return item.second.end <= next_.now; });
        for (auto& [key, work] : next_.planned) work.start = std::max(work.start, *next_.now);
        ++rolls;
    }

    void undo() {
        for (int steps = random_.between(1, 3); steps > 0; --steps) history().undo();
    }

    void redo() {
        history().redo();
        stepped_ = history().index();
    }

    void reopen() {
        if (random_.chance(0.5)) return;
        const QString path = folder_.filePath("day.millrace");
        document_.saveAs(path);
        document_.load(openShop(path.toStdString()).file, "day", path);
        expected_ = {next_};
    }

    Random random_;
    QTemporaryDir folder_;
    mutable Document document_;
    double orders_ = 0;
    std::vector<Expected> expected_;  ///< For each index of the undo history.
    Expected next_;
    int stepped_ = 0;
    QString refusal_;
    std::shared_ptr<const Plan> result_;
    PlanHistory began_;
    int beganAt_ = 0;
    bool searchesKeptAll_ = true;
};

}  // namespace

class RandomDaysTest : public QObject {
    Q_OBJECT

private slots:
    void pinsAndBegunWorkStayWithTheirOrders() {
        std::array<int, 3> totals{};
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            RandomDay day(seed);
            QStringList steps;
            while (steps.size() < 150) {
                steps << day.step();
                QVERIFY2(
                    day.fault().isEmpty(),
                    qPrintable(QString("Seed %1: %2 after %3").arg(seed).arg(day.fault(), steps.join(", "))));
            }
            totals = {totals[0] + day.lateResults, totals[1] + day.cancelledResults, totals[2] + day.rolls};
        }
        QVERIFY2(std::ranges::min(totals) > 20,
                 qPrintable(QString("%1 %2 %3").arg(totals[0]).arg(totals[1]).arg(totals[2])));
    }
};

MILLRACE_SUITE(RandomDaysTest)
#include "random_days_test.moc"
