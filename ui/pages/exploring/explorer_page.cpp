#include "pages/exploring/explorer_page.h"

#include "pages/exploring/adopting.h"
#include "style/text.h"

namespace coilbox::ui {

ExplorerPage::ExplorerPage(Workspace& workspace) : Page(workspace) {
    m_progress->setRange(0, 1000);
    m_progress->setFixedWidth(200);
    m_progress->hide();
    m_state->setObjectName("scan-state");
    connect(&engine(), &EngineProxy::batchArrived, this, [this](const Changes& changes) {
        if (!m_job)
            return;
        if (changes.progress && changes.progress->job == m_job) {
            m_progress->setValue(static_cast<int>(1000 * changes.progress->share));
            m_state->setText(translated(changes.progress->doing));
        }
        Changes own;
        const auto isOwn = [this](const auto& finding) { return finding.job == m_job; };
        std::ranges::copy_if(changes.slaves, std::back_inserter(own.slaves), isOwn);
        std::ranges::copy_if(changes.tables, std::back_inserter(own.tables), isOwn);
        std::ranges::copy_if(changes.identified, std::back_inserter(own.identified), isOwn);
        take(own);
    });
}

void ExplorerPage::addStateRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(m_state->wrapped(), 1);
    row->addWidget(m_progress);
    m_content->addLayout(row);
}

void ExplorerPage::addCancelButton() {
    m_cancel = addButton(tr("Cancel"), "pause", [this] {
        if (m_job)
            engine().cancel(*m_job);
    });
    m_cancel->setEnabled(false);
}

void ExplorerPage::whenStopped(const QString& offer, const std::function<void()>& start) {
    if (!engine().status().running)
        return start();
    const auto stopAndStart = [this, start] {
        engine().setRunning(false);
        start();
    };
    const Device& device = document().device();
    if (config().devices.size() == 1 && engine().deviceStatus(device.name).problem && !hasDelivered(engine(), device))
        return stopAndStart();
    messages().explain(Problem(ProblemId::StillRunning), Tone::Warning);
    messages().offer(offer, stopAndStart);
}

void ExplorerPage::begin(const std::function<void(Engine&, JobId)>& start, const EngineProxy::Done& done) {
    if (m_job)
        return;
    messages().clear();
    m_progress->setValue(0);
    m_job = engine().startJob(start, [this, done](const JobResult& result) {
        m_job.reset();
        if (result.problem && result.problem->id != ProblemId::Cancelled)
            messages().explain(*result.problem);
        done(result);
        showJob();
    });
    showJob();
}

void ExplorerPage::showJob() {
    m_cancel->setEnabled(isBusy());
    m_progress->setVisible(isBusy());
    enableButtons();
}

} // namespace coilbox::ui
