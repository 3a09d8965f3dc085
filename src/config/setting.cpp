#include "config/formula.h"
#include "config/setting_builders.h"

#include <numeric>

namespace coilbox {
namespace {

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t best = std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter == to[i - 1] ? 0 : 1)});
            diagonal = row[i];
            row[i] = best;
        }
    }
    return row.back();
}

} // namespace

Result<std::uint64_t> parseNumberSetting(const SettingInfo& info, std::string_view text, std::uint64_t lowest,
                                         std::uint64_t highest) {
    const auto number = parseUnsigned(text);
    if (!number || *number < lowest || *number > highest)
        return fail(ProblemId::BadValue, text, info.name, say("a whole number from %1 to %2", lowest, highest));
    return *number;
}

Result<std::size_t> parseChoiceSetting(const SettingInfo& info, std::string_view text) {
    std::vector<std::string_view> names;
    for (const Choice& choice : info.choices)
        names.push_back(choice.name);
    if (const auto index = indexOfName(names, text))
        return *index;
    return fail(ProblemId::BadValue, text, info.name, say("one of %1", joined(names)));
}

Result<bool> parseFlagSetting(const SettingInfo& info, std::string_view text) {
    if (const auto flag = parseBool(text))
        return *flag;
    return fail(ProblemId::BadValue, text, info.name, say("true or false"));
}

Result<> checkAllUsed(std::span<const NamedText> texts, std::span<const std::string_view> known) {
    const auto unused = std::ranges::find(texts, false, &NamedText::used);
    if (unused == texts.end())
        return {};
    const std::string name = unused->name.substr(0, 60);
    std::vector<std::string_view> nearest(known.begin(), known.end());
    std::ranges::stable_sort(nearest, {}, [&](std::string_view candidate) {
        return candidate.find(name) != std::string_view::npos ? 1 : editDistance(name, candidate);
    });
    nearest.resize(std::min<std::size_t>(nearest.size(), 3));
    const Problem problem(ProblemId::UnknownSetting, name, joined(nearest));
    return fail(unused->place.empty() ? problem : problem.at(unused->place));
}

Result<std::string> checkedText(std::string_view name, std::string_view text, std::size_t longest) {
    if (text.size() > longest)
        return fail(ProblemId::OverLimit, say("bytes in %1", name), longest);
    if (printable(asBytes(text)) != text)
        return fail(ProblemId::BadValue, text, name, say("text without control characters"));
    return std::string(text);
}

Result<> changeType(ValueFormat& format, std::string_view text) {
    Result<ValueFormat> changed = parseType(text);
    COILBOX_TRY(changed);
    changed->order = format.order;
    changed->encoding = changed->type == ValueType::Text ? format.encoding : nullptr;
    changed->words = format.words;
    dropIdleOrder(*changed);
    format = *changed;
    return {};
}

Result<std::string> checkedFormula(std::string_view text) {
    std::string line(trimmed(text));
    std::ranges::replace_if(
        line, [](char letter) { return letter == '\n' || letter == '\r' || letter == '\t'; }, ' ');
    COILBOX_TRY(checkedText("formula", line, longestFormula));
    if (!line.empty())
        COILBOX_TRY(Formula::compile(line));
    return line;
}

} // namespace coilbox
