#include "core/io/mapping.h"
#include "core/io/open.h"
#include "core/search/solve.h"
#include "core/shop/validation.h"
#include "tests/support/imports.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

/// Tables as plants and their programs write them.
class ImportKindsTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<TableFiles>("files");
        QTest::addColumn<double>("makespan");
        QTest::addColumn<QString>("asked");
    }

    static void row(const char* name, const TableFiles& files, double makespan, const char* asked) {
        QTest::newRow(name) << files << makespan << asked;
    }

    static void addSettledJoins() {
        row("changeovers under any headings",
            {{"a.csv", "Auftrag;Artikel;Lack;Lackieren\nA;X1;rot;10\nB;X2;blau;10"},
             {"b.csv", "Alt;Neu;Minuten\nrot;blau;30\nblau;rot;5"}},
            25, "");
        row("changeovers by an attribute",
            {{"a.csv", "Order,Family,Width,Slit\nA,F,100,10\nB,F,200,10"},
             {"b.csv", "Previous width,Next width,Changeover\n100,200,30\n200,100,5"}},
            25, "");
        row("changeovers by product",
            {{"a.csv", "Order,Product,Fill\nA,Cola,10\nB,Lime,10"},
             {"b.csv", "Product 1,Product 2,Cleaning (h)\nCola,Lime,1\nLime,Cola,0.5"}},
            50, "");
        row("changeovers by machine",
            {{"o.csv",
              "Job,Stage,Machine,Time,Family\nA,Fill,L1,10,Red\nB,Fill,L1,10,Blue\nC,Fill,L2,10,Red"},
             {"s.csv",
              "Machine,From,To,Setup\nL1,Red,Blue,5\nL1,Blue,Red,7\nL2,Red,Blue,50\nL2,Blue,Red,50"}},
            25, "");
        row("any family",
            {{"j.csv", "Job,Family,Paint\nA,White,10\nB,Black,10"},
             {"s.csv", "From,To,Setup\n*,White,45\n*,Black,20"}},
            40, "");
        row("own setups by machine",
            {{"o.csv", "Job,Stage,Machine,Time,Setup\nA,Mix,Small,100,2\nA,Mix,Big,50,12"}}, 62, "");
        row("machines of the only stage",
            {{"a.csv", "job_id,processing_time\nA,20\nB,10"}, {"b.csv", "machine_id\nM1\nM2"}}, 20, "");
        row("types of machines",
            {{"j.csv", "Job,Cut,Sew\nA,1,2"},
             {"m.csv", "Name,Type,Speed\nLaser,Cut,2\nJuki,Sew,1\nPfaff,Sew,1"}},
            2.5, "");
        row("columns that are machines",
            {{"j.csv", "Job,L1,L2,Pack\nA,10,30,5"},
             {"m.csv", "Work centre,Resource\nFill,L1\nFill,L2\nPack,P"}},
            15, "");
        row("machines under a stage", {{"j.csv", "Job,Fill,,Pack\n,Line 1,Line 2,\nA,1,2,10"}}, 11, "");
        row("counted machines",
            {{"o.csv", "Order,Machine,Time\nA,Bench,60\nB,Bench,60"}, {"m.csv", "Machine,Count\nBench,2"}},
            60, "");
        row("efficiency in percent",
            {{"j.csv", "Job,Mill\nA,60"}, {"m.csv", "Stage,Machine,OEE\nMill,New,85\nMill,Old,50"}},
            60 / 0.85, "");
        row("two columns of units",
            {{"a.csv", "Order,Operation,Work center,Setup,Setup unit,Run,Run "
                       "unit\n1,10,Saw,15,min,2,h\n1,20,Weld,0.5,h,30,min"}},
            195, "");
        row("routings and rates",
            {{"o.csv", "order,model,quantity\nA,Chair,120\nB,Table,60"},
             {"r.csv", "model,seq,process\nChair,1,Cut\nChair,2,Glue\nTable,1,Cut"},
             {"m.csv", "machine,process,units_per_hour\nSaw 1,Cut,60\nSaw 2,Cut,30\nG,Glue,120"}},
            180, "");
        row("rates of machines",
            {{"o.csv", "Order,Quantity\nA,1000\nB,500"},
             {"r.csv", "Stage,Machine,Speed (pcs/h)\nFill,F1,500\nPack,P1,250"}},
            420, "");
        row("orders without names",
            {{"o.csv", "Product,Demand\nChair,2\nTable,3"},
             {"t.csv", "Product,Cut (min/pc),Glue (min/pc)\nChair,20,10\nTable,15,15"}},
            110, "");
    }

    static void addSettledRules() {
        row("numbered presses as steps",
            {{"o.csv", "Job,Step,Machine,Time\nA,10,Press 1,3\nA,20,Press 2,5\nA,30,Pack,4"}}, 12, "");
        row("machines of one step", {{"o.csv", "Job,Step,Machine,Time\nA,1,Saw,3\nA,1,Laser,2\nA,2,Pack,1"}},
            3, "");
        row("breaks",
            {{"j.csv", "Job,Mill\nA,480"},
             {"s.csv", "Tag;Von;Bis;Pause von;Pause bis\nMo-Fr;06:00;14:00;10:00;10:30"},
             {"t.csv", "Setting,Value\nStart,2027-03-01 00:00"}},
            1830, "");
        row("machines with their shifts",
            {{"o.csv", "job,seq,operation,machine,minutes\nA,1,Milling,M1,60\nB,1,Turning,M1,500"},
             {"m.csv", "machine_id,resource_group,shift_start_minute,shift_end_minute,working_days\nM1,CNC,"
                       "480,1020,0|1|2|3|4"},
             {"t.csv", "Setting,Value\nStart,2027-03-01 00:00"}},
            1940, "");
        row("products by name, changeovers by number",
            {{"o.csv", "po_number,product_name,quantity_kg\nP1,Bar,600\nP2,Bag,200"},
             {"p.csv", "sku_id,product_name,prod_rate_kg_hr\nS1,Bar,600\nS2,Bag,100"},
             {"c.csv", "SourceSku,DestinationSku,TransitionTime\nS1,S2,2\nS2,S1,0.5"}},
            3.5, "");
        row("stages named like other things",
            {{"j.csv", "Order,Cut to size,Temp hold,Weight check\nA,1,2,3"}}, 6, "");
        row("an operator for each machine",
            {{"j.csv", "Job,Cut\nA,5\nB,5"}, {"m.csv", "Stage,Machine,Operator\nCut,Saw,Ann\nCut,Laser,Bob"}},
            5, "");
        row("units over stages", {{"j.csv", "Lot,Seconds,,Minutes,\n,Print,Place,Test,Coat\nA,60,120,2,3"}},
            480, "");
        row("numbered rows", {{"j.csv", ",order_id,ferment,mature\n0,A,1,2\n1,B,3,4"}}, 8, "");
        row("a second table of stages",
            {{"a.csv", "Stage,May pause\nCut,no"},
             {"j.csv", "Job,Cut\nA,5\nB,5\nC,5"},
             {"m.csv", "Stage,Machine\nCut,Saw\nCut,Laser"}},
            10, "");
        row("predecessors", {{"j.csv", "Order,Cut,Weld,Depends on\nA,10,30,\nB,10,10,\nC,20,20,\"A, B\""}},
            90, "");
        row("parents", {{"j.csv", "Order,Cut,Parent order\nA,10,C\nB,10,C\nC,20,"}}, 40, "");
        row("transfer lot",
            {{"o.csv", "Order,Product,Quantity,Transfer lot size\nA,P,100,10"},
             {"r.csv", "Product,Stage,Time per piece\nP,Cut,1\nP,Sew,1"}},
            110, "");
        row("counted tools",
            {{"o.csv", "Job,Stage,Machine,Time,Tool\nA,Press,P1,10,Die 7\nB,Press,P2,10,Die 7"},
             {"t.csv", "Tool,Quantity\nDie 7,2"}},
            10, "");
        row("loads", {{"j.csv", "Job,Bake\nA,60\nB,60"}, {"m.csv", "Machine,Batch size\nOven,2"}}, 60, "");
    }

    static void addDoubtfulColumns() {
        row("forbidden changeover",
            {{"j.csv", "Job,Family,Paint\nA,Dark,10\nB,Light,10"},
             {"Paint.csv", ",Light,Dark\nLight,0,30\nDark,x,0"}},
            50, "forbidden-changeover");
        row("setups for all stages",
            {{"j.csv", "Job,Family,Cut,Glue\nA,x,1,1\nB,y,1,1"}, {"s.csv", "From,To,Setup\nx,y,3\ny,x,3"}}, 9,
            "setups-for-all");
        row("speeds and setups",
            {{"j.csv", "Job,Family,Paint\nA,Red,200\nB,Blue,200"},
             {"m.csv", "Stage,Machine,Speed\nPaint,Booth,20"},
             {"s.csv", "From,To,Setup\nRed,Blue,6\nBlue,Red,6"}},
            20.3, "speed-divides-setups");
        row("capacity", {{"j.csv", "Job,Bake\nA,60\nB,60"}, {"m.csv", "Stage,Machine,Capacity\nBake,Oven,2"}},
            120, "unused-column");
        row("buffer",
            {{"j.csv", "Job,Cook,Pack\nA,10,30"}, {"m.csv", "Stage,Machines,Buffer size\nCook,1,\nPack,1,2"}},
            40, "doubtful-column");
        row("numbers that are no times",
            {{"a.csv", "Job,Fill,Cap,PO,Margin\nA,10,6,450012,0.2\nB,12,9,450013,0.3"}}, 28,
            "unused-column unused-column");
        row("a row of presses",
            {{"j.csv", "Job,Press 1,Press 2,Press 3,Press 4,Press 5,Press 6\nA,1,2,3,4,5,6"}}, 21,
            "alike-names");
        row("drying", {{"j.csv", "Job,Paint,Drying time,Finish\nA,10,120,10"}}, 140, "doubtful-column");
        row("another table", {{"j.csv", "Job,Cut\nA,5"}, {"s.csv", "Note,Stock\nx,5\ny,6\nz,7"}}, 5,
            "unused-table");
        row("decimal mark", {{"j.csv", "Job;Cut\nA;1,250"}}, 1250, "ambiguous-number");
    }

    static void addDoubtfulRoutesAndDates() {
        row("orders and routings",
            {{"o.csv",
              "WO,Part No,Qty,Due date,Customer\n1001,P-1,10,2027-03-04,Ash\n1002,P-2,5,2027-03-05,Elm"},
             {"r.csv", "Part No,Op Seq,Work Center,Setup Hrs,Run "
                       "Hrs/Unit\nP-1,10,Saw,0.5,0.1\nP-1,20,Mill,1,0.2\nP-2,10,Saw,0.5,0.3"},
             {"w.csv", "Work Center,Description,No. of machines\nSaw,Band saw,1\nMill,CNC,2\nPaint,Booth,1"}},
            270, "unused-machines");
        row("rates by line",
            {{"o.csv", "Order,SKU,Quantity\nA,S1,1000\nB,S2,500"},
             {"r.csv", "SKU,Line,Rate (pcs/h)\nS1,L1,500\nS1,L2,250\nS2,L1,250"}},
            240, "alike-names");
        row("rates in columns",
            {{"o.csv", "Order,SKU,Quantity\nA,S1,1000\nB,S2,500"},
             {"r.csv", "SKU,Line 1 (pcs/h),Line 2 (pcs/h)\nS1,500,250\nS2,250,"}},
            4, "alike-names");
        row("times of products",
            {{"o.csv", "Pedido;Modelo;Cantidad\nA;Silla;2\nB;Mesa;3"},
             {"t.csv", "Modelo;Corte;Pegado\nSilla;20;10\nMesa;15;15"}},
            110, "piece-or-order");
        row("a route returns",
            {{"o.csv", "Job,Step,Stage,Time,Due\nA,1,Wash,3,50\nA,2,Coat,4,50\nA,3,Wash,5,50\nB,1,Wash,1,"
                       "9\nB,2,Coat,1,9"}},
            13, "route-returns");
        row("a routing returns",
            {{"o.csv", "Order,Product,Qty,Due\nA,P,2,100"},
             {"r.csv", "Product,Step,Stage,min/pc\nP,1,Wash,3\nP,2,Coat,4\nP,3,Wash,5"}},
            24, "route-returns");
        row("routes cross",
            {{"o.csv", "job,operation,machine,duration\n1,1,M1,3\n1,2,M2,2\n2,1,M2,2\n2,2,M1,4"}}, 7,
            "not-a-flow-shop");
        row("one machine, two operations",
            {{"o.csv", "Job,Operation,Machine,Time\nA,Rough,Mill,3\nA,Polish,Mill,4"}}, 7, "shared-machine");
        row("shifts without days",
            {{"j.csv", "Job,Mill\nA,480"},
             {"s.csv", "Shift,Start,End,Break\nEarly,06:00,14:00,10:00-10:30\nNight,22:00,06:00,02:00-02:30"},
             {"t.csv", "Setting,Value\nStart,2027-03-01 00:00"}},
            1350, "shifts-without-days");
        row("one setter",
            {{"o.csv",
              "Job,Stage,Machine,Time,Setup,Operator\nA,Press,P1,10,30,Setter\nB,Press,P2,10,30,Setter"}},
            70, "named-crews");
        row("shifts with dates",
            {{"j.csv", "Job,Fill\nA,700"},
             {"c.csv", "date,shift_start,shift_end,cleaning_start,cleaning_end\n2027-03-01,08:00,20:00,13:00,"
                       "14:00\n2027-03-03,08:00,20:00,,"}},
            2920, "dated-shifts");
        row("work centres of one step",
            {{"o.csv", "Job,Step,Work centre,Time\nA,1,Saw,4\nA,1,Laser,6\nA,2,Pack,1"},
             {"w.csv", "Work centre,Count\nSaw,1\nLaser,2\nPack,1"}},
            5, "alike-names");
        row("steps by their values",
            {{"o.csv", "Job,Rank,Machine,Time\nA,10,Press 1,4\nA,20,Press 2,5\nA,30,Pack,1"}}, 10,
            "doubtful-column");
        row("priorities", {{"j.csv", "Job,Cut,Due,Priority\nA,10,10,2\nB,10,10,1"}}, 20, "priority");
        row("serial dates", {{"j.csv", "Job,Cut,Due\nA,10,46450\nB,10,46451"}}, 20, "number-or-date");
        row("old due dates", {{"j.csv", "Job,Cut,Due\nA,10,2022-03-04\nB,10,2022-03-05"}}, 20,
            "start-far-from-due-dates");
        row("due in days", {{"j.csv", "Job,Cut,Due\nA,100,1\nB,100,2\nC,100,3"}}, 300, "due-unit");
    }

    static Imported following(const TableFiles& files, const Mapping& mapping, bool remembered = false) {
        OpenOptions options;
        for (const ReadingChoice& choice : readMappingJson(writeMappingJson(mapping)))
            applyChoice(options, choice);
        options.import.remembered = remembered;
        return imported(files, options.import);
    }

    static Mapping firstAnswers(const Imported& result) {
        Mapping mapping;
        for (const Question& question : result.questions) {
            for (const ReadingChoice& choice : question.answers.front().choices) addChoice(mapping, choice);
        }
        return mapping;
    }

