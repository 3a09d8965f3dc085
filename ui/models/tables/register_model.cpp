#include "models/tables/register_model.h"

#include "engine/api/log_text.h"
#include "models/tables/register_fields.h"
#include "registers/presentation.h"
#include "registers/values/text.h"
#include "style/cell.h"
#include "style/language.h"
#include "style/text.h"

#include <QCoreApplication>
#include <QFont>

namespace coilbox::ui {
namespace {

using Content = RegisterColumn::Content;
constexpr std::chrono::duration<double> glowTime{0.6};

bool isRecent(Timestamp request) {
    return std::chrono::system_clock::now() - request < std::chrono::seconds(2);
}

} // namespace

RegisterModel::RegisterModel(Document& document, EngineProxy& engine, RegisterKind kind, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_engine(engine), m_kind(kind),
      m_fields(registerFields([this]() -> const Device& { return *m_owner; }, kind)), m_config(document.shared()) {
    m_glowTimer.setSingleShot(true);
    m_glowTimer.setInterval(100);
    connect(&m_glowTimer, &QTimer::timeout, this, &RegisterModel::repaintValues);
    connect(&engine, &EngineProxy::valuesChanged, this, &RegisterModel::repaintValues);
    connect(&engine, &EngineProxy::devicesChanged, this, &RegisterModel::repaintValues);
    connect(&document, &Document::changed, this, &RegisterModel::rebuild);
    rebuild();
}

void RegisterModel::rebuild() {
    const Configuration& config = m_document.config();
    const auto only = m_showsAll ? std::nullopt : std::optional(m_document.deviceIndex());
    std::vector<RegisterRow> rows = matchingRows(config, only, m_kind, m_words);
    m_matching = rows.size();
    m_total = m_words.isEmpty() ? m_matching : matchingRows(config, only, m_kind, {}).size();
    if (m_sortColumn >= 0)
        sortRows(rows);
    else if (m_groups && m_words.isEmpty())
        rows = groupedRows(config, std::move(rows), m_folded);
    const bool sameRows = std::ranges::equal(rows, m_rows, [&](const RegisterRow& now, const RegisterRow& before) {
        return now.in(config).id == before.in(*m_config).id && now.isHeading() == before.isHeading();
    });
    if (!sameRows)
        beginResetModel();
    m_config = m_document.shared();
    m_device = m_document.deviceIndex();
    m_rows = std::move(rows);
    if (!sameRows)
        endResetModel();
    else if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

// Numbers come first, in their order, then text.
void RegisterModel::sortRows(std::vector<RegisterRow>& rows) const {
    using Key = std::pair<double, QString>;
    std::vector<std::pair<Key, RegisterRow>> keyed;
    keyed.reserve(rows.size());
    const Setting<Register>* setting = settingOf(m_sortColumn);
    const int role = setting && setting->kind == SettingKind::Flag ? Qt::CheckStateRole : Qt::DisplayRole;
    for (const RegisterRow& row : rows) {
        const QString text = cellData(row, m_document.config(), m_sortColumn, role).toString();
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        keyed.emplace_back(Key{isNumber && !std::isnan(number) ? number : std::numeric_limits<double>::infinity(),
                               text.toCaseFolded()},
                           row);
    }
    std::ranges::stable_sort(keyed, [this](const auto& one, const auto& other) {
        return m_sortOrder == Qt::AscendingOrder ? one.first < other.first : other.first < one.first;
    });
    std::ranges::transform(keyed, rows.begin(), [](const auto& each) { return each.second; });
}

void RegisterModel::setShowsAllDevices(bool showsAll) {
    if (std::exchange(m_showsAll, showsAll) != showsAll)
        rebuild();
}

void RegisterModel::setGrouping(bool groups) {
    m_groups = groups;
    rebuild();
}

void RegisterModel::toggleGroup(int headingRow) {
    if (m_folded.erase(groupAt(headingRow)) == 0)
        m_folded.insert(groupAt(headingRow));
    rebuild();
}

void RegisterModel::setAllFolded(bool folded) {
    m_folded.clear();
    for (int row = 0; folded && row < rowCount(); ++row) {
        if (isHeading(row))
            m_folded.insert(groupAt(row));
    }
    rebuild();
}

void RegisterModel::setRequested(std::vector<RequestedRange> ranges) {
    m_requested = std::move(ranges);
    std::erase_if(m_requested, [](const RequestedRange& range) { return !range.lastServed; });
    std::vector<std::pair<Timestamp, bool>> marks;
    for (const RequestedRange& range : m_requested)
        marks.emplace_back(*range.lastServed, isRecent(*range.lastServed));
    if (std::exchange(m_marks, marks) != marks)
        repaintValues();
}

void RegisterModel::setFilter(const QString& text) {
    m_words = text.split(u' ', Qt::SkipEmptyParts);
    rebuild();
}

void RegisterModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    rebuild();
}

void RegisterModel::repaintValues() {
    if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, registerColumn("live")), index(rowCount() - 1, registerColumn("updated")));
}

