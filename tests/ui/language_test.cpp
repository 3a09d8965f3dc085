#include "files/text_file.h"
#include "models/tables/register_fields.h"
#include "style/language.h"
#include "style/text.h"
#include "support/rig.h"
#include "ui/window_fixture.h"

#include <QSettings>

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
    const std::vector<Register> registers = registersOf({"holding 0", "holding 1 scale=1000"});
    EXPECT_EQ(keyOf(ui::typedFor(registers[0], "1.000")), "bad-value");
    EXPECT_EQ(must(ui::typedFor(registers[1], "1.234")).text, "1.234");
    EXPECT_EQ(must(ui::typedFor(registers[1], "1,000")).text, "1.000");
}

TEST_F(InGerman, ThePickerIsRemembered) {
    menu("English");
    EXPECT_EQ(QSettings().value("language").toString(), "en");
}

} // namespace
} // namespace coilbox::test
