#include "files/import/entries.h"

#include "config/setting.h"
#include "files/import/name_lists.h"
#include "files/register_csv.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include <bit>
#include <cmath>
#include <utility>

namespace coilbox {
namespace {

constexpr std::size_t longestGroup = 200;

class RegisterBuilder {
public:
    RegisterBuilder(const MapSource& source, std::span<const MapEntry> entries)
        : m_source(source), m_result(source.result), m_layout(source.result.layout), m_entries(entries),
          m_sixDigits(usesSixDigits(entries)),
          m_sheetGroup(source.table.isOneOfSeveral ? groupOfSheet(source.table.name) : "") {}

    Result<> add(const MapEntry& entry) {
        Register reg =
            entry.tag ? entry.tag->first : Register{.format = entry.type ? entry.type->format : ValueFormat()};
        if (!entry.tag)
            COILBOX_TRY(place(entry, reg));
        order(entry, reg);
        COILBOX_TRY(scale(entry, reg));
        COILBOX_TRY(describe(entry, reg));
        COILBOX_TRY(allowWrites(entry, reg));
        COILBOX_TRY(takeOwnColumns(entry, reg));
        COILBOX_TRY(checkNotRepeated(entry, reg));
        Result<std::vector<Register>> run = repeatRegister(
            reg, entry.tag ? entry.tag->quantity : std::max(static_cast<std::uint32_t>(entry.runNames.size()), 1U),
            m_source.device.model);
        COILBOX_TRY(run);
        for (std::size_t i = 0; i < entry.runNames.size(); ++i)
            (*run)[i].name = text(entry.runNames[i]);
        std::ranges::move(*run, std::back_inserter(m_result.registers));
        m_result.origins.resize(m_result.registers.size(), {entry.row, entry.device});
        return {};
    }

    void report() const {
        if (m_assumedOffset)
            m_source.assume(Ambiguity::Topic::Other, say("The offset is added after scaling"));
        if (m_hasListedWords)
            m_source.assume(Ambiguity::Topic::Other,
                            say("Where an address lists words that lie apart, the first is the most significant"));
    }

private:
    // Not "Sheet1".
    static std::string groupOfSheet(const std::string& name) {
        std::string stem = name;
        std::erase_if(stem, [](char character) { return character >= '0' && character <= '9'; });
        return isTerm(wordsOf(stem), Term::UnnamedSheet) ? "" : name;
    }

    const std::string& cell(const MapEntry& entry, Role role) const { return m_source.cell(entry.row, role); }
    std::string number(const MapEntry& entry, Role role) const {
        return withDecimalPoint(cell(entry, role), m_source.table.separator);
    }
    // An export's text is refused if it is too long, and a vendor's is cut.
    std::string text(const std::string& given, std::size_t longest = longestSettingText) const {
        return oneLine(unguardText(given), m_layout.isExport() ? std::string::npos : longest - longest / 10);
    }

    Result<> place(const MapEntry& entry, Register& reg) const {
        const DeviceModel& model = m_source.device.model;
        const std::uint32_t given = entry.address.number;
        Location& at = reg.location;
        at = {entry.table.value_or(m_result.table.value_or(Table::Holding)), 0, given};
        if (entry.table == Table::File)
            return setIfGiven(reg, "file", cell(entry, Role::File));
        if (!m_result.addresses) { // our export, which says what to subtract
            const auto base = parseUnsigned(cell(entry, Role::AddressBase));
            if (!base || *base > given)
                return fail(ProblemId::BadValue, cell(entry, Role::AddressBase), "Address Base",
                            say("a number up to the Address"));
            at.address = (given - static_cast<std::uint32_t>(*base)) *
                         (holdsBits(at.table) && entry.type ? model.bitsPerCell(reg.format) : 1);
        } else if (m_result.addresses == AddressConvention::Model) {
            const Result<Location> located =
                model.locate(given, entry.type ? reg.format : ValueFormat{ValueType::Int1});
            COILBOX_TRY(located);
            at = *located;
        } else if (m_result.addresses == AddressConvention::Modicon) {
            const auto located = modiconLocation(entry, m_sixDigits);
            const bool contradicts = located && (entry.table ? entry.table != located->table
                                                             : holdsBits(located->table) && entry.type &&
                                                                   !entry.isBit() && !m_result.layout.isOwnFormat);
            if (!located || contradicts)
                return fail(ProblemId::BadValue, given, say("a Modicon reference"),
                            say("one that fits the row's table and type, such as 30001 or 400001"));
            at = *located;
        } else if (m_result.addresses == AddressConvention::OneBased && at.address-- == 0) {
            return fail(ProblemId::BadValue, given, say("an address that counts from 1"), say("1 to 65536"));
        }
        if (holdsBits(at.table) && entry.address.bit > 0 && !m_result.layout.isOwnFormat)
            return fail(ProblemId::BadValue, *entry.address.bit, say("the bit of a coil or a discrete input"),
                        say("none"));
        reg.format.words = entry.address.words;
        for (std::uint16_t& word : std::span(reg.format.words.all).first(reg.format.words.count))
            word = static_cast<std::uint16_t>(word + at.address);
        if (holdsBits(at.table) && (!entry.type || entry.isBit() || !m_result.layout.isOwnFormat))
            reg.format = {ValueType::Int1};
        return {};
    }

