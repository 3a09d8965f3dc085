#include "models/tables/plant_model.h"

#include "config/endpoint_url.h"
#include "config/setting.h"
#include "models/engine_proxy.h"
#include "models/plant_state.h"
#include "registers/values/text.h"
#include "style/text.h"

#include <QCollator>

namespace coilbox::ui {
namespace {

bool holdsNumber(int column) {
    return column == PlantModel::Id || column == PlantModel::Timeout || column == PlantModel::Interval ||
           (column >= PlantModel::Requests && column <= PlantModel::Longest);
}

// A bare host means TCP, and a bare port's name a serial line.
Result<Interface> parseConnection(std::string_view text) {
    const std::string given(trimmed(text));
    const bool isSerial =
        given.starts_with('/') || (lowered(given).starts_with("com") && parseUnsigned(given.substr(3)));
    const bool hasScheme = given.find("://") != std::string::npos || given.starts_with("serial:");
    return parseEndpoint(hasScheme ? given : (isSerial ? "serial:" : "tcp://") + given);
}

Result<> connectDevice(Configuration& next, std::size_t device, std::string_view text) {
    const auto known = std::ranges::find(next.toSlaves, text, &Interface::description);
    const Result<Interface> link = known == next.toSlaves.end() ? parseConnection(text) : *known;
    COILBOX_TRY(link);
    next.devices[device].reachedThrough = next.interfaceLike(*link);
    return {};
}

} // namespace

PlantModel::PlantModel(Document& document, const EngineProxy& engine, const PlantState& plant, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_engine(engine), m_plant(plant) {
    connect(&plant, &PlantState::countsChanged, this, &PlantModel::follow);
    follow();
}

bool PlantModel::simulates() const {
    return m_document.mode() == Mode::Slave;
}

void PlantModel::follow() {
    if (m_document.config().devices.size() != m_deviceCount)
        arrange();
    if (!m_rows.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

void PlantModel::arrange() {
    beginResetModel();
    m_deviceCount = m_document.config().devices.size();
    m_rows.clear();
    std::vector<QString> sortTexts(m_deviceCount);
    for (std::size_t device = 0; device < m_deviceCount; ++device) {
        const auto matches = [&](Column column) {
            return isColumnUsed(column) && cellAt(device, column).text.contains(m_filter, Qt::CaseInsensitive);
        };
        if (std::ranges::any_of(std::array{Name, Id, Link, Connection, State, Trouble}, matches))
            m_rows.push_back(device);
        if (m_sortColumn >= 0)
            sortTexts[device] = cellAt(device, static_cast<Column>(m_sortColumn)).text;
    }
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::ranges::stable_sort(m_rows, [&](std::size_t first, std::size_t second) {
        if (m_sortOrder == Qt::DescendingOrder)
            std::swap(first, second);
        return holdsNumber(m_sortColumn) ? sortTexts[first].toDouble() < sortTexts[second].toDouble()
                                         : collator(sortTexts[first], sortTexts[second]);
    });
    endResetModel();
}

void PlantModel::setFilter(const QString& text) {
    m_filter = text.trimmed();
    arrange();
}

void PlantModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
}

std::optional<int> PlantModel::rowOf(std::size_t device) const {
    const auto found = std::ranges::find(m_rows, device);
    return found == m_rows.end() ? std::nullopt : std::optional(static_cast<int>(found - m_rows.begin()));
}

bool PlantModel::isColumnUsed(int column) const {
    return !simulates() ||
           (column != Connection && column != Timeout && column != Interval && (column < Last || column > Longest));
}

Cell PlantModel::cellAt(std::size_t index, Column column) const {
    const Device& device = m_document.config().devices[index];
    const DeviceStatus& status = m_engine.deviceStatus(device.name);
    const DeviceState& state = m_plant.devices()[index];
    const auto time = [&status](std::chrono::microseconds span) {
        return Cell{status.responses > 0 ? millisecondsText(span) : ""};
    };
    switch (column) {
    case Name:
        return {toQt(device.name)};
    case Id:
        return {QString::number(device.slaveId)};
    case Link:
        return {!simulates()              ? toQt(m_document.config().interfaceOf(device).name)
                : device.servedOn.empty() ? tr("all")
                                          : toQt(device.servedOn)};
    case Connection:
        return {toQt(m_document.config().interfaceOf(device).description())};
    case Timeout:
        return {QString::number(device.own.over(m_document.general()).responseTimeout.count()),
                device.own.responseTimeout ? Tone::Plain : Tone::Muted};
    case Interval:
        return {QString::number(device.polling.interval.count()),
                device.polling.interval.count() > 0 ? Tone::Plain : Tone::Muted};
    case State:
        return {state.word, state.tone};
    case Requests:
        return {QString::number(status.requests)};
    case Responses:
        return {QString::number(status.responses)};
    case Errors:
        return {QString::number(status.errors)};
    case Last:
        return time(status.lastResponseTime);
    case Mean:
        return time(status.totalResponseTime / std::max<std::uint64_t>(status.responses, 1));
    case Longest:
        return time(status.longestResponseTime);
    default:
        return {status.problem ? keyWords(*status.problem) : QString(), Tone::Error};
    }
}

QVariant PlantModel::data(const QModelIndex& index, int role) const {
    const auto row = deviceAt(index.row());
    if (row >= std::min(m_document.config().devices.size(), m_plant.devices().size()))
        return {};
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return cellAt(row, column).text;
    if (role == toneRole)
        return static_cast<int>(cellAt(row, column).tone);
    if (role == Qt::TextAlignmentRole)
        return headerData(column, Qt::Horizontal, role);
    if (role == Qt::ToolTipRole && (column == State || column == Trouble))
        return plainTip(m_plant.devices()[row].detail);
    if (role == onlyChoicesRole)
        return column == Link;
    if (role != choicesRole || (column != Link && column != Connection))
        return {};
    QStringList choices = simulates() ? QStringList{tr("all")} : QStringList();
    for (const Interface& link : m_document.config().interfaces(simulates() ? Side::ToMaster : Side::ToSlave))
        choices << toQt(column == Link ? link.name : link.description());
    return choices;
}

QVariant PlantModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole)
        return ((holdsNumber(section) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Device"),      tr("ID"),      tr("Interface"), tr("Connection"), tr("Timeout ms"),
                       tr("Interval ms"), tr("State"),   tr("Requests"),  tr("Responses"),  tr("Errors"),
                       tr("Last ms"),     tr("Mean ms"), tr("Max ms"),    tr("Problem")}
        .value(section);
}

Qt::ItemFlags PlantModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid() && index.column() < State);
}

