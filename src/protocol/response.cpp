#include "protocol/response.h"

#include "protocol/dissect.h"
#include "protocol/request.h"

#include <algorithm>

namespace coilbox {
namespace {

ProblemId problemFor(ExceptionCode code) {
    switch (code) {
    case ExceptionCode::IllegalFunction:
        return ProblemId::IllegalFunction;
    case ExceptionCode::IllegalDataAddress:
        return ProblemId::IllegalAddress;
    case ExceptionCode::IllegalDataValue:
        return ProblemId::IllegalValue;
    case ExceptionCode::DeviceFailure:
        return ProblemId::DeviceFailure;
    case ExceptionCode::Acknowledge:
    case ExceptionCode::DeviceBusy:
        return ProblemId::DeviceBusy;
    case ExceptionCode::GatewayPathUnavailable:
        return ProblemId::GatewayNoPath;
    case ExceptionCode::GatewayTargetFailed:
        return ProblemId::GatewayNoResponse;
    default:
        return ProblemId::OtherException;
    }
}

class Checker {
public:
    Checker(const Frame& request, ByteView response, std::span<const std::size_t> sizes, const ProtocolRules& rules)
        : m_request(request), m_pdu(response), m_sizes(sizes), m_rules(rules) {}

    Result<Response> check() {
        const std::uint8_t function = m_request.pdu[0];
        if ((m_pdu[0] & ~exceptionBit) != (function & ~exceptionBit))
            return fail(ProblemId::WrongFunction, m_pdu[0] & ~exceptionBit, function);
        const auto layout = layoutOf(isException(m_pdu) ? m_pdu : ByteView(m_request.pdu), Direction::Response);
        if (!layout)
            return m_result;
        m_layout = *layout;
        if (m_sizes.size() == 1 && hasWideByteCount(m_pdu, m_sizes.front()) && m_pdu.size() == 3 + m_sizes.front()) {
            COILBOX_TRY(objectTo(Problem(ProblemId::WideByteCount)));
            m_result.data.push_back(toBytes(m_pdu.subspan(3)));
            return std::move(m_result);
        }
        COILBOX_TRY(checkSize());
        if (isException(m_pdu)) {
            const ExceptionCode code{m_pdu[1]};
            return fail(problemFor(code), m_request.slaveId, summarize(m_request.pdu, Direction::Request), m_pdu[1],
                        exceptionName(code));
        }
        COILBOX_TRY(checkBody(FunctionCode{function}));
        return std::move(m_result);
    }

private:
    // For faults that leave the response readable.
    Result<> objectTo(Problem problem) {
        if (m_rules.strict)
            return fail(std::move(problem));
        if (!m_result.warning)
            m_result.warning = std::move(problem);
        return {};
    }

    bool echoesWholeRequest() const { return !isException(m_pdu) && isEchoedWhole(m_request.pdu); }

    Result<> checkSize() {
        const std::size_t fixed = fixedSizeOf(m_layout);
        const bool counted = m_layout.front().kind == FieldKind::ByteCount;
        if (counted && m_rules.allowLongMessages && m_pdu.size() >= fixed)
            return {};
        const std::size_t needed =
            echoesWholeRequest() ? m_request.pdu.size() : pduSize(m_pdu, Direction::Response).value_or(m_pdu.size());
        if (m_pdu.size() < needed)
            return fail(ProblemId::ResponseTooShort, m_pdu.size(), needed);
        if (needed < fixed && (counted || m_layout.front().kind == FieldKind::WideByteCount)) {
            const std::size_t header = 1 + m_layout.front().size();
            return fail(ProblemId::BadByteCount, needed - header, fixed - header, m_rules.maxPduSize - header);
        }
        if (m_pdu.size() < fixed && !echoesWholeRequest())
            return fail(ProblemId::ResponseTooShort, m_pdu.size(), fixed);
        if (m_pdu.size() > needed)
            COILBOX_TRY(objectTo(Problem(ProblemId::ResponseTooLong, m_pdu.size(), needed)));
        m_pdu = m_pdu.first(needed);
        return {};
    }

