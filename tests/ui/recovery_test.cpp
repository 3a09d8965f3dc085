#include "support/control_client.h"
#include "support/process.h"
#include "ui/window_fixture.h"

#include <QDir>

#include <csignal>

namespace coilbox::test {
namespace {

qsizetype copiesOnDisk() {
    return QDir(qEnvironmentVariable("XDG_DATA_HOME") + "/Coilbox/unsaved").entryList({"*.xml"}).size();
}

TEST_F(Window, OffersUnsavedChangesBackAfterACrash) {
    const std::string file = folder.write("plant.xml", "<coilbox version='1'/>");
    Process crashing(built("coilbox"), {file, "--control", folder.path("socket")});
    ASSERT_TRUE(waitUntil([&] { return QFile::exists(QString::fromStdString(folder.path("socket"))); }));
    ControlClient(folder.path("socket")).call("poll.create", R"({"table":"input","address":42})");
    ASSERT_TRUE(waitUntil([] { return copiesOnDisk() == 1; }));
    reopenWindow();
    EXPECT_FALSE(visible("recovery")) << "the other program is still running";

    crashing.signalAndFinish(SIGKILL);
    reopenWindow();
    click("Recover");
    EXPECT_EQ(config().devices.at(1).model.registers.at(0).label(), "input 42");
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_FALSE(window->workspace().engine.status().running);
    menu("Save");
    EXPECT_THAT(contentOf(file), HasSubstr(R"(address="42")"));
    reopenWindow();
    EXPECT_EQ(copiesOnDisk(), 0);
}

} // namespace
} // namespace coilbox::test
