#include "cli/console.h"

#include "engine/api/log_text.h"
#include "registers/presentation.h"
#include "system/system.h"

#include <QCoreApplication>

#include <cstdio>
#include <cstring>
#include <utility>

namespace coilbox::cli {

namespace {

int outputError = 0;

} // namespace

void printResults(const std::string& lines) {
    for (std::string_view rest = lines; !rest.empty() && outputError == 0;) {
        const std::size_t size = std::min(rest.size(), os::awaitRoomForOutput());
        if (size == 0)
            outputError = EPIPE;
        else if (std::fwrite(std::to_address(rest.begin()), 1, size, stdout) != size || std::fflush(stdout) != 0)
            outputError = errno;
        rest.remove_prefix(size);
    }
    if (outputError != 0)
        QCoreApplication::quit();
}

Result<> checkOutput() {
    if (outputError != 0 && outputError != EPIPE)
        return fail(Problem(ProblemId::CannotWrite, std::strerror(outputError)).at("Standard output"));
    return {};
}

void printNote(const std::string& line) {
    std::fputs((line + "\n").c_str(), stderr);
}

void printProblem(std::string_view severity, const Problem& problem) {
    const ProblemInfo& info = problem.info();
    printNote(std::string(severity) + ": " + problem.text() + " [" + std::string(info.key) + "]\n  " + info.remedy);
}

bool isShownTraffic(const LogEntry& entry, bool listensOnly) {
    if (!entry.isMessage() && entry.kind != LogKind::Discarded)
        return false;
    if (listensOnly)
        return entry.source->overheard;
    return !entry.isMessage() || !entry.source->relayed || entry.source->side == Side::ToMaster;
}

std::string padded(std::string text, std::size_t width) {
    const std::size_t characters = std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
    return text.append(characters < width ? width - characters : 0, ' ') + " ";
}

void appendReading(std::string& lines, const Register& reg, const Reading& reading) {
    if (!reading.isCurrent()) {
        lines += reading.quality == Quality::NoValue ? "n/a\n" : "(" + std::string(reading.qualityName()) + ")\n";
        return;
    }
    lines += roundedText(reg, *reading.value, reading.exponent);
    if (reading.quality == Quality::NotFinite)
        lines += "  (not-finite)";
    else if (!reg.unit.empty())
        lines.append(" ").append(reg.unit);
    if (reading.quality == Quality::Written)
        lines += "  (written)";
    if (const LimitState limit = limitState(reg, *reading.value, reading.exponent); limit != LimitState::Within)
        lines += limit == LimitState::Above ? "  (above maximum)" : "  (below minimum)";
    lines += '\n';
}

Result<> Console::openFiles(const Configuration& config, const std::optional<std::string>& capture) {
    m_logsTraces = config.logging.fileLevel == LogLevel::Trace;
    m_listensOnly = config.general.listensOnly();
    COILBOX_TRY(m_logFile.configure(config.logging));
    if (!capture)
        return {};
    return CaptureFile::prepare(QString::fromStdString(*capture)).map([this](CaptureFile made) {
        m_capture = std::move(made);
    });
}

void Console::show(const Changes& changes) {
    for (const LinkStatus& link : changes.run ? changes.run->links : std::span<const LinkStatus>()) {
        if (link.side == Side::ToSlave && link.port != 0 && m_announced.insert(link.description.text()).second)
            printNote("Listening on " + link.description.text());
    }
    std::string trace;
    for (const LogEntry& entry : changes.log) {
        if (entry.kind == LogKind::Event && entry.problem()) {
            std::fputs(std::exchange(trace, {}).c_str(), stderr);
            if (entry.level != LogLevel::Fatal)
                warn(*entry.problem());
        } else if (m_trace) {
            trace += traceLines(entry);
        }
        if (m_capture && isShownTraffic(entry, m_listensOnly))
            m_capture->add(entry);
    }
    if (m_capture)
        m_capture->flush();
    std::fputs(trace.c_str(), stderr);
    for (const ProblemCount& count : changes.problems)
        m_counts.insert_or_assign({count.source, count.latest.id}, count);
    if (const Result<> written = m_logFile.write(changes.log); !written)
        printProblem("warning", written.error());
}

void Console::warn(const Problem& problem) {
    if (m_warnings == Warnings::AtOnce)
        printProblem("warning", problem);
    else if (std::ranges::count(m_held, problem.id, &Problem::id) == 0)
        m_held.push_back(problem);
}

Result<> Console::finish(Result<> verdict) {
    for (const Problem& problem : std::exchange(m_held, {})) {
        const bool inVerdict = !verdict && (verdict.error().id == problem.id ||
                                            verdict.error().text().find(problem.text()) != std::string::npos);
        if (!inVerdict)
            printProblem("warning", problem);
    }
    for (const auto& [key, count] : m_counts) {
        if (count.count > 1)
            printNote(std::to_string(count.count) + " times: [" + std::string(count.latest.info().key) + "] on " +
                      count.source);
    }
    const Result<> captured = m_capture ? m_capture->finish(verdict.has_value()) : Result<>();
    return verdict ? captured : verdict;
}

} // namespace coilbox::cli
