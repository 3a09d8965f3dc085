#include "pages/page.h"

#include "models/remedies.h"
#include "style/text.h"

#include <QAbstractItemView>
#include <QDateTime>
#include <QTimer>

namespace coilbox::ui {

Page::Page(Workspace& workspace) : m_workspace(workspace) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(m_content, 1);
    // Above the buttons, so that a message never moves one under the pointer.
    column->addWidget(m_messages);
    column->addLayout(m_buttons);
    column->addWidget(m_mirror);
    m_mirror->hide();

    connect(m_messages, &MessageBar::changed, this, &Page::marksChanged);
    connect(m_messages, &MessageBar::helpRequested, &workspace, &Workspace::problemHelpRequested);
    connect(&workspace.document, &Document::replaced, m_messages, &MessageBar::clear);
    connect(&workspace.document, &Document::changed, this, &Page::refresh);
    connect(&workspace.engine, &EngineProxy::statusChanged, this, [this] {
        if (engine().status().running && m_messages->problem() && m_messages->problem()->id == ProblemId::NotRunning)
            m_messages->clear();
    });
}

void Page::focusFirstField() {
    const auto takesFocus = [this](const QWidget* widget) {
        return isAncestorOf(widget) && widget->isVisibleTo(this) && widget->isEnabled();
    };
    // For any other reason than the mouse, a table would make its first row the current one.
    if (focusProxy() && takesFocus(focusProxy()))
        return focusProxy()->setFocus(qobject_cast<QAbstractItemView*>(focusProxy()) ? Qt::MouseFocusReason
                                                                                     : Qt::TabFocusReason);
    // The chain of focus is in the order of making, in which buttons often come before the fields above them.
    const QList<QWidget*> all = findChildren<QWidget*>();
    const auto rank = [&](const QWidget* widget) {
        const QPoint place = widget->mapTo(this, QPoint());
        const bool isField = takesFocus(widget) && (widget->focusPolicy() & Qt::TabFocus) != 0;
        return std::tuple(!isField, place.y(), place.x());
    };
    layout()->activate();
    QWidget* first = std::ranges::min(all, {}, rank);
    (std::get<0>(rank(first)) ? this : first)->setFocus(Qt::TabFocusReason);
}

void Page::offerRemedy(const std::string& source, const Problem& problem) {
    const std::optional<Remedy> remedy = remedyFor(config(), source, problem);
    if (!remedy)
        return;
    // It is worked out again, since the configuration may have changed while the button stood there.
    messages().offer(remedy->title, [this, source, problem, title = remedy->title] {
        const std::optional<Remedy> present = remedyFor(config(), source, problem);
        if (!present || present->title != title)
            return messages().inform(tr("The settings have changed since, so nothing was done."), Tone::Warning);
        report(document().edit(title, present->apply), tr("Done: %1. Ctrl+Z takes it back.").arg(title));
    });
}

QPushButton* Page::addButton(const QString& text, const QString& iconName, const std::function<void()>& action) {
    QPushButton* button = makeButton(text, iconName, action);
    m_buttons->addWidget(button);
    return button;
}

MirrorField* Page::mirror() {
    if (!std::exchange(m_usesMirror, true))
        addShortcut(this, {}, Qt::Key_F2, [this] { m_mirror->toggleFocus(); });
    return m_mirror;
}

bool Page::requireRunning() {
    if (engine().status().running)
        return true;
    m_messages->explain(Problem(ProblemId::NotRunning));
    m_messages->offer(tr("Run"), [this] { engine().setRunning(true); });
    return false;
}

void Page::askBeforeWriting(const QString& question, const QString& button, const std::function<void()>& write) {
    m_question = question;
    messages().inform(question, Tone::Warning);
    messages().offer(button, write);
    m_questionLife = std::make_unique<QObject>();
    connect(&document(), &Document::changed, m_questionLife.get(), [this] { withdrawQuestion(); });
    QTimer::singleShot(std::chrono::seconds(15), m_questionLife.get(), [this] { withdrawQuestion(); });
}

void Page::withdrawQuestion() {
    if (!m_question.isEmpty() && messages().text() == std::exchange(m_question, {}))
        messages().clear();
}

void Page::writeWithinLimits(const std::string& device, const std::vector<NewValue>& values,
                             const EngineProxy::Done& done) {
    engine().write(
        device, values, OutsideLimits::Refuse, [=, this, asked = document().shared()](const JobResult& result) {
            if (!result.problem || result.problem->id != ProblemId::OutsideLimits || asked != document().shared())
                return done(result);
            const QString others =
                result.warnings.size() > 1
                    ? u' ' + tr("Further values outside their limits: %1.").arg(result.warnings.size() - 1)
                    : QString();
            askBeforeWriting(causeText(*result.problem) + u'.' + others, tr("Write Anyway"), [=, this] {
                engine().write(device, values, OutsideLimits::Warn, [done](JobResult agreed) {
                    std::erase_if(agreed.warnings,
                                  [](const Problem& each) { return each.id == ProblemId::OutsideLimits; });
                    done(agreed);
                });
            });
        });
}

Printout Page::printoutOf(const QTableView* table, const Device& device, SlaveId slaveId) const {
    QStringList connections;
    for (const Interface& listener : config().toMasters) {
        if (document().mode() == Mode::Slave && device.isServedOn(listener))
            connections << tr("simulated on %1").arg(translated(listener.phrase()));
    }
    if (document().mode() != Mode::Slave)
        connections << translated(config().interfaceOf(device).phrase());
    return {{tr("%1: %2, slave %3").arg(windowTitle(), toQt(device.name), QString::number(slaveId)),
             tr("Connection: %1").arg(connections.join("; ")),
             tr("Printed: %1").arg(QDateTime::currentDateTime().toString("yyyy-MM-dd hh:mm:ss t"))},
            table};
}

} // namespace coilbox::ui
