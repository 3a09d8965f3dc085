#include "engine/config/setting.h"
#include "engine/config/tag_address.h"
#include "files/csv.h"
#include "files/register_csv.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/text.h"

#include <map>

namespace coilbox {
namespace {

std::string headerKey(std::string_view header) {
    std::string key = lowered(trimmed(header));
    std::erase_if(key, [](char character) { return character == ' ' || character == '_' || character == '-'; });
    return key == "rw" ? "write" : key == "order" ? "byteorder" : key;
}

std::string oneLine(std::string text) {
    std::ranges::replace_if(
        text, [](char character) { return character == '\n' || character == '\t'; }, ' ');
    return text;
}

class Reader {
public:
    Reader(const CsvTable& table, const Device& device) : m_table(table), m_device(device) {}

    Result<ImportedRegisters> read() {
        const auto header = std::ranges::find_if(m_table.rows, [](const CsvRow& row) {
            return std::ranges::any_of(row.cells, [](const std::string& cell) { return headerKey(cell) == "address"; });
        });
        if (header == m_table.rows.end())
            return fail(ProblemId::BadCsv, "No line names the columns; one must be headed Address");
        m_width = header->cells.size();
        for (std::size_t i = 0; i < m_width; ++i)
            m_columns.emplace(headerKey(header->cells[i]), i);
        for (auto row = header + 1; row != m_table.rows.end(); ++row) {
            if (const Result<> done = row->cells == header->cells ? Result<>() : readRow(*row); !done)
                return fail(done.error().at(lineName(row->line)));
        }
        COILBOX_TRY(placeRows());
        return std::move(m_result);
    }

private:
    struct Row {
        std::size_t line;
        Register reg;
        std::optional<ModelAddress> modelAddress; // until the mapping is settled
        std::uint32_t quantity = 1;
    };

    std::optional<std::size_t> column(std::string_view key) const {
        const auto found = m_columns.find(key);
        return found == m_columns.end() ? std::nullopt : std::optional(found->second);
    }

    // Modsak's manual shows rows that leave Min and Max out under a header that has them.
    const std::string& cell(const CsvRow& row, std::string_view key) const {
        const auto min = column("min");
        const bool lacksLimits = min && column("max") == *min + 1 && column("write") == *min + 2 &&
                                 !Decimal::parse(row.cell(min)) && parseBool(row.cell(min)) &&
                                 row.cell(*min + 1).empty() && row.cell(*min + 2).empty();
        if (lacksLimits && (key == "min" || key == "write"))
            return row.cell(key == "write" ? min : std::nullopt);
        return row.cell(column(key));
    }

    std::string number(const CsvRow& row, std::string_view key) const {
        std::string text = cell(row, key);
        // In a comma-separated file, "1,234" may as well be a thousand.
        const std::size_t comma = text.find(',');
        const bool mayBeThousands = m_table.separator != ';' && text.size() - comma == 4 && !text.starts_with("0,");
        if (comma != std::string::npos && !mayBeThousands)
            text[comma] = '.';
        return text;
    }

    static Result<> set(Register& reg, std::string_view name, std::string_view text) {
        return trimmed(text).empty() ? Result<>() : findSetting(registerSettings(), name)->set(reg, text);
    }

    Result<> readRow(const CsvRow& row) {
        if (std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(m_width, row.cells.size())),
                        row.cells.end(), [](const std::string& extra) { return !extra.empty(); }))
            return fail(ProblemId::BadCsv,
                        "The row has more fields than the header; a field that holds the separator needs quotes");
        if (cell(row, "address").starts_with("%IGNORE"))
            return {};
        Row parsed{row.line};
        Register& reg = parsed.reg;
        COILBOX_TRY(readAddress(row, parsed));
        COILBOX_TRY(set(reg, "name", oneLine(unguardText(cell(row, "name")))));
        COILBOX_TRY(set(reg, "unit", oneLine(unguardText(cell(row, "unit")))));
        for (const std::string_view name : {"radix", "offset", "scale"})
            COILBOX_TRY(set(reg, name, number(row, name)));
        const bool isText = reg.format.kind() == ValueKind::Text;
        COILBOX_TRY(set(reg, "value", isText ? unguardText(cell(row, "value")) : number(row, "value")));
        COILBOX_TRY(readLimits(row, reg));
        if (const std::string& write = cell(row, "write"); !write.empty()) {
            COILBOX_TRY(set(reg, "writable", write));
            reg.writeOnPoll = reg.writable;
        }
        for (const ExtraColumn& extra : extraColumns)
            COILBOX_TRY(set(reg, extra.setting, unguardText(row.cell(column(headerKey(extra.header))))));
        m_rows.push_back(std::move(parsed));
        return {};
    }

