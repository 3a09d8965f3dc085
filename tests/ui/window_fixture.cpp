#include "ui/window_fixture.h"

#include <QMenuBar>
#include <QTest>

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QTableView>
#include <QTimer>

namespace coilbox::test {
namespace {

void onNextDialog(const std::function<void(QWidget*)>& act) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, [watch, act] {
        if (QWidget* dialog = QApplication::activeModalWidget()) {
            watch->stop();
            act(dialog);
        }
    });
    watch->start(5ms);
}

const ui::PageInfo& pageTitled(const QString& title) {
    for (const ui::PageInfo& info : ui::pageCatalogue()) {
        if (title.section(" (", 0, 0) == info.title)
            return info;
    }
    throw std::runtime_error("There is no page " + title.toStdString());
}

Texts& warningsOfQt() {
    static Texts warnings;
    return warnings;
}

void noteWarning(QtMsgType type, const QMessageLogContext&, const QString& text) {
    // The platform of the tests has no real windows.
    if (type != QtDebugMsg && type != QtInfoMsg && !text.startsWith(u"This plugin does not support"))
        warningsOfQt().push_back(text.toStdString());
}

} // namespace

Window::Window() {
    qInstallMessageHandler(noteWarning);
    QSettings().clear();
    reopenWindow();
}

Window::~Window() {
    window.reset();
    EXPECT_THAT(std::exchange(warningsOfQt(), {}), testing::IsEmpty());
}

void Window::reopenWindow() {
    window.reset();
    window = std::make_unique<ui::MainWindow>();
    window->show();
    window->resize(1366, 740);
    if (!QTest::qWaitForWindowActive(window.get()))
        throw std::runtime_error("The window did not become active");
}

ui::Page& Window::page() const {
    auto* panel = window->findChild<ui::PagePanel*>();
    return panel->page(panel->currentId());
}

QListWidgetItem* Window::entryOf(const QString& pageTitle) const {
    QListWidgetItem* item = find<QListWidget>("pages")->item(static_cast<int>(pageTitled(pageTitle).section));
    if (item->isHidden())
        throw std::runtime_error("The side panel has no way to " + pageTitle.toStdString());
    return item;
}

void Window::goTo(const QString& pageTitle) {
    auto* list = find<QListWidget>("pages");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(entryOf(pageTitle)).center());
    QCoreApplication::processEvents();
    const ui::PageInfo& wanted = pageTitled(pageTitle);
    if (auto* button = wanted.pane ? find<QPushButton>(wanted.title) : nullptr) {
        if (button->isChecked())
            QTest::mouseClick(button, Qt::LeftButton);
        QTest::mouseClick(button, Qt::LeftButton);
    }
    auto* tabs = visible<QTabBar>("tabs");
    for (int tab = 0; tabs && tab < tabs->count(); ++tab) {
        if (tabs->isTabVisible(tab) && tabs->tabText(tab).startsWith(ui::titleOf(wanted.id)))
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
    }
    QCoreApplication::processEvents();
    if (page().windowTitle() != ui::titleOf(wanted.id))
        throw std::runtime_error("There is no tab " + pageTitle.toStdString());
}

std::string Window::markOf(const QString& pageTitle) const {
    return entryOf(pageTitle)->toolTip().toStdString();
}

std::string Window::pageMessage() const {
    QString text = page().messages().text();
    for (const ui::Page* beside : window->findChildren<ui::Page*>())
        text = text.isEmpty() && beside->isVisible() ? beside->messages().text() : text;
    return text.toStdString();
}

QWidget* Window::unfolded(const QString& field) {
    for (QPushButton* more : visible(field) ? QList<QPushButton*>() : window->findChildren<QPushButton*>()) {
        if (more->isVisible() && more->text() == "More" && !more->isChecked())
            QTest::mouseClick(more, Qt::LeftButton);
    }
    return find(field);
}

