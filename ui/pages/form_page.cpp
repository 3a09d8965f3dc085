#include "pages/form_page.h"
#include "models/formula_help.h"

#include <QFrame>
#include <QTimer>

namespace coilbox::ui {

FormPageBase::FormPageBase(Workspace& workspace, FormBase* form, Side side)
    : Page(workspace), m_form(form), m_side(side) {
    m_scroller->setWidget(form);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_body->addWidget(m_scroller, 1);
    auto* waiting = new QHBoxLayout(m_waitingBar);
    waiting->setContentsMargins(0, 0, 0, 0);
    m_waitingText->setObjectName("waiting-edits");
    waiting->addWidget(m_waitingText->wrapped(), 1);
    waiting->addWidget(makeButton(tr("Show Them"), {}, [this] {
        if (const std::set<std::string> names = waitingSubjects(); !names.empty())
            showSubject(*names.begin());
    }));
    m_content->addWidget(m_waitingBar);
    m_waitingBar->hide();
    m_content->addLayout(m_header);
    m_content->addLayout(m_body, 1);
    form->setMirror(mirror());
    form->offerFormulaContext(
        {[this] { return namesForFormulas(config(), formulaOwner()); },
         [this](std::string_view formula) { return previewFormula(config(), formulaOwner(), formula, engine()); }});
    connect(form, &FormBase::edited, this, [this] {
        report(m_form->check());
        updateButtons();
    });
    connect(&workspace.document, &Document::replaced, this, [this] {
        m_waitingEdits.clear();
        loadForm({});
    });
}

void FormPageBase::addApplyAndReset() {
    QPushButton* applying = addButton(tr("Apply"), "check", [this] { apply(); });
    applying->setToolTip(tr("Ctrl+Enter"));
    addShortcut(this, {}, Qt::CTRL | Qt::Key_Return, [applying] {
        commitTyping();
        applying->click();
    });
    m_needChanges = {applying, addButton(tr("Reset"), "reset", [this] { reset(); })};
}

void FormPageBase::reset() {
    loadForm({});
    messages().clear();
    updateButtons();
}

void FormPageBase::refresh() {
    m_waitingEdits[m_subject] = m_form->edits();
    m_subject = subject();
    m_form->setScope({document().mode(), m_side, document().general().listensOnly()});
    m_form->offerNames(config());
    loadForm(std::exchange(m_waitingEdits[m_subject], {}));
    updateButtons();
}

void FormPageBase::receive(const PageRequest& request) {
    const auto* field = std::get_if<FieldToShow>(&request);
    if (FieldEditor* editor = field ? m_form->reveal(field->name) : nullptr)
        QTimer::singleShot(0, editor, [this, editor] { m_scroller->ensureWidgetVisible(editor); });
    else if (field)
        messages().inform(tr("That setting does not apply in this mode, or with the other settings here."),
                          Tone::Accent);
}

void FormPageBase::showSubject(const std::string& name) {
    document().selectDevice(config().placeOfDevice(name));
}

std::set<std::string> FormPageBase::waitingSubjects() const {
    std::set<std::string> names;
    for (const auto& [name, edits] : m_waitingEdits) {
        if (!edits.empty() && exists(name))
            names.insert(name);
    }
    return names;
}

bool FormPageBase::wouldLoseChanges() const {
    return hasUnappliedChanges() || !waitingSubjects().empty();
}

void FormPageBase::updateButtons() {
    draftChanged();
    QStringList waiting;
    for (const std::string& name : waitingSubjects())
        waiting << titleOfSubject(name);
    m_waitingText->setText(tr("Unapplied changes wait for: %1").arg(waiting.mid(0, 6).join(", ")));
    m_waitingBar->setHidden(waiting.isEmpty());
    for (QPushButton* button : m_needChanges)
        button->setEnabled(hasUnappliedChanges());
    Q_EMIT marksChanged();
}

} // namespace coilbox::ui
