#include "models/log/log_model.h"

#include "engine/api/log_text.h"
#include "engine/api/named_values.h"
#include "protocol/dissect.h"
#include "registers/values/text.h"
#include "style/cell.h"
#include "style/text.h"

#include <QDeadlineTimer>

namespace coilbox::ui {
namespace {

constexpr std::size_t valuesInARow = 16;
constexpr std::size_t namesInARow = 125;
constexpr std::size_t pairingDistance = 5000;

bool hasSlave(const LogEntry& entry) {
    return entry.isMessage() || entry.kind == LogKind::Unanswered || entry.kind == LogKind::Value;
}

bool isTrouble(const LogEntry& entry) {
    return entry.problem() || (entry.kind == LogKind::Response && isException(entry.frame.pdu));
}

std::string messageText(const LogEntry& entry, const Configuration* config) {
    // The sizes are in the fields below; in the row they would crowd out the values.
    std::string text = translated(entry.isMessage() ? summarize(entry.frame.pdu, entry.direction(), DataSizes::Omitted)
                                                    : entryPhrase(entry))
                           .toStdString();
    // The summary of a single write has its value already.
    const bool isSingleWrite =
        entry.isMessage() && (FunctionCode{entry.frame.pdu[0]} == FunctionCode::WriteSingleCoil ||
                              FunctionCode{entry.frame.pdu[0]} == FunctionCode::WriteSingleRegister);
    if (const std::string values = valuesText(entry, valuesInARow); !values.empty() && !isSingleWrite)
        text += "  = " + values;
    if (const Device* device = config ? deviceOfMessage(*config, entry) : nullptr) {
        if (const std::string names = readingsText(readingsIn(entry, device->model), namesInARow); !names.empty())
            text += "  (" + names + ")";
    }
    const Problem* problem = entry.problem();
    if (problem && !(entry.isMessage() && problem->is(ProblemKind::Exception)))
        text += (text.empty() ? "" : " - ") + causeText(*problem).toStdString();
    return text;
}

} // namespace

LogModel::LogModel() {
    m_filterTimer.setSingleShot(true);
    connect(&m_filterTimer, &QTimer::timeout, this, &LogModel::filterSome);
}

void LogModel::append(const std::vector<LogEntry>& entries) {
    for (const LogEntry& entry : entries) {
        if (isFull() && m_pausedAt) {
            ++m_missed;
            continue;
        }
        if (isFull())
            evict();
        m_entries.pushBack(entry);
        m_hasProbes = m_hasProbes || m_entries.isProbe(m_entries.size() - 1);
    }
    filterSome();
}

// Many at a time: a view needs time in proportion to its rows for each removal.
void LogModel::evict() {
    const std::size_t count = std::max<std::size_t>(m_entries.size() / 21, 1);
    const auto firstKept = std::ranges::lower_bound(m_rows, m_evicted + count);
    if (firstKept != m_rows.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(firstKept - m_rows.begin()) - 1);
        m_rows.erase(m_rows.begin(), firstKept);
        endRemoveRows();
    }
    for (std::size_t i = 0; i < count; ++i)
        m_entries.popFront();
    m_evicted += count;
    m_filtered = std::max(m_filtered, m_evicted);
}

void LogModel::clear() {
    beginResetModel();
    m_entries = {};
    m_rows.clear();
    m_evicted = m_filtered = m_missed = 0;
    m_hasProbes = false;
    m_pausedAt = m_pausedAt ? std::optional<std::uint64_t>(0) : std::nullopt;
    endResetModel();
    Q_EMIT countsChanged();
}

void LogModel::setFilter(LogFilter filter) {
    beginResetModel();
    m_filter = std::move(filter);
    m_rows.clear();
    m_filtered = m_evicted;
    endResetModel();
    filterSome();
}

void LogModel::nameValuesBy(std::shared_ptr<const Configuration> config) {
    m_config = std::move(config);
    if (!m_filter.text.empty())
        setFilter(m_filter);
    else if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, Message), index(rowCount() - 1, Message));
}

void LogModel::setPaused(bool paused) {
    m_pausedAt = paused ? std::optional(m_evicted + m_entries.size()) : std::nullopt;
    Q_EMIT headerDataChanged(Qt::Horizontal, Message, Message);
    filterSome();
}

