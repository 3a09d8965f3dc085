#include "forms/form.h"

#include "style/text.h"

#include <QFormLayout>
#include <QHBoxLayout>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

QFormLayout* rowsOf(const QGroupBox* section) {
    return static_cast<QFormLayout*>(section->layout());
}

} // namespace

void FormBase::build(const std::vector<const SettingInfo*>& settings, int columns) {
    auto* across = new QHBoxLayout(this);
    across->setContentsMargins(0, 0, 0, 0);
    across->setSpacing(12);
    std::vector<QVBoxLayout*> stacks;
    for (int i = 0; i < columns; ++i)
        across->addLayout(stacks.emplace_back(new QVBoxLayout), 1);

    // Each section goes to the column that has the fewest fields so far.
    std::vector<int> heights(stacks.size());
    std::size_t column = 0;
    QGroupBox* section = nullptr;
    for (std::size_t i = 0; i < settings.size(); ++i, ++heights[column]) {
        if (!section || *settings[i]->section != '\0') {
            column = std::ranges::min_element(heights) - heights.begin();
            section = new QGroupBox(translated(settings[i]->section));
            auto* rows = new QFormLayout(section);
            rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
            rows->setVerticalSpacing(5);
            stacks[column]->addWidget(section);
        }
        addRow(*settings[i], section);
    }
    m_more = makeButton(tr("More"), "down", [this] { display(); });
    m_more->setCheckable(true);
    m_more->setToolTip(tr("Show the settings that are rarely needed"));
    stacks.front()->addWidget(m_more, 0, Qt::AlignLeft);
    m_more->hide();
    for (QVBoxLayout* stack : stacks)
        stack->addStretch();
    setLabelWidth(24);
}

void FormBase::setLabelWidth(int characters) {
    for (const Row& row : m_rows) {
        auto* label = static_cast<QLabel*>(rowsOf(row.section)->labelForField(row.editor));
        label->setMinimumWidth(fontMetrics().averageCharWidth() * characters);
        label->setIndent(label->indent()); // drops QLabel's cached size hint, which holds the old minimum
    }
}

void FormBase::foldSections(std::initializer_list<std::string_view> titles) {
    std::string_view section;
    for (Row& row : m_rows) {
        section = *row.info->section == '\0' ? section : row.info->section;
        row.isRare = row.isRare || std::ranges::count(titles, section) > 0;
    }
}

void FormBase::foldFields(std::initializer_list<std::string_view> names) {
    for (Row& row : m_rows)
        row.isRare = row.isRare || std::ranges::count(names, row.info->name) > 0;
}

FieldEditor* FormBase::reveal(std::string_view name) {
    const auto row = std::ranges::find(m_rows, name, [](const Row& each) { return each.info->name; });
    if (row == m_rows.end() || !matters(row - m_rows.begin(), m_scope))
        return nullptr;
    m_more->setChecked(m_more->isChecked() || !row->shown);
    display();
    row->editor->setFocus(Qt::ShortcutFocusReason);
    return row->editor;
}

bool FormBase::isWanted(std::size_t field) const {
    const Row& row = m_rows[field];
    const bool isEdited = row.problem || draftText(field) != savedText(field);
    // Another mode must not hide what was typed and not yet applied.
    if (!matters(field, m_scope))
        return isEdited && row.editedIn && matters(field, *row.editedIn);
    return !row.isRare || m_more->isChecked() || isEdited || row.editor->control()->hasFocus() ||
           draftText(field) != defaultText(field);
}

void FormBase::addRow(const SettingInfo& info, QGroupBox* section) {
    const std::size_t field = m_rows.size();
    FieldEditor* editor = FieldEditor::create(info);
    m_rows.push_back({&info, editor, section});
    auto* label = new Label(info.kind == SettingKind::Flag ? QString() : translated(info.label));
    label->setToolTip(editor->toolTip());
    rowsOf(section)->addRow(label, editor);

    connect(editor, &FieldEditor::edited, this, [this, field] { take(field); });
    connect(editor, &FieldEditor::entered, this, [this, field] { reflect(field); });
    connect(editor, &FieldEditor::left, this, [this] {
        m_typingIn.reset();
        display();
    });
    connect(editor, &FieldEditor::escaped, this, [this, field, editor] {
        editor->setText(savedText(field));
        take(field, TextOrigin::Own);
    });
    connect(editor, &FieldEditor::confirmed, this, [this] {
        focusNextChild();
        Q_EMIT confirmed();
    });
}

