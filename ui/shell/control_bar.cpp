#include "shell/control_bar.h"

#include "style/text.h"

#include <QComboBox>
#include <QSizePolicy>

namespace coilbox::ui {
namespace {

// In the mode picker, after the three modes.
constexpr int listenOnlyEntry = 3;

} // namespace

ControlBar::ControlBar(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("controls");
    setMovable(false);
    setIconSize({18, 18});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggleViewAction()->setVisible(false);
    layout()->setSpacing(4);

    m_mode->setObjectName("mode-picker");
    m_mode->setAccessibleName(tr("Mode"));
    m_mode->setToolTip(tr("The mode. Changing it stops what is running."));
    m_mode->addItems({tr("Master"), tr("Slave"), tr("Monitor"), tr("Monitor, listen only")});
    addWidget(m_mode);
    m_run = addSwitch(tr("Run"), "run", Qt::Key_F5, tr("Open or close the interfaces"), &EngineProxy::setRunning);
    m_poll =
        addSwitch(tr("Poll"), "poll", Qt::Key_F6, tr("Poll all devices again and again"), &EngineProxy::setPolling);
    m_trace = addSwitch(tr("Trace"), "trace", Qt::Key_F7, tr("Log the traffic"), &EngineProxy::setTracing);
    m_lock = addSwitch(tr("Lock Writes"), "unlock", Qt::Key_F8, tr("Let nothing through that could change a device"),
                       &EngineProxy::setWritesLocked);
    addSeparator();
    m_device->setObjectName("device-picker");
    m_device->setAccessibleName(tr("Device"));
    m_device->setToolTip(tr("The device that the pages show"));
    m_device->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_device->setMinimumContentsLength(21);
    addWidget(m_device);
    addSeparator();
    addWidget(m_stateIcon);
    m_state->setObjectName("connection");
    m_state->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_state->setMinimumWidth(1);
    addWidget(m_state);

    QAction* recording = addAction(icon("record", Tone::Error), tr("Recording"), this,
                                   [&workspace] { Q_EMIT workspace.pageRequested(PageId::Recording); });
    recording->setVisible(false);
    connect(&workspace.recording, &Recording::changed, recording,
            [recording, &workspace] { recording->setVisible(workspace.recording.isActive()); });

    Document& document = workspace.document;
    // A rule that was left on explains much.
    QAction* faults = addAction(icon("warning", Tone::Warning), tr("Faults On"), this,
                                [&workspace] { Q_EMIT workspace.pageRequested(PageId::Faults); });
    faults->setVisible(false);
    connect(&document, &Document::changed, faults, [faults, &document] {
        faults->setVisible(document.general().uses(Side::ToMaster) &&
                           std::ranges::any_of(document.config().faults, &FaultRule::enabled));
    });
    addAlarmSign();
    QAction* learning = addAction(icon("inspect", Tone::Accent), tr("Learning"), this,
                                  [&workspace] { Q_EMIT workspace.pageRequested(PageId::Requests); });
    learning->setVisible(false);
    connect(&workspace.learning, &Learning::switched, learning,
            [learning, &workspace] { learning->setVisible(workspace.learning.isOn()); });
    connect(m_mode, &QComboBox::activated, this, [&document](int chosen) {
        document.edit(tr("Change mode"), [chosen](Configuration& next) {
            next.general.mode = chosen == listenOnlyEntry ? Mode::Monitor : static_cast<Mode>(chosen);
            if (next.general.mode == Mode::Monitor)
                next.general.monitoring = chosen == listenOnlyEntry ? Monitoring::Listen : Monitoring::Relay;
            return Result<>();
        });
    });
    connect(m_device, &QComboBox::activated, &document, &Document::selectDevice, Qt::QueuedConnection);
    connect(&document, &Document::changed, this, &ControlBar::showDocument);
    connect(&workspace.engine, &EngineProxy::statusChanged, this, &ControlBar::showStatus);
    connect(&workspace.engine, &EngineProxy::switchesChanged, this, &ControlBar::showStatus);
    connect(&workspace.plant, &PlantState::changed, this, &ControlBar::showStatus);
    showDocument();
}

// Not a banner, which would move the page under the pointer each time that an alarm comes.
void ControlBar::addAlarmSign() {
    QAction* sign = addAction({}, this, [this] { Q_EMIT m_workspace.pageRequested(PageId::Alarms); });
    sign->setObjectName("alarm-sign");
    connect(&m_workspace.alarms, &AlarmLog::changed, sign, [sign, &alarms = m_workspace.alarms] {
        const std::size_t active = alarms.activeCount();
        sign->setVisible(!alarms.events().empty());
        sign->setIcon(icon("alarm", active > 0 ? Tone::Error : Tone::Warning));
        sign->setText(active > 0 ? tr("Active Alarms: %1").arg(active)
                                 : tr("Past Alarms: %1").arg(alarms.events().size()));
    });
    sign->setVisible(false);
}

QAction* ControlBar::addSwitch(const QString& text, const QString& iconName, const QKeySequence& keys,
                               const QString& help, void (EngineProxy::*set)(bool)) {
    QAction* action = addAction(icon(iconName), text);
    action->setCheckable(true);
    action->setShortcut(keys);
    action->setToolTip(help + " (" + keys.toString(QKeySequence::NativeText) + ")");
    connect(action, &QAction::triggered, &m_workspace.engine, set);
    return action;
}

void ControlBar::showDocument() {
    const Document& document = m_workspace.document;
    QStringList names;
    for (const Device& device : document.config().devices)
        names << tr("%1 (ID %2)").arg(toQt(device.name), QString::number(device.slaveId));
    m_device->setItems(names, document.deviceIndex());
    m_mode->setCurrentIndex(document.general().listensOnly() ? listenOnlyEntry : static_cast<int>(document.mode()));
    m_poll->setVisible(document.general().asks());
    showStatus();
}

void ControlBar::showStatus() {
    const EngineProxy& engine = m_workspace.engine;
    const Document& document = m_workspace.document;
    const RunStatus& status = engine.status();
    m_run->setChecked(status.running);
    m_run->setIcon(icon("run", status.running ? Tone::Good : Tone::Plain));
    m_poll->setChecked(status.polling);
    m_poll->setIcon(icon("poll", status.polling ? Tone::Good : Tone::Plain));
    m_trace->setChecked(engine.isTracing());
    m_lock->setChecked(engine.writesLocked());
    m_lock->setText(engine.writesLocked() ? tr("Writes Locked") : tr("Lock Writes"));
    m_lock->setIcon(engine.writesLocked() ? icon("lock", Tone::Warning) : icon("unlock"));

    QStringList parts;
    Tone tone = status.running ? Tone::Good : Tone::Muted;
    const auto describeLink = [&](Side side, const Interface& config) {
        const auto link = std::ranges::find_if(
            status.links, [&](const LinkStatus& each) { return each.side == side && each.name == config.name; });
        if (link == status.links.end())
            return parts.append(tr("%1: closed").arg(translated(config.phrase())));
        const bool listens = side == Side::ToMaster ? config.listens(side) : document.general().listensOnly();
        const bool connects = config.endpoint.info().hasConnections;
        const std::array states{tr("closed until needed"),
                                side == Side::ToSlave && link->port != 0 ? tr("waiting for its call") : tr("opening"),
                                listens    ? tr("listening")
                                : connects ? tr("connected")
                                           : tr("open"),
                                tr("failed, retrying"),
                                tr("closed until needed"),
                                tr("trying these settings")};
        parts << translated(link->description) + ": " + states[static_cast<std::size_t>(link->state)] +
                     (link->masters ? ", " + tr("%1 connected").arg(*link->masters) : QString());
        tone = std::max(tone, link->state == LinkState::Retrying                                         ? Tone::Error
                              : link->state == LinkState::Opening || link->state == LinkState::Searching ? Tone::Warning
                                                                                                         : Tone::Good);
    };
    for (const Interface& listener : document.config().toMasters) {
        if (document.general().uses(Side::ToMaster) && document.device().isServedOn(listener))
            describeLink(Side::ToMaster, listener);
    }
    if (document.general().uses(Side::ToSlave))
        describeLink(Side::ToSlave, document.config().interfaceOf(document.device()));
    const DeviceState plant = m_workspace.plant.summary();
    const bool isPlant = document.config().devices.size() > 1;
    const DeviceState& lone = m_workspace.plant.devices().front();
    const QString health = !status.running          ? QString()
                           : isPlant                ? plant.word
                           : lone.tone > Tone::Good ? tr("Device: %1").arg(lone.word)
                                                    : QString();
    if (status.running) {
        const bool anyLinkFails = std::ranges::count(status.links, LinkState::Retrying, &LinkStatus::state) > 0;
        tone = std::max({tone, plant.tone, anyLinkFails ? Tone::Error : Tone::Good});
    }
    const QString links = parts.join(document.general().asks() ? "  ⇄  " : "  |  ");
    m_state->setText(health.isEmpty() ? links : isPlant ? health + "  |  " + links : links + "  |  " + health);
    m_state->setToolTip(plainTip((health + u'\n' + parts.join(u'\n')).trimmed()));
    m_stateIcon->setIcon(toneIcon(tone));
}

} // namespace coilbox::ui
