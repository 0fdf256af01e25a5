#include "core/io/open.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class ShopJsonTest : public QObject {
    Q_OBJECT

    static std::string withJobs(const std::string& jobs) {
        return R"({"format": "millrace-shop", "version": 1, "stages": [{"name": "S", "machines": [{"name": "M"}]}],)"
               "\n"
               R"("jobs": [)" +
               jobs + "]}";
    }

    static OpenedShop read(const std::string& text, const std::string& encoding = {}) {
        return openShop(text, "shop.json", {.encoding = encoding});
    }

private slots:
    void solverSettingsWithoutAnAlgorithmMeanTheDefault() {
        const auto algorithmOf = [](const std::string& solver) {
            return read(R"({"solver": )" + solver + ',' + withJobs("").substr(1)).file.settings->algorithm;
        };
        QCOMPARE(algorithmOf(R"({"time_limit": 5})"), Algorithm::Hybrid);
        QCOMPARE(algorithmOf(R"({"alpha": 0.5})"), Algorithm::EdaGm);
        QCOMPARE(algorithmOf(R"({"alpha": 0.5, "algorithm": "hybrid"})"), Algorithm::Hybrid);
    }

    void whatWouldNotOpenIsNotSaved() {
        const auto refusal = [](const ShopFile& file) {
            return messageOf([&] { writeReadableShopJson(file); });
        };
        ShopFile file{shopOf({1}, {{1}})};
        QCOMPARE(refusal(file), "");
        file.plan = Timetable{.now = -1};
        VERIFY_CONTAINS(refusal(file), "could not be opened again. plan.now");
        file.plan.reset();
        file.shop.name.assign(5'000'001, ':');  // the limit on keys counts colons
        VERIFY_CONTAINS(refusal(file), "could not be opened again. The file holds more values");
    }

    void onlyAShopWithANewRuleIsVersion2() {
        Shop shop = shopOf({1}, {{1}});
        QVERIFY(writeShopJson({shop}).find(R"("version": 1)") != std::string::npos);
        shop.stages[0].pauses = false;
        std::string text = writeShopJson({shop});
        QVERIFY(text.find(R"("version": 2)") != std::string::npos);
        shop.stages[0].pauses = true;
        shop.resources = {{"Setter"}};
        QVERIFY(writeShopJson({shop}).find(R"("version": 2)") != std::string::npos);
    }

    void readsEveryField() {
        const Shop shop = read(R"({"format": "millrace-shop", "version": 1, "name": "Plant", "time_unit": "h",
            "setup_timing": "anticipatory", "objective": "weighted-tardiness",
            "start": "2027-01-11T06:00", "time_zone": "Europe/Berlin",
            "calendars": {"Days": {"week": {"tue": [["06:00", "24:00"]]}, "holidays": ["2027-01-18"]}},
            "stages": [{"name": "Print", "setups": {"families": ["R", "B"], "matrix": [[0, 20], [35, 2]]},
                "machines": [{"name": "F", "speed": 1.5, "initial_family": "R", "calendar": "Days",
                              "available_from": 30, "downtime": [[1, "2027-01-11T10:00"]]}]}],
            "jobs": [{"name": "A", "family": "R", "release": 15, "due": "2027-01-11T14:00", "weight": 2,
                "operations": [{"work": 60, "family": "B", "machines": ["F"], "lag": 20, "times": {"F": 12.5}}]}]})")
                              .file.shop;
        Shop expected{{"Plant", TimeUnit::Hours, SetupTiming::Anticipatory, Objective::WeightedTardiness,
                       at("2027-01-11T06:00"), "Europe/Berlin"}};
        expected.calendars = {{"Days", {}, {*parseDate("2027-01-18")}}};
        expected.calendars[0].week[1] = {{TimeOfDay(360), TimeOfDay(1440)}};
        expected.stages = {{"Print",
                            {{"F", 1.5, "R", 30.0, "Days", {{1.0, at("2027-01-11T10:00")}}}},
                            {{"R", "B"}, {0, 0}, {{0, 20}, {35, 2}}}}};
        expected.jobs = {{"A", {{60, {{"F", 12.5}}, {"F"}, "B", 20}}, "R", 15.0, at("2027-01-11T14:00"), 2}};
        QVERIFY(shop == expected);
    }

    void randomFilesComeBackEqual() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            Random random(seed);
            ShopFile file{randomShop(random, {.couplings = seed % 2 == 1})};
            file.shop.name = "\"Quotes\", \\, \n, 纸箱";
            file.plan = listedPlan(file.shop)->timetable();
            file.plan->run = {"eda-gm", random.bits(), 17, random.fraction(), StopReason::User};
            file.settings = {Algorithm::EdaGm, random.bits(), {9, 0.5}, {3, 2, 0.1, 0.2, 7}};
            const OpenedShop opened = read(writeShopJson(file));
            QVERIFY2(opened.file == file, qPrintable(QString::number(seed)));
            QCOMPARE(codes(opened.warnings), "");
            Problems warnings;
            QVERIFY(readScheduleJson(writeScheduleJson(*file.plan), warnings) == file.plan);
        }
    }

    void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const std::string& text, const char* message) {
            QTest::newRow(name) << QString::fromStdString(text) << message;
        };
        row("empty", " \n", "shop.json: The file is empty");
        row("syntax", withJobs("{,}"), "shop.json: line 2, column 11: This is not valid JSON");
        row("cut short", withJobs("").substr(0, 60), "line 1: The file ends in the middle");
        row("list", "[1]", "Expected an object");
        row("other format", R"({"format": "millrace-schedule"})", "format: Expected “millrace-shop”");
        row("newer", R"({"format": "millrace-shop", "version": 3, "stages": 7})",
            "version 3, which is newer");
        row("missing", withJobs(R"({"name": "A"})"), "jobs[0] (A): The key “operations” is missing");
        row("type", withJobs(R"({"name": "A", "operations": [{"work": "5"}]})"),
            "jobs[0].operations[0].work (A): Expected a number, but found \"5\"");
        row("null job", withJobs("null"), "jobs[0]: Expected an object");
        row("boolean", withJobs(R"({"name": "A", "operations": [true]})"),
            "Expected a number, but found true");
        row("date", withJobs(R"({"name": "A", "due": "2027-02-30T06:00", "operations": [1]})"),
            "jobs[0].due (A): Expected a number, or a date");
        row("twice", withJobs(R"({"name": "A", "name": "B"})"), "jobs[0].name: The key stands twice");
        row("no machine", withJobs(R"({"name": "A", "operations": [{"work": 1, "machines": []}]})"),
            "No machine is allowed");
        row("length", withJobs(R"({"name": "A", "operations": [1, 2]})"),
            "job “A”, operations: There are 2 operations for 1 stages");
        row("overflow", withJobs(R"({"name": "A", "operations": [1e999]})"), "line 2");
        row("nesting", std::string(100'000, '['), "nesting is deeper than 32");
    }

    void refuses() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(messageOf([&] { read(text.toStdString()); }), message);
    }

    void warnsOfUnknownKeys() {
        const Problems warnings = read(withJobs(R"({"name": "A", "relase": 3, "operations": [1]})")).warnings;
        QCOMPARE(warnings.size(), 1U);
        QCOMPARE(warnings[0].text().render(),
                 "shop.json: jobs[0] (A): The key “relase” is unknown and is left out.");
    }

    void readsOtherEncodings() {
        const auto named = [](const std::string& name) {
            return withJobs(R"({"name": ")" + name + R"(", "operations": [1]})");
        };
        const QString text = QString::fromStdString(named("Größe"));
        const std::string utf16(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
        for (const std::string& bytes : {"\xef\xbb\xbf" + text.toStdString(), "\xff\xfe" + utf16, utf16}) {
            QCOMPARE(read(bytes).file.shop.jobs[0].name, "Größe");
            QCOMPARE(codes(read(bytes).warnings), "");
        }
        const OpenedShop legacy = read(text.toLatin1().toStdString());
        QCOMPARE(legacy.file.shop.jobs[0].name, "Größe");
        QCOMPARE(codes(legacy.warnings), "guessed-encoding");
        QCOMPARE(read(named("\xa3\xf3"
                            "d\x9f"),
                      "windows-1250")
                     .file.shop.jobs[0]
                     .name,
                 "Łódź");
        QCOMPARE(codes(thrownBy([&] { read("\xef\xbb\xbf" + named("\xff")); })), "bad-encoding");
    }
};

MILLRACE_SUITE(ShopJsonTest)
#include "shop_json_test.moc"