bool RegisterModel::isColumnUsed(int column) const {
    const bool files = m_kind == RegisterKind::File;
    const Setting<Register>* setting = settingOf(column);
    const Content content = registerColumns()[column].content;
    if (content == Content::Device)
        return m_showsAll;
    if (content == Content::LastRead || content == Content::LastWritten)
        return mode() == Mode::Slave && !files;
    if (setting && setting->name == "formula")
        return std::ranges::any_of(
            m_rows, [&](const RegisterRow& row) { return setting->matters(row.in(*m_config), scope()); });
    return !setting || setting->matters({.location = {files ? Table::File : Table::Holding}}, scope());
}

QVariant RegisterModel::liveData(const Register& reg, Content content, int role) const {
    const LiveValue& live = m_engine.value(reg.id);
    const Reading& reading = live.reading;
    if (content == Content::Updated)
        return role == Qt::DisplayRole && reading.quality != Quality::NeverRead ? toQt(clockText(reading.time))
                                                                                : QVariant();
    if (role == choicesRole && content == Content::Value) {
        QStringList names;
        for (const std::string_view name : valueNamesOf(reg))
            names << toQt(name);
        return names;
    }
    if (role == Qt::EditRole) {
        if (live.typed)
            return toQt(givenText(reg, *live.typed, reading.exponent));
        return reading.isCurrent() ? toQt(shownText(reg, *reading.value, reading.exponent)) : QString();
    }
    // What is copied may be pasted back, and written.
    if (role == copyRole && content == Content::Value && !live.typed && reading.isCurrent())
        return toQt(shownText(reg, *reading.value, reading.exponent));
    if (role == Qt::ToolTipRole) {
        if (reading.problem)
            return problemTip(*reading.problem);
        return reading.value ? plainTip(tr("Register value %1 at %2")
                                            .arg(toQt(rawText(*reading.value)), toQt(clockText(reading.time))))
                             : QVariant();
    }
    if (role != Qt::DisplayRole && role != Qt::FontRole && role != Qt::BackgroundRole && role != toneRole)
        return {};

    const auto staged = reg.staged ? m_engine.deviceStatus(m_owner->name).held : std::span<const NewValue>();
    const auto held = std::ranges::find(staged, reg.id, &NewValue::id);
    const ValueLook look = lookOf(reg, live, mode(), held == staged.end() ? nullptr : &*held);
    if (role == Qt::DisplayRole)
        return content == Content::Value ? look.value : look.status;
    if (role == toneRole)
        return static_cast<int>(content == Content::Status && look.ink == Tone::Plain && !look.wash ? Tone::Muted
                                                                                                    : look.ink);
    if (role == Qt::FontRole) {
        QFont font;
        font.setItalic(look.doubtful);
        font.setBold(content == Content::Value && reading.isCurrent() && !look.doubtful && !live.typed);
        return font;
    }
    if (look.wash)
        return washColor(*look.wash);
    const double glow = 1 - (std::chrono::steady_clock::now() - live.changedAt) / glowTime;
    if (content != Content::Value || !reading.isCurrent() || glow <= 0)
        return {};
    if (!m_glowTimer.isActive())
        m_glowTimer.start();
    return washColor(Tone::Good, glow);
}

QVariant RegisterModel::accessData(const Register& reg, bool isWrite, int role) const {
    if (role != Qt::DisplayRole && role != Qt::BackgroundRole)
        return {};
    const std::uint32_t size = m_owner->model.addressesOf(reg.location.table, reg.format);
    std::optional<Timestamp> latest;
    for (const RequestedRange& range : m_requested) {
        if (range.key.isWrite == isWrite && range.overlaps(reg.location.table, reg.location.address, size) &&
            reaches(*m_config, range, *m_owner))
            latest = std::max(latest, range.lastServed);
    }
    if (!latest)
        return {};
    if (role == Qt::DisplayRole)
        return toQt(clockText(*latest)).chopped(4);
    return isRecent(*latest) ? washColor(isWrite ? Tone::Warning : Tone::Accent, 0.6) : QVariant();
}

