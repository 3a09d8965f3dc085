#pragma once

#include "pages/form_page.h"
#include "widgets/tables.h"

#include <QPlainTextEdit>
#include <QPushButton>

namespace coilbox::ui {

// What Define Command and View/Edit Command share: the form, the bytes that it makes, Send, and the result.
class CommandPage : public FormPage<Command> {
    Q_DECLARE_TR_FUNCTIONS(CommandPage)
protected:
    explicit CommandPage(Workspace& workspace);

    // The form keeps its values as they were typed, since what a comma means depends on the type, which may change.
    Result<Command> meaningOf(Command typed) const;

    QWidget* m_side = new QWidget;
    QPushButton* m_send;

private:
    Result<Command> checkedCommand() const;
    void draftChanged() override;
    void send();
    void showResult();

    QPlainTextEdit* m_bytes = new QPlainTextEdit;
    Label* m_remarks = new Label;
    Label* m_verdict = new Label;
    TextTable* m_result = new TextTable({tr("Field"), tr("Value")});
};

} // namespace coilbox::ui
