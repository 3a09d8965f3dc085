#include "protocol/master/scanner.h"

#include <algorithm>

namespace coilbox {
namespace {

// The frame at the end of a line, read from its hex digits alone. Only a correct LRC makes them one.
std::optional<Finding> frameEnding(ByteView line) {
    const bool hasReturn = line.size() > 1 && line[line.size() - 2] == '\r';
    const std::size_t end = line.size() - (hasReturn ? 2 : 1);
    std::size_t first = end;
    while (first > 0 && hexDigit(static_cast<char>(line[first - 1])) >= 0)
        --first;
    // A colon further back means that this is the tail of a damaged frame.
    if (first == 0 || (line[first - 1] != ':' && std::ranges::count(line.first(first), ':') > 0))
        return std::nullopt;
    Bytes repaired{':'};
    append(repaired, line.subspan(first, end - first));
    append(repaired, asBytes("\r\n"));
    Finding found{line.size() - (first - 1), unwrap(PacketType::Ascii, repaired)};
    if (!found.frame)
        return std::nullopt;
    if (line[first - 1] != ':')
        found.deviation = Problem(ProblemId::AsciiOtherStart, printable(line.subspan(first - 1, 1)));
    else if (!hasReturn)
        found.deviation = Problem(ProblemId::AsciiBareLineFeed);
    return found;
}

} // namespace

std::optional<Finding> scanAscii(ByteView pending, const ScanContext& context) {
    const auto lineFeed = std::ranges::find(pending, '\n');
    if (lineFeed == pending.end())
        return context.ended ? std::optional(Finding{pending.size(), unwrap(PacketType::Ascii, pending)})
                             : std::nullopt;
    const ByteView line = pending.first(lineFeed - pending.begin() + 1);
    if (matchEcho(line, context) == EchoMatch::Whole)
        return Finding{line.size(), fail(ProblemId::AdapterEcho)};
    if (auto found = frameEnding(line))
        return found->size == line.size() ? *found : noise(line.first(line.size() - found->size));
    const std::size_t colon = std::ranges::find(line, ':') - line.begin();
    return colon == 0 ? Finding{line.size(), unwrap(PacketType::Ascii, line)} : noise(line.first(colon));
}

} // namespace coilbox