QVariant RegisterModel::settingData(const Register& reg, int column, int role) const {
    const Setting<Register>& setting = *settingOf(column);
    if (role == onlyChoicesRole)
        return setting.kind == SettingKind::Choice;
    if (role == choicesRole) {
        QStringList names;
        for (const Choice& choice : setting.choices)
            names << cellTextOf(setting, choice.name);
        return names;
    }
    const bool wanted = setting.kind == SettingKind::Flag
                            ? role == Qt::CheckStateRole
                            : role == Qt::DisplayRole || role == Qt::EditRole || role == Qt::ToolTipRole;
    if (!wanted || !setting.matters(reg, scope()))
        return {};
    const std::string text = setting.get(reg);
    if (role == Qt::CheckStateRole)
        return text == "true" ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ToolTipRole && setting.name == "name" && !reg.description.empty())
        return plainTip(toQt(reg.description));
    if (role == Qt::ToolTipRole && setting.name == "name" && reg.isComputed())
        return plainTip(toQt(reg.name + " = " + reg.formula));
    if (role == Qt::ToolTipRole)
        return text.size() > 20 ? plainTip(toQt(text)) : QVariant();
    return cellTextOf(setting, text);
}

QVariant RegisterModel::cellData(const RegisterRow& row, const Configuration& config, int column, int role) const {
    m_owner = &config.devices[row.device];
    const Register& reg = row.in(config);
    switch (const Content content = registerColumns()[column].content) {
    case Content::Setting:
        return settingData(reg, column, role);
    case Content::Device:
        return role == Qt::DisplayRole ? toQt(m_owner->name) : QVariant();
    case Content::History:
        return {};
    case Content::LastRead:
    case Content::LastWritten:
        return accessData(reg, content == Content::LastWritten, role);
    default:
        return liveData(reg, content, role);
    }
}

QString RegisterModel::hiddenTrouble(int headingRow) const {
    int typed = 0;
    int doubtful = 0;
    for (const Register& reg : deviceAt(headingRow).model.registers) {
        if (reg.group != at(headingRow).group)
            continue;
        const LiveValue& live = m_engine.value(reg.id);
        typed += live.typed ? 1 : 0;
        doubtful += live.reading.quality == Quality::Failed || live.reading.quality == Quality::Stale ? 1 : 0;
    }
    return typed > 0 ? tr("%1 not written").arg(typed) : doubtful > 0 ? tr("%1 not good").arg(doubtful) : QString();
}

QVariant RegisterModel::headingData(int row, int column, int role) const {
    if (role == Qt::BackgroundRole)
        return washColor(Tone::Plain, 0.5);
    if (role == Qt::FontRole) {
        QFont font;
        font.setBold(true);
        return font;
    }
    if (column == registerColumn("status") && m_folded.contains(groupAt(row)))
        return role == Qt::DisplayRole ? hiddenTrouble(row)
               : role == toneRole      ? static_cast<int>(Tone::Warning)
                                       : QVariant();
    if (role != Qt::DisplayRole || column != registerColumn("name"))
        return {};
    const QString group = toQt(at(row).group);
    const QString device = toQt(deviceAt(row).name);
    const QString title = !m_showsAll       ? (group.isEmpty() ? tr("No group") : group)
                          : group.isEmpty() ? device
                                            : device + ": " + group;
    return (m_folded.contains(groupAt(row)) ? "▸ " : "▾ ") + title + QString(" (%1)").arg(m_rows[row].groupSize);
}

QVariant RegisterModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    return isHeading(index.row()) ? headingData(index.row(), index.column(), role)
                                  : cellData(m_rows[index.row()], *m_config, index.column(), role);
}

QVariant RegisterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const RegisterColumn& column = registerColumns()[section];
    if (role == pictureRole)
        return column.content == Content::History;
    if (role == Qt::ToolTipRole && settingOf(section))
        return plainTip(translated(settingOf(section)->help));
    if (role == Qt::TextAlignmentRole)
        return ((column.align == RegisterColumn::Align::Right ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter)
            .toInt();
    if (role != Qt::DisplayRole)
        return {};
    const bool isMixed = m_showsAll && std::ranges::count(m_config->devices, !device().oneBased, &Device::oneBased) > 0;
    if (column.key == "address" && m_kind != RegisterKind::File && isMixed)
        return tr("Address as its device counts");
    if (column.key == "address" && (m_kind == RegisterKind::File || device().oneBased))
        return m_kind == RegisterKind::File ? tr("Record") : tr("Address from 1");
    return QCoreApplication::translate("Registers", column.header);
}

