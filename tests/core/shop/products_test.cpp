#include "core/shop/products.h"

#include "core/io/export/schedule_sheets.h"
#include "core/io/export/shop_sheets.h"
#include "core/io/import/merge.h"
#include "core/io/open.h"
#include "core/replan/adjust.h"
#include "core/replan/replan.h"
#include "core/replan/roll_forward.h"
#include "core/schedule/checker.h"
#include "core/search/solve.h"
#include "core/shop/edits.h"
#include "core/shop/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

using namespace millrace;
using namespace millrace::test;

class ProductsTest : public QObject {
    Q_OBJECT

    /// Chairs are cut in 5 + 2 a piece, and painted in 1 a piece.
    static Shop chairs() {
        Shop shop = numberedShop(0, {1, 2});
        shop.products = {
            {"Chair", {{.work = 5, .pieceWork = 2}, {.pieceWork = 1}}, "", {{"colour", "white"}}},
            {"Table", {{.work = 30}, {}}, "Large", {{"colour", "red"}, {"wood", "oak"}}}};
        shop.jobs = {orderFor(shop.products[0], "A", 10), orderFor(shop.products[0], "B", 20)};
        return shop;
    }

    static Shop reopened(const Shop& shop) {
        Problems warnings;
        return readShopJson(writeShopJson({shop}), warnings).shop;
    }

    static std::string onlyProblem(const Shop& shop) {
        const Problems problems = validate(shop);
        return problems.size() == 1 ? problems[0].text().render()
                                    : std::to_string(problems.size()) + " problems";
    }

    static Import importCsv(const std::vector<std::string>& files, const ImportOptions& options = {}) {
        std::vector<Sheet> sheets;
        Problems warnings;
        for (const std::string& text : files)
            sheets.push_back(readSheets(text, std::to_string(sheets.size()) + ".csv", "", warnings).at(0));
        return importSheets(sheets, options);
    }

private slots:
    void ordersFollowTheirProductButKeepTheirOwnValues() {
        Shop shop = chairs();
        setPlainWork(shop.jobs[1].operations[0], 99);
        shop.jobs[1].attributes["colour"] = "black";
        Product chair = shop.products[0];
        chair.operations[0] = {.work = 6, .lag = 15, .pieceWork = 3};
        chair.attributes = {{"colour", "grey"}, {"wood", "ash"}};
        changeProduct(shop, 0, chair);
        QVERIFY(shop.jobs[0] == orderFor(chair, "A", 10));
        QVERIFY(shop.jobs[1].operations[0] == (Operation{.work = 99, .lag = 15}));
        QVERIFY(shop.jobs[1].attributes == (Texts{{"colour", "black"}, {"wood", "ash"}}));
        QVERIFY(reopened(shop) == shop);
    }

    void aMistypedProductLeavesNothingBehind() {
        Shop shop = chairs();
        setProduct(shop, shop.jobs[0], "Tabel");
        QCOMPARE(onlyProblem(shop), "job “A”, product: There is no product “Tabel”.");
        QVERIFY(reopened(shop) == shop);
        setProduct(shop, shop.jobs[0], "Table");
        QVERIFY(shop.jobs[0] == orderFor(shop.products[1], "A", 10));
    }

    void aRenamedProductKeepsItsOrdersAndItsSetups() {
        Shop shop = chairs();
        shop.stages[0].setups = {{"Chair", "Large"}, {3, 4}, {{0, 5}, {6, 0}}};
        shop.stages[1].machines[0].setups = shop.stages[0].setups;
        const double makespan = listedPlan(shop)->makespan();
        renameProduct(shop, 0, "Stool");
        QCOMPARE(shop.jobs[1].product, "Stool");
        QCOMPARE(listedPlan(shop)->makespan(), makespan);
        removeProduct(shop, 0);
        QCOMPARE(listedPlan(reopened(shop))->makespan(), makespan);
    }

    void aFaultOfAProductIsNamedOnce() {
        Shop shop = chairs();
        Product chair = shop.products[0];
        chair.operations[1].pieceTimes["M9"] = 1;
        changeProduct(shop, 0, chair);
        QCOMPARE(onlyProblem(shop),
                 "product “Chair”, stage “S2”, machine times: The stage has no machine “M9”.");
        shop = chairs();
        shop.stages[1].machines[1].setups = blankSetups({"Large"});
        QCOMPARE(onlyProblem(shop), "product “Chair”, stage “S2”, family: The setups of machine “M2” do not "
                                    "list the family “Chair”.");
        shop = chairs();
        shop.stages[0].changeovers.rules = {{"colour"}, {"color"}};
        QCOMPARE(onlyProblem(shop), "stage “S1”, changeover rules, rule 2: No job has the attribute “color”, "
                                    "so the rule never applies.");
        shop = chairs();
        shop.jobs[0].quantity = 0;
        QCOMPARE(validate(shop).at(0).code, "zero-quantity");
    }

    void theFileHoldsOnlyWhatAnOrderHasOfItsOwn() {
        const std::string text = writeShopJson({chairs()});
        QVERIFY(text.find(R"({"name": "A", "product": "Chair", "quantity": 10})") != std::string::npos);
        QVERIFY(text.find(R"("version": 2)") != std::string::npos);
    }

