#include "cli/serving.h"

#include "cli/console.h"
#include "cli/json_line.h"
#include "engine/bench_thread.h"
#include "engine/log_text.h"

#include <QCoreApplication>

namespace coilbox::cli {
namespace {

constexpr std::size_t valuesInALine = 16;

std::string jsonOf(const LogEntry& entry) {
    JsonLine json;
    json.text("time", isoText(entry.time)).text("peer", entry.source->name);
    if (!entry.isMessage())
        return json.text("bytes", toHex(entry.frame.pdu)).problem(entry.problem()).line();
    const Bytes& pdu = entry.frame.pdu;
    json.text("direction", entry.kind == LogKind::Request ? "request" : "response");
    json.number("id", entry.frame.slaveId).number("function", pdu[0] & ~exceptionBit);
    if (entry.source->packet == PacketType::Tcp)
        json.number("transaction", entry.frame.transactionId);
    if (entry.kind == LogKind::Response && isException(pdu) && pdu.size() > 1)
        json.number("exception", pdu[1]);
    if (const auto range = entry.kind == LogKind::Request ? rangeOf(pdu) : entry.asked)
        json.number("address", range->address).number("count", range->count);
    if (std::string values = valuesText(entry, SIZE_MAX); !values.empty()) {
        std::ranges::replace(values, ' ', ',');
        json.literal("values", "[" + values + "]");
    }
    return json.text("pdu", toHex(pdu)).problem(entry.problem()).line();
}

std::string columnsOf(const LogEntry& entry) {
    const char* kind = entry.kind == LogKind::Request ? "request" : entry.kind == LogKind::Response ? "response" : "";
    std::string line = clockText(entry.time) + "  " + padded(entry.source->name, 21) + padded(kind, 9) +
                       padded(entry.isMessage() ? std::to_string(entry.frame.slaveId) : "", 4) + entryText(entry);
    if (const std::string values = valuesText(entry, valuesInALine); !values.empty())
        line += "  = " + values;
    const Problem* problem = entry.problem();
    return line + (problem && !problem->is(ProblemKind::Exception) ? "  - " + problem->text() : "") + "\n";
}

// A relayed message passes twice; the masters' side shows it once.
void printTraffic(const Changes& changes, bool json) {
    std::string lines;
    for (const LogEntry& entry : changes.log) {
        if (entry.kind == LogKind::Discarded || (entry.isMessage() && entry.source->side == Side::Master))
            lines += json ? jsonOf(entry) : columnsOf(entry);
    }
    printResults(lines);
}

} // namespace

Result<> serveMasters(const CommonOptions& common, Mode mode, ServeOptions& options) {
    Result<Configuration> built = common.build(mode);
    COILBOX_TRY(built);
    if (options.printsTraffic) {
        built->logging.windowLevel = LogLevel::Trace;
        built->logging.traceMessages = true;
    }
    const auto config = std::make_shared<const Configuration>(std::move(*built));
    Console console(common.trace, Console::Warnings::AtOnce);
    COILBOX_TRY(console.openLogFile(config->logging));

    const Result<SampleSink> sink = options.recording.start(*config);
    COILBOX_TRY(sink);
    Result<> verdict;
    std::set<std::string> announced;
    BenchThread engine;
    QObject::connect(&engine, &BenchThread::changed, [&](const Changes& changes) {
        for (const LinkStatus& link : changes.run ? changes.run->links : std::vector<LinkStatus>()) {
            if (link.side == Side::Master && link.state == LinkState::Open && announced.insert(link.name).second)
                printNote("Listening on " + link.description);
        }
        console.show(changes);
        if (options.printsTraffic)
            printTraffic(changes, common.json);
        if (changes.run && changes.run->failure) {
            verdict = fail(*changes.run->failure);
            QCoreApplication::exit();
        }
    });
    const bool tracing = common.trace || options.printsTraffic || config->logging.fileLevel == LogLevel::Trace;
    engine.post([=, readOnly = options.readOnly](Bench& bench) {
        bench.configure(config);
        bench.setTracing(tracing);
        bench.setWritesLocked(readOnly);
        bench.setSampleSink(*sink);
        bench.start();
    });
    QCoreApplication::exec();
    engine.shutDown();
    options.recording.finish();
    return console.finish(verdict);
}

} // namespace coilbox::cli
