#include "protocol/request.h"

namespace coilbox {
namespace {

constexpr std::size_t fileGroupHeaderSize = 7;
constexpr std::uint16_t lastFileAddress = 9999;

class Parser {
public:
    Parser(ByteView pdu, const ProtocolRules& rules, const Counting& counting)
        : m_pdu(pdu), m_rules(rules), m_counting(counting) {}

    Result<Request> parse() {
        if (!layoutOf(m_pdu, Direction::Request)) {
            const bool otherMei = FunctionCode{m_pdu[0]} == FunctionCode::ReadDeviceIdentification;
            return fail(ProblemId::UnsupportedFunction,
                        otherMei ? say("MEI type %1", m_pdu[1]) : functionName(m_pdu[0]));
        }
        const FunctionInfo& function = *findFunction(m_pdu[0]);
        COILBOX_TRY(checkSize(function));
        switch (function.code) {
        case FunctionCode::ReadCoils:
        case FunctionCode::ReadDiscreteInputs:
        case FunctionCode::ReadHoldingRegisters:
        case FunctionCode::ReadInputRegisters:
            COILBOX_TRY(checkRead(*function.table, rangeAt(1)));
            return ReadRequest{*function.table, rangeAt(1)};
        case FunctionCode::WriteSingleCoil:
            return singleCoil();
        case FunctionCode::WriteSingleRegister:
            return WriteRequest{Table::Holding, {wordAt(m_pdu, 1), 1}, rest(3), true};
        case FunctionCode::WriteMultipleCoils:
        case FunctionCode::WriteMultipleRegisters:
            COILBOX_TRY(checkWrite(writeCapacity(*function.table), rangeAt(1)));
            return WriteRequest{*function.table, rangeAt(1), rest(6)};
        case FunctionCode::Diagnostics:
            return DiagnosticsRequest{SubFunction{wordAt(m_pdu, 1)}, rest(3)};
        case FunctionCode::ReadFileRecord:
        case FunctionCode::WriteFileRecord:
            return files(function.writes);
        case FunctionCode::MaskWriteRegister: {
            const std::size_t width = (m_pdu.size() - 3) / 2;
            return MaskWriteRequest{wordAt(m_pdu, 1), toBytes(m_pdu.subspan(3, width)), rest(3 + width)};
        }
        case FunctionCode::ReadWriteRegisters:
            COILBOX_TRY(checkRead(Table::Holding, rangeAt(1)));
            COILBOX_TRY(checkWrite(readWriteCapacity, rangeAt(5)));
            return ReadWriteRequest{rangeAt(1), rangeAt(5), rest(10)};
        case FunctionCode::ReadFifoQueue:
            return QueueRequest{wordAt(m_pdu, 1)};
        case FunctionCode::ReadDeviceIdentification:
            if (m_pdu[2] < 1 || m_pdu[2] > 4)
                return fail(ProblemId::BadRequestField, "access code", m_pdu[2], say("%1 to %2", 1, 4));
            return IdentificationRequest{IdentificationAccess{m_pdu[2]}, m_pdu[3]};
        default:
            return StatusRequest{function.code};
        }
    }

private:
    Range rangeAt(std::size_t offset) const { return {wordAt(m_pdu, offset), wordAt(m_pdu, offset + 2)}; }
    Bytes rest(std::size_t offset) const { return toBytes(m_pdu.subspan(offset)); }

    // Requests that may be longer than their fields say: echoed data, wide registers and long messages.
    bool mayBeLonger(const FunctionInfo& function) const {
        const std::size_t size = m_pdu.size();
        if (function.code == FunctionCode::Diagnostics)
            return SubFunction{wordAt(m_pdu, 1)} == SubFunction::ReturnQueryData;
        if (function.code == FunctionCode::WriteSingleRegister)
            return size == 3 + 4 || size == 3 + 8;
        if (function.code == FunctionCode::MaskWriteRegister)
            return size == 3 + 8 || size == 3 + 16;
        return false;
    }

    Result<> checkSize(const FunctionInfo& function) {
        const std::size_t fixed = fixedSizeOf(function.request);
        const bool counted = !function.request.empty() && function.request.back().size() == 0;
        if (counted && m_rules.allowLongMessages && m_pdu.size() >= fixed)
            return {};
        const bool anyWidth = function.code == FunctionCode::WriteSingleRegister && m_counting.unit != CountUnit::Words;
        if (anyWidth && m_pdu.size() > 3)
            return {};
        const std::size_t needed = *pduSize(m_pdu, Direction::Request);
        if (m_pdu.size() > needed && mayBeLonger(function))
            return {};
        if (m_pdu.size() < needed || (m_pdu.size() > needed && m_rules.strict))
            return fail(ProblemId::RequestSize, m_pdu.size(), needed);
        m_pdu = m_pdu.first(needed);
        return {};
    }

    Result<> checkNotZero(Range range) const {
        if (range.count == 0 && m_rules.strict)
            return fail(ProblemId::ZeroCount);
        return {};
    }

