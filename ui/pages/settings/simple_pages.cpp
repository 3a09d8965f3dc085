// The pages that are nothing but a form.
#include "pages/catalogue.h"
#include "pages/form_page.h"
#include "pages/settings/device_draft.h"

namespace coilbox::ui {
namespace {

struct GeneralDraft {
    General general;
    Device device;
};

// With several devices, the Devices page is the place for their IDs.
Settings<GeneralDraft> generalFields(const Document& document) {
    Settings<GeneralDraft> fields;
    for (const Setting<General>& setting : generalSettings())
        fields.push_back(lifted(setting, &GeneralDraft::general));
    fields.insert(fields.begin() + 1,
                  lifted(*findSetting(deviceSettings(), "id"), &GeneralDraft::device)
                      .when([&document](const GeneralDraft&, Scope) { return document.config().devices.size() == 1; }));
    return fields;
}

class GeneralPage final : public FormPage<GeneralDraft> {
public:
    explicit GeneralPage(Workspace& workspace) : FormPage(workspace, generalFields(workspace.document)) {
        form.foldFields({"seed", "max-pdu-size", "check-count-limits", "allow-long-messages"});
        addApplyAndReset();
    }

private:
    std::string subject() const override { return {}; }
    GeneralDraft saved() const override { return {config().general, {.slaveId = config().devices.front().slaveId}}; }
    Result<> store(Configuration& next, const GeneralDraft& draft) override {
        next.general = draft.general;
        next.devices.front().slaveId = draft.device.slaveId;
        return {};
    }
};

class LoggingPage final : public FormPage<Logging> {
public:
    explicit LoggingPage(Workspace& workspace) : FormPage(workspace, loggingSettings()) {
        addApplyAndReset();
        connect(
            &engine(), &EngineProxy::logFileFailed, this,
            [this](const Problem& problem) { messages().explain(problem); }, Qt::QueuedConnection);
    }

private:
    std::string subject() const override { return {}; }
    Logging saved() const override { return config().logging; }
    Result<> store(Configuration& next, const Logging& draft) override {
        if (draft.fileLevel != LogLevel::None && draft.fileName.empty())
            return fail(ProblemId::BadValue, "", "log-file", say("a file name, or the file level None"));
        next.logging = draft;
        return {};
    }
};

class DeviceSettingsPage final : public FormPage<Device> {
public:
    DeviceSettingsPage(Workspace& workspace, const Settings<Device>& settings, const QString& note, int columns)
        : FormPage(workspace, settings, columns) {
        form.foldSections({"Bits overlaid on wider registers", "Special registers"});
        form.foldFields({"dummy-request"});
        addApplyAndReset();
        if (!note.isEmpty())
            m_header->addWidget((new Label(note, Tone::Muted))->wrapped());
    }

private:
    Device saved() const override { return withoutRegisters(document().device()); }
    Result<> store(Configuration& next, const Device& draft) override {
        storeKeepingRegisters(next, document().deviceIndex(), draft);
        return {};
    }
};

} // namespace

Page* makeGeneralPage(Workspace& workspace) {
    return new GeneralPage(workspace);
}

Page* makeLoggingPage(Workspace& workspace) {
    return new LoggingPage(workspace);
}

Page* makeDeviceSettingsPage(Workspace& workspace, const Settings<Device>& settings, const QString& note) {
    return new DeviceSettingsPage(workspace, settings, note, 2);
}

Page* makeEditDevicePage(Workspace& workspace) {
    return new DeviceSettingsPage(workspace, deviceSettings(), {}, 1);
}

} // namespace coilbox::ui
