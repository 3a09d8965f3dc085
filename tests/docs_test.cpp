#include "config/display.h"
#include "support/basics.h"

#include <filesystem>
#include <fstream>

#include <QRegularExpression>

namespace coilbox::test {
namespace {

TEST(Catalogue, EveryProblemHasAHelpEntry) {
    const std::string help = contentOf(sourcePath("docs/problems.md"));
    std::size_t entries = 0;
    for (std::size_t at = help.find("\n### "); at != std::string::npos; at = help.find("\n### ", at + 1))
        ++entries;
    for (const ProblemInfo& problem : problemCatalogue())
        EXPECT_NE(help.find("\n### " + std::string(problem.key) + "\n"), std::string::npos) << problem.key;
    EXPECT_EQ(entries, problemCatalogue().size());
}

// Tests name the problems that they provoke by their keys.
TEST(Catalogue, EveryProblemIsExpectedBySomeTest) {
    std::string tests;
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath("tests"))) {
        if (file.path().string().ends_with("_test.cpp"))
            tests += contentOf(file.path());
    }
    for (const ProblemInfo& problem : problemCatalogue()) {
        const QRegularExpression expected(
            QString::fromStdString(R"(("|\(|"\w\w \d\d ))" + std::string(problem.key) + R"(\)?")"));
        EXPECT_TRUE(QString::fromStdString(tests).contains(expected)) << problem.key;
    }
}

template <typename Owner>
std::string referenceTable(const std::string& title, const Settings<Owner>& settings) {
    std::string table =
        "\n## " + title + "\n\n| Name | In the window | Values | Default | Meaning |\n|---|---|---|---|---|\n";
    for (const Setting<Owner>& setting : settings) {
        std::string values = setting.kind == SettingKind::Flag
                                 ? "true, false"
                                 : setting.range.text() + (*setting.unit == '\0' ? "" : " ") + setting.unit;
        for (const Choice& choice : setting.kind == SettingKind::Choice ? setting.choices : std::vector<Choice>())
            values += (values.empty() ? "" : ", ") + choice.name;
        table += "| `" + std::string(setting.name) + "` | " + setting.label + " | " + values + " | " +
                 setting.get(Owner()) + " | " + setting.help + " |\n";
    }
    return table;
}

TEST(Docs, TheSettingsReferenceIsUpToDate) {
    const std::string path = sourcePath("docs/settings.md");
    const std::string present = contentOf(path);
    const std::string wanted =
        present.substr(0, present.find("\n## ")) + referenceTable("General", generalSettings()) +
        referenceTable("Interface", interfaceSettings()) + referenceTable("Device", deviceSettings()) +
        referenceTable("Address mapping", mappingSettings()) + referenceTable("Wide values", layoutSettings()) +
        referenceTable("Polling", pollingSettings()) + referenceTable("Register", registerSettings()) +
        referenceTable("Command", commandSettings()) + referenceTable("Fault", faultSettings()) +
        referenceTable("Alarm", alarmSettings()) + referenceTable("Logging", loggingSettings()) +
        referenceTable("Display", displaySettings()) + referenceTable("Quick view", quickViewSettings()) +
        referenceTable("Trace", traceSettings()) + referenceTable("Dashboard item", dashboardItemSettings());
    if (qEnvironmentVariableIsSet("COILBOX_UPDATE_DOCS"))
        std::ofstream(path) << wanted;
    EXPECT_EQ(present, wanted) << "Run this test with COILBOX_UPDATE_DOCS=1 to rewrite the tables.";
}

} // namespace

} // namespace coilbox::test
