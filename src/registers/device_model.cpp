#include "registers/device_model.h"

#include "registers/motion_course.h"
#include "registers/values/codec.h"

#include <algorithm>
#include <functional>
#include <set>

namespace coilbox {
namespace {

struct Keyed {
    MemoryKey key;
    const Register* reg;
};

std::vector<Keyed> inKeyOrder(const DeviceModel& model) {
    std::vector<Keyed> keyed;
    keyed.reserve(model.registers.size());
    for (const Register& reg : model.registers) {
        if (!reg.format.liesApart() && !reg.isComputed())
            keyed.push_back({model.keyOf(reg), &reg});
        for (const std::uint16_t address : reg.format.words.list())
            keyed.push_back({model.keyOfWord(reg, address), &reg});
    }
    std::ranges::stable_sort(keyed, {}, &Keyed::key);
    return keyed;
}

Result<> checkWords(const DeviceModel& model, const Register& reg) {
    const auto addresses = reg.format.words.list();
    const auto bad = [&](const Phrase& expected) {
        return fail(ProblemId::BadValue, reg.format.words.text(), say("the words of %1", reg.label()), expected);
    };
    const Table table = reg.location.table;
    if (holdsBits(table) || table == Table::Special || model.layout.cellSize() != 2 ||
        model.layout.countUnit() != CountUnit::Words)
        return bad(say("none, except in a table of registers that counts 16-bit words"));
    if (std::ranges::count(addresses, reg.location.address) == 0)
        return bad(say("a list that has the register's own address"));
    if (const std::uint32_t size = model.mapping.range(table).size; std::ranges::max(addresses) >= size)
        return fail(ProblemId::OutsideTable, say("A word of %1", reg.label()), size);
    return {};
}

Result<> checkComputed(const Register& reg) {
    if (reg.name.empty() || reg.name.find_first_of("{}") != std::string::npos)
        return fail(ProblemId::BadValue, reg.name, say("the name of a computed value"),
                    say("some text without braces"));
    if (reg != asComputed(reg))
        return fail(ProblemId::BadValue, reg.name, say("a computed value"),
                    say("only a name, a formula, a unit, a description, a group, decimals and limits"));
    return {};
}

} // namespace

MemoryKey DeviceModel::keyOf(const Register& reg) const {
    constexpr MemoryKey beyondAllFiles = MemoryKey{1} << 49;
    if (reg.isComputed())
        return beyondAllFiles;
    const Location& at = reg.location;
    const std::uint32_t cell = holdsBits(at.table) ? at.address / bitsPerCell(reg.format) : at.address;
    return (MemoryKey{at.file} << 32) + mapping.range(at.table).base + cell;
}

std::uint32_t DeviceModel::cellsOf(const ValueFormat& format) const {
    return layout.cellSize() == 0 || format.liesApart()
               ? 1
               : static_cast<std::uint32_t>(wireSize(format, layout) / layout.cellSize());
}

std::uint32_t DeviceModel::addressesOf(Table table, const ValueFormat& format) const {
    return cellsOf(format) * (holdsBits(table) ? bitsPerCell(format) : 1);
}

std::uint32_t DeviceModel::bitsPerCell(const ValueFormat& format) const {
    if (format.type == ValueType::Int1)
        return 1;
    return format.bytes() == 1  ? 8
           : format.liesApart() ? 16
                                : static_cast<std::uint32_t>(8 * wireSize(format, layout)) / cellsOf(format);
}

Result<Location> DeviceModel::locate(ModelAddress address, const ValueFormat& format) const {
    for (const Table table : {Table::Holding, Table::Input, Table::Coil, Table::Discrete}) {
        const TableRange range = mapping.range(table);
        const std::uint64_t offset = std::uint64_t{address - range.base} * (holdsBits(table) ? bitsPerCell(format) : 1);
        if (address >= range.base && offset < range.size)
            return Location{table, 0, static_cast<std::uint32_t>(offset)};
    }
    const auto inSpecial = [&](std::optional<ModelAddress> first, std::uint32_t bits) {
        return first && address >= *first && address - *first < (format.type == ValueType::Int1 ? bits : 1);
    };
    if (inSpecial(mapping.exceptionStatus, 8) || inSpecial(mapping.diagnosticRegister, 16))
        return Location{Table::Special, 0, address};
    return fail(ProblemId::UnmappedAddress, address);
}

Result<> DeviceModel::checkPlacement(const Register& reg) const {
    if (reg.usesFormula() && reg.formula.empty())
        return fail(ProblemId::BadValue, "", say("the formula of %1", reg.label()),
                    say("a formula, such as {Voltage} * {Current}"));
    if (reg.isComputed())
        return checkComputed(reg);
    const Location& at = reg.location;
    const std::uint32_t size = mapping.range(at.table).size;
    if (std::uint64_t{at.address} + addressesOf(at.table, reg.format) > size)
        return fail(ProblemId::OutsideTable, at.address < size ? say("The end of %1", reg.label()) : reg.label(), size);
    if (at.table == Table::File && at.file == 0)
        return fail(ProblemId::BadValue, at.file, say("a file number"), say("%1 to %2", 1, 65535));
    if (at.table != Table::File && at.file != 0)
        return fail(ProblemId::BadValue, at.file, say("the file number of %1", reg.label()),
                    say("none, since it is no file register"));
    if (reg.scaleRegister && (holdsBits(at.table) || *reg.scaleRegister >= size))
        return fail(ProblemId::BadValue, *reg.scaleRegister, say("the scale register of %1", reg.label()),
                    say("an address in the same table of registers"));
    if (reg.writeOnPoll && !acceptsWrites(at.table))
        return fail(ProblemId::NotWritable, reg.label());
    COILBOX_TRY(checkMotion(reg));
    if (const Result<> fitting = checkFormat(reg.format); !fitting)
        return fail(fitting.error().at(reg.label()));
    if (isUnixTime(reg.format.type) && (reg.scale != 1 || reg.offset != 0 || reg.scaleRegister))
        return fail(ProblemId::BadValue, typeName(reg.format), reg.label(),
                    say("an integer type, since a time takes no scale and no offset"));
    if (reg.format.liesApart())
        return checkWords(*this, reg);
    if (!holdsBits(at.table))
        return {};
    if (reg.format.isPartial() || reg.format.kind() == ValueKind::Text)
        return fail(ProblemId::BadValue, typeName(reg.format), reg.label(), say("int1 or a whole number type"));
    if (bitsPerCell(reg.format) == 8 && swapsBytes(reg.format.order))
        return fail(ProblemId::BadValue, byteOrderNames[static_cast<std::size_t>(*reg.format.order)],
                    say("the byte order of %1", reg.label()), say("ABCD, for one byte in a table of bits"));
    if (const std::uint32_t step = bitsPerCell(reg.format); at.address % step != 0)
        return fail(ProblemId::BadValue, at.address, say("a %1 in a table of bits", typeName(reg.format)),
                    say("a multiple of %1, or the type int1", step));
    return {};
}

Result<std::uint32_t> DeviceModel::bitsPerCell(Table table) const {
    const TableRange range = mapping.range(table);
    if (isBlank()) {
        const auto within = [&](TableRange words) { return range.base - words.base < words.size; };
        return within(mapping.holding) || within(mapping.input) ? 16 : 1;
    }
    // The lowest register that the table reaches sets the size, and with it how far the table reaches.
    const auto reaches = [&](MemoryKey key, std::uint32_t bits) {
        return key >= range.base && (key - range.base) * bits < range.size;
    };
    const Register* lowest = nullptr;
    for (const Register& reg : registers) {
        if (reaches(keyOf(reg), bitsPerCell(reg.format)) && (!lowest || keyOf(reg) < keyOf(*lowest)))
            lowest = &reg;
    }
    if (!lowest)
        return 1;
    const std::uint32_t bits = bitsPerCell(lowest->format);
    for (const Register& reg : registers) {
        if ((reg.location.table == table || reaches(keyOf(reg), bits)) && bitsPerCell(reg.format) != bits)
            return fail(ProblemId::MixedSizes, lowest->label(), reg.label());
    }
    return bits;
}

Result<> DeviceModel::check() const {
    if (registers.size() > mostRegisters)
        return fail(ProblemId::OverLimit, say("registers in a device"), mostRegisters);
    for (const Register& reg : registers)
        COILBOX_TRY(checkPlacement(reg));
    std::set<std::string_view> names;
    for (const Register& reg : computed()) {
        if (!names.insert(reg.name).second)
            return fail(ProblemId::DuplicateName, say("computed value"), reg.name);
    }
    COILBOX_TRY(bitsPerCell(Table::Coil));
    COILBOX_TRY(bitsPerCell(Table::Discrete));
    if (layout.cellSize() != 0)
        return {};
    const std::vector<Keyed> keyed = inKeyOrder(*this);
    const auto clash = std::ranges::adjacent_find(keyed, [this](const Keyed& one, const Keyed& other) {
        return one.key == other.key && wireSize(one.reg->format, layout) != wireSize(other.reg->format, layout);
    });
    if (clash != keyed.end())
        return fail(ProblemId::MixedSizes, clash->reg->label(), (clash + 1)->reg->label());
    return {};
}

std::optional<Problem> DeviceModel::findOverlap() const {
    const std::vector<Keyed> keyed = inKeyOrder(*this);
    const auto overlap = std::ranges::adjacent_find(keyed, [this](const Keyed& one, const Keyed& next) {
        const bool fields = one.key == next.key && (one.reg->format.isPartial() || next.reg->format.isPartial());
        return !fields && one.key + cellsOf(one.reg->format) > next.key;
    });
    if (overlap == keyed.end())
        return std::nullopt;
    return Problem(ProblemId::RegistersOverlap, overlap->reg->label(), (overlap + 1)->reg->label());
}

std::span<const Register> DeviceModel::computed() const {
    return {std::ranges::partition_point(registers, std::not_fn(&Register::isComputed)), registers.end()};
}

bool DeviceModel::isBlank() const {
    return registers.empty() || registers.front().location.table >= Table::File;
}

void DeviceModel::merge(std::vector<Register> added) {
    const auto identityOf = [](const Register& reg) {
        return std::tuple(reg.location, reg.format.mask, reg.isComputed() ? reg.name : std::string());
    };
    std::set<std::tuple<Location, std::uint64_t, std::string>> replaced;
    for (std::size_t i = 0; i < added.size() && !registers.empty(); ++i)
        replaced.insert(identityOf(added[i]));
    std::erase_if(registers, [&](const Register& reg) { return replaced.contains(identityOf(reg)); });
    for (Register& reg : added)
        reg.id = newRegisterId();
    if (registers.empty())
        registers = std::move(added);
    else
        registers.insert(registers.end(), std::move_iterator(added.begin()), std::move_iterator(added.end()));
    sortRegisters();
}

void DeviceModel::sortRegisters() {
    if (!std::ranges::is_sorted(registers, {}, &Register::location))
        std::ranges::stable_sort(registers, {}, &Register::location);
}

} // namespace coilbox