Qt::ItemFlags RegisterModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags plain = QAbstractTableModel::flags(index);
    if (!index.isValid())
        return plain;
    if (isHeading(index.row()))
        return Qt::ItemIsEnabled;
    const Register& reg = at(index.row());
    if (const Setting<Register>* setting = settingOf(index.column()); setting && setting->matters(reg, scope()))
        return plain | (setting->kind == SettingKind::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
    const bool takesValue = m_document.general().canSet(reg.location.table);
    return registerColumns()[index.column()].content == Content::Value && takesValue ? plain | Qt::ItemIsEditable
                                                                                     : plain;
}

bool RegisterModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid())
        return false;
    const std::string text =
        role == Qt::CheckStateRole ? (value.toInt() == Qt::Checked ? "true" : "false") : value.toString().toStdString();
    const RegisterId id = at(index.row()).id;
    const Result<> result = apply(std::array{CellEdit{index.row(), index.column(), text}});
    // What was typed before is no longer what the user means.
    if (!result && registerColumns()[index.column()].content == Content::Value)
        m_engine.setTyped(id, std::nullopt);
    Q_EMIT editFinished(result ? std::nullopt : std::optional(result.error()));
    return result.has_value();
}

Result<> RegisterModel::editValue(Register& reg, std::string_view text,
                                  std::vector<std::pair<RegisterId, std::optional<GivenValue>>>& entered) const {
    if (trimmed(text).empty() && (mode() != Mode::Slave || reg.format.kind() != ValueKind::Text)) {
        entered.emplace_back(reg.id, std::nullopt);
        return {};
    }
    const Reading& reading = m_engine.value(reg.id).reading;
    if (reg.scaleRegister && !reading.value && mode() == Mode::Slave)
        return fail(ProblemId::NoScaleFactor, *reg.scaleRegister);
    if (reg.readOnly && mode() != Mode::Slave)
        return fail(ProblemId::ReadOnly, say("The register"));
    const Result<TypedText> typed = typedFor(reg, text);
    COILBOX_TRY(typed);
    const Result<GivenValue> given = settled(reg, *typed);
    COILBOX_TRY(given);
    // A real device's factor is read again for the write. The present one only catches a mistake early.
    const Result<Value> content = contentFor(reg, *given, reading.exponent);
    if (reading.isCurrent() || mode() == Mode::Slave)
        COILBOX_TRY(content);
    entered.emplace_back(reg.id, *given);
    if (mode() == Mode::Slave)
        reg.value = *content;
    return {};
}

Result<> RegisterModel::apply(std::span<const CellEdit> edits) {
    std::vector<std::pair<RegisterId, std::optional<GivenValue>>> entered;
    std::map<RegisterId, std::string> owners;
    m_formerIds.clear();
    COILBOX_TRY(m_document.edit(tr("Edit registers"), [&](Configuration& next) -> Result<> {
        for (const CellEdit& edit : edits) {
            Device& edited = next.devices[m_rows[edit.row].device];
            m_owner = &deviceAt(edit.row);
            Register& old = edited.model.registers[m_rows[edit.row].index];
            Register reg = old;
            const Setting<Register>* setting = settingOf(edit.column);
            const Result<> done = (setting ? takeTyped(*setting, reg, settingTextOf(*setting, edit.text))
                                           : editValue(reg, edit.text, entered))
                                      .and_then([&] { return replaceRegister(edited.model, old, reg); });
            if (!done)
                return fail(done.error().at(registerLabel(at(edit.row), edited).toStdString()));
            if (old.id != at(edit.row).id)
                m_formerIds[old.id] = at(edit.row).id;
            owners[old.id] = edited.name;
        }
        for (Device& edited : next.devices)
            edited.model.sortRegisters();
        return {};
    }));
    std::map<std::string, std::vector<NewValue>> simulated;
    for (const auto& [id, value] : entered) {
        if (mode() != Mode::Slave)
            m_engine.setTyped(id, value);
        else if (value)
            simulated[owners[id]].push_back({id, *value});
    }
    for (const auto& [owner, values] : simulated)
        m_engine.write(owner, values, OutsideLimits::Warn, [](const JobResult&) {});
    return {};
}

} // namespace coilbox::ui
