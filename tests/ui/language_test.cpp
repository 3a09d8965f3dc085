#include "files/text_file.h"
#include "forms/form.h"
#include "models/tables/register_columns.h"
#include "models/tables/register_fields.h"
#include "protocol/dissect.h"
#include "style/language.h"
#include "style/text.h"
#include "support/rig.h"
#include "ui/window_fixture.h"
#include "widgets/plot.h"
#include "widgets/tables.h"

#include <QPlainTextEdit>
#include <QSettings>
#include <QTableView>

namespace coilbox::test {
namespace {

class InGerman : public Window {
protected:
    InGerman() {
        ui::applyLanguage("de");
        reopenWindow();
    }
    ~InGerman() override { ui::applyLanguage({}); }
};

TEST_F(InGerman, AProblemIsTranslatedWithItsPartsButStaysEnglishForFiles) {
    const Problem problem = Problem(ProblemId::CannotRead, say("it is a folder")).at(lineName(7));
    EXPECT_THAT(ui::causeText(problem).toStdString(), testing::AllOf(HasSubstr("Zeile 7"), HasSubstr("Ordner")));
    EXPECT_THAT(problem.text(), testing::AllOf(HasSubstr("line 7"), HasSubstr("it is a folder")));
}

TEST_F(InGerman, ACommaIsDecimalInANumberAndStaysInAText) {
    load(slaveOn(anyTcpPort, "", {"holding 0 float32 name=Level", "holding 2 text:4 name=Label"}));
    goTo("Register Table");
    const QString value = ui::translated("Value");
    for (const int row : {0, 1})
        typeInCell("registers", row, value, "2,5");
    EXPECT_THAT(awaitColumn("registers", value, {"2.5", "2,5"}), ElementsAre("2.5", "2,5"));
    EXPECT_EQ(ui::withDecimalPoint("1.000,5"), "1.000,5");
    ui::applyLanguage("en");
    EXPECT_EQ(ui::withDecimalPoint("1,000"), "1,000");
}

TEST_F(InGerman, APointThatCouldSeparateThousandsIsRefused) {
    const std::vector<Register> registers = registersOf({"holding 0", "holding 1 scale=1000", "holding 2 float32"});
    for (const Register& reg : registers) {
        for (const char* inDoubt : {"1.000", "1.234", "25.375"})
            EXPECT_EQ(keyOf(ui::typedFor(reg, inDoubt)), "bad-value") << inDoubt;
    }
    EXPECT_EQ(must(ui::typedFor(registers[2], "0.375")).text, "0.375");
    EXPECT_EQ(must(ui::typedFor(registers[1], "1,000")).text, "1.000");
}

TEST_F(InGerman, SuchAPointIsRefusedInEverySettingThatIsANumber) {
    Register reg = registersOf({"holding 0 float32 scale=1000 offset=1.125"}).front();
    const auto typing = [&reg](const char* name, const char* text) {
        return keyOf(ui::takeTyped(*findSetting(registerSettings(), name), reg, text));
    };
    for (const char* name : {"scale", "offset", "max", "value", "sentinel", "high"})
        EXPECT_EQ(typing(name, "2.000"), "bad-value") << name;
    EXPECT_EQ(reg.scale, 1000);
    EXPECT_EQ(typing("offset", "1.125"), "ok") << "it stands there already";
    EXPECT_EQ(typing("name", "2.000"), "ok");
    EXPECT_EQ(typing("scale", "2,125"), "ok");
    EXPECT_EQ(reg.scale, 2.125);
}

TEST_F(InGerman, AnEditWithThreeDecimalsOutlivesAReloadAndSoDoesARefusal) {
    ui::Form<Register> form(registerSettings(), 1);
    form.load({});
    for (const auto& [name, text] : {std::pair("scale", "2,125"), {"offset", "2.000"}}) {
        form.editor(name)->setText(text);
        Q_EMIT form.editor(name)->edited();
    }
    form.load({}, form.edits());
    EXPECT_EQ(form.draft().scale, 2.125);
    EXPECT_EQ(form.draft().offset, 0);
    EXPECT_THAT(causeOf(form.check()), HasSubstr("2.000"));
}

// In IEEE 754, 1.5 is 3f c0 00 00 and 2.25 is 40 10 00 00.
TEST_F(InGerman, ACommandTakesADecimalCommaOnlyInAFloat) {
    const auto sent = [this] { return find<QPlainTextEdit>("bytes")->toPlainText().mid(39).toStdString(); };
    goTo("Define Command");
    choose("command", "16");
    type("type", "float32");
    type("values", "1,5, 2,25");
    EXPECT_EQ(sent(), "3f c0 00 00 40 10 00 00");
    type("type", "uint16");
    for (const char* inDoubt : {"1,0", "1.000"}) {
        type("values", "7");
        EXPECT_EQ(sent(), "00 07");
        type("values", inDoubt);
        EXPECT_EQ(sent(), "") << inDoubt;
    }
}

TEST_F(InGerman, ACommandsValuesAreJudgedByTheTypeThatItHasNow) {
    const auto sent = [this] { return find<QPlainTextEdit>("bytes")->toPlainText().mid(39).toStdString(); };
    goTo("Define Command");
    choose("command", "16");
    type("name", "Levels");
    type("values", "1,5 2,25");
    type("type", "float32");
    EXPECT_EQ(sent(), "3f c0 00 00 40 10 00 00");
    click(ui::translated("Save"));
    EXPECT_EQ(config().commands.at(0).values, "1.5 2.25");

    type("values", "1,000");
    type("name", "Thousand");
    EXPECT_EQ(sent(), "3f 80 00 00");
    type("values", "1.000");
    EXPECT_EQ(sent(), "");
    type("type", "text:10");
    EXPECT_THAT(sent(), testing::StartsWith("31 2e 30 30 30"));
    type("type", "float32");
    EXPECT_EQ(sent(), "");
    click(ui::translated("Save"));
    EXPECT_EQ(config().commands.size(), 1U);
}

TEST_F(InGerman, EscapeRestoresASavedNumberWithThreeDecimals) {
    ui::Form<Register> form(registerSettings(), 1);
    form.load(registersOf({"holding 0 scale=1.125"}).front());
    ui::FieldEditor& scale = *form.editor("scale");
    scale.setText("2,5");
    Q_EMIT scale.edited();
    Q_EMIT scale.left();
    Q_EMIT scale.escaped();
    EXPECT_EQ(form.draft().scale, 1.125);
    EXPECT_FALSE(form.isChanged());
}

// In IEEE 754, 2.125 is 40 08 00 00.
TEST_F(InGerman, ACommandsValueWithThreeDecimalsOutlivesAnEditElsewhere) {
    goTo("Define Command");
    choose("command", "16");
    type("type", "float32");
    type("values", "2,125");
    must(window->workspace().document.edit("Retries", [](Configuration& next) {
        next.devices[0].own.retries = 3;
        return Result<>();
    }));
    goTo("Start");
    goTo("Define Command");
    EXPECT_EQ(find<QPlainTextEdit>("bytes")->toPlainText().mid(39), "40 08 00 00");
}

TEST_F(InGerman, AMastersWriteIsMarkedInGerman) {
    load(slaveOn(anyTcpPort, "", {"holding 0"}));
    window->workspace().engine.setRunning(true);
    const RunStatus& status = window->workspace().engine.status();
    ASSERT_TRUE(waitUntil([&] { return !status.links.empty() && status.links[0].port != 0; }));
    Rig master(masterOf("tcp://127.0.0.1:" + std::to_string(status.links[0].port), "", {"holding 0"}));
    ASSERT_EQ(keyOf(master.write({{0, "7"}}).problem), "ok");
    const auto& marks = window->workspace().alarms.writes();
    ASSERT_TRUE(waitUntil([&] { return !marks.empty(); }));
    EXPECT_THAT(ui::translated(marks.front().text).toStdString(), HasSubstr("schreiben"));
}

TEST_F(InGerman, ALongerWordThatScrollsIntoViewWidensItsColumn) {
    ui::ListModel model({{"Result"}, {"Step"}},
                        [](int row, int) { return ui::Cell{row < 199 ? "bestanden" : "nicht durchgeführt"}; });
    std::vector<int> rows;
    model.replace(rows, std::vector<int>(200));
    const std::unique_ptr<QTableView> view(ui::makeView(model, "results", "Results"));
    view->show();
    const int needed = view->fontMetrics().horizontalAdvance("nicht durchgeführt");
    ASSERT_TRUE(waitUntil([&] { return view->columnWidth(0) < needed; }));
    view->scrollToBottom();
    EXPECT_TRUE(waitUntil([&] { return view->columnWidth(0) > needed; }));
}

TEST_F(InGerman, AMotionIsShownAndTakenInWords) {
    load(slaveOn(anyTcpPort, "", {"holding 0 motion=sine"}));
    goTo("Register Table");
    EXPECT_THAT(column("registers", ui::translated("Motion")), ElementsAre("Sinus"));
    QAbstractItemModel& model = *find<QTableView>("registers")->model();
    model.setData(model.index(0, ui::registerColumn("motion")), "Rampe");
    EXPECT_EQ(config().devices[0].model.registers[0].motion->kind, MotionKind::Ramp);
}

TEST_F(InGerman, AMessageIsTranslatedButStaysEnglishForFiles) {
    const Phrase summary = summarize(hex("83 02"), Direction::Response);
    EXPECT_EQ(summary.text(), "Read Holding Registers: exception 2 (illegal data address)");
    EXPECT_THAT(ui::translated(summary).toStdString(), testing::AllOf(HasSubstr("lesen"), HasSubstr("Datenadresse")));
}

TEST_F(InGerman, APlotsAxesHaveAPointAsTheValuesDo) {
    EXPECT_EQ(ui::Plot().locale().toString(11.75), "11.75");
}

TEST_F(InGerman, ThePickerIsRemembered) {
    menu("English");
    EXPECT_EQ(QSettings().value("language").toString(), "en");
}

} // namespace
} // namespace coilbox::test
