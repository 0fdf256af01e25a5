#include <clocale>

#include <zip.h>

#include "core/io/export/schedule_sheets.h"
#include "core/io/export/shop_sheets.h"
#include "core/io/file.h"
#include "core/io/open.h"
#include "core/io/sheets/workbooks.h"
#include "core/shop/edits.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

namespace {

std::string zipped(const std::map<std::string, std::string>& parts) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("parts.zip").toStdString();
    zip_t* archive = zip_open(path.c_str(), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : parts)
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    zip_close(archive);
    return readFile(path);
}

std::string xlsx(const std::string& rows) {
    return zipped(
        {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="Plan" r:id="a"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<R><Relationship Id="a" Type="x/worksheet" Target="/xl/s.xml"/><Relationship Id="b" Type="x/styles" Target="f.xml"/>
                        <Relationship Id="c" Type="x/sharedStrings" Target="t.xml"/></R>)"},
         {"xl/f.xml",
          R"(<s><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/><numFmt numFmtId="166" formatCode="&quot;WO-&quot;00\/00"/></numFmts>
                        <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="14"/><xf numFmtId="165"/>
                        <AlternateContent><Choice><xf/></Choice><Fallback><xf numFmtId="56"/></Fallback></AlternateContent><xf numFmtId="71"/><xf numFmtId="166"/><xf numFmtId="9"/></cellXfs></s>)"},
         {"xl/t.xml", "<sst><si><r><t>Ri</t></r><r><t>ch</t></r><rPh><t>reading</t></rPh></si></sst>"},
         {"xl/s.xml", "<x:worksheet><x:sheetData>" + rows + "</x:sheetData></x:worksheet>"}});
}

std::string ods(const std::string& rows) {
    return zipped({{"content.xml", R"(<d><t:table t:name="Plan">)" + rows + "</t:table></d>"}});
}

QStringList cellsOf(const std::string& bytes) {
    QStringList cells;
    const std::vector<Sheet> sheets = readWorkbook(bytes);
    for (const auto& [index, row] : sheets.at(0).rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (!row[column].empty())
                cells << QString::fromStdString(columnLetters(column) + std::to_string(index + 1) + ' ' +
                                                row[column].display());
        }
    }
    return cells;
}

Shop reimported(const Shop& shop) {
    return openShop(writeShopXlsx(shop), "shop.xlsx", {}).file.shop;
}

