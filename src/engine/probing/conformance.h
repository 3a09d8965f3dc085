#pragma once

#include "engine/probing/procedures.h"

namespace coilbox {

// Tries a slave against the standard. conformance.cpp has the checks that only read, conformance_writes.cpp the others.
class ConformanceCheck final : public TestProcedure {
public:
    ConformanceCheck(const Context& context, SlaveId slaveId, ConformancePlan plan)
        : TestProcedure(context), m_slaveId(slaveId), m_plan(std::move(plan)) {}

private:
    struct Check {
        Phrase name;
        Phrase rule;
        Phrase expected;
    };

    static Bytes pduOf(FunctionCode function, std::size_t first, std::size_t second);
    static Bytes readOf(Table table, std::size_t address, std::size_t count);
    static std::string sectionOf(FunctionCode function);
    static Phrase headed(const Phrase& heading, const Phrase& text);
    static bool isClean(const Outcome& outcome) { return outcome.response && !outcome.response->warning; }

    void judge(const Check& check, bool passed, const Phrase& received);
    void skip(const Phrase& name, const Phrase& why);
    Task<bool> expectException(Phrase name, Phrase rule, Bytes pdu, ExceptionCode code);

    Task<Result<>> run() override;
    Task<bool> checkReads(Table table);
    Task<bool> checkUnknownFunction();
    Task<bool> checkTcpFraming();
    Task<bool> checkSerialFraming();
    Task<bool> isInStep(Phrase name);
    Task<bool> expectIgnored(Phrase name, Phrase rule, Bytes wire);
    Task<bool> checkShortRequest();

    Task<bool> checkWrites(TableSpan span);
    Task<std::optional<Bytes>> contentOf(TableSpan span);
    Task<bool> checkWrite(TableSpan span, Bytes before, Bytes wanted, bool single);
    Task<bool> checkRefusedWrite(TableSpan span, Phrase name, Phrase rule, Bytes pdu);
    Task<bool> restore(TableSpan span, Bytes original);

    SlaveId m_slaveId;
    ConformancePlan m_plan;
    Bytes m_validRead = readOf(Table::Holding, 0, 1); // one that gets an answer, if only an exception
};

} // namespace coilbox
