#include "core/io/import/import.h"

#include "core/shop/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class ImportTest : public QObject {
    Q_OBJECT

    static Shop clean() {
        Shop shop = shopOf({1, 1}, {{90, 1250.5}, {0, 7}, {30, 2}});
        shop.stages[0].name = "Cut";
        shop.stages[1].name = "Glue";
        shop.jobs[0].name = "007";
        shop.jobs[1].name = "Größe, L";
        shop.jobs[2].name = "C";
        return shop;
    }

    const std::string jobs_ = "Job,Cut,Glue,Family\nA,1,2,Red\nB,3,4,Blue\n";

private slots:
    void readsFilesAsPeopleSaveThem_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString plain = "Job,Cut,Glue\n007,90,1250.5\n\"Größe, L\",,7\nC,30,2\n";
        const auto row = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        row("plain", plain);
        row("byte-order mark", QChar(0xfeff) + plain);
        QTest::newRow("UTF-16") << "\xff\xfe" + QByteArray(reinterpret_cast<const char*>(plain.utf16()),
                                                           2 * plain.size());
        QTest::newRow("Windows-1252") << plain.toLatin1();
        row("CRLF", QString(plain).replace("\n", "\r\n"));
        row("CR", QString(plain).replace("\n", "\r"));
        row("German", "Auftrags-Nr.;Cut [Min.];Glue [Min.]\n007;90;1.250,5\nGröße, L;-;7\nC;30;2");
        row("Spanish",
            "N.º de pedido\tCut (minutos)\tGlue (min)\n007\t90\t1 250,5\nGröße, L\t0\t7\nC\t30\t2\n");
        row("sep line", "sep=|\nJOB|Cut|Glue\n007|90|1,250.5\nGröße, L|–|7\nC|30|2\n");
        row("typed times", "Job,Cut,Glue\n=\"007\",1:30,20:50:30\n\"Größe, L\",0:00,7 min\nC,0.5 h,120 s\n");
        row("stray spaces", " job , Cut\u00a0, Glue \n 007 , 90 , 1250.5\n \"Größe, L\" , , 7\nC,30 ,2\n");
        row("title and blanks",
            "Week 3\nPrinted,2027-01-04\n\n,Job,,Cut,Glue,\n,007,,90,1250.5,\n,,,,,\n,\"Größe, "
            "L\",,,7,\n,C,,30,2,\n\nSource: ERP\n");
        row("totals", "Job,Cut,Glue,Total\n007,90,1250.5,1340.5\n\"Größe, "
                      "L\",,7,7\nC,30,2,32\nTotal:,120,1259.5,1379.5\n");
        row("nameless totals", plain + ",120,1259.5\n");
        row("headings again", "Job,Cut,Glue\n007,90,1250.5\n\nJob,Cut,Glue\n\"Größe, L\",,7\nC,30,2\n");
        row("units row", "Job,Cut,Glue\n,h,min\n007,1.5,1250.5\n\"Größe, L\",,7\nC,0.5,2\n");
        row("unit as a word",
            "Job,Cut hrs,Glue min,Total hours\n007,1.5,1250.5,9\n\"Größe, L\",,7,9\nC,0.5,2,9\n");
        row("subtotals", "Job,Cut,Glue\n007,90,1250.5\nSubtotal week 1,90,1250.5\n\"Größe, L\",,7\nC,30,2\n");
        row("pieces and rates", "Job,Qty,Cut (pcs/h),Glue "
                                "(min/pc)\n007,2,1.3333333333333333,625.25\n\"Größe, L\",7,,1\nC,4,8,0.5\n");
        row("setup and run", "Job,Cut setup,Cut run,Glue setup,Glue run\n007,10,80,0.5,1250\n\"Größe, "
                             "L\",5,,2,5\nC,,30,1,1\n");
        row("routing",
            "Order,Op No,Work centre,Setup (min),Run (min)\n007,20,Glue,0.5,1250\n007,10,Cut,10,80\n\"Größe, "
            "L\",10,Glue,,7\nC,10,Cut,0,30\nC,20,Glue,1,1\n");
        row("two rows of headings",
            "Job,Cut,,Glue,\n,Setup,Run,Setup,Run\n007,10,80,0.5,1250\n\"Größe, L\",,,2,5\nC,,30,1,1\n");
        row("kinds over stages",
            ",Setup,,Run,\nJob,Cut,Glue,Cut,Glue\n007,10,0.5,80,1250\n\"Größe, L\",,2,,5\nC,,1,30,1\n");
        row("setups between stages",
            "Job,Setup,Cut,Setup,Glue\n007,10,80,0.5,1250\n\"Größe, L\",,,2,5\nC,,30,1,1\n");
        row("pivot table", ",Time,\nStage,Cut,Glue\nJob,,\n007,90,1250.5\n\"Größe, L\",,7\nC,30,2\n");
        row("commas in notes", "Plan, week 10\nSite, North\nBy, Kim\nFor, you\nJob;Cut, min;Glue, "
                               "min\n007;90;1250,5\nGröße, L;;7\nC;30;2\n");
        row("durations in words", "Job,Cut,Glue\n007,1h 30m,0 days 20:50:30\n\"Größe, L\",,PT7M\nC,30,2\n");
        row("column of units", "Job,Stage,Time,UoM\n007,Cut,1.5,h\n007,Glue,1250.5,MIN\n\"Größe, "
                               "L\",Glue,420,s\nC,Cut,0.5,hrs\nC,Glue,2,min\n");
        row("turned", "Stage,007,\"Größe, L\",C\nCut,90,,30\nGlue,1250.5,7,2\n");
        row("turned with Job in the corner", "Job,007,\"Größe, L\",C\nCut,90,,30\nGlue,1250.5,7,2\n");
        row("a row an operation",
            "Job,Stage,Time\n007,Cut,90\n,Glue,1250.5\n\"Größe, L\",Glue,7\nC,Cut,30\nC,Glue,2\n");
        row("numbered steps", "Auftrag;Schritt;Arbeitsgang;Dauer\n007;20;Glue;1250,5\n007;10;Cut;90\nGröße, "
                              "L;10;Glue;7\nC;2;Glue;2\nC;1;Cut;30\n");
    }

    void readsFilesAsPeopleSaveThem() {
        QFETCH(QByteArray, bytes);
        const Imported result = imported(bytes.toStdString());
        QVERIFY2(result.shop == clean() && result.codes.isEmpty(), qPrintable(result.words));
    }

    void refusesNamingTheCell_data() {
        QTest::addColumn<QString>("csv");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const char* csv, const char* message) {
            QTest::newRow(name) << csv << message;
        };
        row("comma", "Job;Cut\nA;1,250\n",
            "jobs.csv: cell B2: “1,250” may be 1250 or 1.25. Which decimal mark does the file use? Answer: A "
            "point [--decimal point]");
        row("point", "Job;Cut\nA;5\nB;1.250\n", "cell B3: “1.250” may be 1.25 or 1250");
        row("mixed marks", "Job;Cut\nA;1,5\nB;2.5\nC;1,250\n", "cell B4");
        row("date", "Job,Cut,Due\nA,1,03/04/2027\n", "cell C2: “03/04/2027” may be 2027-04-03 or 2027-03-04");
        row("no date", "Job,Cut,Due\nA,1,soon\n", "cell C2: “soon” is not a date");
        row("typo", "Job,Cut\nA,1\nB,1O\n", "cell B3: “1O” under “Cut” is not a number");
        row("negative", "Job,Cut\nA,-4\n", "cell B2: -4 is negative");
        row("twice", "Job,Cut\nA,1\nA,2\n", "cell A3: The job “A” stands twice: also in A2");
        row("nameless", "Job,Cut\nA,1\n,5\nB,2\n", "cell A3: The job has no name");
        row("split cell", "Job,Cut,Glue\nA,1,2\nB,1,5,2\n", "cell D3: “2” has no heading");
        row("no times", "订单ID,数量,交货日期\nA,1500,2027-01-05\n",
            "There are 1 jobs, but no processing times");
        row("job shop", "Job,Stage,Time\nA,Cut,1\nA,Glue,1\nB,Glue,1\nB,Cut,1\n",
            "this is a job shop. The route of B goes against the order Cut → Glue. The route of A keeps it.");
        row("twice at a stage", "Job,Stage,Time\nA,Cut,1\nA,Cut,2\n", "cell C3: “A” already has a time");
    }

    void refusesNamingTheCell() {
        QFETCH(QString, csv);
        QFETCH(QString, message);
        const Imported result = imported(csv.toStdString());
        VERIFY_CONTAINS(result.words, message);
        QVERIFY(result.shop == Shop());
    }

    void optionsOrOtherCellsSettleDoubt() {
        const auto work = [](const Imported& result) { return result.shop.jobs.at(0).operations[0].work; };
        QCOMPARE(work(imported("Job;Cut\nA;1,250\n", {.decimalMark = DecimalMark::Point})), 1250.0);
        QCOMPARE(work(imported("Job;Cut\nA;1,250\n", {.decimalMark = DecimalMark::Comma})), 1.25);
        const Imported inferred = imported("Job;Cut\nA;1,250\nB;2,5\n");
        QCOMPARE(work(inferred), 1.25);
        VERIFY_CONTAINS(inferred.words, "“1,250” is read as 1.25");

        const auto due = [](const Imported& result) {
            return formatLocalTime(std::get<LocalTime>(result.shop.jobs.at(0).due.value()));
        };
        QCOMPARE(due(imported("Job,Cut,Due\nA,1,03/04/2027\n",
                              {.dateOrder = DateOrder::MonthFirst, .dueTime = TimeOfDay(960)})),
                 "2027-03-04T16:00");
        QCOMPARE(due(imported("Job,Cut,Due\nA,1,03/04/27 2:30 PM\nB,1,13/04/27\n")), "2027-04-03T14:30");
        for (const char* date : {"4.3.2027", "4 Mar 2027", "\"March 4, 2027\"", "4. März 2027",
                                 "4 de marzo de 2027", "2027/3/4", "2027年3月4日"}) {
            QCOMPARE(due(imported(std::string("Job,Cut,Due\nA,1,") + date)), "2027-03-04T00:00");
        }
    }

    void readsJobColumnsAndSaysWhenThePlanStarts() {
        const Imported result = imported("Pedido;Corte (h);Familia;Liberación;Fecha de "
                                         "entrega;Peso\nA;1:30;Rojo;2027-01-11 06:00;8;2,5\n");
        QVERIFY2(
            result.shop.jobs == (std::vector<Job>{{"A", {{1.5}}, "Rojo", at("2027-01-11T06:00"), 8.0, 2.5}}),
            qPrintable(result.words));
        QCOMPARE(result.shop.timeUnit, TimeUnit::Hours);
        VERIFY_CONTAINS(result.words, "starts at the first release, 2027-01-11 06:00");
    }

    void quantityCountsOnlyWhenAskedFor() {
        const std::string csv = "Job,Menge,Cut\nA,100,0.5\n";
        QCOMPARE(imported(csv).shop.jobs.at(0).operations.size(), 1U);
        VERIFY_CONTAINS(imported(csv).words, "ignored “jobs.csv”: column B “Menge”, a quantity");
        QCOMPARE(imported(csv, {.perPiece = true}).shop.jobs.at(0).operations[0].work, 50.0);
        QCOMPARE(imported(jobs_, {.perPiece = true}).codes, "missing-column");
    }

    void spellingsOfAStageAreOneAndOfAJobAreNamed() {
        const Imported result = imported("Job,Stage,Time\nA,Sägen,1\na,SA\u0308GEN.,2\nA,M1-2,3\nA,M12,4\n");
        QCOMPARE(namesOf(result.shop.stages), (std::vector<std::string>{"Sägen", "M1-2", "M12"}));
        QCOMPARE(result.codes, "similar-names");
    }

    void tellsCodePagesFromAFewNames() {
        const auto name = [](const std::string& bytes) {
            return imported("Job,Cut\n" + bytes + ",1\n").shop.jobs.at(0).name;
        };
        QCOMPARE(name("\xd6\xbd\xcf\xe4\xb6\xa9\xb5\xa5"), "纸箱订单");
        QCOMPARE(name("\x83\x5f\x83\x93\x83\x7b\x81\x5b\x83\x8b"), "ダンボール");
        VERIFY_CONTAINS(messageOf([&] { name("Größe Müller \xeb"); }), "line 2: The text is not valid UTF-8");
    }

    void titlesAndCornersSayHowToRead() {
        const Imported result = imported(
            TableFiles{{"a.csv", "All times in hours\n" + jobs_ + "Machines,2,3,\n"},
                       {"b.csv", "Changeover Glue (min)\nTo \\ From,Red,Blue\nRed,0,15\nBlue,30,0\n"}});
        QCOMPARE(result.shop.timeUnit, TimeUnit::Hours);
        QCOMPARE(result.shop.stages.at(1).machines.size(), 3U);
        VERIFY_CONTAINS(result.words, "from “Red” to “Blue” is 0.5 h");
    }

    void warnsOfWhatItMayHaveWrong() {
        QCOMPARE(imported("Job,Cut,Dry (days)\nA,4,1\n").codes, "missing-unit");
        QCOMPARE(imported("Job,Cut,Dry (days)\nA,4,1\n").shop.jobs.at(0).operations[1].work, 1440.0);
        QCOMPARE(imported("Job,Cut,Due week,Promised\nA,4,12,2027-01-04\n").codes,
                 "unused-column unused-column");
        QCOMPARE(imported("Job,Cut\nA,4\nB,5\nTotal,9\nCapacity,480\n").codes, "below-totals");
        QCOMPARE(imported("Job,Cut (min/pc)\nA,4\n").codes, "missing-value");
    }

    void otherColumnsOfAnOrderBecomeItsDetails() {
        const Imported result =
            imported(",Order,Customer,Qty,Cut,Price (€),Notes\n0,A,Ash,5,90,3,\n1,B,Elm,6,7,4,rush\n");
        QCOMPARE(result.codes, "");
        QVERIFY(result.shop.jobs.at(1) ==
                (Job{.name = "B",
                     .operations = {{7}},
                     .quantity = 6,
                     .details = {{"Customer", "Elm"}, {"Price (€)", "4"}, {"Notes", "rush"}}}));
    }

    void aDelimiterCanBeChosen() {
        QCOMPARE(imported("Job:Cut\nA:1\n", {.delimiter = ':'}).shop.jobs.at(0).operations[0].work, 1.0);
    }

    void aJobMayBeCalledTotal() {
        QCOMPARE(imported("Job,Cut\nShell,5\nTotal,7\nBP,2\n").shop.jobs.size(), 3U);
    }

    void theUserOverrulesRolesAndOrientation() {
        ImportOptions options;
        options.tables[""].roles = {{"Width", Role::StageTime}, {"C", Role::Ignored}};
        QCOMPARE(namesOf(imported("Job,Width,Cut\nA,1,2\n", options).shop.stages),
                 std::vector<std::string>{"Width"});
        VERIFY_CONTAINS(imported(jobs_, options).words, "No table has a column “Width”");
        options.tables[""] = {.turned = true};
        QCOMPARE(namesOf(imported(",x,y\np,1,2\n", options).shop.jobs), (std::vector<std::string>{"x", "y"}));
    }

    void readsATableWithoutHeadings() {
        const Imported result = imported("A,1,2\nB,3,4\n");
        QCOMPARE(namesOf(result.shop.stages), (std::vector<std::string>{"S1", "S2"}));
        QCOMPARE(result.shop.jobs.at(0).operations[1].work, 2.0);
    }

    void aMachinesPrefixIsItsStage() {
        const Shop shop =
            imported(
                "ch_id,mc_id,pt\nA,Melt-1,5\nA,Melt-2,6\nA,Cast-1,9\nB,Melt-1,4\nB,Refine-1,3\nB,Cast-1,8\n")
                .shop;
        QCOMPARE(namesOf(shop.stages), (std::vector<std::string>{"Melt", "Refine", "Cast"}));
        QVERIFY(shop.jobs[0].operations ==
                (std::vector<Operation>{{0, {{"Melt-1", 5}, {"Melt-2", 6}}}, {}, {0, {{"Cast-1", 9}}}}));
        QCOMPARE(imported("Job,Machine,Time\nA,Machine 1,5\nA,Machine 2,6\n").shop.stages.size(), 2U);
    }

    void recognisesEachFileByItsContent() {
        const Imported result =
            imported(TableFiles{{"a.csv", "Stufe;Von;Nach;Rüstzeit\nGlue;Red;Blue;5\nGlue;;Red;2\n"},
                                {"b.csv", "Etapa,Máquina,Velocidad\ncut,Saw,150%\n,Laser,2\n"},
                                {"c.csv", "Cut,Red,Blue\nBlue,3,-\nRed,0,0:04\nFirst job,1,2\n"},
                                {"d.csv", jobs_}});
        QCOMPARE(result.codes, "speed-divides-setups");
        QVERIFY(result.shop.stages[0] ==
                (Stage{"Cut", {{"Saw", 1.5}, {"Laser", 2}}, {{"Red", "Blue"}, {1, 2}, {{0, 4}, {3, 0}}}}));
        QVERIFY(result.shop.stages[1] ==
                (Stage{"Glue", {{"M1"}}, {{"Red", "Blue"}, {2, 0}, {{0, 5}, {0, 0}}}}));
    }

    void oneMatrixServesAllStagesOfATurnedTable() {
        const Shop shop =
            imported(TableFiles{{"a.csv", ",p,q\nx,1,2\ny,3,4\nz,5,6\n"}, {"b.csv", ",p,q\np,0,7\nq,8,0\n"}})
                .shop;
        QCOMPARE(namesOf(shop.jobs), (std::vector<std::string>{"p", "q"}));
        QCOMPARE(shop.stages.size(), 3U);
        for (const Stage& stage : shop.stages) QCOMPARE(stage.setups.matrix[1][0], 8.0);
    }

    void findsTablesStackedInOneSheet() {
        const Imported result = imported(
            jobs_ + "\nStage,Machines\nCut,3\n\nChangeovers for Glue\n,Red,Blue\nRed,0,5\nBlue,6,0\n");
        QVERIFY2(result.codes.isEmpty(), qPrintable(result.words));
        QCOMPARE(result.shop.stages[0].machines.size(), 3U);
        QVERIFY(result.shop.stages[0].setups.empty());
        QCOMPARE(result.shop.stages[1].setups.matrix[1][0], 6.0);
    }

    void tablesThatDisagreeAreNamed() {
        VERIFY_CONTAINS(imported(TableFiles{{"a.csv", jobs_}, {"b.csv", "Stage,Machine\nCutt,Saw\n"}}).words,
                        "b.csv: cell A2: No job has a stage “Cutt”");
        VERIFY_CONTAINS(
            imported(TableFiles{{"a.csv", jobs_}, {"b.csv", ",Red,Blue\nRed,0,1\nBleu,1,0\n"}}).words,
            "cell A3: “Bleu” labels a row");
        const std::string matrix = ",Red,Blue\nRed,0,1\nBlue,1,0\n";
        QCOMPARE(imported(TableFiles{{"a.csv", jobs_}, {"b.csv", matrix}, {"c.csv", matrix}}).codes,
                 "ambiguous-stage setups-for-all");
    }

    void readsShiftsHolidaysAndDowntime() {
        const Imported result = imported(
            TableFiles{{"a.csv", jobs_},
                       {"b.csv", "Tag;Von;Bis\nMo-Fr;6:00;14:00\nSa;22:00;6:00\n"},
                       {"c.csv", "Holiday,Notes\n2027-01-18,\n2027-05-01,May Day\n"},
                       {"d.csv", "Stage,Machine,From,To\nGlue,M1,2027-01-12 08:00,2027-01-12 09:30\n"}},
            {.start = at("2027-01-11T06:00"), .timeZone = "Europe/Berlin"});
        QVERIFY2(result.codes.isEmpty(), qPrintable(result.words));
        QCOMPARE(codes(validate(result.shop)), "");
        const Calendar& calendar = result.shop.calendars.at(0);
        QVERIFY(calendar.week[4] == (std::vector<Shift>{{TimeOfDay(360), TimeOfDay(840)}}) &&
                calendar.week[5].size() == 1 && calendar.week[6].empty());
        QCOMPARE(calendar.holidays.size(), 2U);
        QVERIFY(result.shop.stages[1].machines[0] ==
                (Machine{"M1", 1, "", {}, "Shifts", {{at("2027-01-12T08:00"), at("2027-01-12T09:30")}}}));
    }

    void refusesWhatIsNoTable() {
        const auto message = [](const std::string& bytes) { return messageOf([&] { imported(bytes); }); };
        VERIFY_CONTAINS(message("\xd0\xcf\x11\xe0\xa1\xb1"), "choose Save As, and save it as .xlsx");
        VERIFY_CONTAINS(message("Job,Cut\n\"A,1\nB,2\n"), "line 2: A quote opens a cell");
        VERIFY_CONTAINS(message("PK\x03\x04 and nothing more"), "The workbook is damaged");
        std::string many = "Job,Cut\n";
        for (int j = 0; j <= 5000; ++j) many += "J" + std::to_string(j) + ",1\n";
        VERIFY_CONTAINS(imported(many).words, "There are 5001 jobs; the limit is 5000");
    }
};

MILLRACE_SUITE(ImportTest)
#include "tests/support/imports.h"

#include "import_test.moc"
