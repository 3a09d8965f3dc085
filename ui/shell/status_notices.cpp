#include "shell/status_notices.h"

#include "engine/api/log_text.h"
#include "style/text.h"

namespace coilbox::ui {

StatusNotices::StatusNotices(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("status");
    // Always as high as a problem with its remedy, so that news does not move the page.
    setMinimumHeight(2 * fontMetrics().height() + 10);
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
    connect(this, &MessageBar::changed, this, [this] { m_age.start(); });
    m_expiry.setSingleShot(true);
    m_expiry.setInterval(std::chrono::seconds(8));
    connect(&m_expiry, &QTimer::timeout, this, [this] {
        if (text() == m_passingText)
            clear();
    });
    connect(&workspace.engine, &EngineProxy::statusChanged, this, &StatusNotices::showLinks);
    connect(&workspace.engine, &EngineProxy::announced, this, &StatusNotices::announce);
    // Only the last entry of a batch is announced, and "Listening" follows this warning at once.
    connect(&workspace.engine, &EngineProxy::batchArrived, this, [this](const Changes& changes) {
        for (const LogEntry& entry : changes.log) {
            if (entry.problem() && entry.problem()->id == ProblemId::RecordingDamaged)
                explain(*entry.problem(), Tone::Warning);
        }
    });
    connect(
        &workspace.engine, &EngineProxy::logFileFailed, this, [this](const Problem& failure) { explain(failure); },
        Qt::QueuedConnection);
    connect(&workspace.recording, &Recording::failed, this, [this](const Problem& failure) { explain(failure); });
    connect(&workspace.engine, &EngineProxy::polledValuesLeft, this, &StatusNotices::offerToServe);
    connect(&workspace.document, &Document::changed, this, [this] {
        if (m_workspace.document.mode() != Mode::Slave && text() == m_standingOffer)
            clear();
    });
    connect(&workspace.engine, &EngineProxy::stoppedForPassword, this, [this](const std::string& device) {
        inform(tr("Stopped, because the password of %1 would now go to a slave that has not had it. Press Run or Poll "
                  "to write it there.")
                   .arg(toQt(device)),
               Tone::Warning);
    });
    // Queued, or the edit's own report of success would replace it.
    connect(&workspace.document, &Document::formulasBroken, this, &StatusNotices::nameBroken, Qt::QueuedConnection);
    connect(&workspace.alarms, &AlarmLog::failed, this, [this](const Problem& failure) { explain(failure); });
    connect(&workspace.learning, &Learning::failed, this, [this](const Problem& failure) { explain(failure); });
    connect(&workspace, &Workspace::announced, this, [this](const QString& text) { inform(text); });
    connect(this, &MessageBar::helpRequested, &workspace, &Workspace::problemHelpRequested);
}

void StatusNotices::offerToServe(const std::map<RegisterId, Value>& contents) {
    inform(tr("The slave starts with the saved values. It can serve the %1 values that were last polled instead; "
              "registers that were never read stay as they are.")
               .arg(contents.size()),
           Tone::Accent);
    m_standingOffer = text();
    offer(tr("Serve the Polled Values"), [this, contents] {
        const Result<> saved =
            m_workspace.document.edit(tr("Serve the polled values"), [&contents](Configuration& next) {
                for (Device& device : next.devices) {
                    for (Register& reg : device.model.registers)
                        reg.value = contents.contains(reg.id) && !reg.writeOnPoll ? contents.at(reg.id) : reg.value;
                }
                return Result<>();
            });
        if (report(saved, tr("The polled values are now the saved ones. Ctrl+Z takes that back.")))
            m_workspace.engine.setRunning(true);
    });
}

void StatusNotices::nameBroken(const std::vector<Problem>& problems) {
    QStringList owners;
    for (const Problem& problem : std::span(problems).first(std::min<std::size_t>(problems.size(), 12)))
        owners << translated(problem.place);
    explain(problems.front(), Tone::Error,
            tr("Formulas that no longer work (%1): %2").arg(QString::number(problems.size()), owners.join(", ")));
    offer(tr("Undo"), [this] { m_workspace.document.history().undo(); });
    // The offer is about this very edit.
    connect(
        &m_workspace.document, &Document::edited, this,
        [this, shown = problems.front()] {
            if (problem() == shown)
                clear();
        },
        Qt::SingleShotConnection);
}

void StatusNotices::showLinks() {
    const RunStatus& status = m_workspace.engine.status();
    std::optional<Problem> found = status.failure;
    Side side = Side::ToMaster;
    for (const LinkStatus& link : status.links) {
        if (!found && link.problem) {
            found = link.problem;
            side = link.side;
        }
    }
    const std::optional<Problem> before = std::exchange(m_linkProblem, found);
    if (found && (found != before || status.failure)) {
        explain(*found);
        const PageId page = !found->is(ProblemKind::Link) ? PageId::Devices
                            : side == Side::ToSlave       ? PageId::InterfaceToSlave
                                                          : PageId::InterfaceToMaster;
        offer(tr("Settings"), [this, page] { Q_EMIT m_workspace.pageRequested(page); });
    } else if (!found && before && problem() == before) {
        clear();
    }
}

void StatusNotices::announce(const LogEntry& entry) {
    // What the user has just done matters more than the "Stopped" or "Connected" that follows from it.
    if (showsError() || (!text().isEmpty() && text() == m_standingOffer) ||
        (!text().isEmpty() && text() != m_passingText && m_age.elapsed() < 2000))
        return;
    if (entry.problem())
        explain(*entry.problem(), Tone::Warning);
    else
        inform(translated(entryPhrase(entry)), Tone::Plain);
    m_passingText = text();
    m_expiry.start();
}

} // namespace coilbox::ui
