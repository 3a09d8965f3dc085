#include "shell/main_window.h"

#include "pages/log/log_view.h"
#include "shell/certificate_banner.h"
#include "shell/consent_banner.h"
#include "shell/control_bar.h"
#include "shell/file_actions.h"
#include "shell/finder.h"
#include "shell/help_window.h"
#include "shell/page_panel.h"
#include "shell/recovery_banner.h"
#include "shell/status_notices.h"
#include "style/language.h"
#include "style/text.h"

#include <QActionGroup>
#include <QApplication>
#include <QCoreApplication>
#include <QFileInfo>
#include <QKeySequence>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QSize>
#include <QTimer>
#include <QToolTip>
#include <QUndoStack>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

QAction* addRememberedSwitch(QMenu& menu, const QString& text, const QKeySequence& keys, const QString& key,
                             bool atFirst) {
    QAction* action = menu.addAction(text);
    action->setShortcut(keys);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, atFirst).toBool());
    QObject::connect(action, &QAction::toggled, action, [key](bool on) { QSettings().setValue(key, on); });
    return action;
}

QString droppedFile(const QMimeData* data) {
    return data->urls().size() == 1 ? data->urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : m_controls(new ControlBar(m_workspace)), m_pages(new PagePanel(m_workspace)),
      m_status(new StatusNotices(m_workspace)), m_files(new FileActions(m_workspace, *m_pages, *m_status)) {
    auto* central = new QWidget;
    auto* column = new QVBoxLayout(central);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_pages, 1);
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    rule->setFixedHeight(1);
    column->addWidget(rule);
    column->addWidget(m_status);
    setCentralWidget(central);
    m_pages->addBanner(new ConsentBanner(m_workspace));
    m_pages->addBanner(new CertificateBanner(m_workspace));
    m_pages->addBanner(new RecoveryBanner(m_workspace, [this] { return m_files->confirmLeaving(); }));
    addToolBar(m_controls);
    addMenus();
    setAcceptDrops(true);
    setWindowIcon(icon("coilbox"));
    qApp->installEventFilter(this);

    EngineProxy& engine = m_workspace.engine;
    const QSettings remembered;
    engine.setTracing(remembered.value("tracing", true).toBool());
    engine.setWritesLocked(remembered.value("writes-locked", false).toBool());
    if (!restoreGeometry(remembered.value("geometry").toByteArray()))
        resize(QSize(1280, 720).boundedTo(screen()->availableSize()));

    connect(&engine, &EngineProxy::switchesChanged, this, [&engine] {
        QSettings().setValue("tracing", engine.isTracing());
        QSettings().setValue("writes-locked", engine.writesLocked());
    });
    connect(&engine, &EngineProxy::statusChanged, this, [this] {
        const bool running = m_workspace.engine.status().running;
        const QStringList unapplied = m_pages->unappliedTitles();
        if (!std::exchange(m_wasRunning, running) && running && !unapplied.isEmpty() && !m_status->showsError())
            m_status->inform(tr("Running without the unapplied changes on: %1").arg(unapplied.join(", ")),
                             Tone::Warning);
    });
    connect(&m_workspace.document, &Document::fileStateChanged, this, &MainWindow::showFileState);
    connect(&m_workspace, &Workspace::demoRequested, this, &MainWindow::startDemo);
    connect(&m_workspace, &Workspace::startRequested, this, [this](const Configuration& configuration, MadeOf madeOf) {
        if (!m_files->confirmLeaving())
            return;
        start(configuration);
        if (madeOf == MadeOf::UsersWork)
            m_workspace.document.markUnsaved();
    });
    connect(&m_workspace, &Workspace::problemHelpRequested, this,
            [this](const Problem& problem) { help().showProblem(problem); });
    connect(&m_workspace, &Workspace::previewRequested, this,
            [this](const Configuration& configuration, const QString& map) {
                if (!m_files->confirmLeaving())
                    return;
                m_workspace.document.replace(configuration);
                m_files->importMap(map);
            });
    connect(m_pages, &PagePanel::helpRequested, this, &MainWindow::showPageHelp);
    connect(m_pages, &PagePanel::pageChanged, this, &MainWindow::showLogPane);
    showFileState();
    showLogPane();
    m_pages->page(PageId::Start).focusFirstField();
    QTimer::singleShot(0, m_pages, &PagePanel::reopenWindows);
}

