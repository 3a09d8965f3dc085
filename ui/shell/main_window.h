#pragma once

#include "engine/demo/demo.h"
#include "models/remote_control.h"
#include "pages/workspace.h"

#include <QAction>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QEvent>
#include <QMainWindow>
#include <QPointer>

namespace coilbox::ui {

class ControlBar;
class FileActions;
class HelpWindow;
class LogView;
class MessageBar;
class PagePanel;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    // A configuration, or a folder to choose one from.
    bool open(const QString& path);
    // Runs, and polls if the mode does so by itself.
    void run();
    void startDemo();
    Result<> acceptControl(const QString& socketName);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addMenus();
    void addViewMenu();
    void addLanguageMenu(QMenu& view);
    void addHelpMenu();
    void start(const Configuration& configuration);
    void showLogPane();
    void showFileState();
    void showPageHelp();
    HelpWindow& help();

    Workspace m_workspace;
    RemoteControl m_remote{m_workspace.document, m_workspace.engine};
    ControlBar* m_controls;
    PagePanel* m_pages;
    MessageBar* m_status;
    FileActions* m_files;
    HelpWindow* m_help = nullptr;
    QPointer<LogView> m_logPane;
    QAction* m_logPaneSwitch = nullptr;
    QAction* m_tooltipSwitch = nullptr;
    std::unique_ptr<DemoMeter> m_demo;
    bool m_wasRunning = false;
};

} // namespace coilbox::ui
