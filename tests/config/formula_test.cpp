#include "config/display.h"
#include "config/formula.h"
#include "config/formula_links.h"
#include "config/renaming.h"
#include "files/register_csv.h"
#include "files/xml.h"
#include "support/basics.h"

namespace coilbox::test {
namespace {

// Or the key of its problem. The first register is 6 and the second 2.
std::string resultOf(std::string_view text) {
    Result<Formula> formula = Formula::compile(text);
    const std::array<Formula::Input, 2> inputs{{{6}, {2}}};
    if (!formula)
        return keyOf(formula);
    const auto result = formula->evaluate(std::span(inputs).first(registerNamesIn(text).size()), {10, 0.5});
    return !result ? keyOf(result) : *result ? QString::number(tidied(**result), 'g', 17).toStdString() : "none";
}

TEST(Formula, FollowsTheRulesOfArithmetic) {
    for (const auto& [text, result] :
         std::initializer_list<std::pair<const char*, const char*>>{{"1 + 2 * 3", "7"},
                                                                    {"{A} / {B} / 3", "1"},
                                                                    {"{A}/{B}*4", "12"},
                                                                    {"2*{A}/4", "3"},
                                                                    {"1-{A}/-2", "4"},
                                                                    {"-2^2", "-4"},
                                                                    {"2^3^2", "512"},
                                                                    {"12/2^2", "3"},
                                                                    {"7 % 4 + 1", "4"},
                                                                    {"{ Tank 2: Level (m) } - {B}", "4"},
                                                                    {"{A} > 5 && !({B} == 3) ? 10 : 20", "10"},
                                                                    {"!0 + !5", "1"},
                                                                    {"{A} != 6 || 0", "0"},
                                                                    {"0.5 && 0.5", "1"},
                                                                    {"min({A}, {B}, 4) + max(1, 3)", "5"},
                                                                    {"sqrt (16) + abs(-1)", "5"},
                                                                    {"clamp({A}, 0, 5)", "5"},
                                                                    {"round(2.5) + floor(-0.5) + ceil(0.1)", "3"},
                                                                    {"0xFF + 1e2 + .5", "355.5"},
                                                                    {"t * dt", "5"},
                                                                    {"bit({A}, 1) + bit({A}, 0)", "1"},
                                                                    {"bit(-1, 15)", "1"},
                                                                    {"log10(1000) + ln(1) + cos(pi)", "2"},
                                                                    {"{A} == 6 ? 0 : 1 / 0", "0"},
                                                                    {"rate({A})", "none"}})
        EXPECT_EQ(resultOf(text), result) << text;
    EXPECT_EQ(tidied(0.1 + 0.2), 0.3);
    EXPECT_EQ(tidied(9'007'199'254'740'991.0), 9'007'199'254'740'991.0);
}

TEST(Formula, AGuardKeepsTheRestFromBeingWorkedOut) {
    for (const char* text : {"{A} == 6 || 1 / 0 > 5", "!(0 && 1 / 0)", "0 && 1 / 0 || 3", "max(0, 1 || 1 / 0, 0 && 0)",
                             "0 || 0 ? 1 / 0 : 2 && -3", "1 || 1 && 0", "(1 && 2) * (0 || 7)"})
        EXPECT_EQ(resultOf(text), "1") << text;
    EXPECT_EQ(resultOf("1 && 0 || 0 && 1"), "0");
    EXPECT_EQ(resultOf("1 && 1 / 0"), "division-by-zero");
}

TEST(Formula, ComparesAndRoundsAsDecimalArithmeticDoes) {
    for (const char* text :
         {"0.1 + 0.2 == 0.3", "100.1 - 100 >= 0.1", "-100 + 100.1 == 0.1", "0.1 + 0.2 - 0.3 == 0",
          "floor((100.1 - 100) * 10)", "bit(0.29 * 100, 0)", "9007199254740991 - 9007199254740990", "2 - -1 - +2",
          "2^-1 + 0.5", "!(0.1 + 0.2 > 0.3)", "0.1 + 0.2 <= 0.3", "floor(0.29 * 100) == 29", "ceil(0.07 * 100) == 7",
          "round(1.005 * 100) == 101", "0.3 % 0.1 == 0", "9007199254740991 > 9007199254740990", "9007199254740991 % 2",
          "1.0000000000001 != 1"})
        EXPECT_EQ(resultOf(text), "1") << text;
}

TEST(Formula, NeverTurnsAnImpossibleStepIntoANumber) {
    for (const char* text : {"1 / 0", "0 / 0", "min(5, {A} / ({B} - 2))", "1 % 0 > 0 ? 1 : 2"})
        EXPECT_EQ(resultOf(text), "division-by-zero") << text;
    for (const char* text :
         {"sqrt(-1) > 0 ? 1 : 2", "max(ln(0), 1)", "10^400", "bit(1.5, 0)", "bit(1, 64)", "asin(2) < 1"})
        EXPECT_EQ(resultOf(text), "formula-undefined") << text;
}

TEST(Formula, NamesTheCharacterOfAMistake) {
    for (const auto& [text, key, character] : std::initializer_list<std::tuple<std::string, const char*, std::size_t>>{
             {"{A} = 1", "formula-syntax", 5},
             {"1,5 * {A}", "formula-syntax", 2},
             {"2 * (1,5)", "formula-syntax", 7},
             {"{Größe} * * 2", "formula-syntax", 11},
             {"{A} {B}", "formula-syntax", 5},
             {"1 + 2)", "formula-syntax", 6},
             {"1.2.3", "formula-syntax", 1},
             {"2 * (1 + (3)", "formula-unclosed", 5},
             {"1 + {A", "formula-unclosed", 5},
             {"1 +", "formula-incomplete", 4},
             {"1 ? 2", "formula-incomplete", 6},
             {"2 * Level", "formula-unknown-word", 5},
             {"1 + bit((3))", "formula-arguments", 5},
             {"1 + sin(1, 2) * 2", "formula-arguments", 5},
             {"noise * 2", "formula-arguments", 1}}) {
        const Result<Formula> formula = Formula::compile(text);
        ASSERT_EQ(keyOf(formula), key) << text;
        EXPECT_EQ(characterOf(formula.error()), character) << text;
    }
    EXPECT_EQ(keyOf(Formula::compile(std::string(2001, '1'))), "over-limit");
}

TEST(Formula, ARateGoesByTheTimeOfItsOwnRegisters) {
    Formula formula = must(Formula::compile("rate({A}) + {B}"));
    const auto at = [&formula](Formula::Input a, Formula::Input b) {
        return must(formula.evaluate(std::array{a, b}, {}));
    };
    EXPECT_EQ(at({10, 1}, {0, 1}), std::nullopt);
    EXPECT_EQ(at({16, 3}, {0, 1}), 3);
    EXPECT_EQ(at({16, 3}, {100, 4}), 103) << "only the other device was read";
    formula.forget();
    EXPECT_EQ(at({20, 9}, {0, 9}), std::nullopt);
}

TEST(Formula, ARateTakesOnlyTrueReadingsThatFollowEachOther) {
    Formula acceleration = must(Formula::compile("rate(rate({A}))"));
    const auto moving = [&](double time) {
        return must(acceleration.evaluate(std::array{Formula::Input{50 * time, time}}, {}));
    };
    EXPECT_EQ(moving(1), std::nullopt);
    EXPECT_EQ(moving(2), std::nullopt);
    EXPECT_EQ(moving(3), 0);
    Formula whileOn = must(Formula::compile("{On} ? rate({A}) : 0"));
    const auto at = [&](double on, double a, double time) {
        return must(whileOn.evaluate(std::array<Formula::Input, 2>{{{on, time}, {a, time}}}, {}));
    };
    at(1, 0, 1);
    EXPECT_EQ(at(0, 900, 2), 0);
    EXPECT_EQ(at(1, 905, 3), std::nullopt);
    EXPECT_EQ(at(1, 910, 4), 5);
}

TEST(Formula, NoiseRepeatsWithItsSeedAndFillsItsRange) {
    Formula formula = must(Formula::compile("noise()"));
    std::set<double> drawn;
    for (std::uint64_t seed = 0; seed < 2000; ++seed)
        drawn.insert(*must(formula.evaluate({}, {.seed = seed % 1000})));
    EXPECT_EQ(drawn.size(), 1000U);
    EXPECT_THAT(*drawn.begin(), testing::AllOf(testing::Ge(-1), testing::Lt(-0.98)));
    EXPECT_THAT(*drawn.rbegin(), testing::AllOf(testing::Gt(0.98), testing::Le(1)));
}

Configuration twoTanks() {
    Configuration config =
        slaveOn(anyTcpPort, "",
                {"holding 0 name=Level", "holding 1 name=Flow motion=formula formula={Flow}+{Level}",
                 "holding 2 text:2 name=Label", "computed 0 float64 name=Volume formula={Level} * 2"});
    must(config.duplicateDevice(0, std::array{SlaveId{2}}));
    config.devices[1].name = "Tank 2";
    config.devices[1].model.registers.back().formula = "{Device 1: Volume} + {Level}";
    config.alarms = {{.formula = "{Tank 2: Level} > {Level}"}};
    config.display->traces = {{must(RegisterRef::parse("Device 1: {Volume}"))}};
    return config;
}

Texts formulasAfter(const std::function<void(Configuration&)>& edit) {
    const Configuration before = twoTanks();
    Configuration next = before;
    edit(next);
    followRenames(before, next);
    const std::vector<Register>& first = next.devices[0].model.registers;
    return {findByName(first, "Flow") ? findByName(first, "Flow")->formula : "", first.back().formula,
            next.devices[1].model.registers.back().formula, next.alarms[0].formula,
            next.display->traces[0].source->text()};
}

TEST(FormulaLinks, FollowARenamedRegisterOrDevice) {
    EXPECT_THAT(formulasAfter([](Configuration& next) { next.devices[0].model.registers[0].name = "Height"; }),
                ElementsAre("{Flow}+{Height}", "{Height} * 2", "{Device 1: Volume} + {Level}",
                            "{Tank 2: Level} > {Height}", "Device 1: {Volume}"));
    EXPECT_THAT(formulasAfter([](Configuration& next) {
                    next.devices[0].model.registers.back().name = "Litres";
                    Device renamed = next.devices[0];
                    renamed.name = "A: B";
                    next.replaceDevice(0, renamed);
                }),
                ElementsAre("{Flow}+{Level}", "{Level} * 2", "{A: B: Litres} + {Level}", "{Tank 2: Level} > {Level}",
                            "A: B: {Litres}"));
    const Texts swapped = formulasAfter([](Configuration& next) {
        std::swap(next.devices[0].model.registers[0].name, next.devices[0].model.registers[1].name);
    });
    EXPECT_EQ(swapped[1], "{Flow} * 2");
    const Texts retyped = formulasAfter([](Configuration& next) {
        next.devices[0].model.registers[0] = {.id = newRegisterId(), .format = {ValueType::Int16}, .name = "Signed"};
    });
    EXPECT_EQ(retyped[1], "{Level} * 2");
    const Texts imported = formulasAfter(
        [](Configuration& next) { next.devices[0].model.merge(registersOf({"holding 0 name=Temperature"})); });
    EXPECT_EQ(imported[1], "{Level} * 2");
}

TEST(FormulaLinks, ACopyOfADeviceGetsItsAlarms) {
    Configuration config = twoTanks();
    must(config.duplicateDevice(0, std::array{SlaveId{9}}));
    ASSERT_EQ(config.alarms.size(), 2U);
    EXPECT_EQ(config.alarms[1].device, config.devices[2].name);
    EXPECT_TRUE(config.check());
}

TEST(FormulaLinks, SayWhichFormulasAreBroken) {
    const auto brokenBy = [](const std::function<void(std::vector<Register>&)>& edit) {
        Configuration config = twoTanks();
        edit(config.devices[0].model.registers);
        Texts found;
        for (const Problem& problem : brokenFormulas(config))
            found.push_back(problem.place.text() + " (" + keyOf(problem) + ")");
        return found;
    };
    using testing::UnorderedElementsAre;
    EXPECT_EQ(brokenBy([](auto&) {}), Texts());
    EXPECT_THAT(brokenBy([](auto& registers) { registers.erase(registers.begin()); }),
                UnorderedElementsAre("Device 1: Flow (formula-unknown-name)", "Device 1: Volume (formula-unknown-name)",
                                     "Alarm (formula-unknown-name)"));
    EXPECT_THAT(brokenBy([](auto& registers) { registers[2].name = "Flow"; }),
                ElementsAre("Device 1: Flow (formula-ambiguous-name)"));
    EXPECT_THAT(brokenBy([](auto& registers) { registers[3].formula = "{Label}"; }),
                ElementsAre("Device 1: Volume (formula-not-a-number)"));
    EXPECT_THAT(brokenBy([](auto& registers) { registers[3].formula = "{Tank 2: Volume}"; }),
                UnorderedElementsAre("Device 1: Volume (formula-circle)", "Tank 2: Volume (formula-circle)"));
}

TEST(FormulaFiles, KeepFormulasAndAlarmsUnderTheHigherVersion) {
    const Configuration config = twoTanks();
    const std::string xml = writeConfiguration(config);
    EXPECT_THAT(xml, HasSubstr(R"(<coilbox version="2">)"));
    EXPECT_THAT(xml, HasSubstr("</registers>\n    <computed name=\"Volume\" formula=\"{Level} * 2\"/>"));
    EXPECT_TRUE(must(readConfiguration(xml)) == config);
    EXPECT_TRUE(must(readConfiguration(xml, &config)) == config);
    DeviceModel model = config.devices[0].model;
    model.merge(registersOf({"computed 0 float64 name=Share formula=100 * {Level} / {Flow} unit=% decimals=1 max=90"}));
    EXPECT_EQ(must(wholeMap(writeRegisterCsv(model, RegisterKind::Ordinary))), model.registers);
}

TEST(FormulaFiles, RefuseAMistakeWithItsLineAndCharacter) {
    const auto read = [](const std::string& inDevice) {
        return readConfiguration("<coilbox version=\"1\"><device>\n" + inDevice + "</device></coilbox>");
    };
    EXPECT_EQ(causeOf(read(R"(<computed name="P" formula="{U} ** 2"/>)")),
              "line 2: The formula cannot have \"*\" at character 6");
    EXPECT_EQ(keyOf(read(R"(<computed formula="1"/>)")), "bad-value");
    EXPECT_EQ(keyOf(read(R"(<computed name="P"/>)")), "bad-value");
    EXPECT_EQ(keyOf(read(R"(<computed name="P" formula="1"/><computed name="P" formula="2"/>)")), "duplicate-name");
    std::string chain;
    for (std::size_t i = 0; i < mostFormulas; ++i)
        chain +=
            "<computed name='" + std::to_string(i) + "' formula='{" + std::to_string((i + 1) % mostFormulas) + "}'/>";
    EXPECT_EQ(brokenFormulas(must(read(chain))).size(), mostFormulas);
    EXPECT_EQ(keyOf(read(chain + "<computed name='More' formula='1'/>")), "over-limit");
}

} // namespace
} // namespace coilbox::test