    Result<> checkBody(FunctionCode function) {
        switch (function) {
        case FunctionCode::ReadCoils:
        case FunctionCode::ReadDiscreteInputs:
        case FunctionCode::ReadHoldingRegisters:
        case FunctionCode::ReadInputRegisters:
        case FunctionCode::ReadWriteRegisters:
        case FunctionCode::ReportSlaveId:
            return takeBlock(m_pdu.subspan(2));
        case FunctionCode::WriteSingleCoil:
        case FunctionCode::WriteMultipleCoils:
        case FunctionCode::WriteMultipleRegisters:
            return checkEcho(5);
        case FunctionCode::WriteSingleRegister:
        case FunctionCode::MaskWriteRegister:
        case FunctionCode::WriteFileRecord:
            return checkEcho(m_request.pdu.size());
        case FunctionCode::Diagnostics:
            return checkEcho(echoesWholeRequest() || !onlyReads(m_request.pdu) ? m_request.pdu.size() : 3);
        case FunctionCode::GetCommEventLog:
            return m_pdu.size() > 8 + 64 ? objectTo(Problem(ProblemId::BadByteCount, m_pdu.size() - 2, 6, 70))
                                         : Result<>();
        case FunctionCode::ReadFileRecord:
            return takeFileGroups();
        case FunctionCode::ReadFifoQueue:
            return takeQueue();
        case FunctionCode::ReadDeviceIdentification:
            return takeObjects();
        default:
            return {};
        }
    }

    Result<> takeBlock(ByteView data) {
        const std::size_t index = m_result.data.size();
        const std::size_t wanted = index < m_sizes.size() ? m_sizes[index] : data.size();
        if (data.size() < wanted)
            return fail(ProblemId::NotEnoughData, data.size(), wanted);
        if (data.size() > wanted)
            COILBOX_TRY(objectTo(Problem(ProblemId::ExcessData, data.size(), wanted, toHex(data.subspan(wanted)))));
        m_result.data.push_back(toBytes(data.first(wanted)));
        return {};
    }

    // Compares the first bytes field by field, so that the message can name the one that differs.
    Result<> checkEcho(std::size_t size) {
        const ByteView sent = ByteView(m_request.pdu).first(std::min(size, m_request.pdu.size()));
        const auto slice = [](ByteView bytes, std::size_t offset, std::size_t length) {
            bytes = bytes.subspan(std::min(offset, bytes.size()));
            return bytes.first(std::min(length, bytes.size()));
        };
        std::size_t offset = 1;
        for (const Field& field : m_layout) {
            if (offset >= sent.size())
                break;
            const std::size_t length = &field == &m_layout.back() ? sent.size() - offset : field.size();
            const ByteView ours = slice(sent, offset, length);
            const ByteView theirs = slice(m_pdu, offset, ours.size());
            if (!std::ranges::equal(ours, theirs))
                return objectTo(Problem(ProblemId::WrongEcho, Phrase::term(field.name), fieldText(field, theirs),
                                        fieldText(field, ours)));
            offset += length;
        }
        return {};
    }

    Result<> takeFileGroups() {
        ByteView rest = m_pdu.subspan(2);
        while (!rest.empty()) {
            // A long group has a length of 0, like a long message.
            const std::size_t index = m_result.data.size();
            const bool isLong = m_rules.allowLongMessages && rest[0] == 0;
            const std::size_t length = !isLong                  ? rest[0]
                                       : index < m_sizes.size() ? m_sizes[index] + 1
                                                                : rest.size() - 1;
            if (length == 0 || length >= rest.size())
                return fail(ProblemId::BadResponseField, "group length", length, say("%1 to %2", 1, rest.size() - 1));
            if (rest[1] != fileReferenceType)
                return fail(ProblemId::BadResponseField, "reference type", rest[1], "6");
            COILBOX_TRY(takeBlock(rest.subspan(2, length - 1)));
            rest = rest.subspan(1 + length);
        }
        if (!m_sizes.empty() && m_result.data.size() != m_sizes.size())
            return fail(ProblemId::BadResponseField, say("number of groups"), m_result.data.size(), m_sizes.size());
        return {};
    }

