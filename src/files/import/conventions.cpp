// What holds for a whole map: how it counts addresses, which table it means, and which way its scales go.
#include "files/import/entries.h"

#include "files/text_file.h"
#include "registers/values/text.h"

#include <set>

namespace coilbox {
namespace {

using Topic = Ambiguity::Topic;
using Sense = ScaleCell::Sense;

bool isNumbered(const MapEntry& entry) {
    return !entry.tag && entry.table != Table::File;
}

struct Clues {
    std::size_t rows = 0;
    std::size_t references = 0; // rows that make sense as one, and agree with their table
    std::size_t bits = 0;
    std::optional<std::uint32_t> example; // of a register's reference
    std::set<Table> statedTables;
    bool hasFirst = false;  // 30001 or 40001
    bool hasZeroth = false; // 30000 or 40000, which no reference can be
    bool isHex = false;
    std::vector<std::uint32_t> bareCoils; // by their number alone
};

Clues weigh(const MapSource& source, std::span<const MapEntry> entries) {
    Clues evidence;
    const bool sixDigits = usesSixDigits(entries);
    for (const MapEntry& entry : entries) {
        if (!isNumbered(entry))
            continue;
        ++evidence.rows;
        evidence.bits += entry.isBit() ? 1 : 0;
        evidence.isHex |= entry.address.isHex;
        const std::uint32_t number = entry.address.number;
        evidence.hasZeroth |= number == 30000 || number == 40000;
        const auto location = modiconLocation(entry, sixDigits);
        const auto stated = entry.table ? entry.table : source.choices.table;
        const bool contradictsType = location && holdsBits(location->table) && entry.type && !entry.isBit() && !stated;
        if (!location || contradictsType || (entry.table && entry.table != location->table))
            continue;
        ++evidence.references;
        if (location->table == Table::Coil && !stated && !entry.isBit())
            evidence.bareCoils.push_back(number);
        if (location->table == Table::Coil)
            continue;
        evidence.hasFirst |= location->address == 0;
        if (!holdsBits(location->table) || entry.isBit() || entry.table)
            evidence.example = evidence.example.value_or(number);
        if (entry.table)
            evidence.statedTables.insert(*entry.table);
    }
    return evidence;
}

AddressConvention guessAddresses(const MapSource& source, std::span<const MapEntry> entries) {
    using enum AddressConvention;
    const Layout& layout = source.result.layout;
    const Clues evidence = weigh(source, entries);
    const std::string header = source.headerWords(Role::Address);
    const bool ownTable = layout.isOwnFormat && layout.column(Role::Table);
    const auto assumed = [&](AddressConvention convention, const Phrase& what) {
        source.result.ambiguities.push_back(
            {Topic::Addresses, Ambiguity::Weight::Assumption, Problem(ProblemId::AddressesAssumed, what)});
        return convention;
    };

    if (layout.oneBasedTwin)
        return assumed(Wire,
                       say("The addresses are read as message addresses, because column %1 has them counted from 1",
                           *layout.oneBasedTwin + 1));
    if (layout.referenceTwin)
        return assumed(
            Modicon, say("The addresses are read as Modicon references, because column %1 has their message addresses",
                         *layout.referenceTwin + 1));
    if (ownTable && source.choices.trustsOwnFormat && !usesSixDigits(entries))
        return Wire;
    if (layout.isOwnFormat && !ownTable && !source.choices.table &&
        source.device.model.mapping.preset() != MappingPreset::SixDigit)
        return assumed(
            Model, say("The addresses are read as model addresses, because the device has its own address mapping"));
    if (usesSixDigits(entries))
        return assumed(Modicon, say("The addresses are read as six-digit Modicon references, because they are too "
                                    "large for message addresses"));
    if (layout.isOwnFormat && !ownTable && !source.choices.table && evidence.bits == evidence.rows &&
        evidence.references == evidence.rows)
        return assumed(Modicon, say("The addresses are read as Modicon references, because Modsak has coils only in "
                                    "mappings that count from 1"));

    // A few strays, such as a misprint, do not make a list of references something else.
    const bool lookAlike =
        evidence.example && !evidence.isHex && !evidence.hasZeroth && evidence.references * 10 >= evidence.rows * 9;
    // 4004 among 40001 and its like is rather a misprint than the only coil.
    const bool lacksADigit = evidence.bareCoils.size() == 1 && evidence.bareCoils.front() / 1000 >= 3 &&
                             evidence.bareCoils.front() / 1000 <= 4;
    if (lookAlike && !lacksADigit && (evidence.hasFirst || evidence.statedTables.size() > 1) &&
        !(ownTable && evidence.statedTables.size() < 2))
        return assumed(Modicon, evidence.hasFirst ? say("The addresses are read as five-digit Modicon references, "
                                                        "because they start at 30001, 40001 or the like")
                                                  : say("The addresses are read as five-digit Modicon references, "
                                                        "because their first digit matches each row's table"));
    // In a short list, one stray is more than a tenth.
    const bool halfAlike = evidence.example && evidence.hasFirst && !evidence.isHex && !evidence.hasZeroth &&
                           evidence.references * 2 >= evidence.rows && !ownTable;
    if (lookAlike || halfAlike) {
        source.ask(Topic::Addresses, Problem(ProblemId::AmbiguousAddresses, *evidence.example));
        return ownTable ? Wire : Modicon;
    }
    if (hasTerm(header, Term::OneBased) || (source.device.oneBased && !layout.isOwnFormat))
        return assumed(OneBased,
                       source.device.oneBased
                           ? say("The addresses are read as counting from 1, because the device is set to count from 1")
                           : say("The addresses are read as counting from 1, because the header says so"));
    const auto countsFromOne = [](const Remark& remark) {
        return hasPhrase(remark.words, "1 based|one based|1 indexed|1 basiert") &&
               !hasPhrase(remark.words, "0 based|zero based|0 indexed|0 basiert|not|nicht");
    };
    if (const std::vector<Remark> remarks = source.remarks(); std::ranges::any_of(remarks, countsFromOne))
        return assumed(OneBased,
                       say("The addresses are read as counting from 1, because a remark in the file says so"));
    return assumed(Wire, say("The addresses are read as message addresses, counting from 0, because they look like no "
                             "Modicon references"));
}

// Powers of ten, as SunSpec has them: 0, -1, -2.
bool holdsExponents(std::span<const MapEntry> entries) {
    const auto is = [](const MapEntry& entry, double number) {
        return entry.scale && entry.scale->number == Decimal(number);
    };
    const auto isSmallWhole = [](const MapEntry& entry) {
        return !entry.scale || entry.scaleMultiplies ||
               (entry.scale->sense == Sense::Unsaid && entry.scale->number.wholeMagnitude().value_or(10) < 10);
    };
    const auto has = [&](double number) {
        return std::ranges::any_of(entries, [&](const MapEntry& entry) { return is(entry, number); });
    };
    return std::ranges::all_of(entries, isSmallWhole) && (has(-2) || has(-3) || (has(-1) && has(0)));
}

bool needsDirection(const MapEntry& entry) {
    return entry.scale && !entry.scaleMultiplies && entry.scale->sense != Sense::Over && !entry.scale->isNeutral() &&
           !entry.scale->number.isZero();
}

// Where the tables of one sheet head their scales differently, one answer cannot hold for all.
void followOwnHeadings(const MapSource& source, std::span<MapEntry> entries) {
    const auto headingOf = [](const Layout& layout) { return wordsOf(layout.heading(layout.column(Role::Scale))); };
    const Layout& layout = source.result.layout;
    const std::string first = source.headerWords(Role::Scale);
    if (std::ranges::none_of(
            layout.later, [&](const Layout& later) { return later.column(Role::Scale) && headingOf(later) != first; }))
        return;
    for (MapEntry& entry : entries) {
        if (!needsDirection(entry))
            continue;
        if (const std::string heading = headingOf(layout.at(entry.row)); hasTerm(heading, Term::Divides))
            entry.scale->sense = Sense::Over;
        else
            entry.scaleMultiplies = hasTerm(heading, Term::Multiplies);
    }
}

ScaleDirection guessScale(const MapSource& source, std::span<const MapEntry> entries) {
    using enum ScaleDirection;
    std::size_t fractions = 0;
    std::size_t all = 0;
    std::string example;
    for (const MapEntry& entry : entries) {
        if (!needsDirection(entry))
            continue;
        fractions += entry.scale->isFraction() ? 1 : 0;
        if (all++ == 0)
            example = (entry.scale->sense == Sense::Times ? "*" : "") + entry.scale->number.toString();
    }
    const Layout& layout = source.result.layout;
    const std::string header = source.headerWords(Role::Scale);
    const bool mostlyFractions = fractions * 10 >= all * 8;
    const auto assumed = [&](ScaleDirection direction, const Phrase& what) {
        source.assume(Topic::Scale, what);
        return direction;
    };
    const auto open = [&](ScaleDirection likelier) {
        source.ask(Topic::Scale, Problem(ProblemId::AmbiguousScale, example));
        return likelier;
    };

    if (layout.isOwnFormat && layout.column(Role::Scale)) {
        if (layout.isExport())
            return Divide;
        if (mostlyFractions && !source.choices.trustsOwnFormat)
            return open(Divide);
        // A vendor's map can have the same headers, and there 0.1 is a factor.
        if (mostlyFractions)
            source.result.ambiguities.push_back(
                {Topic::Scale, Ambiguity::Weight::Warning, Problem(ProblemId::AmbiguousScale, example)});
        return assumed(
            Divide,
            say("Register values are divided by the scale, because the file has the columns of Modsak's format"));
    }
    const auto isHeadedOtherwise = [&](const Layout& later) {
        return later.column(Role::Scale) && wordsOf(later.heading(later.column(Role::Scale))) != header;
    };
    if (std::ranges::any_of(layout.later, isHeadedOtherwise))
        return open(mostlyFractions ? Multiply : Divide);
    if (hasTerm(header, Term::Divides))
        return assumed(Divide, say("Register values are divided by the scale, because its header says so"));
    if (hasTerm(header, Term::Multiplies))
        return assumed(Multiply, say("Register values are multiplied by the scale, because its header says so"));
    if (mostlyFractions)
        return assumed(Multiply, say("Register values are multiplied by the scale, because most scales are fractions"));
    if (source.choices.columns.contains(Role::Scale) && !layout.header)
        return assumed(
            Divide,
            say("Register values are divided by the scale, because it has no header and most scales are above 1"));
    return open(Divide);
}

} // namespace

bool usesSixDigits(std::span<const MapEntry> entries) {
    const auto large = std::ranges::count_if(entries, [](const MapEntry& entry) {
        return isNumbered(entry) && entry.address.number > 100'000 && entry.address.number < 470'000;
    });
    return large > 0 && std::cmp_greater_equal(large * 20, entries.size());
}

std::optional<Location> modiconLocation(const MapEntry& entry, bool sixDigits) {
    const std::uint32_t number = entry.address.number;
    // In a six-digit list, a short number is a coil that has lost its leading zeros.
    const bool isLong = number >= 100'000 || (sixDigits && (number < 30000 || !entry.type || entry.isBit()));
    const std::uint32_t step = isLong ? 100'000 : 10'000;
    constexpr std::array<std::optional<Table>, 5> tables{Table::Coil, Table::Discrete, std::nullopt, Table::Input,
                                                         Table::Holding};
    if (number / step >= tables.size() || !tables[number / step] || number % step == 0 ||
        number % step > addressesInTable)
        return std::nullopt;
    return Location{*tables[number / step], 0, number % step - 1};
}

void settleAddresses(const MapSource& source, std::span<const MapEntry> entries) {
    if (std::ranges::any_of(entries, isNumbered) && !source.result.layout.column(Role::AddressBase))
        source.result.addresses =
            source.choices.addresses ? *source.choices.addresses : guessAddresses(source, entries);
    // Whoever says so means the other column, and one must not be taken off twice.
    if (source.result.addresses == AddressConvention::OneBased && source.result.layout.oneBasedTwin)
        source.result.addresses = guessAddresses(source, entries);
}

void settleTable(const MapSource& source, std::span<const MapEntry> entries) {
    const auto lacksTable = [](const MapEntry& entry) { return !entry.tag && !entry.table; };
    if (source.result.addresses >= AddressConvention::Modicon || std::ranges::none_of(entries, lacksTable))
        return;
    source.result.table = source.choices.table;
    if (source.result.table)
        return;
    const bool bits =
        std::ranges::all_of(entries, [&](const MapEntry& entry) { return !lacksTable(entry) || entry.isBit(); });
    source.result.table = bits ? Table::Coil : Table::Holding;
    if (const auto unknown = std::ranges::find_if(entries, &MapEntry::hasUnknownTable); unknown != entries.end())
        return source.ask(Topic::Table, Problem(ProblemId::AmbiguousTable, source.cell(unknown->row, Role::Table),
                                                std::ranges::count_if(entries, &MapEntry::hasUnknownTable))
                                            .at(lineName(source.table.rows[unknown->row].line)));
    source.result.ambiguities.push_back(
        {Topic::Table, Ambiguity::Weight::Assumption,
         Problem(ProblemId::TableAssumed, bits ? say("coils") : say("holding registers"))});
}

void settleScale(const MapSource& source, std::span<MapEntry> entries) {
    if (!source.result.layout.isOwnFormat && holdsExponents(entries)) {
        source.assume(Topic::Other,
                      say("The scales are small whole numbers, some negative, so they are read as powers of ten"));
        for (MapEntry& entry : entries) {
            if (entry.scale && !std::exchange(entry.scaleMultiplies, true))
                entry.scale->number = *Decimal::parse("1e" + entry.scale->number.toString());
        }
    } else if (std::ranges::any_of(entries, &MapEntry::scaleMultiplies)) {
        source.assume(Topic::Other, say("A number in front of a unit, as in 0.1V, is the worth of one step"));
    }
    followOwnHeadings(source, entries);
    if (std::ranges::any_of(entries, needsDirection))
        source.result.scale = source.choices.scale ? *source.choices.scale : guessScale(source, entries);
}

} // namespace coilbox
