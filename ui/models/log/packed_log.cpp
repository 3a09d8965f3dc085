#include "models/log/packed_log.h"

namespace coilbox::ui {
namespace {

constexpr std::size_t mostSourcesRemembered = 4096;
constexpr std::size_t usualDetailSize = 400;

} // namespace

std::size_t PackedLog::sizeOf(const Record& record) {
    const auto& detail = record.shared->detail;
    return sizeof(Record) + record.pduSize +
           (detail ? usualDetailSize + detail->wire.size() + detail->text.text().size() : 0);
}

std::shared_ptr<const PackedLog::Shared> PackedLog::sharedFor(const LogEntry& entry) {
    if (entry.detail)
        return std::make_shared<Shared>(Shared{entry.source, entry.detail});
    if (m_plainSources.size() > mostSourcesRemembered)
        m_plainSources.clear();
    std::shared_ptr<const Shared>& known = m_plainSources[entry.source.get()];
    if (!known)
        known = std::make_shared<Shared>(Shared{entry.source, nullptr});
    return known;
}

void PackedLog::pushBack(const LogEntry& entry) {
    const Frame& frame = entry.frame;
    m_records.push_back({entry.time, entry.sequence, entry.requestSequence, sharedFor(entry),
                         static_cast<std::uint32_t>(m_firstByte + m_pdus.size()),
                         static_cast<std::uint32_t>(frame.pdu.size()), entry.responseMicros, entry.asked,
                         frame.transactionId, frame.slaveId, entry.kind, entry.level, entry.outgoing, entry.isPaired});
    m_pdus.insert(m_pdus.end(), frame.pdu.begin(), frame.pdu.end());
    m_bytes += sizeOf(m_records.back());
}

void PackedLog::popFront() {
    const Record& oldest = m_records.front();
    m_bytes -= sizeOf(oldest);
    m_firstByte += oldest.pduSize;
    m_pdus.erase(m_pdus.begin(), m_pdus.begin() + oldest.pduSize);
    m_records.pop_front();
}

LogEntry PackedLog::operator[](std::size_t index) const {
    const Record& record = m_records[index];
    const auto pdu = m_pdus.begin() + (record.pduStart - m_firstByte);
    return {record.kind,
            record.level,
            record.outgoing,
            record.isPaired,
            record.asked,
            record.responseMicros,
            record.sequence,
            record.requestSequence,
            record.time,
            record.shared->source,
            {record.transactionId, record.slaveId, Bytes(pdu, pdu + record.pduSize)},
            record.shared->detail};
}

} // namespace coilbox::ui