    void order(const MapEntry& entry, Register& reg) {
        if (entry.order && !(holdsBits(reg.location.table) && !m_layout.isOwnFormat))
            reg.format.order = entry.order;
        dropIdleOrder(reg.format);
        if (!reg.format.liesApart())
            return;
        // A list of words takes the place of their order.
        m_hasListedWords |= !reg.format.order;
        WordAddresses& words = reg.format.words;
        if (reversesWords(reg.format.order))
            std::reverse(words.all.begin(), words.all.begin() + words.count);
        reg.format.order = swapsBytes(reg.format.order) ? std::optional(ByteOrder::Badc) : std::nullopt;
    }

    Result<> scale(const MapEntry& entry, Register& reg) {
        reg.unit = entry.unit;
        if (entry.scale && entry.scale->number.isZero() && m_layout.isExport())
            return fail(ProblemId::BadValue, cell(entry, Role::Scale), say("the scale"), say("a number other than 0"));
        if (entry.scale && !entry.scale->number.isZero() && !entry.scale->isNeutral()) {
            const bool divides = entry.scale->sense == ScaleCell::Sense::Over ||
                                 (!entry.scaleMultiplies && m_result.scale == ScaleDirection::Divide);
            reg.scale = divides ? doubleOf(entry.scale->number) : divisorFor(entry.scale->number);
            if (!std::isnormal(reg.scale))
                return fail(ProblemId::BadValue, cell(entry, Role::Scale), say("the scale"),
                            say("a number of ordinary size"));
        }
        bool isKnown = !entry.hasUnknownDecimals;
        if (entry.hasUnknownScale && !takeScaleRegister(entry, reg)) {
            COILBOX_TRY(m_source.ignore(entry.row, Role::Scale));
            isKnown = false;
        }
        if (!isPlaceholder(cell(entry, Role::Offset)) && !setIfGiven(reg, "offset", number(entry, Role::Offset))) {
            COILBOX_TRY(m_source.ignore(entry.row, Role::Offset));
            isKnown = false;
        }
        if (!m_layout.isOwnFormat && reg.offset != 0) {
            reg.offset = doubleOf(Decimal(reg.offset) * Decimal(reg.scale));
            m_assumedOffset = true;
        }
        // A number with a unit would pass for the measurement.
        if (!isKnown)
            std::tie(reg.scale, reg.offset, reg.unit) = std::tuple(1, 0, "");
        if (entry.shownDecimals && isKnown && reg.format.kind() != ValueKind::Text)
            reg.decimals = static_cast<std::uint8_t>(std::min(*entry.shownDecimals, 15U));
        return {};
    }

    // The cell names another row, or gives its address.
    bool takeScaleRegister(const MapEntry& entry, Register& reg) {
        if (m_byName.empty()) {
            for (const MapEntry& each : m_entries) {
                m_byName.emplace(std::pair(each.device, lowered(each.name)), &each);
                m_byName.emplace(std::pair(each.device, cell(each, Role::Address)), &each);
            }
        }
        const auto [first, end] = m_byName.equal_range({entry.device, lowered(cell(entry, Role::Scale))});
        // Each block of a SunSpec map may have a factor of that name.
        const MapEntry* nearest = nullptr;
        const auto distance = [&](const MapEntry* other) {
            return std::max(other->row, entry.row) - std::min(other->row, entry.row);
        };
        std::size_t tried = 0;
        for (auto found = first; found != end && ++tried < 1000; ++found) {
            const bool isNearer =
                !nearest || std::pair(found->second->section.title != entry.section.title, distance(found->second)) <
                                std::pair(nearest->section.title != entry.section.title, distance(nearest));
            nearest = isNearer ? found->second : nearest;
        }
        Register factor{.format = nearest && nearest->type ? nearest->type->format : ValueFormat()};
        if (!nearest || nearest == &entry || nearest->tag || !place(*nearest, factor) ||
            factor.format.type != ValueType::Int16 || factor.location.table != reg.location.table)
            return false;
        reg.scaleRegister = static_cast<std::uint16_t>(factor.location.address);
        return true;
    }