    // For a count in values this is a lower bound; the device repeats the checks with the real sizes.
    std::size_t bytesFor(Range range) const {
        return range.count * std::size_t{m_counting.unit == CountUnit::Words ? 2U : 1U};
    }

    Result<> checkRead(Table table, Range range) const {
        const std::size_t amount = holdsBits(table) ? range.count : bytesFor(range);
        COILBOX_TRY(checkNotZero(range));
        COILBOX_TRY(checkCountLimit(amount, readCapacity(table), m_rules));
        return checkFits(amount, readCapacity(table), m_rules);
    }

    Result<> checkWrite(const Capacity& capacity, Range range) const {
        const std::size_t present = m_pdu.size() - capacity.overhead;
        COILBOX_TRY(checkNotZero(range));
        if (!capacity.bits && m_counting.unit == CountUnit::Values)
            return checkCountLimit(present, capacity, m_rules);
        const std::size_t amount = capacity.bits ? range.count : bytesFor(range);
        COILBOX_TRY(checkCountLimit(amount, capacity, m_rules));
        return checkWriteSize(range.count, capacity.bits ? bytesForBits(amount) : amount, present, m_rules);
    }

    Result<Request> singleCoil() const {
        const std::uint16_t value = wordAt(m_pdu, 3);
        if (value != 0 && value != 0xFF00 && m_rules.strict)
            return fail(ProblemId::BadCoilValue, toHex(m_pdu.subspan(3)));
        return WriteRequest{Table::Coil, {wordAt(m_pdu, 1), 1}, {static_cast<std::uint8_t>(value != 0)}, true};
    }

    Result<> checkReference(std::uint8_t type, const FileGroup& group) const {
        if (type != fileReferenceType)
            return fail(ProblemId::BadFileReference, "reference type", type, "6");
        if (group.file == 0)
            return fail(ProblemId::BadFileReference, "file number", 0, say("%1 to %2", 1, 65535));
        if (group.range.address > lastFileAddress && m_rules.strict)
            return fail(ProblemId::BadFileReference, "address", group.range.address, say("%1 to %2", 0, 9999));
        return {};
    }

    Result<Request> files(bool writes) const {
        FileRequest request{writes, {}};
        std::vector<std::uint8_t> types;
        std::size_t offset = 2;
        do {
            if (m_pdu.size() < offset + fileGroupHeaderSize)
                return fail(ProblemId::RequestSize, m_pdu.size(), offset + fileGroupHeaderSize);
            FileGroup group{wordAt(m_pdu, offset + 1), rangeAt(offset + 3), {}};
            types.push_back(m_pdu[offset]);
            offset += fileGroupHeaderSize;
            COILBOX_TRY(checkNotZero(group.range));
            if (writes) {
                const bool askDevice = m_counting.unit == CountUnit::Values && m_counting.fileGroupSize;
                const Result<std::size_t> size =
                    askDevice ? m_counting.fileGroupSize(group.file, group.range) : bytesFor(group.range);
                COILBOX_TRY(size);
                if (m_pdu.size() - offset < *size)
                    return fail(ProblemId::CountMismatch, group.range.count, *size, m_pdu.size() - offset);
                group.data = toBytes(m_pdu.subspan(offset, *size));
                offset += *size;
            }
            request.groups.push_back(std::move(group));
        } while (offset < m_pdu.size());
        // The standard checks all sizes (exception 3) before any reference (exception 2).
        for (std::size_t i = 0; i < types.size(); ++i)
            COILBOX_TRY(checkReference(types[i], request.groups[i]));
        return request;
    }

    ByteView m_pdu;
    const ProtocolRules& m_rules;
    const Counting& m_counting;
};

} // namespace

Result<Request> parseRequest(ByteView pdu, const ProtocolRules& rules, const Counting& counting) {
    if (pdu.empty())
        return fail(ProblemId::RequestSize, 0, 1);
    return Parser(pdu, rules, counting).parse();
}

Result<> checkWriteSize(std::uint16_t count, std::size_t needed, std::size_t present, const ProtocolRules& rules) {
    if (present < needed || (present > needed && rules.strict))
        return fail(ProblemId::CountMismatch, count, needed, present);
    return {};
}

std::optional<Problem> recordPastStandard(ByteView pdu) {
    constexpr std::uint32_t lastRecord = 9999;
    const FunctionInfo* function = findFunction(pdu[0]);
    if (!function || function->table != Table::File)
        return std::nullopt;
    const Result<Request> request = parseRequest(pdu, {0xFFFF, false, false, true});
    const auto* files = request ? std::get_if<FileRequest>(&*request) : nullptr;
    for (const FileGroup& group : files ? files->groups : std::span<const FileGroup>()) {
        if (const std::uint32_t last = group.range.address + std::max<std::uint32_t>(group.range.count, 1) - 1;
            last > lastRecord)
            return Problem(ProblemId::RecordPastStandard, last);
    }
    return std::nullopt;
}

} // namespace coilbox
