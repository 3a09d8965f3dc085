#include "shell/notices.h"

#include "engine/log_text.h"
#include "forms/register_fields.h"
#include "pages/catalogue.h"
#include "registers/values/presentation.h"
#include "widgets/text.h"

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
    connect(&workspace.engine, &Engine::statusChanged, this, &StatusNotices::showLinks);
    connect(&workspace.engine, &Engine::announced, this, &StatusNotices::announce);
    connect(
        &workspace.engine, &Engine::logFileFailed, this, [this](const Problem& failure) { explain(failure); },
        Qt::QueuedConnection);
    connect(&workspace.recording, &Recording::failed, this, [this](const Problem& failure) { explain(failure); });
    connect(&workspace, &Workspace::announced, this, [this](const QString& text) { inform(text); });
    connect(this, &MessageBar::helpRequested, &workspace, &Workspace::problemHelpRequested);
}

void StatusNotices::showLinks() {
    const RunStatus& status = m_workspace.engine.status();
    std::optional<Problem> found = status.failure;
    Side side = Side::Master;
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
                            : side == Side::Slave         ? PageId::InterfaceToSlave
                                                          : PageId::InterfaceToMaster;
        offer(tr("Settings"), [this, page] { Q_EMIT m_workspace.pageRequested(page); });
    } else if (!found && before && problem() == before) {
        clear();
    }
}

void StatusNotices::announce(const LogEntry& entry) {
    // What the user has just done matters more than the "Stopped" or "Connected" that follows from it.
    if (showsError() || (!text().isEmpty() && text() != m_passingText && m_age.elapsed() < 2000))
        return;
    if (entry.problem())
        explain(*entry.problem(), Tone::Warning);
    else
        inform(toQt(entryText(entry)), Tone::Plain);
    m_passingText = text();
    m_expiry.start();
}

ConsentBanner::ConsentBanner(Workspace& workspace) : m_workspace(workspace) {
    setObjectName("consent");
    setClearable(false);
    connect(&workspace.engine, &Engine::devicesChanged, this, &ConsentBanner::refresh);
    connect(&workspace.document, &Document::changed, this, [this] {
        m_asked.clear();
        clear();
    });
}

// One device at a time, so that the question can say exactly what would be written.
void ConsentBanner::refresh() {
    constexpr qsizetype mostListed = 5;
    Engine& engine = m_workspace.engine;
    const std::vector<Device>& devices = m_workspace.document.config().devices;
    const auto device = std::ranges::find_if(
        devices, [&](const Device& each) { return !engine.deviceStatus(each.name).awaitingConsent.empty(); });
    const std::vector<RegisterId> ids =
        device == devices.end() ? std::vector<RegisterId>() : engine.deviceStatus(device->name).awaitingConsent;
    if (std::exchange(m_asked, ids) == ids)
        return;
    if (ids.empty())
        return clear();
    const std::set<RegisterId> asked(ids.begin(), ids.end());
    QStringList writes;
    for (const Register& reg : device->model.registers) {
        if (asked.contains(reg.id) && reg.value && writes.size() < mostListed)
            writes << registerLabel(reg, *device) + " = " +
                          toQt(shownText(reg, *reg.value, engine.value(reg.id).reading.exponent));
    }
    if (std::cmp_greater(ids.size(), writes.size()))
        writes << tr("and %1 more").arg(ids.size() - writes.size());
    inform(tr("On every pass, polling would write to %1: %2. Until you allow it, they are only read.")
               .arg(toQt(device->name), writes.join(", ")),
           Tone::Warning);
    offer(tr("Allow Writes"), [&engine, ids] { engine.decidePollWrites(ids, true); });
    offer(tr("Only Read"), [&engine, ids] { engine.decidePollWrites(ids, false); });
}

RecoveryBanner::RecoveryBanner(Workspace& workspace, std::function<bool()> mayReplace)
    : m_workspace(workspace), m_mayReplace(std::move(mayReplace)), m_autosave(workspace.document) {
    setObjectName("recovery");
    connect(&m_autosave, &Autosave::failed, this, [this](const Problem& failure) { explain(failure, Tone::Warning); });
    connect(this, &MessageBar::helpRequested, &workspace, &Workspace::problemHelpRequested);
    connect(this, &MessageBar::changed, this, [this] { setClearable(problem().has_value()); });
    showOrphan();
}

void RecoveryBanner::showOrphan() {
    if (!m_orphan)
        return;
    const QString path = m_orphan->originalPath();
    inform(tr("Coilbox ended with unsaved changes to %1, last made at %2.")
               .arg(path.isEmpty() ? tr("a new configuration") : path, m_orphan->time().toString("yyyy-MM-dd hh:mm")),
           Tone::Warning);
    offer(tr("Recover"), [this] { recover(); });
    offer(tr("Ask Next Time"), [] {});
    offer(tr("Discard"), [this] {
        m_orphan->remove();
        m_orphan = UnsavedCopy::findOrphan();
        showOrphan();
    });
}

void RecoveryBanner::recover() {
    Result<Configuration> recovered = m_orphan->read();
    if (!recovered)
        return explain(recovered.error());
    if (!m_mayReplace())
        return showOrphan();
    Document& document = m_workspace.document;
    document.replace(std::move(*recovered), m_orphan->originalPath());
    document.history().resetClean();
    m_autosave.takeOver(std::exchange(m_orphan, nullptr));
    Q_EMIT m_workspace.pageRequested(firstPageFor(document.config()));
}

} // namespace coilbox::ui