    Result<> readAddress(const CsvRow& row, Row& parsed) const {
        Register& reg = parsed.reg;
        const std::string& text = cell(row, "address");
        if (looksLikeTag(text) && cell(row, "table").empty() && !column("file")) {
            const Result<Tag> tag = parseTag(text, m_device);
            COILBOX_TRY(tag);
            reg = tag->first;
            parsed.quantity = tag->quantity;
            return {};
        }
        const Result<Value> address = parseRaw({ValueType::Uint32}, text);
        if (!address || std::get<std::uint64_t>(*address) > highestModelAddress)
            return fail(ProblemId::BadValue, text, "Address", "a whole number from 0 to 2147483647, or a tag address");
        reg.location.address = static_cast<std::uint32_t>(std::get<std::uint64_t>(*address));

        const std::string& table = cell(row, column("table") ? "table" : "addresstable");
        if (column("file") && table.empty()) {
            reg.location.table = Table::File;
        } else if (column("table") || !table.empty()) {
            COILBOX_TRY(findSetting(registerSettings(), "table")->set(reg, table));
        } else {
            parsed.modelAddress = reg.location.address;
        }
        COILBOX_TRY(set(reg, "file", cell(row, "file")));
        if (holdsBits(reg.location.table))
            reg.format = {ValueType::Int1};
        COILBOX_TRY(set(reg, "type", cell(row, "type")));
        if (column("table") || table.empty())
            return {};
        const auto base = parseUnsigned(cell(row, "addressbase"));
        if (!base || *base > reg.location.address)
            return fail(ProblemId::BadValue, cell(row, "addressbase"), "Address Base", "a number up to the Address");
        reg.location.address -= static_cast<std::uint32_t>(*base);
        reg.location.address *= holdsBits(reg.location.table) ? m_device.model.bitsPerCell(reg.format) : 1;
        return {};
    }

    Result<> readLimits(const CsvRow& row, Register& reg) const {
        COILBOX_TRY(set(reg, "min", number(row, "min")));
        COILBOX_TRY(set(reg, "max", number(row, "max")));
        for (std::optional<Decimal>* limit : {&reg.minimum, &reg.maximum}) {
            if (*limit)
                *limit = applyScale(reg, **limit);
        }
        if (reg.scale < 0)
            std::swap(reg.minimum, reg.maximum);
        return {};
    }

    // Under our default mapping, the small addresses of Modsak's default would all be coils.
    Result<AddressMapping> mappingMeant() {
        AddressMapping mapping = m_device.model.mapping;
        const Row* misfit = nullptr;
        bool allFiveDigit = true;
        for (const Row& row : m_rows) {
            if (!row.modelAddress)
                continue;
            const ModelAddress address = *row.modelAddress;
            if (address >= addressesInTable || mapping.preset() != MappingPreset::SixDigit)
                return mapping;
            const bool wide = row.reg.format.type != ValueType::Int1;
            misfit = misfit || !(wide || address == 0) ? misfit : &row;
            allFiveDigit = allFiveDigit && (wide ? address > 30000 && address < 50000 : address > 0);
        }
        if (!misfit)
            return mapping;
        if (allFiveDigit)
            return fail(Problem(ProblemId::AmbiguousAddresses, *misfit->modelAddress).at(lineName(misfit->line)));
        m_result.warnings.emplace_back(ProblemId::AddressesAssumed);
        mapping.applyPreset(MappingPreset::Modsak);
        return mapping;
    }

    Result<> placeRows() {
        const Result<AddressMapping> mapping = mappingMeant();
        COILBOX_TRY(mapping);
        const DeviceModel meant{*mapping, m_device.model.layout};
        for (Row& row : m_rows) {
            if (const Result<> placed = placeRow(row, meant); !placed)
                return fail(placed.error().at(lineName(row.line)));
        }
        return {};
    }

    Result<> placeRow(Row& row, const DeviceModel& meant) {
        Register& reg = row.reg;
        if (row.modelAddress) {
            const Result<Location> location = meant.locate(*row.modelAddress, reg.format);
            COILBOX_TRY(location);
            reg.location = *location;
        }
        reg.writeOnPoll = reg.writeOnPoll && acceptsWrites(reg.location.table) && reg.location.table != Table::File;
        Result<std::vector<Register>> repeated = repeatRegister(reg, row.quantity, m_device.model);
        COILBOX_TRY(repeated);
        std::ranges::move(*repeated, std::back_inserter(m_result.registers));
        if (m_result.registers.size() > mostRegisters)
            return fail(ProblemId::OverLimit, "registers in a device", mostRegisters);
        return {};
    }

    const CsvTable& m_table;
    const Device& m_device;
    std::map<std::string, std::size_t, std::less<>> m_columns;
    std::size_t m_width = 0;
    std::vector<Row> m_rows;
    ImportedRegisters m_result;
};

} // namespace

Result<ImportedRegisters> readRegisterCsv(std::string_view text, const Device& device) {
    const Result<CsvTable> table = parseCsv(text);
    COILBOX_TRY(table);
    return Reader(*table, device).read();
}

Result<std::vector<Problem>> importRegisters(const QString& path, Device& device) {
    auto imported = inFile(
        path, readTextFile(path).and_then([&](const std::string& text) { return readRegisterCsv(text, device); }));
    COILBOX_TRY(imported);
    DeviceModel merged = device.model;
    merged.merge(std::move(imported->registers));
    COILBOX_TRY(inFile(path, merged.check()));
    device.model = std::move(merged);
    if (const auto overlap = device.model.findOverlap())
        imported->warnings.push_back(*overlap);
    return std::move(imported->warnings);
}

} // namespace coilbox