// The widgets refer to the workspace, so they must go before it does.
MainWindow::~MainWindow() {
    qApp->removeEventFilter(this);
    for (QObject* source :
         std::initializer_list<QObject*>{&m_workspace.document, &m_workspace.engine, &m_workspace.document.history()})
        source->blockSignals(true);
    if (QWidget* focused = QApplication::focusWidget())
        focused->clearFocus();
    delete m_controls;
    delete takeCentralWidget();
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_files->fillMenu(*file);
    file->addSeparator();
    file->addAction(tr("E&xit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = m_workspace.document.history();
    edit->addActions({history.createUndoAction(this), history.createRedoAction(this)});
    edit->actions()[0]->setShortcuts(QKeySequence::Undo);
    edit->actions()[1]->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});

    menuBar()->addMenu(tr("&Run"))->addActions(m_controls->switches());
    addViewMenu();
    addHelpMenu();
}

void MainWindow::addViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(icon("inspect"), tr("Find &Anything…"), Qt::CTRL | Qt::Key_K, this,
                    [this] { new Finder(m_workspace, *menuBar(), *this); });
    view->addAction(tr("&Next Page"), Qt::CTRL | Qt::Key_PageDown, this, [this] { m_pages->step(1); });
    view->addAction(tr("&Previous Page"), Qt::CTRL | Qt::Key_PageUp, this, [this] { m_pages->step(-1); });
    view->addAction(icon("window"), tr("Page in Its Own &Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, this,
                    [this] { m_pages->toggleDetached(infoOf(m_pages->currentId()).section); });
    view->addSeparator();
    for (const PageId table : {PageId::RegisterTable, PageId::FileTable}) {
        QMenu* columns = view->addMenu(table == PageId::FileTable ? tr("&File Columns") : tr("&Columns"));
        connect(columns, &QMenu::aboutToShow, this, [this, columns, table] {
            columns->clear();
            m_pages->page(table).fillColumnMenu(*columns);
        });
    }
    m_logPaneSwitch = addRememberedSwitch(*view, tr("&Log Under the Page"), Qt::CTRL | Qt::Key_L, "log-pane", false);
    connect(m_logPaneSwitch, &QAction::toggled, this, &MainWindow::showLogPane);
    m_tooltipSwitch = addRememberedSwitch(*view, tr("&Tooltips"), Qt::SHIFT | Qt::Key_F1, "tooltips", true);

    QMenu* themes = view->addMenu(tr("T&heme"));
    auto* group = new QActionGroup(this);
    for (const auto& [theme, text] :
         {std::pair{Theme::Desktop, tr("As the &Desktop")}, {Theme::Light, tr("&Light")}, {Theme::Dark, tr("D&ark")}}) {
        QAction* action = group->addAction(themes->addAction(text, this, [theme = theme] {
            QSettings().setValue("theme", static_cast<int>(theme));
            applyTheme(theme);
        }));
        action->setCheckable(true);
        action->setChecked(QSettings().value("theme").toInt() == static_cast<int>(theme));
    }
    addLanguageMenu(*view);
}

