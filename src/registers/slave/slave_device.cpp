#include "registers/slave/slave_device.h"

#include "protocol/response.h"

#include <algorithm>

namespace coilbox {
namespace {

constexpr std::uint16_t clearLogOnRestart = 0xFF00;

class Handler {
public:
    Handler(const DeviceModel& model, Memory& memory, Diagnostics& diagnostics, ByteView pdu,
            const Reception& reception)
        : m_model(model), m_memory(memory), m_diagnostics(diagnostics), m_pdu(pdu), m_reception(reception),
          m_rules(reception.rules) {}

    Execution run() {
        const bool deaf = m_diagnostics.listenOnly();
        m_diagnostics.received(m_reception.broadcast);
        m_execution.pdu.reserve(256);
        m_execution.pdu.push_back(m_pdu[0]);
        std::optional<ExceptionCode> exception;
        if (const Result<> done = carryOut(deaf); !done && !deaf) {
            exception = exceptionFor(done.error());
            m_execution = {exceptionResponse(m_pdu[0], *exception), done.error()};
        }
        if (deaf || m_diagnostics.listenOnly())
            m_execution.pdu.clear();
        m_diagnostics.finished(m_pdu[0], exception, m_reception.responds && !m_execution.pdu.empty());
        // After the bookkeeping, so that the request that clears the counters is not the first thing counted.
        if (m_reset)
            m_reset();
        return std::move(m_execution);
    }

    Result<> operator()(const ReadRequest& request) {
        const Location start{request.table, 0, request.range.address};
        const Result<Extent> extent = locateRead(start, request.range.count);
        COILBOX_TRY(extent);
        m_execution.read.push_back(*extent);
        if (holdsBits(request.table))
            addCounted(m_memory.readBits(start, request.range.count, *extent));
        else
            addCounted(m_memory.bytes(*extent));
        return {};
    }

    Result<> operator()(const WriteRequest& request) {
        const Location start{request.table, 0, request.range.address};
        const bool oneCell = request.single && request.table != Table::Coil;
        const Result<Extent> extent =
            oneCell ? locateSingle(start, request.data.size()) : locateWrite(start, request.range.count, request.data);
        COILBOX_TRY(extent);
        if (request.table == Table::Coil) {
            m_memory.writeBits(start, request.range.count, *extent, request.data);
            m_execution.written.push_back(*extent);
        } else {
            store(*extent, request.data);
        }
        echo(oneCell ? 3 + extent->size : 5);
        return {};
    }

    Result<> operator()(const StatusRequest& request) {
        if (request.function == FunctionCode::ReportSlaveId) {
            COILBOX_TRY(checkFits(m_model.identification.slaveIdReport.size(), {0, 2}, m_rules));
            addCounted(m_model.identification.slaveIdReport);
            return {};
        }
        if (request.function == FunctionCode::ReadExceptionStatus) {
            const auto status = special(m_model.mapping.exceptionStatus, 8, translatable("exception status"));
            COILBOX_TRY(status);
            appendByte(m_execution.pdu, *status);
            return {};
        }
        Bytes body;
        appendWord(body, 0); // never busy with an earlier command
        appendWord(body, m_diagnostics.eventCount());
        if (request.function == FunctionCode::GetCommEventCounter) {
            append(m_execution.pdu, body);
            return {};
        }
        appendWord(body, *m_diagnostics.counter(SubFunction::BusMessageCount));
        append(body, m_diagnostics.eventLog());
        COILBOX_TRY(checkFits(body.size(), {0, 2}, m_rules));
        addCounted(body);
        return {};
    }

    Result<> operator()(const DiagnosticsRequest& request) {
        const SubFunction which = request.subFunction;
        if (!findSubFunction(which))
            return fail(ProblemId::UnsupportedFunction,
                        "Diagnostics sub-function " + std::to_string(static_cast<unsigned>(which)));
        if (which == SubFunction::ReturnQueryData) {
            echo(m_pdu.size());
            return {};
        }
        const std::uint16_t data = wordAt(request.data, 0);
        const bool restart = which == SubFunction::RestartCommunications;
        const bool delimiter = which == SubFunction::ChangeAsciiDelimiter;
        if (delimiter ? (data & 0xFF) != 0 : data != 0 && !(restart && data == clearLogOnRestart))
            return fail(ProblemId::BadRequestField, "data", toHex(request.data),
                        delimiter ? say("a character and 00")
                        : restart ? say("00 00 or ff 00")
                                  : "00 00");
        const Result<std::uint16_t> value = diagnose(which, data);
        COILBOX_TRY(value);
        echo(3);
        appendWord(m_execution.pdu, *value);
        return {};
    }

