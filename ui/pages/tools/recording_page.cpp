#include "config/setting_builders.h"
#include "forms/form.h"
#include "pages/catalogue.h"

#include <QDir>
#include <QPushButton>

namespace coilbox::ui {
namespace {

struct Request {
    std::string path;
    RecordWhen when = RecordWhen::EveryPass;
    RecordInto into = RecordInto::OneFile;
};

Settings<Request> requestFields() {
    using S = SettingsOf<Request>;
    return {
        S::text({"file", "File",
                 "SQLite for a name that ends in .sqlite or .db, otherwise CSV. An existing recording is appended to."},
                COILBOX_FIELD(path))
            .helpedBy(SettingHelper::SaveFile)
            .startsSection("Record all devices"),
        S::choice(
            {"when", "When", "On change, a pass is recorded only if a value or a quality differs from the last one."},
            COILBOX_FIELD(when), {{"pass", "Every pass"}, {"change", "On change"}}),
        S::choice({"into", "Into", "With a file for each device, plant.csv becomes plant-Pump.csv and so on."},
                  COILBOX_FIELD(into), {{"one", "One file"}, {"each", "A file for each device"}})};
}

class RecordingPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(RecordingPage)
public:
    explicit RecordingPage(Workspace& workspace) : Page(workspace), m_recording(workspace.recording) {
        m_form->hideChangeMarks();
        m_form->load({QDir::home().filePath("recording.csv").toStdString()});
        m_state->setObjectName("recording-state");
        m_content->addWidget(m_form);
        m_content->addWidget(m_state->wrapped());
        m_content->addStretch(1);
        m_start = addButton(tr("Start Recording"), "record", [this] {
            if (report(m_form->check()))
                report(m_recording.start(QString::fromStdString(m_form->draft().path), m_form->draft().when,
                                         m_form->draft().into));
        });
        m_stop = addButton(tr("Stop Recording"), "pause", [this] { m_recording.stop(); });
        connect(&m_recording, &Recording::changed, this, &RecordingPage::refresh);
        connect(&engine(), &EngineProxy::statusChanged, this, &RecordingPage::refresh);
        connect(&m_recording, &Recording::failed, this,
                [this](const Problem& problem) { messages().explain(problem); });
    }

    void refresh() override {
        const bool active = m_recording.isActive();
        const RecordingStatus& status = m_recording.status();
        m_form->setEnabled(!active);
        m_start->setEnabled(!active);
        m_stop->setEnabled(active);
        const bool flows = document().mode() == Mode::Monitor ? engine().status().running : engine().status().polling;
        QString text = !active                              ? tr("Not recording.")
                       : flows                              ? tr("Recording.")
                       : document().mode() == Mode::Monitor ? tr("Recording, but nothing comes until you press Run.")
                                                            : tr("Recording, but nothing comes until you press Poll.");
        if (active || status.written + status.lost > 0)
            text += u' ' + tr("Passes written: %1.").arg(status.written) +
                    (status.lost > 0 ? u' ' + tr("Passes lost: %1.").arg(status.lost) : QString());
        m_state->setText(text);
        m_state->setTone(!active ? Tone::Muted : flows && !status.problem ? Tone::Good : Tone::Warning);
    }

private:
    Recording& m_recording;
    Form<Request>* m_form = new Form<Request>(requestFields(), 1);
    Label* m_state = new Label;
    QPushButton* m_start;
    QPushButton* m_stop;
};

} // namespace

Page* makeRecordingPage(Workspace& workspace) {
    return new RecordingPage(workspace);
}

} // namespace coilbox::ui