void Window::click(const QString& buttonText) {
    QAbstractButton* found = nullptr;
    const bool appeared = waitUntil(
        [&] {
            for (QAbstractButton* button : window->findChildren<QAbstractButton*>())
                found = button->isVisible() && button->isEnabled() && button->text() == buttonText ? button : found;
            return found != nullptr;
        },
        5s);
    if (!appeared)
        throw std::runtime_error("There is no usable button " + buttonText.toStdString());
    QTest::mouseClick(found, Qt::LeftButton);
}

void Window::menu(const QString& actionText) {
    for (QMenu* each : window->menuBar()->findChildren<QMenu*>()) {
        Q_EMIT each->aboutToShow();
        for (QAction* action : each->actions()) {
            if (action->text().remove(u'&') != actionText || !action->isEnabled())
                continue;
            action->trigger();
            window->activateWindow();
            return QCoreApplication::processEvents();
        }
    }
    throw std::runtime_error("There is no menu item " + actionText.toStdString());
}

void Window::type(const QString& field, const QString& text) {
    QWidget* control = unfolded(field);
    control->setFocus();
    QTest::keyClick(control, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(control, Qt::Key_Delete);
    QTest::keyClicks(control, text);
}

void Window::choose(const QString& field, const QString& choice) {
    unfolded(field);
    auto* box = find<QComboBox>(field);
    box->setFocus();
    const int wanted = box->findText(choice, Qt::MatchStartsWith);
    if (wanted < 0)
        throw std::runtime_error("There is no choice " + choice.toStdString());
    for (int steps = wanted - box->currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1)
        QTest::keyClick(box, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    QCoreApplication::processEvents();
}

void Window::tick(const QString& field) {
    QTest::keyClick(unfolded(field), Qt::Key_Space);
}

void Window::press(QKeyCombination keys) {
    QTest::keyClick(QApplication::focusWidget(), keys.key(), keys.keyboardModifiers());
    QCoreApplication::processEvents();
}

void Window::expectFileDialog(const std::string& path) {
    onNextDialog([path](QWidget* dialog) {
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr);
        name->setText(QString::fromStdString(path));
        static_cast<QDialog*>(dialog)->accept();
    });
}

void Window::expectQuestion(QMessageBox::StandardButton answer) {
    onNextDialog([answer](QWidget* dialog) { qobject_cast<QMessageBox*>(dialog)->button(answer)->click(); });
}

QModelIndex Window::cell(const QString& table, int row, const QString& header) const {
    const auto* view = find<QTableView>(table);
    for (int index = 0; index < view->model()->columnCount(); ++index) {
        if (!view->isColumnHidden(index) &&
            view->model()->headerData(index, Qt::Horizontal).toString().section(" (the", 0, 0) == header)
            return view->model()->index(row, index);
    }
    throw std::runtime_error("There is no column " + header.toStdString());
}

void Window::clickCell(const QString& table, int row, const QString& header, Qt::KeyboardModifiers held) {
    auto* view = find<QTableView>(table);
    view->setFocus();
    view->scrollTo(cell(table, row, header));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, held, view->visualRect(cell(table, row, header)).center());
}

void Window::typeInCell(const QString& table, int row, const QString& header, const QString& text) {
    clickCell(table, row, header);
    for (const QChar letter : text)
        QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
    press(Qt::Key_Return);
}

Texts Window::column(const QString& table, const QString& header) const {
    Texts texts;
    for (int row = 0; visible(table) && row < find<QTableView>(table)->model()->rowCount(); ++row)
        texts.push_back(cell(table, row, header).data().toString().toStdString());
    return texts;
}

Texts Window::awaitColumn(const QString& table, const QString& header, const Texts& expected) const {
    return waitUntil([&] { return column(table, header) == expected; }, 8s) ? expected : column(table, header);
}

std::string Window::awaitPageMessage(const std::string& part) const {
    return waitUntil([&] { return pageMessage().find(part) != std::string::npos; }, 8s) ? part : pageMessage();
}

} // namespace coilbox::test