void MainWindow::addLanguageMenu(QMenu& view) {
    QMenu* menu = view.addMenu(tr("Lan&guage"));
    auto* group = new QActionGroup(this);
    const auto offer = [&](const QString& text, const QString& code) {
        QAction* action = group->addAction(menu->addAction(text, this, [this, code] {
            QSettings().setValue("language", code);
            m_status->inform(tr("The language changes when Coilbox starts again. German and Chinese are "
                                "model-translated and unreviewed."),
                             Tone::Plain);
        }));
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == code);
    };
    offer(tr("As the &System"), {});
    for (const Language& language : languages)
        offer(language.ownName, language.code);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(icon("help"), tr("Help for This &Page"), Qt::Key_F1, this, &MainWindow::showPageHelp);
    menu->addAction(tr("Help for the &Error"), Qt::Key_F4, this, [this] {
        const auto entry = m_logPane && m_logPane->hasFocus() ? m_logPane->currentEntry() : std::nullopt;
        const std::optional<Problem> own =
            entry ? problemOf(*entry) : m_pages->page(m_pages->currentId()).currentProblem();
        if (const std::optional<Problem> problem = own ? own : m_status->problem())
            help().showProblem(*problem);
        else
            help().showTopic("problems.md");
    });
    menu->addAction(tr("Tooltip of This &Field"), Qt::CTRL | Qt::Key_F1, this, [] {
        QWidget* field = QApplication::focusWidget();
        while (field && field->toolTip().isEmpty())
            field = field->parentWidget();
        if (field)
            QToolTip::showText(field->mapToGlobal(field->rect().bottomLeft()), field->toolTip(), field);
    });
    menu->addSeparator();
    menu->addAction(tr("&About"), this, [this] {
        QMessageBox::about(
            this, tr("About Coilbox"),
            tr("Coilbox %1\nModbus master, slave simulator and traffic monitor.\nThe source is under the MIT licence. "
               "This program links QCustomPlot, and is therefore under GPL-3.0.\nBuilt with Qt %2.")
                .arg(QCoreApplication::applicationVersion(), qVersion()));
    });
}

void MainWindow::showPageHelp() {
    help().showTopic(infoOf(m_pages->currentId()).helpTopic);
}

HelpWindow& MainWindow::help() {
    if (!m_help)
        m_help = new HelpWindow(this);
    return *m_help;
}

// Made anew each time: a hidden view would still do work for every row.
void MainWindow::showLogPane() {
    const bool wanted = m_logPaneSwitch->isChecked() && !m_pages->isShown(PageId::Log);
    if (!wanted) {
        delete m_logPane;
    } else if (!m_logPane) {
        m_logPane = new LogView(m_workspace.log);
        connect(m_logPane, &LogView::helpRequested, &m_workspace, &Workspace::problemHelpRequested);
        m_pages->addPane(m_logPane);
    }
}

void MainWindow::showFileState() {
    const Document& document = m_workspace.document;
    const QString name = document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).fileName();
    setWindowTitle(name + "[*] - Coilbox");
    setWindowModified(document.isModified());
}

bool MainWindow::open(const QString& path) {
    return m_files->open(path);
}

Result<> MainWindow::acceptControl(const QString& socketName) {
    return m_remote.listen(socketName).map([this](const QString& path) {
        auto* mark = new Label(tr("Scripts can control this window") + u' ', Tone::Accent);
        mark->setToolTip(plainTip(path));
        m_controls->addWidget(mark);
    });
}

void MainWindow::run() {
    m_workspace.engine.setRunning(true);
    if (m_workspace.document.mode() == Mode::Master)
        m_workspace.engine.setPolling(true);
}

void MainWindow::start(const Configuration& configuration) {
    m_status->clear();
    m_workspace.document.replace(configuration);
    run();
    Q_EMIT m_workspace.pageRequested(firstPageFor(configuration));
}

void MainWindow::startDemo() {
    if (!m_files->confirmLeaving())
        return;
    m_demo = std::make_unique<DemoMeter>();
    connect(m_demo.get(), &DemoMeter::failed, this, [this](const Problem& problem) { m_status->explain(problem); });
    connect(m_demo.get(), &DemoMeter::ready, this, [this](const Configuration& master) {
        start(master);
        connect(&m_workspace.document, &Document::replaced, m_demo.get(), [this] { m_demo.reset(); });
    });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->confirmLeaving());
    if (!event->isAccepted())
        return;
    QSettings().setValue("geometry", saveGeometry());
    m_pages->rememberWindows();
    if (m_help)
        m_help->close();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Queued, so that the program that the file came from is not kept waiting for a dialog.
    QTimer::singleShot(0, this, [this, path = droppedFile(event->mimeData())] {
        if (path.endsWith(u".xml", Qt::CaseInsensitive) || QFileInfo(path).isDir() || isCaptureFile(path))
            open(path);
        else if (path.endsWith(u".log", Qt::CaseInsensitive))
            m_files->openCapture(path);
        else
            m_files->importMap(path);
    });
}

bool MainWindow::eventFilter(QObject*, QEvent* event) {
    return event->type() == QEvent::ToolTip && !m_tooltipSwitch->isChecked();
}

} // namespace coilbox::ui
