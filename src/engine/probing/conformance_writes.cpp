#include "engine/probing/conformance.h"

namespace coilbox {
namespace {

// Enough to show a write that lands beside its address, and little to put back.
constexpr std::uint32_t mostWritten = 4;

Bytes writeOf(TableSpan span, ByteView data) {
    return encodeRequest(
        WriteRequest{span.table, {span.first, static_cast<std::uint16_t>(span.size())}, toBytes(data)});
}

Bytes singleWriteOf(TableSpan span, ByteView data, std::size_t index) {
    const Bytes value =
        holdsBits(span.table) ? Bytes(1, bitAt(data, index) ? 1 : 0) : toBytes(data.subspan(2 * index, 2));
    return encodeRequest(WriteRequest{span.table, {static_cast<std::uint16_t>(span.first + index), 1}, value, true});
}

// The smallest change there is: the lowest bit of each of the first values.
Bytes flipped(TableSpan span, Bytes data, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t bit = holdsBits(span.table) ? i : 16 * i + 8;
        setBit(data, bit, !bitAt(data, bit));
    }
    return data;
}

Phrase textOf(const std::optional<Bytes>& content) {
    return content ? toHex(*content) : say("nothing that can be read back");
}

} // namespace

Task<std::optional<Bytes>> ConformanceCheck::contentOf(TableSpan span) {
    const Bytes read = readOf(span.table, span.first, span.size());
    const Outcome outcome = co_await ask(m_slaveId, read);
    if (!outcome.response)
        co_return std::nullopt;
    Bytes content = outcome.response->data.front();
    if (holdsBits(span.table))
        content[0] &= static_cast<std::uint8_t>((1U << span.size()) - 1);
    co_return content;
}

Task<bool> ConformanceCheck::checkWrites(TableSpan span) {
    if (ending())
        co_return false;
    span.last = static_cast<std::uint16_t>(span.first + std::min(span.size(), mostWritten) - 1);
    const std::optional<Bytes> original = co_await contentOf(span);
    if (!original) {
        judge({say("Writes to %1", describe({span.table, 0, span.first})),
               say("What cannot be read cannot be restored, so it is not written"), say("its present content")},
              false, textOf(original));
        co_return false;
    }
    const bool bits = holdsBits(span.table);
    if (co_await checkWrite(span, *original, flipped(span, *original, 1), true); bits) {
        const Bytes odd = pduOf(FunctionCode::WriteSingleCoil, span.first, 0x1234);
        co_await checkRefusedWrite(span, say("a value of 0x1234"),
                                   say("a value other than 0000 and FF00 gets exception 3, and changes nothing"), odd);
    }
    const std::optional<Bytes> between = co_await contentOf(span);
    const Bytes& present = between ? *between : *original;
    if (co_await checkWrite(span, present, flipped(span, present, span.size()), false)) {
        Bytes empty =
            pduOf(bits ? FunctionCode::WriteMultipleCoils : FunctionCode::WriteMultipleRegisters, span.first, 0);
        empty.push_back(0);
        co_await checkRefusedWrite(span, say("a count of 0"), say("a count of 0 gets exception 3, and changes nothing"),
                                   empty);
        // Whether a slave goes by the count or by the bytes, it stays within the range.
        Bytes data = *original;
        data.resize(bits ? 0 : data.size() - 2);
        const Bytes mismatch = writeOf(span, data);
        co_await checkRefusedWrite(
            span, say("a wrong byte count"),
            say("a byte count that does not fit the count gets exception 3, and changes nothing"), mismatch);
    }
    co_return co_await restore(span, *original);
}

// False if the slave does not have the function.
Task<bool> ConformanceCheck::checkWrite(TableSpan span, Bytes before, Bytes wanted, bool single) {
    if (ending())
        co_return false;
    const Bytes pdu = single ? singleWriteOf(span, wanted, 0) : writeOf(span, wanted);
    const Phrase name = functionName(pdu[0]);
    const std::string section = sectionOf(FunctionCode{pdu[0]});
    const Outcome outcome = co_await ask(m_slaveId, pdu);
    if (exceptionOf(outcome) == ExceptionCode::IllegalFunction) {
        skip(headed(name, say("all")), say("The slave does not have this function, and says so rightly."));
        co_return false;
    }
    judge({headed(name, say("the response")),
           headed(section, say("the response repeats the address, and the value or the count")),
           toHex(ByteView(pdu).first(5))},
          isClean(outcome), outcomeText(outcome));
    const Bytes& expected = exceptionOf(outcome) ? before : wanted;
    const std::optional<Bytes> after = co_await contentOf(span);
    judge({headed(name, say("reading back")), headed(section, say("a write changes its addresses, and no others")),
           toHex(expected)},
          after == expected, textOf(after));
    co_return true;
}

Task<bool> ConformanceCheck::checkRefusedWrite(TableSpan span, Phrase name, Phrase rule, Bytes pdu) {
    if (ending())
        co_return false;
    const std::optional<Bytes> before = co_await contentOf(span);
    const Outcome outcome = co_await ask(m_slaveId, pdu);
    if (exceptionOf(outcome) == ExceptionCode::IllegalFunction)
        co_return false;
    const std::optional<Bytes> after = co_await contentOf(span);
    judge({headed(functionName(pdu[0]), name), headed(sectionOf(FunctionCode{pdu[0]}), rule), say("exception 3")},
          exceptionOf(outcome) == ExceptionCode::IllegalDataValue && after == before,
          after == before ? outcomeText(outcome) : say("%1; the content changed", outcomeText(outcome)));
    co_return true;
}

// Also after a cancel.
Task<bool> ConformanceCheck::restore(TableSpan span, Bytes original) {
    std::optional<Bytes> content = co_await contentOf(span);
    if (content != original) {
        const Bytes all = writeOf(span, original);
        co_await ask(m_slaveId, all);
        content = co_await contentOf(span);
    }
    for (std::size_t i = 0; i < span.size() && content != original; ++i) {
        const Bytes one = singleWriteOf(span, original, i);
        co_await ask(m_slaveId, one);
        content = co_await contentOf(span);
    }
    report({.name = say("Restoring %1 to %2", describe({span.table, 0, span.first}), span.last),
            .verdict = content == original ? Verdict::Passed : Verdict::Failed,
            .expected = toHex(original),
            .received = textOf(content),
            .note =
                content == original ? Phrase() : say("The original bytes could not be put back: write them by hand.")});
    co_return content == original;
}

} // namespace coilbox
