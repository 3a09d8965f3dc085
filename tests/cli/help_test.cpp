#include "support/process.h"

#include <QRegularExpression>

namespace coilbox::test {
namespace {

// What bash offers for the last of the words.
Texts completionsOf(const std::string& typed) {
    const std::string script = R"(source "$1"; COMP_WORDS=("${@:2}"); COMP_CWORD=$(($# - 2)); _coilbox_cli "$2"; )"
                               R"(printf %s "${COMPREPLY[*]}")";
    Texts arguments{"-c", script, "bash", sourcePath("resources/completions/coilbox-cli"), built("coilbox-cli")};
    std::ranges::copy(typed.empty() ? Texts{""} : words(typed), std::back_inserter(arguments));
    return words(run("bash", arguments).output);
}

TEST(CliHelp, BashCompletesCommandsAndTheirOptions) {
    EXPECT_THAT(completionsOf("s"), testing::UnorderedElementsAre("serve", "send", "sniff", "scan", "survey"));
    EXPECT_THAT(completionsOf("read --ty"), ElementsAre("--type"));
}

TEST(CliHelp, ZshCompletesCommandsAndTheirOptions) {
    const auto offered = [](const std::string& typed) {
        const std::string script = R"(_describe() { print -l -- ${(P)2} }; words=(${@:2}); CURRENT=$#words; source $1)";
        Texts arguments{"-c", script, "zsh", sourcePath("resources/completions/_coilbox-cli"), built("coilbox-cli")};
        std::ranges::copy(words(typed), std::back_inserter(arguments));
        return run("zsh", arguments).output;
    };
    EXPECT_THAT(offered("s"), HasSubstr("serve:Simulate a slave\n"));
    EXPECT_THAT(offered("read -"), HasSubstr("--type\n"));
}

TEST(CliHelp, EachCommandHasAnExampleThatUsesItsOwnOptions) {
    const Texts commands = completionsOf("");
    EXPECT_GE(commands.size(), 17U);
    for (const std::string& command : commands) {
        const QString help = QString::fromStdString(cli(command + " --help").output);
        const QString example = help.section("Example:\n  ", 1).section(u'\n', 0, 0);
        EXPECT_THAT(example.toStdString(), testing::StartsWith("coilbox-cli " + command));
        for (const QRegularExpressionMatch& option : QRegularExpression("--[a-z-]+").globalMatch(example))
            EXPECT_THAT(completionsOf(command + " -"), testing::Contains(option.captured().toStdString()));
    }
}

} // namespace
} // namespace coilbox::test