    void thousandsOfAttributesNeedNoTable() {
        Shop shop = shopOf({2}, std::vector(2100, std::vector{1.0}));
        for (std::size_t j = 0; j < shop.jobs.size(); ++j)
            shop.jobs[j].attributes = {{"width", std::to_string(j)},
                                       {"colour", j % 2 == 0 ? "red" : "white"}};
        shop.stages[0].changeovers.rules = {{"colour", {}, "white", 45},
                                            {"colour", {}, {}, 10},
                                            {"width", "0", "1", 7},
                                            {"width", {}, {}, 2}};
        const auto instance = compiled(shop);
        QVERIFY(instance->setupTable(MachineId(0)).empty());
        const auto setup = [&](std::size_t from, std::size_t to) {
            return instance->time(instance->setup(MachineId(0), instance->family(JobId(from), StageId(0)),
                                                  instance->family(JobId(to), StageId(0))));
        };
        QCOMPARE((std::array{setup(0, 1), setup(1, 0), setup(0, 2), setup(3, 3)}),
                 (std::array{52.0, 12.0, 2.0, 0.0}));
        // The colours are kept apart, or the changes of colour alone would take longer than this.
        QVERIFY(solve(instance, {.algorithm = Algorithm::Hybrid, .limits = {30}, .threads = 1}).makespan() <
                4000);
    }

    void theCheckerKnowsTransferLots() {
        Shop shop = shopOf({1, 1}, {{40, 8}});
        shop.jobs[0].quantity = 4;
        shop.stages[0].transferLot = 1;
        const auto faultWhenStartingAt = [&](double start) {
            const double end = start + shop.jobs[0].operations[1].work;
            const Problems faults = checkTimetable(
                shop, {{{"J1", "S1", "M1", 0, 0, 40}, {"J1", "S2", "M1", start, start, end}}, end});
            return faults.empty() ? std::string() : faults[0].code;
        };
        QCOMPARE(faultWhenStartingAt(34), "");
        QCOMPARE(faultWhenStartingAt(33.9), "runs-out-of-pieces");
        shop.jobs[0].operations[1].work = 80;
        QCOMPARE(faultWhenStartingAt(10), "");
        QCOMPARE(faultWhenStartingAt(9.9), "before-arrival");
    }

    void aReplanDoesNotRunOutOfPieces() {
        Shop shop = shopOf({1, 2}, {{40, 8}});
        shop.jobs[0].quantity = 4;
        shop.stages[0].transferLot = 1;
        shop.stages[1].machines[1].speed = 0.5;
        const auto plan = listedPlan(shop);
        Timetable timetable = plan->timetable();
        timetable.now = 20;
        const SolveSettings settings{.algorithm = Algorithm::Hybrid, .limits = {500}, .threads = 1};
        QCOMPARE(replan(shop, timetable, settings).makespan(), 42);
        const RolledForward rolled = rollForward(withCommitmentsOf(*plan, timetable));
        QCOMPARE(replan(rolled.shop, rolled.plan, settings).makespan(), 22);
    }

    void aMachineRemembersItsLastColour() {
        Shop shop = chairs();
        shop.jobs[1].attributes["colour"] = "black";
        shop.stages[0].changeovers.rules = {{"colour", {}, {}, 7}};
        const auto plan = listedPlan(shop);
        Timetable timetable = plan->timetable();
        timetable.now = 25;
        const RolledForward rolled = rollForward(withCommitmentsOf(*plan, timetable));
        QVERIFY(rolled.shop.stages[0].machines[0].initialAttributes == (Texts{{"colour", "white"}}));
        QCOMPARE(listedPlan(rolled.shop)->makespan(), plan->makespan() - 25);
    }

    void ordersAndRoutingsAreImported() {
        const Import import =
            importCsv({"Order,Product,Quantity,Detail: Customer\nA,Chair,10,North\nB,Table,2,\n",
                       "Product,Stage,Time,Piece time\nTable,Paint,4,3\nChair,Cut,5,2\nChair,Paint,,1\n"});
        QVERIFY(import.shop);
        QCOMPARE(namesOf(import.shop->stages), (std::vector<std::string>{"Cut", "Paint"}));
        QCOMPARE(listedPlan(*import.shop)->makespan(), 35);
        QCOMPARE(writeScheduleCsv(*listedPlan(*import.shop)).find("A,Cut,M1,0,0,25,Chair,10,North") !=
                     std::string::npos,
                 true);
    }

    void anUpdatedListNeedsOnlyProductsAndQuantities() {
        Shop shop = chairs();
        const Import list = importCsv({"Order,Product,Quantity\nA,Chair,15\nC,Table,2\n"},
                                      {.timesOptional = true, .productsElsewhere = true});
        applyOrderChanges(shop, compareOrders(shop, list.shop.value()));
        QVERIFY(shop.jobs ==
                (std::vector{orderFor(shop.products[0], "A", 15), orderFor(shop.products[1], "C", 2)}));
        QVERIFY(compareOrders(shop, importSheets(shopSheets(shop), {}).shop.value()).empty());
    }

    void aPlainTimeInAListReplacesTheTimeForEachPiece() {
        Shop shop = chairs();
        applyOrderChanges(shop,
                          compareOrders(shop, importCsv({"Job,S1,S2\nA,25,10\nB,60,20\n"}).shop.value()));
        QVERIFY(shop.jobs[0] == chairs().jobs[0]);
        QVERIFY(shop.jobs[1].operations[0] == Operation{.work = 60});
    }
};

MILLRACE_SUITE(ProductsTest)
#include "products_test.moc"