void FormBase::take(std::size_t field, TextOrigin origin) {
    Row& row = m_rows[field];
    row.editedIn = matters(field, m_scope) ? m_scope : row.editedIn;
    const Result<> assigned =
        assign(field, row.editor->text(), origin, std::exchange(m_typingIn, field) == field && row.editor->isTyped());
    row.problem = assigned ? std::nullopt : std::optional(assigned.error());
    display();
    Q_EMIT edited();
}

void FormBase::replay(std::span<const FormEdit> edits) {
    m_typingIn.reset();
    for (std::size_t field = 0; field < m_rows.size(); ++field) {
        Row& row = m_rows[field];
        row.problem.reset();
        const FormEdit* edit = findByName(edits, row.info->name);
        // A field that was not edited is set too, in case an edited one has just changed it.
        const std::string wanted = edit ? edit->text : savedText(field);
        if ((row.info->isPreset && !edit) || wanted == draftText(field))
            continue;
        const Result<> assigned = assign(field, wanted, edit ? edit->origin : TextOrigin::Own, false);
        if (!assigned && edit) {
            row.problem = assigned.error();
            row.editor->setText(wanted);
        }
    }
    display();
}

void FormBase::display() {
    std::map<QGroupBox*, bool> inUse;
    bool hasRareFields = false;
    for (std::size_t field = 0; field < m_rows.size(); ++field) {
        Row& row = m_rows[field];
        const bool shown = isWanted(field);
        hasRareFields = hasRareFields || (row.isRare && matters(field, m_scope));
        if (std::exchange(row.shown, shown) != shown)
            rowsOf(row.section)->setRowVisible(row.editor, shown);
        inUse[row.section] |= shown;
        if (!shown)
            row.problem.reset();
        const std::string text = draftText(field);
        if (!row.problem && !(m_typingIn == field && row.info->kind != SettingKind::Choice))
            row.editor->setText(text);
        using Mark = FieldEditor::Mark;
        row.editor->setMark(row.problem                                  ? Mark::Wrong
                            : m_marksChanges && text != savedText(field) ? Mark::Changed
                                                                         : Mark::None);
    }
    for (const auto& [section, used] : inUse)
        section->setHidden(!used);
    m_more->setHidden(!hasRareFields);
    if (m_mirrored)
        reflect(*m_mirrored);
}

void FormBase::reflect(std::size_t field) {
    if (!m_mirror)
        return;
    FieldEditor* editor = m_rows[field].editor;
    m_mirrored = editor->isTyped() && m_rows[field].shown ? std::optional(field) : std::nullopt;
    if (!m_mirrored)
        return m_mirror->forget();
    m_mirror->follow({editor->control(), translated(m_rows[field].info->label), toQt(editor->text()),
                      [this, field, editor](const QString& text) {
                          editor->setText(text.toStdString());
                          take(field);
                      }});
}

std::vector<FormEdit> FormBase::edits() const {
    std::vector<FormEdit> changed;
    for (std::size_t field = 0; field < m_rows.size(); ++field) {
        const Row& row = m_rows[field];
        if (row.problem || (!row.info->isPreset && draftText(field) != savedText(field)))
            changed.push_back({.name = std::string(row.info->name),
                               .text = row.problem ? row.editor->text() : draftText(field),
                               .origin = row.problem ? TextOrigin::Typed : TextOrigin::Own});
    }
    return changed;
}

Result<> FormBase::check() const {
    for (const Row& row : m_rows) {
        if (!row.problem)
            continue;
        // The window knows a setting by its label, not by its name in files.
        Problem problem = *row.problem;
        const std::string label = translated(row.info->label).toStdString();
        const bool namesIt = problem.id == ProblemId::BadValue && problem.values[1] == row.info->name;
        if (namesIt)
            problem.values[1] = label;
        return fail(namesIt ? problem : problem.at(label));
    }
    return {};
}

void FormBase::offerNames(const Configuration& config) {
    for (const Row& row : m_rows)
        row.editor->offerNames(config);
}

void FormBase::offerFormulaContext(const FormulaContext& context) {
    for (const Row& row : m_rows)
        row.editor->offerFormulaContext(context);
}

FieldEditor* FormBase::editor(std::string_view name) const {
    return std::ranges::find(m_rows, name, [](const Row& row) { return row.info->name; })->editor;
}

} // namespace coilbox::ui