    Result<> describe(const MapEntry& entry, Register& reg) const {
        const std::string& description = cell(entry, Role::Description);
        COILBOX_TRY(setIfGiven(reg, "name", text(entry.name)));
        if (m_layout.isExport() || (!isPlaceholder(description) && description != entry.name))
            COILBOX_TRY(setIfGiven(reg, "description", text(description)));
        const std::string& group = cell(entry, Role::Group);
        const std::string_view above = !entry.section.title.empty() ? entry.section.title : m_sheetGroup;
        if (m_layout.isExport() || !isPlaceholder(group) || !above.empty())
            COILBOX_TRY(setIfGiven(
                reg, "group",
                text(m_layout.isExport() || !isPlaceholder(group) ? group : std::string(above), longestGroup)));
        if (!m_layout.isExport())
            nameStates(entry, reg);
        const std::string unit = text(std::exchange(reg.unit, {}));
        return setIfGiven(reg, "unit", unit);
    }

    // Maps list a register's states in a column of their own, or where its unit or its description would stand.
    void nameStates(const MapEntry& entry, Register& reg) const {
        if (const NameList list = parseNameList(reg.unit);
            list.names.size() > 1 || (list.names.size() == 1 && reg.unit.find('=') != std::string::npos)) {
            if (!takeNames(entry, list, reg) && reg.description.empty())
                reg.description = text(reg.unit);
            reg.unit.clear();
            return;
        }
        if (takeNames(entry, parseNameList(entry.linesBelow), reg) ||
            (!m_layout.hasOwnNameLists && takeNames(entry, parseNameList(cell(entry, Role::Names)), reg)))
            return;
        if (const NameList bits = parseNameList(cell(entry, Role::BitNames));
            !bits.names.empty() && !hasOwnBitNames(entry, reg))
            return setBitNames(reg, bits.names);
        // In prose, "0 = 0 V, 1000 = 10 V" explains a measurement.
        if (reg.unit.empty() && reg.scale == 1) {
            if (const NameList list = parseNameList(cell(entry, Role::Description)); list.names.size() > 1)
                takeNames(entry, list, reg);
        }
    }

    bool takeNames(const MapEntry& entry, NameList list, Register& reg) const {
        if (list.names.empty() || (list.namesBits && reg.format.isPartial()))
            return false;
        // For a field of bits, plain numbers are masks or the bits' own.
        if (!list.namesBits && hasPhrase(wordsOf(lowered(cell(entry, Role::Type))),
                                         "bitfield|bitfield16|bitfield32|bitmask|bitmap|bit field|bit mask")) {
            const auto maskOf = [](const NamedNumber& each) { return parseUnsigned(each.number).value_or(3); };
            const bool areMasks =
                std::ranges::all_of(list.names, [&](const auto& each) { return std::popcount(maskOf(each)) < 2; });
            if (areMasks && std::ranges::none_of(list.names, [&](const auto& each) { return maskOf(each) > 2; }))
                return false;
            for (NamedNumber& each : areMasks ? std::span(list.names) : std::span<NamedNumber>())
                each.number = std::to_string(std::countr_zero(maskOf(each)));
            list.namesBits = true;
        }
        (list.namesBits ? setBitNames : setValueNames)(reg, list.names);
        return !reg.valueNames.empty() || !reg.bitNames.empty();
    }

    // A vendor's list can stand under the header of ours.
    bool hasOwnBitNames(const MapEntry& entry, const Register& reg) const {
        return m_layout.hasOwnNameLists && (parseNameList(cell(entry, Role::BitNames)).names.empty() ||
                                            m_layout.isExport() || m_source.choices.trustsOwnFormat ||
                                            checkBitNames(reg.format, unguardText(cell(entry, Role::BitNames))));
    }

    // Maps list one register under several titles.
    Result<> checkNotRepeated(const MapEntry& entry, const Register& reg) {
        const auto [first, isNew] =
            m_firstAt.try_emplace(std::tuple(entry.device, reg.location, reg.format.mask), m_result.registers.size());
        if (isNew || m_layout.isOwnFormat || first->second >= m_result.registers.size())
            return {};
        Register earlier = m_result.registers[first->second];
        earlier.group = reg.group;
        if (reg != earlier)
            return {};
        return fail(ProblemId::NotARegister,
                    say("Left out, because it repeats %1",
                        lineName(m_source.table.rows[m_result.origins[first->second].row].line)));
    }

