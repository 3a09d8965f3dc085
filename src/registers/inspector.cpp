#include "registers/inspector.h"

#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/text.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace coilbox {
namespace {

using enum ValueType;

constexpr std::size_t mostCandidates = 12;
// A measurement moves between a look at the display and a reading.
constexpr double largestDrift = 0.02;

// The common ones come first.
const auto formats = std::to_array<ValueFormat>(
    {{Uint16},          {Int16},           {Uint32},
     {Int32},           {Float32},         {Uint64},
     {Int64},           {Float64},         {Bcd16},
     {Bcd32},           {Text, {}, 8},     {Float16},
     {Uint48},          {Int48},           {SignMagnitude16},
     {SignMagnitude32}, {Mod10000, {}, 2}, {Mod10000, {}, 3},
     {Mod10000, {}, 4}, {Decade32},        {Unix32},
     {Unix64},          {Timestamp},       {.type = Timestamp, .timeFields = {'Y', 'M', 'D', 'h', 'm', 's'}},
     {WideText, {}, 4}});

bool isRare(const ValueFormat& format) {
    return infoOf(format.type).since > 1;
}

// Each type in each byte order that makes a difference.
std::vector<ValueFormat> inEachOrder(const std::function<bool(const ValueFormat&)>& isWanted) {
    std::vector<ValueFormat> all;
    for (ValueFormat format : formats) {
        for (const ByteOrder order : {ByteOrder::Abcd, ByteOrder::Badc, ByteOrder::Cdab, ByteOrder::Dcba}) {
            format.order = order;
            if (isWanted(format) && !repeatsAnotherOrder(format))
                all.push_back(format);
        }
    }
    return all;
}

std::optional<Value> decodeAt(std::span<const SeenWord> rest, const ValueFormat& format) {
    const std::size_t count = wireSize(format, {}) / 2;
    if (rest.size() < count || holdsBits(rest[0].location.table))
        return std::nullopt;
    Location last = rest[0].location;
    last.address += static_cast<std::uint32_t>(count - 1);
    if (rest[count - 1].location != last)
        return std::nullopt;
    std::array<std::uint8_t, 8> wire{};
    for (std::size_t i = 0; i < count; ++i) {
        wire[2 * i] = static_cast<std::uint8_t>(rest[i].value >> 8);
        wire[2 * i + 1] = static_cast<std::uint8_t>(rest[i].value);
    }
    const Result<Value> value = decodeValue(format, {}, std::span(wire).first(2 * count));
    return value ? std::optional(*value) : std::nullopt;
}

bool isLikely(const ValueFormat& format, const Value& value, std::uint16_t firstWord) {
    const auto* text = std::get_if<std::string>(&value);
    if (text && !format.isCharacters())
        return *text >= "2015" && *text < "2040";
    // Most words make some number of these types.
    if (isRare(format))
        return false;
    if (text)
        return text->size() >= 3 && std::ranges::all_of(*text, [](char each) { return each >= ' ' && each <= '~'; });
    const double size = std::abs(*numberOf(value));
    if (format.kind() == ValueKind::Float)
        return size == 0 || (size >= 1e-4 && size < 1e9);
    if (format.width() <= 16)
        return swapsBytes(format.order) ? size < 256 && firstWord >= 256
                                        : size < 20'000 || format.kind() == ValueKind::Unsigned;
    return size < (format.width() <= 32 ? 1e7 : 1e11) && !(swapsBytes(format.order) && size >= 65'536);
}

struct Sought {
    double value;
    int decimals;
    double tolerance() const { return 0.5001 * std::pow(10.0, -decimals); }
};

std::optional<Sought> soughtIn(std::string_view shown) {
    std::string number(shown.substr(0, shown.find_first_not_of("+-0123456789.,"))); // a unit may follow
    std::ranges::replace(number, ',', '.');
    const Result<Value> value = parseRaw({Float64}, number);
    if (!value || *numberOf(*value) == 0)
        return std::nullopt;
    const std::size_t point = number.find('.');
    return Sought{*numberOf(*value), point == std::string::npos ? 0 : static_cast<int>(number.size() - point - 1)};
}

// How unusual it is for a device to send this value so. Only the order of the results matters.
double oddness(const Register& reg, double raw, const Sought& sought) {
    const bool isFloat = reg.format.kind() == ValueKind::Float;
    const unsigned bits = reg.format.width();
    const double usualScale = isFloat ? 1 : std::pow(10.0, sought.decimals);
    return (swapsBytes(reg.format.order)          ? (isFloat ? 0.6 : 2.5)
            : reg.format.order == ByteOrder::Cdab ? 0.1
                                                  : 0) +
           (bits == 64 ? 0.5 : 0) + (bits > 16 && reg.location.address % 2 == 1 ? 0.15 : 0) +
           (reg.scale == usualScale ? 0
            : isFloat               ? 1.5
                                    : 0.7) +
           (isRare(reg.format)                    ? 1.2
            : reg.format.kind() == ValueKind::Bcd ? 0.8
                                                  : 0) +
           (!isFloat && bits > 16 && std::abs(raw) < std::pow(2.0, bits / 2.0) ? 0.6 : 0);
}

bool overlap(const DeviceModel& model, const Register& one, const Register& other) {
    const auto endOf = [&model](const Register& reg) {
        Location end = reg.location;
        end.address += model.addressesOf(end.table, reg.format);
        return end;
    };
    return one.location < endOf(other) && other.location < endOf(one);
}

// Then the plain integer is the better guess.
bool readsLikeAnInteger(std::span<const SeenWord> rest, const ValueFormat& format, double number) {
    const std::optional<Value> plain = decodeAt(rest, {format.width() == 16 ? Uint16 : Uint32, format.order});
    return isRare(format) && plain && numberOf(*plain) == number;
}

// A display may show local time, or be a few seconds on, so the day decides.
std::vector<Interpretation> findTime(std::span<const SeenWord> words, std::string shown) {
    constexpr std::size_t dateSize = std::string_view("2026-12-31").size();
    std::ranges::replace(shown, ' ', 'T');
    const std::vector<ValueFormat> tried = inEachOrder(
        [](const ValueFormat& format) { return format.kind() == ValueKind::Text && !format.isCharacters(); });
    std::vector<Interpretation> found;
    for (std::size_t i = 0; i < words.size() && found.size() < mostCandidates; ++i) {
        for (const ValueFormat& format : tried) {
            const std::optional<Value> value = decodeAt(words.subspan(i), format);
            const std::string text = value ? rawText(*value) : "";
            if (text.starts_with(shown.substr(0, dateSize)))
                found.push_back(
                    {{.location = words[i].location, .format = format, .value = value}, text.starts_with(shown)});
        }
    }
    std::ranges::stable_partition(found, &Interpretation::isLikely);
    return found;
}

} // namespace

bool repeatsAnotherOrder(const ValueFormat& format) {
    return reversesWords(format.order) && (format.bytes() <= 2 || format.isCharacters());
}

std::span<const ValueFormat> inspectedFormats() {
    return formats;
}

std::optional<Interpretation> interpret(std::span<const SeenWord> words, const Location& at,
                                        const ValueFormat& format) {
    const auto first = std::ranges::lower_bound(words, at, {}, &SeenWord::location);
    const auto value =
        first != words.end() && first->location == at ? decodeAt({first, words.end()}, format) : std::nullopt;
    if (!value)
        return std::nullopt;
    return Interpretation{{.location = at, .format = format, .value = value}, isLikely(format, *value, first->value)};
}

Result<std::vector<Interpretation>> findValue(std::span<const SeenWord> words, std::string_view shown) {
    shown = trimmed(shown);
    if (shown.size() > 4 && shown[4] == '-' && parseDigits(shown.substr(0, 4), 10))
        return findTime(words, std::string(shown));
    const std::optional<Sought> sought = soughtIn(shown);
    if (!sought)
        return fail(ProblemId::BadValue, shown, say("the value to find"),
                    say("a number other than 0, or a date such as 2026-12-31"));
    // Of the two integer types, one can be left out: for a positive value they are the same.
    const std::vector<ValueFormat> tried = inEachOrder([&](const ValueFormat& format) {
        const ValueKind kind = format.kind();
        return kind == ValueKind::Float ||
               (kind != ValueKind::Text && (kind == ValueKind::Signed) == (sought->value < 0));
    });

    std::multimap<double, Interpretation> ranked;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto window = words.subspan(i, std::min<std::size_t>(4, words.size() - i));
        if (std::ranges::all_of(window, [](const SeenWord& word) { return word.value == 0; }))
            continue;
        for (const ValueFormat& format : tried) {
            const std::optional<Value> value = decodeAt(window, format);
            const double raw = value ? *numberOf(*value) : 0;
            const double scale =
                raw / sought->value > 0 ? std::pow(10.0, std::round(std::log10(raw / sought->value))) : 0;
            const double error = std::abs(raw / scale - sought->value);
            const bool isExact = error <= sought->tolerance();
            if (scale < 0.001 || scale > 10'000 || !(isExact || error <= largestDrift * std::abs(sought->value)))
                continue;
            if (readsLikeAnInteger(window, format, raw))
                continue;
            const Register reg{.location = words[i].location, .format = format, .scale = scale, .value = value};
            // Chance makes a float come close far less often than an integer.
            const double drift = (format.kind() == ValueKind::Float ? 0.5 : 1) + 100 * error / std::abs(sought->value);
            const double misfit = isExact ? 0.04 * error / sought->tolerance() : drift;
            ranked.emplace(misfit + oddness(reg, raw, *sought), Interpretation{reg, isExact});
            if (ranked.size() > mostCandidates)
                ranked.erase(std::prev(ranked.end()));
        }
    }
    std::vector<Interpretation> best;
    for (auto& [rank, candidate] : ranked)
        best.push_back(std::move(candidate));
    return best;
}

void keepScaling(const Register& old, Register& reading) {
    if (reading.format.kind() == ValueKind::Text)
        return;
    reading.scale = old.scale;
    reading.offset = old.offset;
    reading.scaleRegister = old.scaleRegister;
}

bool contradictsNamed(const DeviceModel& model, const Register& reading) {
    return std::ranges::any_of(model.registers, [&](const Register& reg) {
        ValueFormat format = reg.format;
        format.order = format.order.value_or(model.layout.order());
        const bool agrees =
            reg.location == reading.location && (format == reading.format || reg.format == reading.format);
        return !reg.name.empty() && !reg.format.isPartial() && !agrees && overlap(model, reg, reading);
    });
}

RegisterId adoptInterpretation(DeviceModel& model, const Register& reading) {
    const Location& at = reading.location;
    const auto isHere = [&](const Register& reg) { return reg.location == at && !reg.format.isPartial(); };
    const auto old = std::ranges::find_if(model.registers, isHere);
    Register adopted = old == model.registers.end() ? Register{.location = at} : *old;
    if (adopted.format.type != reading.format.type) {
        adopted.sentinel.reset();
        adopted.valueNames.clear();
        adopted.bitNames.clear();
        adopted.radix = Radix::Decimal;
    }
    adopted.offset = reading.offset;
    adopted.scaleRegister = reading.scaleRegister;
    adopted.format = reading.format;
    adopted.scale = reading.scale;
    adopted.value = reading.value;
    adopted.writeOnPoll = false; // polling must not write a value that nobody has seen
    std::erase_if(model.registers, [&](const Register& reg) {
        return isHere(reg) || (overlap(model, reg, reading) && reg.name.empty());
    });
    model.merge({std::move(adopted)});
    return std::ranges::find_if(model.registers, isHere)->id;
}

} // namespace coilbox