    Result<> operator()(const FileRequest& request) {
        std::vector<Extent> extents;
        std::size_t responseBytes = 0;
        for (const FileGroup& group : request.groups)
            responseBytes += 2 + (m_model.layout.countUnit() == CountUnit::Words ? 2U : 1U) * group.range.count;
        if (!request.writes)
            COILBOX_TRY(checkFits(responseBytes, {0, 2}, m_rules));
        for (const FileGroup& group : request.groups) {
            const Location start{Table::File, group.file, group.range.address};
            const Result<Extent> extent = request.writes ? locateWrite(start, group.range.count, group.data)
                                                         : m_memory.locate(start, group.range.count);
            COILBOX_TRY(extent);
            extents.push_back(*extent);
        }
        if (!request.writes)
            return readFileGroups(std::move(extents));
        for (std::size_t i = 0; i < extents.size(); ++i)
            store(extents[i], request.groups[i].data);
        echo(m_pdu.size());
        return {};
    }

    Result<> operator()(const MaskWriteRequest& request) {
        const Location at{Table::Holding, 0, request.address};
        // Masks of more than 16 bits are for one wide register, and must not reach into its neighbour.
        const std::size_t size = request.andMask.size();
        if (const Result<Extent> cell = m_memory.locateCell(at); size > 2 && cell && cell->size != size)
            return fail(ProblemId::RequestSize, m_pdu.size(), 3 + 2 * std::max<std::size_t>(cell->size, 2));
        const Result<Extent> extent = m_memory.locateBytes(at, size);
        COILBOX_TRY(extent);
        COILBOX_TRY(m_memory.checkWritable(at, *extent));
        if (!m_memory.isMaskable(*extent))
            return fail(ProblemId::CannotMask, describe(at));
        Bytes result = toBytes(m_memory.bytes(*extent));
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] =
                static_cast<std::uint8_t>((result[i] & request.andMask[i]) | (request.orMask[i] & ~request.andMask[i]));
        store(*extent, result);
        echo(3 + 2 * result.size());
        return {};
    }

    Result<> operator()(const ReadWriteRequest& request) {
        const Result<Extent> read = locateRead({Table::Holding, 0, request.read.address}, request.read.count);
        COILBOX_TRY(read);
        const auto written = locateWrite({Table::Holding, 0, request.write.address}, request.write.count, request.data);
        COILBOX_TRY(written);
        store(*written, request.data); // the standard puts the write first
        m_execution.read.push_back(*read);
        addCounted(m_memory.bytes(*read));
        return {};
    }

    Result<> operator()(const QueueRequest& request) {
        const Result<Extent> head = m_memory.locateCell({Table::Holding, 0, request.address});
        COILBOX_TRY(head);
        std::uint64_t count = 0;
        for (const std::uint8_t byte : m_memory.bytes(*head))
            count = count << 8 | byte;
        if (count > longestQueue)
            return fail(ProblemId::QueueTooLong, count);
        const auto values = count == 0 ? Extent{} : m_memory.locate({Table::Holding, 0, request.address + 1U}, count);
        COILBOX_TRY(values);
        if (5 + values->size > m_rules.maxPduSize)
            return fail(ProblemId::ExceedsPdu, 5 + values->size, m_rules.maxPduSize);
        appendWord(m_execution.pdu, 2 + values->size);
        appendWord(m_execution.pdu, count);
        append(m_execution.pdu, m_memory.bytes(*values));
        m_execution.read = {*head, *values};
        return {};
    }

    Result<> operator()(const IdentificationRequest& request) {
        return identify(m_model.identification, request, m_rules.maxPduSize).map([this](Bytes pdu) {
            m_execution.pdu = std::move(pdu);
        });
    }

private:
    Result<> carryOut(bool deaf) {
        Counting counting{m_model.layout.countUnit()};
        counting.fileGroupSize = [this](std::uint16_t file, Range range) {
            return m_memory.locate({Table::File, file, range.address}, range.count).map(&Extent::size);
        };
        const Result<Request> request = parseRequest(m_pdu, m_rules, counting);
        COILBOX_TRY(request);
        const auto* diagnostic = std::get_if<DiagnosticsRequest>(&*request);
        if (deaf && !(diagnostic && diagnostic->subFunction == SubFunction::RestartCommunications))
            return {};
        if (m_reception.writesLocked && !onlyReads(m_pdu))
            return fail(ProblemId::WritesLocked, functionName(m_pdu[0]));
        return std::visit(*this, *request);
    }

