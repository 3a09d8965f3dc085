#pragma once

#include "forms/field_editor.h"
#include "style/language.h"
#include "widgets/mirror_field.h"

#include <QGroupBox>

namespace coilbox::ui {

// Only what the user has typed follows the language's rules for numbers. Our own texts always have a decimal point.
enum class TextOrigin : std::uint8_t { Typed, Own };

struct FormEdit {
    std::string name;
    std::string text;
    TextOrigin origin;
};

// A form made from the descriptions of settings. This half has the widgets; Form<Owner> has the values.
class FormBase : public QWidget {
    Q_OBJECT
public:
    // What differs from the saved values, mistakes included.
    std::vector<FormEdit> edits() const;
    bool isChanged() const { return !edits().empty(); }
    Result<> check() const;

    void setScope(Scope scope) { m_scope = scope; }
    void setMirror(MirrorField* mirror) { m_mirror = mirror; }
    // The same in all sections, so that their fields line up.
    void setLabelWidth(int characters);
    // For forms that are filled in and sent, where a change from the default is nothing to point out.
    void hideChangeMarks() { m_marksChanges = false; }
    void offerNames(const Configuration& config);
    void offerFormulaContext(const FormulaContext& context);
    FieldEditor* editor(std::string_view name) const;
    // These are shown after More is pressed, or while they differ from their default.
    void foldSections(std::initializer_list<std::string_view> titles);
    void foldFields(std::initializer_list<std::string_view> names);
    // Unfolds the field and gives it the focus. Nothing if it does not matter with the present settings.
    FieldEditor* reveal(std::string_view name);

Q_SIGNALS:
    void edited();
    void confirmed();

protected:
    void build(const std::vector<const SettingInfo*>& settings, int columns);
    // Starts from the saved values, and makes these edits again.
    void replay(std::span<const FormEdit> edits);

    virtual std::string draftText(std::size_t field) const = 0;
    virtual std::string savedText(std::size_t field) const = 0;
    virtual std::string defaultText(std::size_t field) const = 0;
    virtual bool matters(std::size_t field, Scope scope) const = 0;
    // While typing goes on in one field, each text is tried on the draft as it was before, so that no half-typed
    // text leaves its effect on other fields.
    virtual Result<> assign(std::size_t field, std::string_view text, TextOrigin origin, bool goesOn) = 0;

private:
    struct Row {
        const SettingInfo* info;
        FieldEditor* editor;
        QGroupBox* section;
        std::optional<Problem> problem = {};
        bool shown = true;
        bool isRare = false;
        std::optional<Scope> editedIn = {};
    };

    void addRow(const SettingInfo& info, QGroupBox* section);
    void take(std::size_t field, TextOrigin origin = TextOrigin::Typed);
    void display();
    bool isWanted(std::size_t field) const;
    void reflect(std::size_t field);

    std::vector<Row> m_rows;
    std::optional<std::size_t> m_typingIn;
    std::optional<std::size_t> m_mirrored;
    MirrorField* m_mirror = nullptr;
    QPushButton* m_more = nullptr;
    Scope m_scope;
    bool m_marksChanges = true;
};

template <typename Owner>
class Form final : public FormBase {
public:
    Form(Settings<Owner> settings, int columns) : m_settings(std::move(settings)) {
        std::vector<const SettingInfo*> infos;
        infos.reserve(m_settings.size());
        for (const Setting<Owner>& setting : m_settings)
            infos.push_back(&setting);
        build(infos, columns);
    }

    void load(Owner saved, std::span<const FormEdit> edits = {}) {
        m_draft = m_saved = std::move(saved);
        replay(edits);
    }
    const Owner& draft() const { return m_draft; }

private:
    std::string draftText(std::size_t field) const override { return m_settings[field].get(m_draft); }
    std::string savedText(std::size_t field) const override { return m_settings[field].get(m_saved); }
    std::string defaultText(std::size_t field) const override { return m_settings[field].get(Owner()); }
    bool matters(std::size_t field, Scope scope) const override { return m_settings[field].matters(m_draft, scope); }

    Result<> assign(std::size_t field, std::string_view text, TextOrigin origin, bool goesOn) override {
        if (goesOn)
            m_draft = m_beforeTyping;
        else
            m_beforeTyping = m_draft;
        const Setting<Owner>& setting = m_settings[field];
        return origin == TextOrigin::Typed ? takeTyped(setting, m_draft, text) : setting.set(m_draft, text);
    }

    Settings<Owner> m_settings;
    Owner m_saved;
    Owner m_draft;
    Owner m_beforeTyping;
};

} // namespace coilbox::ui
