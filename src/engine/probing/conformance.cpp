#include "engine/probing/conformance.h"

namespace coilbox {
namespace {

// In the public range and not assigned, so that no vendor may have made it a write.
constexpr std::uint8_t unassignedFunction = 55;
constexpr std::array<std::uint16_t, 10> likelyAddresses{0, 1, 100, 256, 1000, 2000, 3000, 4096, 30000, 40000};

const std::string serialLine = "Serial Line 1.02, ";
const std::string tcpGuide = "TCP/IP Implementation Guide 1.0b, ";

} // namespace

std::unique_ptr<Procedure> makeConformanceCheck(const Procedure::Context& context, SlaveId slaveId,
                                                ConformancePlan plan) {
    return std::make_unique<ConformanceCheck>(context, slaveId, std::move(plan));
}

Bytes ConformanceCheck::pduOf(FunctionCode function, std::size_t first, std::size_t second) {
    Bytes pdu{static_cast<std::uint8_t>(function)};
    appendWord(pdu, first);
    appendWord(pdu, second);
    return pdu;
}

Bytes ConformanceCheck::readOf(Table table, std::size_t address, std::size_t count) {
    return encodeRequest(ReadRequest{table, {static_cast<std::uint16_t>(address), static_cast<std::uint16_t>(count)}});
}

// The standard describes the functions in the order of their codes.
std::string ConformanceCheck::sectionOf(FunctionCode function) {
    return "Application Protocol 1.1b3, 6." + std::to_string(&infoOf(function) - standardFunctions().data() + 1);
}

Phrase ConformanceCheck::headed(const Phrase& heading, const Phrase& text) {
    return Phrase::joining(std::array{heading, text}, ": ");
}

void ConformanceCheck::judge(const Check& check, bool passed, const Phrase& received) {
    if (!ending() || !ending()->is(ProblemKind::Link))
        report({.name = check.name,
                .verdict = passed ? Verdict::Passed : Verdict::Failed,
                .expected = check.expected,
                .received = received,
                .note = check.rule});
}

void ConformanceCheck::skip(const Phrase& name, const Phrase& why) {
    report({.name = name, .note = why});
}

Task<bool> ConformanceCheck::expectException(Phrase name, Phrase rule, Bytes pdu, ExceptionCode code) {
    if (ending())
        co_return false;
    const Outcome outcome = co_await ask(m_slaveId, pdu);
    judge({name, rule, say("exception %1", static_cast<unsigned>(code))}, exceptionOf(outcome) == code,
          outcomeText(outcome));
    co_return true;
}

Task<Result<>> ConformanceCheck::run() {
    if (m_context.policy.writesLocked && !m_plan.writable.empty())
        co_return fail(ProblemId::WritesLocked, say("the check of writes"));
    for (const TableSpan& span : m_plan.writable) {
        if (!acceptsWrites(span.table))
            co_return fail(ProblemId::NotWritable, describe({span.table, 0, span.first}));
    }
    // A slave that is not there breaks no rule.
    Outcome first = co_await ask(m_slaveId, m_validRead);
    for (const Table table : standardTables) {
        const Bytes other = readOf(table, 0, 1);
        if (isSilence(first) && !ending() && table != Table::Holding)
            first = co_await ask(m_slaveId, other);
    }
    if (!first.response && (isSilence(first) || !first.wasSent))
        co_return fail(first.response.error());

    for (const Table table : standardTables)
        co_await checkReads(table);
    co_await checkUnknownFunction();
    for (const TableSpan& span : m_plan.writable)
        co_await checkWrites(span);
    if (m_plan.writable.empty() && !ending())
        skip(say("Writes"), say("No range was given that may be written."));
    // Last, because these can leave a poor slave confused.
    if (m_context.line->config().packet == PacketType::Tcp)
        co_await checkTcpFraming();
    else
        co_await checkSerialFraming();
    co_await checkShortRequest();
    co_return verdict();
}

Task<bool> ConformanceCheck::checkReads(Table table) {
    const FunctionCode function{readOf(table, 0, 1)[0]};
    const Phrase name = Phrase::term(infoOf(function).name);
    const std::string section = sectionOf(function);
    std::vector<std::uint16_t> addresses;
    for (const auto* spans : {&m_plan.readable, &m_plan.writable}) {
        for (const TableSpan& span : *spans)
            addresses.insert(addresses.end(), span.table == table ? 1 : 0, span.first);
    }
    addresses.insert(addresses.end(), likelyAddresses.begin(), likelyAddresses.end());

    std::uint16_t address = 0;
    Outcome one;
    for (std::size_t i = 0; i < addresses.size() && (i == 0 || exceptionOf(one) == ExceptionCode::IllegalDataAddress);
         ++i) {
        if (ending())
            co_return false;
        address = addresses[i];
        const Bytes read = readOf(table, address, 1);
        one = co_await ask(m_slaveId, read);
    }
    if (exceptionOf(one) == ExceptionCode::IllegalFunction) {
        skip(headed(name, say("all")), say("The slave does not have this function, and says so rightly."));
        co_return true;
    }
    if (exceptionOf(one) == ExceptionCode::IllegalDataAddress)
        skip(headed(name, say("one value")), say("No address that was tried exists; name one that is readable."));
    else
        judge({headed(name, say("one value")),
               headed(section,
                      say("a valid request gets as much data as it asks for, and any other exception 1, 2 or 3")),
               holdsBits(table) ? say("1 data byte") : say("2 data bytes")},
              isClean(one), outcomeText(one));
    if (isSilence(one))
        co_return true;
    if (isClean(one))
        m_validRead = readOf(table, address, 1);
    if (isClean(one) && holdsBits(table))
        judge({headed(name, say("padding")), headed(section, say("the unused bits of the last byte are 0")),
               say("00 or 01")},
              one.response->data.front()[0] <= 1, toHex(one.response->data.front()));

    const std::size_t most = readCapacity(table).countLimit;
    const Phrase countRule = headed(section, say("a count outside 1 to %1 gets exception 3", most));
    for (const std::size_t count : {std::size_t{0}, most + 1, std::size_t{0xFFFF}})
        co_await expectException(headed(name, say("a count of %1", count)), countRule, readOf(table, address, count),
                                 ExceptionCode::IllegalDataValue);
    if (ending())
        co_return false;
    const Bytes largest = readOf(table, address, most);
    const Outcome all = co_await ask(m_slaveId, largest);
    judge({headed(name, say("a count of %1", most)), headed(section, say("counts up to %1 are valid", most)),
           say("the data, or exception 2")},
          isClean(all) || exceptionOf(all) == ExceptionCode::IllegalDataAddress,
          isClean(all) ? say("the data") : outcomeText(all));
    co_await expectException(headed(name, say("past the last address")),
                             headed(section, say("a range that is not all there gets exception 2")),
                             readOf(table, 0xFFFF, 2), ExceptionCode::IllegalDataAddress);
    co_await expectException(headed(name, say("a bad count at a bad address")),
                             headed(section, say("the count is checked before the address")),
                             readOf(table, 0xFFFF, most + 1), ExceptionCode::IllegalDataValue);
    co_return true;
}

Task<bool> ConformanceCheck::checkUnknownFunction() {
    const Phrase name = say("Unknown function %1", unassignedFunction);
    if (m_context.policy.writesLocked) {
        skip(name, say("The write lock lets no unknown function through."));
        co_return true;
    }
    co_return co_await expectException(
        name, headed("Application Protocol 1.1b3, 7", say("a function that is not supported gets exception 1")),
        Bytes(1, unassignedFunction), ExceptionCode::IllegalFunction);
}

// Whatever follows raw bytes counts as their answer, so no earlier request may still be waiting for its own.
Task<bool> ConformanceCheck::isInStep(Phrase name) {
    if (ending())
        co_return false;
    const Outcome outcome = co_await ask(m_slaveId, m_validRead);
    if (isSilence(outcome) && !ending())
        skip(name, say("A valid request just before it got no response in time."));
    co_return !isSilence(outcome);
}

Task<bool> ConformanceCheck::expectIgnored(Phrase name, Phrase rule, Bytes wire) {
    if (const bool ready = co_await isInStep(name); !ready)
        co_return false;
    const Outcome outcome = co_await sendRaw(wire, Content::KnownToRead);
    judge({name, rule, say("no response")}, isSilence(outcome), outcomeText(outcome));
    const Outcome next = co_await ask(m_slaveId, m_validRead);
    judge({say("%1: the next request", name), say("%1; the slave goes on afterwards", rule), say("a response")},
          !isSilence(next), outcomeText(next));
    co_return true;
}

Task<bool> ConformanceCheck::checkTcpFraming() {
    const Phrase name = say("MBAP header");
    if (const bool ready = co_await isInStep(name); !ready)
        co_return false;
    Bytes wire = wrap(PacketType::Tcp, {0xA55A, m_slaveId, m_validRead});
    const Outcome outcome = co_await sendRaw(wire, Content::KnownToRead);
    const Result<Frame> frame = unwrap(PacketType::Tcp, outcome.pdu);
    judge({name,
           headed(tcpGuide + "3.1.3",
                  say("the response copies the transaction, protocol and unit ids, and gives its length")),
           say("a5 5a 00 00, the length, %1", toHex(Bytes(1, m_slaveId)))},
          frame && frame->transactionId == 0xA55A && frame->slaveId == m_slaveId, outcomeText(outcome));
    wire[3] = 1;
    co_return co_await expectIgnored(
        say("Protocol id 1"), headed(tcpGuide + "4.4.2.2", say("a packet of another protocol is discarded")), wire);
}

Task<bool> ConformanceCheck::checkSerialFraming() {
    const PacketType packet = m_context.line->config().packet;
    const Frame valid{0, m_slaveId, m_validRead};
    const Phrase rule = headed(serialLine + "2.4.2", say("a frame with an error is not answered"));
    co_await expectIgnored(say("Bad checksum"), rule, wrapWithBadChecksum(packet, valid));
    Bytes cut = wrap(packet, valid);
    cut.resize(cut.size() / 2);
    co_await expectIgnored(say("Half a frame"), rule, cut);
    const Bytes broadcast = wrap(packet, {0, broadcastId, m_validRead});
    if (m_context.line->isUnansweredBroadcast(broadcastId))
        co_await expectIgnored(say("Broadcast"), headed(serialLine + "2.1", say("a broadcast is not answered")),
                               broadcast);
    co_return true;
}

Task<bool> ConformanceCheck::checkShortRequest() {
    const Phrase name = say("A request without its count");
    if (const bool ready = co_await isInStep(name); !ready)
        co_return false;
    const PacketType packet = m_context.line->config().packet;
    const Bytes wire = wrap(packet, {0x5AA5, m_slaveId, toBytes(ByteView(m_validRead).first(3))});
    const Outcome outcome = co_await sendRaw(wire, Content::KnownToRead);
    const Result<Frame> frame = unwrap(packet, outcome.pdu);
    judge({name, headed("Application Protocol 1.1b3, 7", say("a request of the wrong length is not valid")),
           say("an exception, or no response")},
          isSilence(outcome) || (frame && isException(frame->pdu)), outcomeText(outcome));
    co_return true;
}

} // namespace coilbox