    Result<std::uint16_t> diagnose(SubFunction which, std::uint16_t data) {
        switch (which) {
        case SubFunction::RestartCommunications:
            m_reset = [this, data] { m_diagnostics.restart(data == clearLogOnRestart); };
            return data;
        case SubFunction::ReturnDiagnosticRegister:
            return special(m_model.mapping.diagnosticRegister, 16, translatable("diagnostic"));
        case SubFunction::ChangeAsciiDelimiter:
            m_execution.asciiDelimiter = static_cast<char>(data >> 8);
            return data;
        case SubFunction::ForceListenOnly:
            m_diagnostics.enterListenOnly();
            return data;
        case SubFunction::ClearCounters:
            m_reset = [this] { m_diagnostics.clearCounters(); };
            if (const auto address = m_model.mapping.diagnosticRegister)
                m_execution.written.push_back(m_memory.clearSpecial(*address, 16));
            return data;
        case SubFunction::ClearOverrunCounter:
            m_diagnostics.clearOverruns();
            return data;
        default:
            return *m_diagnostics.counter(which);
        }
    }

    // A blank slave answers everything, so its unmapped special registers read as zero.
    Result<std::uint16_t> special(std::optional<ModelAddress> address, unsigned bits, const char* name) const {
        if (!address && m_model.isBlank())
            return 0;
        if (const auto value = address ? m_memory.readSpecial(*address, bits) : std::nullopt)
            return *value;
        return fail(ProblemId::NoSpecialRegister, Phrase::term(name));
    }

    Result<> readFileGroups(std::vector<Extent> extents) {
        Bytes groups;
        for (const Extent extent : extents) {
            appendByteCount(groups, 1 + extent.size);
            groups.push_back(fileReferenceType);
            append(groups, m_memory.bytes(extent));
        }
        COILBOX_TRY(checkFits(groups.size(), {0, 2}, m_rules));
        addCounted(groups);
        m_execution.read = std::move(extents);
        return {};
    }

    Result<Extent> locateRead(const Location& start, std::uint16_t count) const {
        Result<Extent> extent = m_memory.locate(start, count);
        if (extent && !holdsBits(start.table)) {
            COILBOX_TRY(checkCountLimit(extent->size, readCapacity(start.table), m_rules));
            COILBOX_TRY(checkFits(extent->size, readCapacity(start.table), m_rules));
        }
        return extent;
    }

    Result<Extent> locateWrite(const Location& start, std::uint16_t count, ByteView data) const {
        Result<Extent> extent = m_memory.locate(start, count);
        COILBOX_TRY(extent);
        if (!holdsBits(start.table))
            COILBOX_TRY(checkWriteSize(count, extent->size, data.size(), m_rules));
        COILBOX_TRY(m_memory.checkWritable(start, *extent));
        return extent;
    }

    // Function 6 writes one address, however wide that is.
    Result<Extent> locateSingle(const Location& at, std::size_t size) const {
        const Result<Extent> cell = m_memory.locateCell(at);
        COILBOX_TRY(cell);
        COILBOX_TRY(checkWriteSize(1, cell->size, size, m_rules));
        COILBOX_TRY(m_memory.checkWritable(at, *cell));
        return m_memory.locateBytes(at, cell->size);
    }

    void store(Extent extent, ByteView data) {
        std::ranges::copy(data.first(extent.size), m_memory.bytes(extent).begin());
        m_execution.written.push_back(extent);
    }

    void addCounted(ByteView data) {
        appendByteCount(m_execution.pdu, data.size());
        append(m_execution.pdu, data);
    }

    void echo(std::size_t size) { m_execution.pdu = toBytes(m_pdu.first(size)); }

    const DeviceModel& m_model;
    Memory& m_memory;
    Diagnostics& m_diagnostics;
    ByteView m_pdu;
    const Reception& m_reception;
    const ProtocolRules& m_rules;
    Execution m_execution;
    std::function<void()> m_reset;
};

} // namespace

Execution executeRequest(const DeviceModel& model, Memory& memory, Diagnostics& diagnostics, ByteView pdu,
                         const Reception& reception) {
    return Handler(model, memory, diagnostics, pdu, reception).run();
}

} // namespace coilbox
