#include "files/log_file.h"
#include "support/basics.h"

namespace coilbox::test {
namespace {

LogEntry event(LogLevel level, const std::string& text) {
    return {.level = level, .detail = std::make_shared<LogEntry::Detail>(LogEntry::Detail{{}, text})};
}

TEST(LogFile, AppendsEntriesOfItsLevelAndAbove) {
    const Scratch folder;
    for (const char* text : {"first run", "second run"}) {
        LogFile file;
        must(file.configure({.fileLevel = LogLevel::Warn, .fileName = folder.path("a.log")}));
        must(file.write(std::array{event(LogLevel::Error, text), event(LogLevel::Info, "chatter")}));
    }
    EXPECT_THAT(
        contentOf(folder.path("a.log")),
        testing::AllOf(HasSubstr("Error: first run\n"), HasSubstr("Error: second run\n"), Not(HasSubstr("chatter"))));
}

TEST(LogFile, MovesToBakAtItsSizeLimit) {
    const Scratch folder;
    LogFile file;
    must(file.configure({.fileLevel = LogLevel::Info, .fileName = folder.path("a.log"), .maxFileMegabytes = 1}));
    must(file.write(std::vector(1500, event(LogLevel::Info, std::string(1000, 'x')))));
    const std::string older = contentOf(folder.path("a.log.bak"));
    EXPECT_LE(older.size(), 1U << 20);
    EXPECT_EQ(std::ranges::count(older + contentOf(folder.path("a.log")), 'x'), 1500 * 1000);
}

TEST(LogFile, LeavesAFileThatIsNoLogAlone) {
    const Scratch folder;
    const std::string path = folder.write("notes.txt", "important");
    EXPECT_EQ(keyOf(LogFile().configure({.fileLevel = LogLevel::Info, .fileName = path})), "cannot-write");
    EXPECT_EQ(contentOf(path), "important");
}

} // namespace

} // namespace coilbox::test
