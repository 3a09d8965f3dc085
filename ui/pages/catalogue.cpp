#include "pages/catalogue.h"

#include "config/display.h"

#include <QCoreApplication>

namespace coilbox::ui {
namespace {

bool always(const General&) {
    return true;
}

bool asks(const General& general) {
    return general.asks();
}

bool reachesSlaves(const General& general) {
    return general.uses(Side::ToSlave);
}

bool answers(const General& general) {
    return general.uses(Side::ToMaster);
}

bool isMaster(const General& general) {
    return general.mode == Mode::Master;
}

bool hasOtherMasters(const General& general) {
    return general.mode != Mode::Master;
}

bool simulates(const General& general) {
    return general.mode == Mode::Slave;
}

template <auto make, auto argument>
Page* with(Workspace& workspace) {
    return make(workspace, argument);
}

Page* makeMappingPage(Workspace& workspace) {
    return makeDeviceSettingsPage(
        workspace, mappingSettings(),
        QCoreApplication::translate("Pages", "Model address = base + message address. Defined registers keep their "
                                             "table and message address when the mapping changes."));
}

template <const Settings<Device>& (*settings)()>
Page* deviceSettingsPage(Workspace& workspace) {
    return makeDeviceSettingsPage(workspace, settings());
}

template <auto settings>
std::vector<const SettingInfo*> infosOf() {
    std::vector<const SettingInfo*> infos;
    for (const SettingInfo& info : settings())
        infos.push_back(&info);
    return infos;
}

constexpr SectionInfo sections[] = {
    {SectionId::Start, QT_TRANSLATE_NOOP("Pages", "Start"), "start"},
    {SectionId::Devices, QT_TRANSLATE_NOOP("Pages", "Devices"), "devices"},
    {SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Register Table"), "table"},
    {SectionId::Files, QT_TRANSLATE_NOOP("Pages", "File Registers"), "file"},
    {SectionId::QuickView, QT_TRANSLATE_NOOP("Pages", "Quick View"), "grid"},
    {SectionId::Trend, QT_TRANSLATE_NOOP("Pages", "Trend"), "trend"},
    {SectionId::Dashboard, QT_TRANSLATE_NOOP("Pages", "Dashboard"), "dashboard"},
    {SectionId::Commands, QT_TRANSLATE_NOOP("Pages", "Commands"), "send", PageId::EditCommand},
    {SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Log"), "log"},
    {SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Settings"), "settings"},
    {SectionId::Finding, QT_TRANSLATE_NOOP("Pages", "Find Devices"), "inspect"},
    {SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Tools"), "tools"},
};
static_assert(std::ranges::is_sorted(sections, {}, &SectionInfo::id));

constexpr PageInfo pages[] = {
    {PageId::Start, SectionId::Start, QT_TRANSLATE_NOOP("Pages", "Start"), "window.md#start", always, false,
     makeStartPage},
    {PageId::Devices, SectionId::Devices, QT_TRANSLATE_NOOP("Pages", "Devices"), "devices.md", always, false,
     makeDevicesPage},
    {PageId::EditDevice, SectionId::Devices, QT_TRANSLATE_NOOP("Pages", "Edit Device"), "devices.md", always, false,
     makeEditDevicePage, infosOf<deviceSettings>, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Edit"), "edit", 72}},
    {PageId::RegisterTable, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Register Table"),
     "registers.md#register-table", always, false, with<makeRegisterTablePage, RegisterKind::Ordinary>},
    {PageId::AddRegisters, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Add Registers"),
     "registers.md#defining-registers", always, true, with<makeAddRegistersPage, RegisterKind::Ordinary>, nullptr,
     PaneInfo{QT_TRANSLATE_NOOP("Pages", "Add Registers"), "add", 76}},
    {PageId::EditRegister, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Edit Register"),
     "registers.md#defining-registers", always, true, with<makeEditRegisterPage, RegisterKind::Ordinary>,
     infosOf<registerSettings>, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Edit"), "edit", 76}},
    {PageId::ImportMap, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Import Map"), "import.md", always, true,
     makeImportPage, nullptr, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Import Map"), "open", 145}},
    {PageId::Inspector, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Inspector"), "exploring.md#inspector", always,
     true, makeInspectorPage, nullptr, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Inspector"), "inspect", 86}},
    {PageId::Bits, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Bits"), "registers.md#bits", always, true,
     makeBitsPage, nullptr, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Bits"), "bits", 60}},
    {PageId::CopyRegisters, SectionId::Registers, QT_TRANSLATE_NOOP("Pages", "Copy to Devices"),
     "registers.md#copying-to-other-devices", always, true, makeCopyRegistersPage, nullptr,
     PaneInfo{QT_TRANSLATE_NOOP("Pages", "Copy to Devices"), "copy", 60}},
    {PageId::FileTable, SectionId::Files, QT_TRANSLATE_NOOP("Pages", "File Register Table"),
     "registers.md#file-registers", always, false, with<makeRegisterTablePage, RegisterKind::File>},
    {PageId::AddFileRegisters, SectionId::Files, QT_TRANSLATE_NOOP("Pages", "Add File Registers"),
     "registers.md#file-registers", always, true, with<makeAddRegistersPage, RegisterKind::File>, nullptr,
     PaneInfo{QT_TRANSLATE_NOOP("Pages", "Add Registers"), "add", 76}},
    {PageId::EditFileRegister, SectionId::Files, QT_TRANSLATE_NOOP("Pages", "Edit File Register"),
     "registers.md#file-registers", always, true, with<makeEditRegisterPage, RegisterKind::File>, nullptr,
     PaneInfo{QT_TRANSLATE_NOOP("Pages", "Edit"), "edit", 76}},
    {PageId::QuickView, SectionId::QuickView, QT_TRANSLATE_NOOP("Pages", "Quick View"), "exploring.md#quick-view",
     always, false, makeQuickViewPage},
    {PageId::Trend, SectionId::Trend, QT_TRANSLATE_NOOP("Pages", "Trend"), "displays.md#trend", always, false,
     makeTrendPage},
    {PageId::Dashboard, SectionId::Dashboard, QT_TRANSLATE_NOOP("Pages", "Dashboard"), "displays.md#dashboard", always,
     false, makeDashboardPage},
    {PageId::CommandTable, SectionId::Commands, QT_TRANSLATE_NOOP("Pages", "Command Table"),
     "commands.md#command-table", asks, false, makeCommandTablePage},
    {PageId::EditCommand, SectionId::Commands, QT_TRANSLATE_NOOP("Pages", "View/Edit Command"), "commands.md", asks,
     false, makeEditCommandPage, nullptr, PaneInfo{QT_TRANSLATE_NOOP("Pages", "View/Edit"), "edit", 116}},
    {PageId::DefineCommand, SectionId::Commands, QT_TRANSLATE_NOOP("Pages", "Define Command"), "commands.md", asks,
     false, makeDefineCommandPage, nullptr, PaneInfo{QT_TRANSLATE_NOOP("Pages", "Define Command"), "add", 116}},
    {PageId::Log, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Traffic Log"), "log.md", always, false, makeLogPage},
    {PageId::Problems, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Problems"), "log.md#problems", always, false,
     makeProblemsPage},
    {PageId::Alarms, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Alarms"), "alarms.md", always, false, makeAlarmsPage},
    {PageId::Statistics, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Statistics"), "traffic.md#statistics", always,
     false, makeStatisticsPage},
    {PageId::Requests, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Requests"),
     "simulation.md#what-does-my-master-ask-for", hasOtherMasters, false, makeRequestsPage},
    {PageId::HeardDevices, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Heard Devices"),
     "traffic.md#learning-and-cloning", always, false, makeHeardPage},
    {PageId::Masters, SectionId::Log, QT_TRANSLATE_NOOP("Pages", "Connected Masters"), "monitor.md#gateway", answers,
     false, makeMastersPage},
    {PageId::General, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "General"), "modes.md#general", always, false,
     makeGeneralPage, infosOf<generalSettings>},
    {PageId::InterfaceToSlave, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Interface to Slave"), "interfaces.md",
     reachesSlaves, false, with<makeInterfacePage, Side::ToSlave>, infosOf<interfaceSettings>},
    {PageId::InterfaceToMaster, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Interface to Master"), "interfaces.md",
     answers, false, with<makeInterfacePage, Side::ToMaster>, infosOf<interfaceSettings>},
    {PageId::AddressMapping, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Address Mapping"),
     "devices.md#address-mapping", always, true, makeMappingPage, infosOf<mappingSettings>},
    {PageId::WideValues, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "32/64-bit Values"),
     "devices.md#3264-bit-values", always, true, deviceSettingsPage<layoutSettings>, infosOf<layoutSettings>},
    {PageId::Polling, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Polling"), "devices.md#polling", reachesSlaves,
     true, deviceSettingsPage<pollingSettings>, infosOf<pollingSettings>},
    {PageId::Identification, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Device Identification"),
     "devices.md#device-identification", simulates, true, makeIdentificationPage},
    {PageId::Logging, SectionId::Settings, QT_TRANSLATE_NOOP("Pages", "Logging and Tracing"),
     "log.md#logging-and-tracing", always, false, makeLoggingPage, infosOf<loggingSettings>},
    {PageId::Identify, SectionId::Finding, QT_TRANSLATE_NOOP("Pages", "Identify"), "identify.md", isMaster, false,
     makeIdentifyPage},
    {PageId::Scanner, SectionId::Finding, QT_TRANSLATE_NOOP("Pages", "Scanner"), "exploring.md#scanner", isMaster,
     false, makeScannerPage},
    {PageId::Library, SectionId::Finding, QT_TRANSLATE_NOOP("Pages", "Device Library"), "identify.md#device-library",
     always, false, makeLibraryPage},
    {PageId::Recording, SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Recording"), "recording.md", reachesSlaves, false,
     makeRecordingPage},
    {PageId::AlarmRules, SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Alarm Rules"), "alarms.md", always, false,
     makeAlarmRulesPage},
    {PageId::Snapshots, SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Snapshots"), "recording.md#snapshots", always,
     true, makeSnapshotPage},
    {PageId::Faults, SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Faults"), "simulation.md#faults", answers, false,
     makeFaultsPage},
    {PageId::Tests, SectionId::Tools, QT_TRANSLATE_NOOP("Pages", "Tests"), "testing.md", asks, true, makeTestsPage},
};
static_assert(std::ranges::is_sorted(pages, {}, &PageInfo::id) &&
              std::size(pages) == static_cast<std::size_t>(PageId::Tests) + 1);

} // namespace

std::span<const PageInfo> pageCatalogue() {
    return pages;
}

std::span<const SectionInfo> sectionCatalogue() {
    return sections;
}

const PageInfo& infoOf(PageId page) {
    return pages[static_cast<std::size_t>(page)];
}

QString titleOf(PageId page) {
    return QCoreApplication::translate("Pages", infoOf(page).title);
}

QString titleOf(SectionId section) {
    return QCoreApplication::translate("Pages", sections[static_cast<std::size_t>(section)].title);
}

PageId firstPageFor(const Configuration& configuration) {
    if (!configuration.display->dashboard.empty())
        return PageId::Dashboard;
    if (configuration.general.mode == Mode::Monitor && configuration.devices.front().model.registers.empty() &&
        configuration.display->quickViews.empty())
        return PageId::Log;
    if (!configuration.devices.front().model.registers.empty())
        return PageId::RegisterTable;
    if (!configuration.display->quickViews.empty())
        return PageId::QuickView;
    return !configuration.commands.empty() && configuration.general.asks() ? PageId::CommandTable
                                                                           : PageId::RegisterTable;
}

} // namespace coilbox::ui
