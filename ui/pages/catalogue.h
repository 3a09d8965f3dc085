#pragma once

#include "config/setting.h"
#include "files/register_csv.h"
#include "pages/page.h"

namespace coilbox::ui {

// The entries of the side panel, in its order.
enum class SectionId {
    Start,
    Devices,
    Registers,
    Files,
    QuickView,
    Trend,
    Dashboard,
    Commands,
    Log,
    Settings,
    Finding,
    Tools
};

struct SectionInfo {
    SectionId id;
    const char* title; // also its key in the preferences
    const char* icon;
    std::optional<PageId> firstPane = {};
};

struct PaneInfo {
    const char* button;
    const char* icon;
    int letters; // its width
};

struct PageInfo {
    PageId id;
    SectionId section;
    const char* title;
    const char* helpTopic; // "file.md#heading"
    bool (*isUsed)(const General&);
    bool showsOneDevice;
    Page* (*make)(Workspace&);
    std::vector<const SettingInfo*> (*settings)() = nullptr; // of its form, for searching
    std::optional<PaneInfo> pane = {};                       // otherwise it is a tab
};

// Both in the order of their IDs.
std::span<const SectionInfo> sectionCatalogue();
std::span<const PageInfo> pageCatalogue();
const PageInfo& infoOf(PageId page);
QString titleOf(PageId page);
QString titleOf(SectionId section);
// What there is to see in a configuration that has just been opened.
PageId firstPageFor(const Configuration& configuration);

Page* makeInspectorPage(Workspace& workspace);
Page* makeBitsPage(Workspace& workspace);
Page* makeCopyRegistersPage(Workspace& workspace);
Page* makeEditDevicePage(Workspace& workspace);
Page* makeRequestsPage(Workspace& workspace);
Page* makeStartPage(Workspace& workspace);
Page* makeIdentifyPage(Workspace& workspace);
Page* makeLibraryPage(Workspace& workspace);
Page* makeScannerPage(Workspace& workspace);
Page* makeQuickViewPage(Workspace& workspace);
Page* makeTrendPage(Workspace& workspace);
Page* makeDashboardPage(Workspace& workspace);
Page* makeGeneralPage(Workspace& workspace);
Page* makeInterfacePage(Workspace& workspace, Side side);
Page* makeDevicesPage(Workspace& workspace);
Page* makeDeviceSettingsPage(Workspace& workspace, const Settings<Device>& settings, const QString& note = {});
Page* makeIdentificationPage(Workspace& workspace);
Page* makeRegisterTablePage(Workspace& workspace, RegisterKind kind);
Page* makeAddRegistersPage(Workspace& workspace, RegisterKind kind);
Page* makeEditRegisterPage(Workspace& workspace, RegisterKind kind);
Page* makeImportPage(Workspace& workspace);
Page* makeCommandTablePage(Workspace& workspace);
Page* makeDefineCommandPage(Workspace& workspace);
Page* makeEditCommandPage(Workspace& workspace);
Page* makeLogPage(Workspace& workspace);
Page* makeProblemsPage(Workspace& workspace);
Page* makeStatisticsPage(Workspace& workspace);
Page* makeHeardPage(Workspace& workspace);
Page* makeMastersPage(Workspace& workspace);
Page* makeLoggingPage(Workspace& workspace);
Page* makeRecordingPage(Workspace& workspace);
Page* makeFaultsPage(Workspace& workspace);
Page* makeAlarmsPage(Workspace& workspace);
Page* makeAlarmRulesPage(Workspace& workspace);
Page* makeTestsPage(Workspace& workspace);
Page* makeSnapshotPage(Workspace& workspace);

} // namespace coilbox::ui