    // Modsak's manual shows rows that leave Min and Max out under a header that has them.
    bool lacksLimits(const MapEntry& entry) const {
        return m_layout.column(Role::Min) && m_layout.column(Role::Write) == *m_layout.column(Role::Min) + 2 &&
               !Decimal::parse(cell(entry, Role::Min)) && parseBool(cell(entry, Role::Min)) &&
               cell(entry, Role::Max).empty() && cell(entry, Role::Write).empty();
    }

    Result<> allowWrites(const MapEntry& entry, Register& reg) const {
        if (const std::string& write = cell(entry, lacksLimits(entry) ? Role::Min : Role::Write); !write.empty()) {
            COILBOX_TRY(setIfGiven(reg, "writable", write));
            reg.writeOnPoll = reg.writable && acceptsWrites(reg.location.table) && reg.location.table != Table::File;
        }
        if (entry.access)
            setAccess(reg, *entry.access);
        reg.readOnly = entry.readOnly && acceptsWrites(reg.location.table);
        return {};
    }

    // A vendor's column may merely have the same header as one of ours.
    Result<> setOwn(const MapEntry& entry, Register& reg, Role role, std::string_view setting,
                    const std::string& value) const {
        Result<> done = setIfGiven(reg, setting, value);
        if (done || m_source.choices.trustsOwnFormat || m_layout.isExport())
            return done;
        return isPlaceholder(value) ? Result<>() : m_source.ignore(entry.row, role);
    }

    Result<> takeOwnColumns(const MapEntry& entry, Register& reg) const {
        if (m_layout.hasOwnNameLists) {
            COILBOX_TRY(setOwn(entry, reg, Role::Names, "names", unguardText(cell(entry, Role::Names))));
        }
        if (hasOwnBitNames(entry, reg)) {
            COILBOX_TRY(setOwn(entry, reg, Role::BitNames, "bit-names", unguardText(cell(entry, Role::BitNames))));
        }
        if (m_layout.columns.rbegin()->first < Role::Value)
            return {};
        COILBOX_TRY(setOwn(entry, reg, Role::ShownDecimals, "decimals", cell(entry, Role::ShownDecimals)));
        COILBOX_TRY(setOwn(entry, reg, Role::Encoding, "encoding", cell(entry, Role::Encoding)));
        COILBOX_TRY(setOwn(entry, reg, Role::Radix, "radix", number(entry, Role::Radix)));
        COILBOX_TRY(setOwn(entry, reg, Role::Value, "value",
                           reg.format.kind() == ValueKind::Text ? unguardText(cell(entry, Role::Value))
                                                                : number(entry, Role::Value)));
        COILBOX_TRY(setOwn(entry, reg, Role::Min, "min", lacksLimits(entry) ? "" : number(entry, Role::Min)));
        COILBOX_TRY(setOwn(entry, reg, Role::Max, "max", number(entry, Role::Max)));
        ValueLimits limits = *reg.limits;
        for (std::optional<Decimal>* limit : {&limits.minimum, &limits.maximum}) {
            if (*limit)
                *limit = applyScale(reg, **limit);
        }
        if (reg.scale < 0)
            std::swap(limits.minimum, limits.maximum);
        reg.limits = limits;
        for (const RoleInfo& info : columnRoles()) {
            if (info.role < Role::Sentinel || info.role > Role::ScaleRegister)
                continue;
            const std::string given = unguardText(cell(entry, info.role));
            // These decide how a value is read or written, so the row stands or falls with them.
            COILBOX_TRY(
                setIfGiven(reg, info.name, info.role == Role::Simulation ? withoutNewerSettingMarks(given) : given));
        }
        return {};
    }

    const MapSource& m_source;
    Import& m_result;
    const Layout& m_layout;
    std::span<const MapEntry> m_entries;
    bool m_sixDigits;
    std::string m_sheetGroup;
    std::multimap<std::pair<std::size_t, std::string>, const MapEntry*> m_byName; // and by address, for each device
    std::map<std::tuple<std::size_t, Location, std::uint64_t>, std::size_t> m_firstAt;
    bool m_assumedOffset = false;
    bool m_hasListedWords = false;
};

} // namespace

void buildRegisters(const MapSource& source, std::span<const MapEntry> entries) {
    RegisterBuilder builder(source, entries);
    source.result.registers.reserve(entries.size());
    for (const MapEntry& entry : entries) {
        const Result<> added = source.result.registers.size() < mostRegisters
                                   ? builder.add(entry)
                                   : fail(ProblemId::OverLimit, say("registers in a device"), mostRegisters);
        if (!added)
            source.skip(entry.row, added.error());
    }
    builder.report();
}

} // namespace coilbox
