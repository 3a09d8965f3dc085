#pragma once

#include "forms/form.h"
#include "pages/page.h"
#include "style/text.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QScrollArea>

namespace coilbox::ui {

// A page that edits one thing in a form, with Apply and Reset.
class FormPageBase : public Page {
    Q_OBJECT
public:
    void refresh() override;
    void receive(const PageRequest& request) override;
    bool hasUnappliedChanges() const override { return m_form->isChanged(); }
    bool wouldLoseChanges() const override;

protected:
    FormPageBase(Workspace& workspace, FormBase* form, Side side);

    void addApplyAndReset();
    virtual void reset();
    virtual void apply() = 0;
    virtual void loadForm(std::span<const FormEdit> edits) = 0;
    // Which of several things the form shows. Unapplied edits wait with theirs while another one is shown.
    virtual std::string subject() const { return document().device().name; }
    virtual bool exists(const std::string& name) const { return findByName(config().devices, name); }
    virtual void draftChanged() {}
    // The device whose registers a formula in the form names.
    virtual std::size_t formulaOwner() const { return document().deviceIndex(); }
    virtual QString titleOfSubject(const std::string& name) const { return QString::fromStdString(name); }
    virtual void showSubject(const std::string& name);
    // The other subjects that have unapplied edits.
    virtual std::set<std::string> waitingSubjects() const;

    QHBoxLayout* m_header = new QHBoxLayout;
    QHBoxLayout* m_body = new QHBoxLayout; // the form, and whatever stands beside it
    QScrollArea* m_scroller = new QScrollArea;
    std::vector<QPushButton*> m_needChanges;

private:
    void updateButtons();

    FormBase* m_form;
    Side m_side;
    QWidget* m_waitingBar = new QWidget;
    Label* m_waitingText = new Label({}, Tone::Warning);
    std::string m_subject;
    std::map<std::string, std::vector<FormEdit>> m_waitingEdits;
};

template <typename Owner>
class FormPage : public FormPageBase {
protected:
    FormPage(Workspace& workspace, Settings<Owner> settings, int columns = 2, Side side = Side::ToSlave)
        : FormPage(workspace, new Form<Owner>(std::move(settings), columns), side) {}

    virtual Owner saved() const = 0;
    virtual Result<> store(Configuration& config, const Owner& draft) = 0;
    virtual void applied() { report({}, translated(translatable("Applied."))); }

    void loadForm(std::span<const FormEdit> edits) override { form.load(saved(), edits); }

    void apply() override {
        const Owner draft = form.draft();
        const std::vector<FormEdit> edits = form.edits();
        if (!report(form.check()))
            return;
        loadForm({});
        if (report(document().edit(windowTitle(), [&](Configuration& next) { return store(next, draft); }))) {
            applied();
            loadForm({});
        } else {
            loadForm(edits);
        }
        refresh();
    }

    Form<Owner>& form;

private:
    FormPage(Workspace& workspace, Form<Owner>* made, Side side) : FormPageBase(workspace, made, side), form(*made) {}
};

} // namespace coilbox::ui