/// Names that a table would take for headings, totals, numbers, formulas, markup or nothing.
void renameAwkwardly(EditedShop& shop, Random& random) {
    std::vector<std::string> names{"Total",    "Due",     "Job",         "Cut (h)",     "007",
                                   "1",        "2",       "1,250",       "=SUM(A1)",    "<r>b</r>",
                                   "-",        " x ",     "a\nb\r",      "‹q›",         "_x0041_",
                                   "纸箱",     "M1, M2",  "first job",   "Stage",       "A",
                                   "min",      "# 3",     "2027-01-11",  "Time",        "a/b:c*?[]'",
                                   "Speed",    "To",      "From",        "Value",       "Setting",
                                   "x",        "X",       "Cut setup",   "Due week",    "Cut hrs",
                                   "Machines", "To From", "Total hours", "Cut (pcs/h)", "a\uffff",
                                   "Operator", "Tool",    "Predecessor", "Max wait",    "Cut per piece",
                                   "Line 1",   "Line 2",  "h",           "A › B",       "Priority",
                                   "\ufffe",   "_xD83D_"};
    auto next = [&, used = std::size_t{0}]() mutable { return names[used++ % names.size()]; };
    random.shuffle(names);
    shop.name = next();
    for (std::size_t j = 0; j < shop.jobs.size(); ++j) renameJob(shop, j, next());
    for (const char* family : {"Red", "Green", "Blue"}) renameFamily(shop, family, next());
    for (std::size_t c = 0; c < shop.calendars.size(); ++c) renameCalendar(shop, c, next());
    for (std::size_t k = 0; k < shop.stages.size(); ++k) {
        renameStage(shop, k, next());
        for (std::size_t i = 0; i < shop.stages[k].machines.size(); ++i) renameMachine(shop, k, i, next());
    }
}

}  // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void sheetNamesDifferByMoreThanCase() {
        std::vector<Sheet> sheets;
        for (const char* name : {"Ａ", "ａ", "Łódź", "łÓdŹ", "Печь", "Цинк", "ПЕЧЬ"}) {
            sheets.push_back({.name = name});
            sheets.back().addRow({Cell::ofText("\uffff_x0041_😀")});
        }
        Problems warnings;
        const std::vector<Sheet> read = readSheets(writeXlsx(sheets), "a.xlsx", {}, warnings);
        QCOMPARE(namesOf(read),
                 (std::vector<std::string>{"Ａ", "ａ 2", "Łódź", "łÓdŹ 2", "Печь", "Цинк", "ПЕЧЬ 2"}));
        QCOMPARE(read[0].rows[0].cells[0].text, "\uffff_x0041_😀");
    }

    void spellingIgnoresCaseInEveryAlphabet() {
        for (const auto& [a, b] : {std::pair{"ŁÓDŹ", "lodz"},
                                   {"Čištění", "CISTENI"},
                                   {"ПЕЧЬ", "печь"},
                                   {"Größe", "GROSSE"},
                                   {"Ｃｕｔ", "cut"},
                                   {"Nº 1", "n1"}})
            QCOMPARE(folded(a), folded(b));
        for (const auto& [a, b] : {std::pair{"мой", "мои"}, {"ガス", "カス"}, {"🔴", "🔵"}})
            QVERIFY(folded(a) != folded(b));
    }

    void randomShopsComeBackEqual() {
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            Random random(seed);
            EditedShop shop{randomShop(random, {.couplings = seed % 2 == 1})};
            if (seed % 3 != 0) renameAwkwardly(shop, random);
            Shop back;
            const QString message = messageOf([&] { back = reimported(shop); });
            QVERIFY2(back == shop,
                     qPrintable(QString("seed %1: %2\n%3")
                                    .arg(seed)
                                    .arg(message, QString::fromStdString(writeShopJson({shop}) +
                                                                         writeShopJson({back})))));
        }
    }

    void survivesALocaleWithDecimalCommas() {
        const std::string before = std::setlocale(LC_ALL, nullptr);
        QVERIFY2(std::setlocale(LC_ALL, "de_DE.UTF-8") != nullptr, "./dev installs locales-all");
        const Shop shop = shopOf({1}, {{1.5}, {0.1 + 0.2}});
        const bool workbook = reimported(shop) == shop;
        const bool json = openShop(writeShopJson({shop}), "shop.json", {}).file.shop == shop;
        std::setlocale(LC_ALL, before.c_str());
        QVERIFY(workbook && json);
    }

    void readsWhatLibreOfficeSaved() {
        Shop expected = shopOf({1, 1}, {{90, 12.5}, {45, 0}, {45, 25}});
        expected.stages[0] = {"Cut", {{"Saw", 1.5}, {"Laser"}}};
        expected.stages[1].name = "Glue";
        expected.stages[1].machines[0].name = "M1";
        expected.jobs[0].name = "007";
        expected.jobs[1].name = "纸箱";
        expected.jobs[2].name = "B-2";
        expected.jobs[0].due = at("2027-03-04T14:30");
        expected.jobs[1].due = at("2027-03-05T00:00");
        expected.start = at("2027-03-01T06:00");
        for (const char* name : {"tests/data/libreoffice.xlsx", "tests/data/libreoffice.ods"}) {
            const Shop shop = openShop(sourcePath(name), {.import = {.start = expected.start}}).file.shop;
            QCOMPARE(writeShopJson({shop}), writeShopJson({expected}));
        }
    }

    void readsEveryKindOfXlsxCell() {
        QCOMPARE(
            cellsOf(xlsx(
                R"(<row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t> a_x000D_b </t></is></c><c s="1"><v>7</v></c></row>
            <row><c s="2"><v>6.25E-2</v></c><c s="3"><v>46450</v></c><c s="4"><v>2.5</v></c><c><f>A1*2</f><v>8</v></c><c><f>A1</f></c><c t="e"><v>#REF!</v></c>
            <c t="str"><f>""</f><v></v></c></row>)")),
            QStringList({"B2 Rich", "C2 a\rb", "D2 007", "A3 01:30", "B3 2027-03-04", "C3 2.5 days", "D3 8",
                         "E3 =", "F3 #REF!"}));
    }

    void readsRepeatsAndDurationsInOds() {
        QCOMPARE(
            cellsOf(ods(
                R"(<t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="2" o:value-type="time" o:time-value="PT25H30M00S"/>
            <t:table-cell t:number-columns-repeated="16000"/></t:table-row><t:table-row t:number-rows-repeated="1000000"><t:table-cell/></t:table-row>
            <t:table-row><t:covered-table-cell/><t:table-cell o:value-type="string"><o:annotation><x:p>note</x:p></o:annotation><x:p>a<x:s x:c="2"/>b</x:p></t:table-cell></t:table-row>)")),
            QStringList({"A1 25:30", "B1 25:30", "A2 25:30", "B2 25:30", "B1000003 a  b"}));
    }

    void readsFormatsOfOtherLocalesAndStrictTimes() {
        QCOMPARE(
            cellsOf(xlsx(
                R"(<row><c s="5"><v>46450</v></c><c s="5"><v>0.25</v></c><c s="6"><v>46450</v></c><c s="2"><v>46450.25</v></c>
        <c s="7"><v>7</v></c><c s="8"><v>0.85</v></c><c t="inlineStr"><v>a</v><is><t>a</t></is></c></row>
        <row><c t="d" s="2"><v>10:59:59.99999999</v></c><c t="d"><v>PT1H30M</v></c><c t="d" s="3"><v>2027-03-04T00:00:00Z</v></c>
        <c t="d" s="2"><v>1900-01-01T12:00:00</v></c><c t="d"><v>2027-03-04T05:59:59.9999</v></c></row>)")),
            QStringList({"A1 2027-03-04", "B1 06:00", "C1 2027-03-04", "D1 2027-03-04 06:00", "E1 WO-00/07",
                         "F1 85%", "G1 a", "A2 11:00", "B2 01:30", "C2 2027-03-04", "D2 36:00",
                         "E2 2027-03-04 06:00"}));
    }

    void findsItsPartsThroughTheirRelations() {
        const std::string bytes = zipped(
            {{"_rels/.rels",
              R"(<R><Relationship Id="a" Type="x/officeDocument" Target="/book/main.xml"/></R>)"},
             {"book/main.xml",
              R"(<w><sheet name="Macros" state="veryHidden" r:id=""/><sheet name="Plan" r:id="a"/></w>)"},
             {"book/_rels/main.xml.rels",
              R"(<R><Relationship Id="a" Type="x/worksheet" Target="./../sheets/s.xml"/></R>)"},
             {"sheets/s.xml", "<w><row><c><v>5</v></c></row></w>"}});
        QCOMPARE(cellsOf(bytes), QStringList{"A1 5"});
    }

    void unitsHiddenColumnsAndUncalculatedFormulasAreNoticed() {
        const auto open = [](const std::string& columns, const std::string& cells) {
            return openShop(
                xlsx(
                    columns +
                    R"(<row><c t="str"><v>Job</v></c><c t="str"><v>Cut</v></c><c t="str"><v>Extra</v></c></row><row><c t="str"><v>A</v></c>)" +
                    cells + "</row>"),
                "a.xlsx", {});
        };
        const OpenedShop hidden =
            open(R"(<col min="3" max="9" hidden="1"/>)", R"(<c><v>7</v></c><c><v>9</v></c>)");
        QCOMPARE(namesOf(hidden.file.shop.stages), std::vector<std::string>{"Cut"});
        QCOMPARE(codes(hidden.warnings), "unused-column");
        QCOMPARE(open("", R"(<c s="4"><v>0.5</v></c>)").file.shop.jobs[0].operations[0].work, 720.0);
        QCOMPARE(codes(open("", "<c><f>A1</f><v>0</v></c><c><v>9</v></c>").warnings), "formulas-give-zero");
        QCOMPARE(codes(open("", "<c><f>A1</f><v>0</v></c><c><f>A1</f><v>9</v></c>").warnings), "");
    }

    void odsKeepsShapesOutAndNamesAPassword() {
        QCOMPARE(cellsOf(ods(R"(<table-row><table-cell><rect><p>30</p></rect></table-cell>
        <table-cell><p><ruby><ruby-base>Base</ruby-base><ruby-text>reading</ruby-text></ruby><line><p>rush</p></line></p></table-cell>
        <table-cell value-type="time" time-value="P0Y0M1DT2H0M"/><table-cell value-type="time" time-value="P1M"><p>month</p></table-cell></table-row>)")),
                 QStringList({"B1 Base", "C1 26:00", "D1 month"}));
        const std::string locked =
            zipped({{"content.xml", "\x01\x02"}, {"META-INF/manifest.xml", "<m><m:encryption-data/></m>"}});
        VERIFY_CONTAINS(messageOf([&] { readWorkbook(locked); }), "has a password");
    }

    void aMergedCellCountsForAllItsRows() {
        const QStringList expected{"A1 5", "B1 1", "A2 5", "B2 2"};
        QCOMPARE(
            cellsOf(xlsx(
                R"(<row><c><v>5</v></c><c><v>1</v></c></row><row><c/><c><v>2</v></c></row><mergeCell ref="A1:A2"/>)")),
            expected);
        QCOMPARE(
            cellsOf(ods(
                R"(<table-row><table-cell number-rows-spanned="2"><p>5</p></table-cell><table-cell><p>1</p></table-cell></table-row>
        <table-row><covered-table-cell/><table-cell><p>2</p></table-cell></table-row>)")),
            expected);
    }

    void refusesHostileWorkbooks() {
        const auto refusal = [](const std::string& bytes) { return messageOf([&] { readWorkbook(bytes); }); };
        VERIFY_CONTAINS(
            refusal(ods(
                R"(<t:table-row t:number-rows-repeated="2000000000"><t:table-cell o:value-type="float" o:value="1"/></t:table-row>)")),
            "more than 300000 rows");
        VERIFY_CONTAINS(refusal(xlsx(R"(<row><c r="XFD1"><v>1</v></c></row>)")), "more than 5100 columns");
        VERIFY_CONTAINS(refusal(xlsx(R"(<row><c t="s"><v>9</v></c></row>)")), "damaged");
        VERIFY_CONTAINS(refusal(zipped({{"content.xml", "<!DOCTYPE d [<!ENTITY a 'b'>]><d/>"}})), "DOCTYPE");
        std::string deep;
        for (int i = 0; i < 200; ++i) deep += "<a>";
        VERIFY_CONTAINS(refusal(ods(deep)), "nesting");

        std::string bomb = ods("");
        for (const auto& [signature, sizeAt] : {std::pair{"PK\x03\x04", 22}, {"PK\x01\x02", 24}})
            bomb.replace(bomb.find(signature) + sizeAt, 4, "\xff\xff\xff\x7f");
        VERIFY_CONTAINS(refusal(bomb), "unpacks to more than");
    }

    void aSecondSheetOfJobsIsLeftOutUnlessChosen() {
        std::vector<Sheet> sheets = shopSheets(shopOf({1}, {{1}}));
        sheets.push_back(shopSheets(shopOf({1}, {{2}})).front());
        sheets.back().name = "Next week";
        const std::string bytes = writeXlsx(sheets);
        const OpenedShop first = openShop(bytes, "a.xlsx", {});
        QCOMPARE(first.file.shop.jobs[0].operations[0].work, 1.0);
        VERIFY_CONTAINS(QString::fromStdString(Text::join(first.account.ignored).render()),
                        "“Next week”: the whole table");
        QCOMPARE(openShop(bytes, "a.xlsx", {.import = {.sheets = {"next week"}}})
                     .file.shop.jobs[0]
                     .operations[0]
                     .work,
                 2.0);
    }

    void schedulesKeepNamesAsText() {
        Shop shop = shopOf({1}, {{90}});
        shop.jobs[0].name = "=SUM(A1);x";
        shop.start = at("2027-03-28T01:00");
        shop.timeZone = "Europe/Berlin";
        const auto plan = listedPlan(shop);
        QCOMPARE(writeScheduleCsv(*plan),
                 "\ufeffjob,stage,machine,setup_start,start,end,setup_start_local,start_local,end_local\n"
                 "\"'=SUM(A1);x\",S1,M1,0,0,90,2027-03-28 01:00,2027-03-28 01:00,2027-03-28 03:30\n");
        const auto cells = readWorkbook(writeScheduleXlsx(*plan)).at(0).rows.at(1).cells;
        QVERIFY(cells[2] == Cell::ofText("=SUM(A1);x"));
        QVERIFY(cells[6] == Cell::ofTime(at("2027-03-28T03:30")));
    }
};

MILLRACE_SUITE(WorkbookTest)
#include "workbook_test.moc"
