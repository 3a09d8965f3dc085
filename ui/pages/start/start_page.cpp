#include "forms/form.h"
#include "models/preferences.h"
#include "pages/catalogue.h"
#include "pages/start/start_jobs.h"

#include <QGroupBox>
#include <QListWidget>
#include <QTabWidget>
#include <QTimer>

namespace coilbox::ui {
namespace {

class StartPage final : public Page {
    Q_DECLARE_TR_FUNCTIONS(StartPage)
public:
    explicit StartPage(Workspace& workspace) : Page(workspace) {
        m_jobs->setObjectName("jobs");
        m_jobs->setDocumentMode(true); // the style's own frame is too light for muted text in the dark theme
        m_jobs->setAccessibleName(tr("Jobs"));
        m_jobs->tabBar()->setAccessibleName(tr("Jobs"));
        prepare(*m_poll, {Mode::Master}, PollJob());
        prepare(*m_simulate, {Mode::Slave, Side::ToMaster}, SimulateJob());
        prepare(*m_masters, {Mode::Monitor, Side::ToMaster}, defaultInterface(Side::ToMaster));
        prepare(*m_slave, {Mode::Monitor}, Interface());
        Interface line;
        line.setType(LinkType::Serial);
        prepare(*m_line, {Mode::Monitor, Side::ToSlave, true}, line);
        addJob(tr("Poll"),
               tr("If you do not know the settings or the addresses, give only the host or the serial port, and press "
                  "Identify. All of these only read."),
               {m_poll},
               {makeButton(tr("Connect and Poll"), "poll", [this] { connectAndPoll(); }),
                makeButton(tr("Identify"), "inspect", [this] { explore(PageId::Identify); }),
                makeButton(tr("Open Scanner"), {}, [this] { explore(PageId::Scanner); })});
        addJob(tr("Simulate"),
               tr("Without a map, it serves 100 addresses of each table. The Device Library has ready-made meters and "
                  "inverters."),
               {m_simulate}, {makeButton(tr("Simulate"), "run", [this] { simulate(); })});
        addJob(tr("Monitor"), tr("Coilbox stands between a master and its slave, passes everything on, and shows it."),
               {m_masters, m_slave}, {makeButton(tr("Start Monitoring"), "trace", [this] { monitor(); })});
        addJob(tr("Listen"), tr("Coilbox shows the traffic on a line, and never transmits."), {m_line},
               {makeButton(tr("Start Listening"), "trace", [this] { listen(); })});
        connect(m_jobs, &QTabWidget::currentChanged, &messages(), &MessageBar::clear);

        auto* row = new QHBoxLayout;
        row->setSpacing(12);
        row->addWidget(m_jobs, 6);
        row->addLayout(otherWays(), 5);
        m_content->addLayout(row);
    }

    void refresh() override {
        setFocusProxy(m_jobs->currentIndex() == 0 ? m_poll->editor("host") : nullptr);
        // Queued, because opening a file from the list ends up here.
        QTimer::singleShot(0, this, [this] {
            m_recent->clear();
            m_recent->addItems(recentFiles());
            m_recent->setVisible(m_recent->count() > 0);
            m_noRecent->setHidden(m_recent->count() > 0);
        });
    }

private:
    template <typename Job>
    void prepare(Form<Job>& form, Scope scope, const Job& first) {
        form.hideChangeMarks();
        form.setScope(scope);
        form.load(first);
        connect(&form, &FormBase::edited, this, [this, &form] { report(form.check()); });
    }

    void addJob(const QString& title, const QString& note, std::initializer_list<FormBase*> forms,
                std::initializer_list<QPushButton*> buttons) {
        auto* job = new QWidget;
        auto* column = new QVBoxLayout(job);
        for (FormBase* form : forms)
            column->addWidget(form);
        connect(*std::rbegin(forms), &FormBase::confirmed, *buttons.begin(), &QPushButton::click);
        column->addLayout(rowOf(buttons));
        column->addWidget((new Label(note, Tone::Muted))->wrapped());
        column->addStretch(1);
        m_jobs->addTab(job, title);
    }

    static QLayout* rowOf(std::initializer_list<QPushButton*> buttons) {
        auto* row = new FlowLayout;
        for (QPushButton* button : buttons)
            row->addWidget(button);
        return row;
    }