    Result<> takeQueue() {
        const std::size_t count = wordAt(m_pdu, 3);
        const ByteView data = m_pdu.subspan(5);
        if (count > longestQueue)
            return fail(ProblemId::BadResponseField, "queue count", count, say("%1 to %2", 0, 31));
        if (data.size() < 2 * count)
            return fail(ProblemId::NotEnoughData, data.size(), 2 * count);
        if (data.size() != 2 * count && data.size() != 4 * count && data.size() != 8 * count) {
            COILBOX_TRY(
                objectTo(Problem(ProblemId::ExcessData, data.size(), 2 * count, toHex(data.subspan(2 * count)))));
            return takeBlock(data.first(2 * count));
        }
        return takeBlock(data);
    }

    Result<> takeObjects() {
        COILBOX_TRY(checkEcho(3));
        const auto bad = [this](std::string_view field, std::size_t offset, const Phrase& allowed) {
            return Problem(ProblemId::BadResponseField, field, toHex(m_pdu.subspan(offset, 1)), allowed);
        };
        const bool specific = IdentificationAccess{m_pdu[2]} == IdentificationAccess::Specific;
        const int level = m_pdu[3] & 0x7F;
        const bool more = m_pdu[4] != 0;
        if (level < 1 || level > 3)
            COILBOX_TRY(objectTo(bad("conformity level", 3, say("01, 02, 03, 81, 82 or 83"))));
        if (more && (specific || m_pdu[4] != 0xFF))
            COILBOX_TRY(objectTo(bad("\"more follows\"", 4, specific ? Phrase("00") : say("00 or ff"))));
        if (!more && m_pdu[5] != 0)
            COILBOX_TRY(objectTo(bad("next object", 5, say("00 when no more follow"))));
        if (specific && m_pdu[6] != 1)
            return fail(bad("object count", 6, "01"));
        if (more && !specific)
            m_result.nextObject = m_pdu[5];
        ByteView rest = m_pdu.subspan(7);
        while (m_result.objects.size() < m_pdu[6]) {
            if (rest.size() < 2 || rest.size() < 2U + rest[1])
                return fail(bad("object count", 6, say("the number of whole objects")));
            m_result.objects.push_back({rest[0], toBytes(rest.subspan(2, rest[1]))});
            rest = rest.subspan(2U + rest[1]);
        }
        return {};
    }

    const Frame& m_request;
    ByteView m_pdu;
    std::span<const std::size_t> m_sizes;
    const ProtocolRules& m_rules;
    std::span<const Field> m_layout;
    Response m_result;
};

} // namespace

Result<Response> checkResponse(const Frame& request, ByteView response, std::span<const std::size_t> dataSizes,
                               const ProtocolRules& rules) {
    if (response.empty())
        return fail(ProblemId::ResponseTooShort, 0, 1);
    return Checker(request, response, dataSizes, rules).check();
}

ExceptionCode exceptionFor(const Problem& problem) {
    switch (problem.info().kind) {
    case ProblemKind::BadFunction:
        return ExceptionCode::IllegalFunction;
    case ProblemKind::BadAddress:
        return ExceptionCode::IllegalDataAddress;
    case ProblemKind::BadValue:
        return ExceptionCode::IllegalDataValue;
    case ProblemKind::Link:
    case ProblemKind::Input:
        return ExceptionCode::GatewayPathUnavailable;
    default:
        return ExceptionCode::GatewayTargetFailed;
    }
}

Bytes readResponse(std::uint8_t function, ByteView data) {
    Bytes pdu;
    pdu.reserve(2 + data.size());
    appendByte(pdu, function);
    appendByteCount(pdu, data.size());
    append(pdu, data);
    return pdu;
}

} // namespace coilbox
