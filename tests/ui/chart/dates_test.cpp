#include "core/io/export/schedule_sheets.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/chart/axis_ticks.h"
#include "ui/chart/chart_model.h"
#include "ui/chart/colours.h"
#include "ui/gantt/plan_tables.h"
#include "ui/text/plan_words.h"

using namespace millrace;
using namespace millrace::test;

class DatesTest : public QObject {
    Q_OBJECT

    /// Ten hours of work in shifts from 08:00 to 16:00, from a Friday on.
    static Shop overWeekend() {
        Shop shop = shopOf({1}, {{600}});
        shop.start = at("2027-01-15T08:00");
        shop.calendars = {{"Days"}};
        std::fill_n(shop.calendars[0].week.begin(), 5, std::vector{Shift{TimeOfDay(480), TimeOfDay(960)}});
        shop.stages[0].machines[0].calendar = "Days";
        return shop;
    }

    static QStringList labels(const AxisTicks& ticks) {
        QStringList all;
        for (const auto& tick : ticks.ticks) all << QString("%1@%2").arg(tick.label).arg(tick.position);
        return all;
    }

    static QStringList hoursFrom(const char* start) {
        return labels(
            axisTicks({}, TimeFormat({.start = at(start), .timeZone = "Europe/Berlin"}), {0, 180}, 59));
    }

private slots:
    void theAxisFollowsClockChanges() {
        QCOMPARE(hoursFrom("2027-03-28T00:00"),
                 QStringList({"00:00@0", "01:00@60", "03:00@120", "04:00@180"}));
        QCOMPARE(hoursFrom("2027-10-31T01:00"),
                 QStringList({"01:00@0", "02:00 CEST@60", "02:00 CET@120", "03:00@180"}));
    }

    void tooltipTableAndExportAgreeAcrossAClockChange() {
        Shop shop = shopOf({1}, {{90}});
        shop.start = at("2027-03-28T01:00");
        shop.timeZone = "Europe/Berlin";
        const auto plan = listedPlan(shop);
        PlanTable table(PlanTable::Of::Operations, nullptr);
        table.setPlan(plan);
        QCOMPARE(table.index(0, 6).data(), "Sun 28 Mar 03:30");
        QCOMPARE(describeOperation(*plan, plan->schedule().operations()[0]).back(),
                 "Processing: Sun 28 Mar 01:00 – 03:30 (90 min)");
        VERIFY_CONTAINS(QString::fromStdString(writeScheduleCsv(*plan)), "2027-03-28 03:30");
    }

    void shownTimesAreRoundedAndNeverRunBackwards() {
        const TimeFormat format({.start = at("2027-10-31T02:00"), .timeZone = "Europe/Berlin"});
        QCOMPARE(format.span(45, 90), "Sun 31 Oct 02:45 CEST – 02:30 CET");
        QCOMPARE(format.moment(157.87), "Sun 31 Oct 03:38");
        QCOMPARE(format.duration(157.87), "2 h 38 min");
        QCOMPARE(format.moment(120 * 1440), "Mon 28 Feb 2028 01:00");
    }

    void workPausesOverClosedTime() {
        const ChartModel model(listedPlan(overWeekend()));
        const ChartModel::Row& row = model.rows()[0];
        QCOMPARE(row.pieces.size(), 3U);
        QCOMPARE(row.pieces[1].kind, ChartModel::Piece::Kind::Pause);
        QVERIFY(row.pieces[1].span == (Span{480, 4320}) && row.closed[0] == row.pieces[1].span);
    }

    void downtimeStandsOutFromOtherClosedTime() {
        Shop shop = overWeekend();
        shop.stages[0].machines[0].downtime = {{60.0, 90.0}};
        const ChartModel model(listedPlan(shop));
        QVERIFY(model.rows()[0].down == (std::vector<Span>{{60, 90}}) && model.rows()[0].closed.size() > 1);
    }

    void closedTimeFoldsAway() {
        const ChartModel model(listedPlan(overWeekend()), {.foldClosed = true});
        QCOMPARE(model.length(), 600.0);
        QCOMPARE(model.rows()[0].pieces.size(), 1U);
        QCOMPARE(model.axis().time(500), 4340.0);
        const AxisTicks ticks = axisTicks(model.axis(), model.format(), {0, 600}, 110);
        QCOMPARE(labels(ticks),
                 QStringList({"08:00@0", "10:00@120", "12:00@240", "14:00@360", "08:00@480", "10:00@600"}));
        QCOMPARE(ticks.bands.size(), 2U);
        QCOMPARE(ticks.bands[1].labels.front(), "Monday 18 January 2027");
    }

    void onlyTimeThatIsClosedForAllFolds() {
        Shop shop = overWeekend();
        shop.stages[0].machines.push_back({"Always open", 0.01});
        QCOMPARE(ChartModel(listedPlan(shop), {.foldClosed = true}).length(), 4440.0);
    }

    void piecesNeverOverlapInAnyView() {
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const ChartModel model(
                listedPlan(randomShop(random)),
                {static_cast<RowsBy>(seed % 2), static_cast<ColourBy>(seed % 3), seed % 4 < 2});
            std::set<std::size_t> drawn;
            for (const ChartModel::Row& row : model.rows()) {
                double end = 0;
                for (const auto& piece : row.pieces) {
                    QVERIFY(piece.span.begin >= end && piece.span.end <= model.length() + 1e-6);
                    end = piece.span.end;
                    drawn.insert(piece.operation);
                }
            }
            QCOMPARE(drawn.size(), model.plan().schedule().operations().size());
        }
    }

    void coloursMeanFamiliesOrLateness() {
        Shop shop = shopOf({1}, {{5}, {5}, {5}});
        shop.jobs[0] = {"J1", {{5}}, "Red", {}, 5.0};
        shop.jobs[2] = {"J3", {{5}}, "Red", {}, 5.0};
        const ChartModel families(listedPlan(shop), {.colours = ColourBy::Family});
        QVERIFY(families.look(0).colour == families.look(2).colour &&
                families.look(0).colour != families.look(1).colour);
        const ChartModel lateness(listedPlan(shop), {.colours = ColourBy::Lateness});
        QCOMPARE((QList{lateness.look(0).colour, lateness.look(1).colour, lateness.look(2).colour}),
                 (QList{kOnTimeColour, kNoDueColour, kLateColour}));
    }
};

MILLRACE_SUITE(DatesTest)
#include "dates_test.moc"