private slots:
    void givesTheShopThatWasMeant_data() {
        addColumns();
        addSettledJoins();
        addSettledRules();
        addDoubtfulColumns();
        addDoubtfulRoutesAndDates();
    }

    void givesTheShopThatWasMeant() {
        QFETCH(TableFiles, files);
        const Imported first = imported(files);
        QTEST(first.codes, "asked");
        const Imported answered = following(files, firstAnswers(first));
        QVERIFY2(answered.codes.isEmpty() && !hasErrors(validate(answered.shop)), qPrintable(answered.words));
        QVERIFY2(first.shop == Shop() || first.shop == answered.shop,
                 "the first answer is the one that is assumed");
        QTEST(solve(std::make_shared<Instance>(answered.shop), {.limits = {300}, .threads = 1})
                  .timetable()
                  .makespan,
              "makespan");
    }

    void everyAnswerSettlesItsQuestion_data() {
        addColumns();
        addDoubtfulColumns();
        addDoubtfulRoutesAndDates();
    }

    void everyAnswerSettlesItsQuestion() {
        QFETCH(TableFiles, files);
        for (const Question& question : imported(files).questions) {
            for (const Question::Answer& answer : question.answers) {
                const Imported result = following(files, answer.choices);
                const auto isSame = [&](const Question& other) {
                    return other.what.render() == question.what.render();
                };
                QVERIFY2(std::ranges::none_of(result.questions, isSame) &&
                             !result.codes.contains("unknown-column"),
                         qPrintable(result.words));
            }
        }
    }

    void rulesReachTheirOperations() {
        const auto operations = [](const char* csv) { return imported(csv).shop.jobs.at(0).operations; };
        QVERIFY(operations("Job,Cook,Fill,Max hold time after Cook (min)\nA,10,5,7") ==
                (std::vector<Operation>{{.work = 10, .maxWait = 7}, {5}}));
        QVERIFY(operations("Job,Cook,Fill,Max wait\nA,10,5,7") ==
                (std::vector<Operation>{{.work = 10, .maxWait = 7}, {5}}));
        QVERIFY(operations("Job,Paint,Lag,Sand,Pack\nA,1,9,2,3") ==
                (std::vector<Operation>{{.work = 1, .lag = 9}, {2}, {3}}));
        QVERIFY(operations("Job,Stage,Time,Uninterruptible\nA,Cast,5,yes") ==
                (std::vector<Operation>{{.work = 5, .pauses = false}}));
        QVERIFY(operations("Job,Qty,Stage,Time,Base quantity\nA,50,Cut,8,100") ==
                (std::vector<Operation>{{4}}));
    }

    void theLastPassHasTheDueDate() {
        const Shop shop =
            imported(
                "Job,Step,Stage,Time,Due,After\nA,1,Wash,3,50,\nA,2,Coat,4,,\nA,3,Wash,5,,\nB,1,Wash,1,,A")
                .shop;
        QCOMPARE(namesOf(shop.jobs), (std::vector<std::string>{"A", "A (2)", "B"}));
        QVERIFY(!shop.jobs[0].due && shop.jobs[1].due == Moment(50.0));
        QCOMPARE(shop.jobs[2].after, std::vector<std::string>{"A (2)"});
    }

    void prioritiesBecomeWeights() {
        const auto weights = [](const std::string& first, const std::string& second) {
            const Shop shop = imported("Job,Cut,Due,Priority\nA,1,1," + first + "\nB,1,1," + second).shop;
            return std::pair(shop.jobs.at(0).weight, shop.jobs.at(1).weight);
        };
        QVERIFY(weights("1", "3") == std::pair(3.0, 1.0));
        QVERIFY(weights("low", "Urgent") == std::pair(1.0, 8.0));
        QVERIFY(weights("P2", "P1") == std::pair(1.0, 2.0));
    }

    void theOtherReadingOfSpeedsLeavesSetupsWhole() {
        const Shop shop = following({{"j.csv", "Job,Family,Paint\nA,Red,200\nB,Blue,200"},
                                     {"m.csv", "Stage,Machine,Speed\nPaint,Booth,20"},
                                     {"s.csv", "From,To,Setup\nRed,Blue,6\nBlue,Red,6"}},
                                    {{"speed-divides-setups", "no"}})
                              .shop;
        QVERIFY(shop.stages.at(0).machines[0].setupSpeed == 1.0);
    }

    void aMappingServesTheNextExport() {
        const Mapping mapping{{"column", "orders-0304.csv:Fee=weight"},
                              {"column", "Gone=ignore"},
                              {"table", "stock-0304.csv=ignore"}};
        const Imported next = following(
            {{"orders-0305.csv", "Job,Fee,Cut,Fill level\nA,7,1,3"}, {"stock-0305.csv", "Job,Cut\nB,1"}},
            mapping, true);
        QCOMPARE(next.shop.jobs.size(), 1U);
        QCOMPARE(next.shop.jobs[0].weight, 7.0);
        QCOMPARE(next.questions.size(), 1U);
        VERIFY_CONTAINS(next.words, "What is column D “Fill level”, which holds 3?");
        VERIFY_CONTAINS(
            messageOf([] {
                readMappingJson(
                    R"({"format":"millrace-mapping","version":1,"choices":[{"option":"dates","value":"ymd"}]})");
            }),
            "“ymd” is not one of dmy, mdy");
    }
};

MILLRACE_SUITE(ImportKindsTest)
#include "import_kinds_test.moc"