    QLayout* otherWays() {
        m_recent->setObjectName("recent-files");
        m_recent->setAccessibleName(tr("Recent files"));
        m_recent->setTextElideMode(Qt::ElideLeft);
        m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        connect(m_recent, &QListWidget::itemActivated, this,
                [this](const QListWidgetItem* item) { Q_EMIT m_workspace.openRequested(item->text()); });
        auto* files = new QGroupBox(tr("Open a file"));
        auto* opening = new QVBoxLayout(files);
        opening->addLayout(
            rowOf({makeButton(tr("Open…"), "open", [this] { Q_EMIT m_workspace.openRequested({}); }),
                   makeButton(tr("Open Capture…"), "trace", [this] { Q_EMIT m_workspace.captureRequested({}); }),
                   makeButton(tr("Import a Map…"), "table", [this] { Q_EMIT m_workspace.importRequested(); })}));
        opening->addWidget(m_recent, 1);
        opening->addWidget(m_noRecent->wrapped(), 1, Qt::AlignTop);
        auto* ready = new QGroupBox(tr("Ready-made devices"));
        auto* trying = new QVBoxLayout(ready);
        trying->addWidget((new Label(tr("The demo polls a simulated energy meter, and needs no hardware. The library "
                                        "has the registers of common devices.")))
                              ->wrapped());
        trying->addLayout(
            rowOf({makeButton(tr("Start Demo"), "dashboard", [this] { Q_EMIT m_workspace.demoRequested(); }),
                   makeButton(tr("Device Library"), "devices",
                              [this] { Q_EMIT m_workspace.pageRequested(PageId::Library); })}));
        auto* column = new QVBoxLayout;
        column->addWidget(files, 1);
        column->addWidget(ready);
        return column;
    }

    void start(const Result<Configuration>& made, std::initializer_list<const FormBase*> forms) {
        for (const FormBase* form : forms) {
            if (!report(form->check()))
                return;
        }
        if (report(made.and_then([](const Configuration& whole) { return whole.check(); })))
            Q_EMIT m_workspace.startRequested(
                *made, std::ranges::any_of(forms, &FormBase::isChanged) ? MadeOf::UsersWork : MadeOf::Defaults);
    }

    void connectAndPoll() { start(configurationOf(m_poll->draft()), {m_poll}); }

    void simulate() {
        const SimulateJob& job = m_simulate->draft();
        Configuration made = configurationOf(job);
        const Result<> mapped = job.map.empty() ? Result<>() : addMap(job.map, made);
        if (mapped)
            return start(made, {m_simulate});
        messages().explain(mapped.error());
        if (mapped.error().id != ProblemId::CannotRead)
            messages().offer(tr("Preview the Map"), [this, job] {
                Q_EMIT m_workspace.previewRequested(configurationOf(job), QString::fromStdString(job.map));
            });
    }

    void monitor() {
        start(Configuration{.general = {Mode::Monitor},
                            .toSlaves = {m_slave->draft()},
                            .toMasters = {m_masters->draft()}},
              {m_masters, m_slave});
    }

    void listen() {
        Configuration made{.general = {.mode = Mode::Monitor, .monitoring = Monitoring::Listen},
                           .toSlaves = {m_line->draft()}};
        made.toSlaves.front().setPacket(PacketType::Rtu); // a socket that is only listened to leads to a serial server
        start(made, {m_line});
    }

    // With the connection that has been typed here.
    void explore(PageId page) {
        if (!report(m_poll->check()))
            return;
        if (document().mode() == Mode::Master || !engine().status().running)
            return showExplorer(page);
        // Changing the mode would cut off the masters that are being served.
        messages().explain(Problem(ProblemId::StillRunning), Tone::Warning);
        messages().offer(page == PageId::Scanner ? tr("Stop Running and Scan") : tr("Stop Running and Identify"),
                         [this, page] { showExplorer(page); });
    }

    void showExplorer(PageId page) {
        if (!report(document().edit(tr("Change the mode"), [](Configuration& next) {
                next.general.mode = Mode::Master;
                return Result<>();
            })))
            return;
        // If nothing has been typed, the open configuration knows better where the device is.
        const bool isTyped = m_poll->isChanged();
        const Device& device = isTyped ? m_poll->draft().device : document().device();
        Q_EMIT m_workspace.pageRequested(
            page, LinkToExplore{isTyped ? m_poll->draft().link : config().interfaceOf(device), device.slaveId});
    }

    Form<PollJob>* m_poll = new Form<PollJob>(pollFields(), 1);
    Form<SimulateJob>* m_simulate = new Form<SimulateJob>(simulateFields(), 1);
    Form<Interface>* m_masters =
        new Form<Interface>(linkFields(Side::ToMaster, translatable("Where the master connects")), 1);
    Form<Interface>* m_slave = new Form<Interface>(linkFields(Side::ToSlave, translatable("Where the slave is")), 1);
    Form<Interface>* m_line = new Form<Interface>(linkFields(Side::ToSlave, translatable("Listen to a line")), 1);
    QTabWidget* m_jobs = new QTabWidget;
    QListWidget* m_recent = new QListWidget;
    Label* m_noRecent = new Label(tr("Configurations that you open or save will be listed here."), Tone::Muted);
};

} // namespace

Page* makeStartPage(Workspace& workspace) {
    return new StartPage(workspace);
}

} // namespace coilbox::ui