// In slices, so that searching a million entries never stalls the window.
void LogModel::filterSome() {
    const std::uint64_t end = m_pausedAt.value_or(m_evicted + m_entries.size());
    const QDeadlineTimer slice(10);
    const bool passesAll = !m_filter.narrows();
    std::vector<std::uint64_t> passed;
    for (; m_filtered < end && (m_filtered % 256 != 255 || !slice.hasExpired()); ++m_filtered) {
        const std::size_t index = m_filtered - m_evicted;
        if ((m_filter.showsProbes || !m_entries.isProbe(index)) && (passesAll || passes(m_entries[index])))
            passed.push_back(m_filtered);
    }
    if (!passed.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(passed.size()) - 1);
        m_rows.insert(m_rows.end(), passed.begin(), passed.end());
        endInsertRows();
    }
    if (m_filtered < end)
        m_filterTimer.start(0);
    Q_EMIT countsChanged();
}

bool LogModel::passes(const LogEntry& entry) const {
    const bool hasFunction = entry.isMessage() || entry.kind == LogKind::Unanswered;
    if (m_filter.slaveId && !(hasSlave(entry) && entry.frame.slaveId == m_filter.slaveId))
        return false;
    if (m_filter.function && !(hasFunction && (entry.frame.pdu[0] & ~exceptionBit) == m_filter.function))
        return false;
    if (m_filter.direction && !(entry.isMessage() && entry.direction() == m_filter.direction))
        return false;
    if (m_filter.problemsOnly && !isTrouble(entry))
        return false;
    const auto has = [this](const std::string& text) { return lowered(text).find(m_filter.text) != std::string::npos; };
    return m_filter.text.empty() || has(messageText(entry, m_config.get())) ||
           (entry.source && has(peerText(*entry.source))) || has(toHex(entry.frame.pdu));
}

std::optional<int> LogModel::partnerRow(int row) const {
    const LogEntry own = entry(row);
    const int step = own.kind == LogKind::Request ? 1 : -1;
    if (step < 0 && own.requestSequence == 0)
        return std::nullopt;
    for (int other = row + step;
         other >= 0 && other < rowCount() && std::cmp_less(std::abs(other - row), pairingDistance); other += step) {
        if (step > 0 ? entry(other).requestSequence == own.sequence : entry(other).sequence == own.requestSequence)
            return other;
    }
    return std::nullopt;
}

QString LogModel::cellText(const LogEntry& entry, Column column) const {
    switch (column) {
    case Number:
        return QString::number(entry.sequence);
    case Time:
        return toQt(clockText(entry.time));
    case Peer:
        if (!entry.source)
            return {};
        if (entry.source->overheard)
            return toQt(peerText(*entry.source));
        return (entry.source->relayed ? (entry.source->side == Side::ToMaster ? "M " : "S ") : "") +
               QString(entry.outgoing ? "→ " : "← ") + toQt(entry.source->name);
    case Kind: {
        if (entry.requestSequence != 0)
            return (entry.kind == LogKind::Response ? tr("Response to %1") : tr("No response to %1"))
                .arg(entry.requestSequence);
        const std::array kinds{tr("Request"),     tr("Response"), tr("Discarded"),
                               tr("No response"), tr("Raw"),      tr("Value")};
        const std::array levels{QString(), tr("Fatal"), tr("Error"), tr("Warning"), tr("Info"), tr("Trace")};
        return entry.kind == LogKind::Event ? levels[static_cast<std::size_t>(entry.level)]
                                            : kinds[static_cast<std::size_t>(entry.kind)];
    }
    case Slave:
        return hasSlave(entry) ? QString::number(entry.frame.slaveId) : QString();
    case Elapsed:
        return entry.kind == LogKind::Response && entry.requestSequence != 0
                   ? millisecondsText(std::chrono::microseconds(entry.responseMicros))
                   : QString();
    default:
        return toQt(messageText(entry, m_config.get()));
    }
}

QVariant LogModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const LogEntry shown = entry(index.row());
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::DisplayRole)
        return cellText(shown, column);
    if (role == Qt::ToolTipRole && column == Message)
        return shown.problem() ? problemTip(*shown.problem()) : plainTip(cellText(shown, column).left(1000));
    if (role == Qt::TextAlignmentRole && (column == Number || column == Slave || column == Elapsed))
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role == toneRole)
        return static_cast<int>(column <= Time                 ? Tone::Muted
                                : isTrouble(shown)             ? Tone::Error
                                : shown.kind == LogKind::Event ? Tone::Accent
                                                               : Tone::Plain);
    return {};
}

QVariant LogModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && (section == Number || section == Slave || section == Elapsed))
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    if (section == Message && (m_pausedAt || m_filter.narrows()))
        return m_pausedAt ? tr("Message (the log is paused)") : tr("Message (the log is filtered)");
    return QStringList{tr("No."), tr("Time"), tr("Peer"), tr("Kind"), tr("Slave"), tr("ms"), tr("Message")}.value(
        section);
}

} // namespace coilbox::ui
