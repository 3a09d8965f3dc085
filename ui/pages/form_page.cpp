#include "pages/form_page.h"

#include <QFrame>

namespace coilbox::ui {

FormPageBase::FormPageBase(Workspace& workspace, FormBase* form, Side side)
    : Page(workspace), m_form(form), m_side(side) {
    m_scroller->setWidget(form);
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_body->addWidget(m_scroller, 1);
    m_content->addLayout(m_header);
    m_content->addLayout(m_body, 1);
    form->setMirror(mirror());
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

bool FormPageBase::wouldLoseChanges() const {
    return hasUnappliedChanges() || std::ranges::any_of(m_waitingEdits, [this](const auto& waiting) {
               return !waiting.second.empty() && exists(waiting.first);
           });
}

void FormPageBase::updateButtons() {
    draftChanged();
    for (QPushButton* button : m_needChanges)
        button->setEnabled(hasUnappliedChanges());
    Q_EMIT marksChanged();
}

} // namespace coilbox::ui
