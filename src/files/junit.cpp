#include "files/junit.h"

#include <QXmlStreamWriter>

namespace coilbox {

std::string junitReport(const std::string& suite, std::span<const TestResult> results,
                        const std::optional<Problem>& interruption) {
    QByteArray output;
    QXmlStreamWriter xml(&output);
    xml.setAutoFormatting(true);
    const auto text = [](std::string_view value) { return QString::fromStdString(printable(asBytes(value))); };
    const auto start = [&](const char* element, std::initializer_list<std::pair<const char*, std::string>> attributes) {
        xml.writeStartElement(text(element));
        for (const auto& [name, value] : attributes)
            xml.writeAttribute(text(name), text(value));
    };
    const auto countOf = [&](Verdict verdict) {
        return std::to_string(std::ranges::count(results, verdict, &TestResult::verdict));
    };
    const auto secondsOf = [](std::chrono::microseconds time) {
        return Decimal(std::int64_t{time.count()}).timesPowerOfTen(-6).rounded(3).toString();
    };
    std::chrono::microseconds total{0};
    for (const TestResult& result : results)
        total += result.elapsed;

    xml.writeStartDocument();
    start("testsuites", {});
    start("testsuite", {{"name", suite},
                        {"tests", std::to_string(results.size() + (interruption ? 1 : 0))},
                        {"failures", countOf(Verdict::Failed)},
                        {"errors", interruption ? "1" : "0"},
                        {"skipped", countOf(Verdict::Skipped)},
                        {"time", secondsOf(total)}});
    for (const TestResult& result : results) {
        start("testcase", {{"name", result.name.text()}, {"classname", suite}, {"time", secondsOf(result.elapsed)}});
        if (result.verdict == Verdict::Skipped) {
            start("skipped", {{"message", result.note.text()}});
        } else if (result.verdict == Verdict::Failed) {
            start("failure",
                  {{"message", "Expected " + result.expected.text() + "; received " + result.received.text()}});
            xml.writeCharacters(
                text((result.line > 0 ? "Line " + std::to_string(result.line) + ". " : "") + result.note.text()));
        }
        if (result.verdict != Verdict::Passed)
            xml.writeEndElement();
        xml.writeEndElement();
    }
    if (interruption) {
        start("testcase", {{"name", "The run"}, {"classname", suite}});
        start("error", {{"message", interruption->text()}});
    }
    xml.writeEndDocument();
    return output.toStdString();
}

} // namespace coilbox