bool PlantModel::setData(const QModelIndex& index, const QVariant& value, int) {
    Q_EMIT textEntered({index.row(), index.column(), value.toString().toStdString()});
    return true;
}

Result<> PlantModel::applyOne(Configuration& next, const CellEdit& edit) const {
    const auto row = deviceAt(edit.row);
    Device& device = next.devices[row];
    const auto set = [&device](const Settings<Device>& settings, std::string_view name, std::string_view text) {
        return findSetting(settings, name)->set(device, text);
    };
    switch (edit.column) {
    case Name: {
        Device renamed = device;
        COILBOX_TRY(findSetting(deviceSettings(), "name")->set(renamed, edit.text));
        next.replaceDevice(row, std::move(renamed));
        return {};
    }
    case Id:
        return set(deviceSettings(), "id", edit.text);
    case Link:
        return set(deviceSettings(), simulates() ? "served-on" : "interface",
                   simulates() && toQt(edit.text) == tr("all") ? "" : edit.text);
    case Connection:
        return connectDevice(next, row, edit.text);
    case Timeout:
        return set(deviceSettings(), "timeout", edit.text);
    default:
        return set(pollingSettings(), "interval", edit.text);
    }
}

Result<> PlantModel::apply(std::span<const CellEdit> edits) {
    return m_document.edit(tr("Edit devices"), [&](Configuration& next) -> Result<> {
        for (const CellEdit& edit : edits) {
            // A pasted row has the interface twice, by its name and by its connection; only what differs is meant.
            if (cellAt(deviceAt(edit.row), static_cast<Column>(edit.column)).text == toQt(edit.text))
                continue;
            if (const Result<> done = applyOne(next, edit); !done)
                return fail(done.error().at(m_document.config().devices[deviceAt(edit.row)].name));
        }
        // The interface of a new configuration goes once its last device has left it.
        const auto usesFirst = [&next](const Device& device) {
            return &next.interfaceOf(device) == next.toSlaves.data();
        };
        if (next.toSlaves.front() == defaultInterface(Side::ToSlave) && std::ranges::none_of(next.devices, usesFirst))
            return next.removeInterface(Side::ToSlave, 0);
        return {};
    });
}

} // namespace coilbox::ui
