#include <QPaintEngine>
#include <QPainter>

#include "core/io/export/schedule_sheets.h"
#include "core/io/sheets/workbooks.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/print/dispatch_pages.h"

using namespace millrace;
using namespace millrace::test;

namespace {

/// A page that keeps only what is written on it.
class Transcript : public QPaintDevice, private QPaintEngine {
public:
    Transcript(const Pages& pages, int page) : QPaintEngine(AllFeatures), sheet_({}, pages.size()) {
        QPainter painter(this);
        pages.paint(painter, page);
    }

    QPaintEngine* paintEngine() const override { return const_cast<Transcript*>(this); }

    QStringList words;
    bool allOnSheet = true;
    int smallestType = 99;

private:
    int metric(PaintDeviceMetric which) const override {
        return which == PdmDevicePixelRatio         ? 1
               : which == PdmDevicePixelRatioScaled ? QPaintDevice::metric(which)
               : which <= PdmHeight                 ? 10'000
                                                    : 96;
    }
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawPath(const QPainterPath&) override {}
    void drawPolygon(const QPointF*, int, PolygonDrawMode) override {}
    using QPaintEngine::drawPolygon;

    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        words << item.text();
        allOnSheet =
            allOnSheet &&
            sheet_.adjusted(18, 18, -18, -12)
                .contains(painter()->transform().mapRect(QRectF(at.x(), at.y() - 8, item.width(), 8)));
        smallestType = std::min(smallestType, item.font().pixelSize());
    }

    QRectF sheet_;
};

QString squeezed(const QStringList& words) {
    return words.join(QString()).remove(' ');
}

}  // namespace

class PrintTest : public QObject {
    Q_OBJECT

    static Shop manyMachines() {
        Shop shop = shopOf({20, 20, 20}, std::vector<std::vector<double>>(30, {40, 50, 60}));
        for (Stage& stage : shop.stages) {
            for (Machine& machine : stage.machines)
                machine.name = stage.name + machine.name +
                               " high-speed flexographic printer, north hall, line 高速印刷机";
        }
        return shop;
    }

    static Shop longPlan() {
        Shop shop = shopOf({1}, std::vector<std::vector<double>>(1000, {10}));
        shop.start = at("2027-01-11T00:00");
        return shop;
    }

private slots:
    void manyMachinesGoOverPagesWithWholeNames() {
        const Shop shop = manyMachines();
        const Pages pages = ganttPages(listedPlan(shop), {.title = "Plant"});
        QVERIFY(pages.count() > 2);
        QString all;
        for (int page = 0; page < pages.count(); ++page) {
            const Transcript transcript(pages, page);
            QVERIFY(transcript.allOnSheet && transcript.smallestType >= 10);
            QVERIFY(transcript.words.contains("Plant") && transcript.words.contains("min"));
            all += squeezed(transcript.words);
        }
        for (const Stage& stage : shop.stages) {
            for (const Machine& machine : stage.machines)
                VERIFY_CONTAINS(all, QString::fromStdString(machine.name).remove(' '));
        }
    }

    void aLongPlanGoesOverPagesWithEveryBarLabelled() {
        const Pages pages = ganttPages(listedPlan(longPlan()), {});
        QSet<QString> words;
        for (int page = 0; page < pages.count(); ++page) {
            const Transcript transcript(pages, page);
            QVERIFY(transcript.allOnSheet && transcript.words.contains("M1"));
            for (const QString& word : transcript.words) words << word;
        }
        for (int job = 1; job <= 1000; ++job)
            QVERIFY2(words.contains(QString::number(job)) || words.contains('J' + QString::number(job)),
                     qPrintable(QString::number(job)));
        QVERIFY(pages.count() > 1 && pages.count() < 6);
        QCOMPARE(ganttPages(listedPlan(longPlan()), {.onePageWide = true}).count(), 1);
    }

    void aSparsePlanIsNotBlownUpForItsShortestBars() {
        QCOMPARE(ganttPages(listedPlan(shopOf({1}, {{1}, {50'000}, {1}, {50'000}})), {}).count(), 1);
    }

    void optionsChooseWhatIsDrawn() {
        const auto plan = listedPlan(exampleShop("box-plant"));
        GanttExport options{{.hiddenStages = {StageId(1)}},
                            Span{0, 120},
                            "Monday",
                            false,
                            {QPageSize(QPageSize::A3), QPageLayout::Portrait, {}}};
        const Pages pages = ganttPages(plan, options);
        QCOMPARE(pages.size().toSize(), QSize(1122, 1588));
        const QString words = Transcript(pages, 0).words.join('|');
        QVERIFY2(words.contains("Corrugator") && words.contains("4101") && !words.contains("Flexo") &&
                     !words.contains("4124") && !words.contains("Setup"),
                 qPrintable(words));
        QCOMPARE(imageSize(pages, 192), (pages.size() * 2).toSize());

        options.times = {1e6, 2e6};
        QCOMPARE(codes(thrownBy([&] { ganttPages(plan, options); })), "empty-range");
    }

    void dispatchListsRepeatTheirHeadings() {
        Shop shop = longPlan();
        shop.jobs.resize(100);
        shop.jobs[99].due = 30.0;
        shop.stages[0].machines.push_back({"Spare", 0.001});
        const Pages pages = dispatchPages(*listedPlan(shop), {.paper = defaultPaper(QPageLayout::Portrait)});
        QCOMPARE(pages.count(), 4);
        for (int page = 0; page < 3; ++page) {
            const Transcript transcript(pages, page);
            QVERIFY(transcript.allOnSheet && transcript.words.contains("S1 · M1") &&
                    transcript.words.contains("Start"));
        }
        VERIFY_CONTAINS(Transcript(pages, 2).words.join('|'),
                        "100|J100|Mon 11 Jan 16:30|Mon 11 Jan 16:40|Mon 11 Jan 00:30|late");
        QVERIFY(Transcript(pages, 3).words.contains("No work is planned."));
    }

    void theDispatchWorkbookHasASheetAMachine() {
        const Shop shop = manyMachines();
        const auto sheets = readWorkbook(writeDispatchXlsx(*listedPlan(shop), {}));
        QCOMPARE(sheets.size(), 60U);
        QCOMPARE(sheets[20].rows[0].cells[0].text, "S2 · " + shop.stages[1].machines[0].name);
        std::vector<std::string> line;
        for (const Cell& cell : sheets[20].rows[2].cells) line.push_back(cell.display());
        QCOMPARE(line, (std::vector<std::string>{"1", "J1", "", "40", "0", "40", "90"}));
    }
};

MILLRACE_SUITE(PrintTest)
#include "print_test.moc"
