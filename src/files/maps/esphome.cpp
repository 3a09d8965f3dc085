// ESPHome's modbus_controller, after https://esphome.io/components/modbus_controller
#include "files/maps/yaml_tree.h"
#include "files/vocabulary.h"
#include "registers/values/text.h"

#include <bit>

namespace coilbox {
namespace {

constexpr const char* espHomeName = translatable("ESPHome's YAML");

// $name and ${name}
void substitute(YamlNode& node, const std::map<std::string, std::string>& values) {
    constexpr std::string_view nameLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    std::string& text = node.text;
    for (std::size_t at = text.find('$'); at != std::string::npos && text.size() < longestSettingText;
         at = text.find('$', at)) {
        const std::size_t brace = text.compare(at, 2, "${") == 0 ? 1 : 0;
        const std::size_t end = std::min(text.find_first_not_of(nameLetters, at + 1 + brace), text.size());
        const auto found = values.find(text.substr(at + 1 + brace, end - at - 1 - brace));
        if (found != values.end())
            text.replace(at, end + brace - at, found->second);
        at += found == values.end() ? 1 : found->second.size();
    }
    for (YamlNode& child : node.children)
        substitute(child, values);
}

Result<ValueFormat> numberFormatOf(const Fields& fields) {
    const std::string name = lowered(fields.textOr("value_type", "U_WORD"));
    const bool isReversed = name.ends_with("_r");
    constexpr std::array<std::string_view, 8> names{"raw",     "u_word",  "s_word",  "u_dword",
                                                    "s_dword", "u_qword", "s_qword", "fp32"};
    using enum ValueType;
    constexpr std::array types{Uint16, Uint16, Int16, Uint32, Int32, Uint64, Int64, Float32};
    return indexOfWord("value_type", name.substr(0, name.size() - (isReversed ? 2 : 0)), names)
        .map([&](std::size_t index) {
            ValueFormat format{types[index]};
            if (hasWordOrder(format))
                format.order = isReversed ? ByteOrder::Cdab : ByteOrder::Abcd;
            return format;
        });
}

Result<> applyBitmask(const Fields& fields, bool isFlag, ValueFormat& format) {
    const Result<std::uint64_t> given = fields.whole("bitmask", UINT32_MAX, UINT32_MAX);
    COILBOX_TRY(given);
    const std::uint64_t all = format.bytes() == 2 ? 0xFFFF : UINT32_MAX;
    const std::uint64_t mask = *given & all;
    if (isFlag)
        format.type = ValueType::Bool16;
    if (mask == all)
        return {};
    if (mask == 0 || format.kind() == ValueKind::Float ||
        (!isFlag && !std::has_single_bit((mask >> std::countr_zero(mask)) + 1)))
        return fail(ProblemId::BadValue, fields["bitmask"], "bitmask", say("neighbouring bits of an integer"));
    if (!isFlag || std::has_single_bit(mask))
        format.type = format.bytes() == 2   ? ValueType::Uint16
                      : format.bytes() == 4 ? ValueType::Uint32
                                            : ValueType::Uint64;
    format.mask = mask;
    return {};
}

class ComponentReader {
public:
    ComponentReader(StatedSheet& sheet, const YamlNode& node, const Fields& fields, std::string_view kind)
        : m_sheet(sheet), m_node(node), m_fields(fields), m_kind(kind) {}

    Result<Register> read() {
        if (!m_fields["custom_command"].empty())
            return fail(ProblemId::NotARegister, say("Left out, because it is read with a custom command"));
        COILBOX_TRY(place());
        m_reg.name = oneLine(m_fields.textOr("name", m_fields["id"]), 1000);
        m_reg.unit = oneLine(m_fields["unit_of_measurement"], 100);
        if (m_kind.ends_with("sensor"))
            setAccess(m_reg, Access::ReadOnly);
        else if (parseBool(m_fields["use_write_multiple"]).value_or(false))
            m_reg.writeFunction = WriteFunction::Multiple;
        if (!holdsBits(m_reg.location.table))
            COILBOX_TRY(m_kind == "text_sensor" ? sizeText() : sizeNumber());
        else if (!m_fields["filters"].empty())
            COILBOX_TRY(applyFilters());
        if (parseBool(m_fields["inverted"]).value_or(false))
            m_code = say("the setting inverted");
        if (!m_fields["lambda"].empty() || !m_fields["write_lambda"].empty())
            m_code = say("a lambda");
        if (!m_code.empty()) {
            m_sheet.showRaw(m_reg, m_code, m_fields.line);
            // What would be written is not what that program writes.
            setAccess(m_reg, Access::ReadOnly);
        }
        return m_reg;
    }

private:
    Result<> place() {
        const auto table = m_fields.choice<Table>("register_type", m_kind.ends_with("sensor") ? "" : "holding",
                                                  {{"coil", Table::Coil},
                                                   {"discrete_input", Table::Discrete},
                                                   {"holding", Table::Holding},
                                                   {"read", Table::Input},
                                                   {"input", Table::Input}});
        const auto address = m_fields.whole("address", 0xFFFF);
        const auto offset = m_fields.whole(m_fields["byte_offset"].empty() ? "offset" : "byte_offset", 0xFFFF, 0);
        COILBOX_TRY(table);
        COILBOX_TRY(address);
        COILBOX_TRY(offset);
        if (!holdsBits(*table) && *offset % 2 != 0)
            return fail(ProblemId::BadValue, *offset, "offset", say("an even number of bytes"));
        m_reg.location = {*table, 0,
                          static_cast<std::uint32_t>(*address + (holdsBits(*table) ? *offset : *offset / 2))};
        m_reg.format.type = ValueType::Int1;
        return {};
    }

    Result<> sizeText() {
        const auto registers = m_fields.whole("register_count", longestText / 2, 1);
        const auto bytes = m_fields.whole("response_size", longestText, 2 * registers.value_or(1));
        COILBOX_TRY(registers);
        COILBOX_TRY(bytes);
        const bool isCoded = !hasPhrase(wordsOf(m_fields.textOr("raw_encode", "none")), "none|ansi");
        if (isCoded || !m_fields["filters"].empty())
            m_code = isCoded ? "raw_encode" : say("filters");
        const bool isState = *bytes <= 2 && (!m_code.empty() || !m_fields["lambda"].empty());
        m_reg.format =
            isState ? ValueFormat()
                    : ValueFormat{ValueType::Text, {}, static_cast<std::uint8_t>(std::max<std::uint64_t>(*bytes, 1))};
        return {};
    }

    Result<> sizeNumber() {
        const Result<ValueFormat> format = numberFormatOf(m_fields);
        COILBOX_TRY(format);
        m_reg.format = *format;
        COILBOX_TRY(applyBitmask(m_fields, m_kind == "binary_sensor" || m_kind == "switch", m_reg.format));
        if (const std::string& places = m_fields["accuracy_decimals"]; !places.starts_with('-'))
            COILBOX_TRY(setIfGiven(m_reg, "decimals", places));
        std::vector<NamedNumber> options;
        for (const YamlNode& option :
             m_fields["optionsmap"].empty() ? std::span<const YamlNode>() : m_node["optionsmap"].children)
            options.push_back({option.text, option.key});
        setValueNames(m_reg, options);
        COILBOX_TRY(setIfGiven(m_reg, "min", m_fields["min_value"]));
        COILBOX_TRY(setIfGiven(m_reg, "max", m_fields["max_value"]));
        // A number's multiply turns what is typed into the register value.
        if (!m_fields["multiply"].empty())
            return setIfGiven(m_reg, "scale", m_fields["multiply"]);
        return m_fields["filters"].empty() ? Result<>() : applyFilters();
    }

    Result<> applyFilters() {
        constexpr std::size_t mostFilters = 50;
        // These change when a value is reported, and not what it means.
        constexpr std::string_view harmless =
            "throttle|heartbeat|delta|debounce|timeout|skip initial|filter out|median|quantile|round|clamp|or|"
            "throttle average|sliding window moving average|exponential moving average|delayed on|delayed off|"
            "delayed on off";
        Decimal multiplier(1.0);
        Decimal addend;
        const std::span<const YamlNode> filters = m_node["filters"].items();
        for (const YamlNode& item : filters.first(std::min(filters.size(), mostFilters))) {
            const YamlNode& filter = item.children.empty() ? item : item.children.front();
            const auto number = Decimal::parse(filter.text);
            if (filter.key == "multiply" && number)
                std::tie(multiplier, addend) = std::pair(multiplier * *number, addend * *number);
            else if (filter.key == "offset" && number)
                addend = addend + *number;
            else if (!hasPhrase(" " + squeezed(wordsOf(filter.key)) + " ", squeezed(harmless)))
                m_code = filter.key == "lambda"
                             ? say("a lambda")
                             : say("the filter %1", oneLine(filter.key + (filter.key.empty() ? filter.text : ""), 40));
        }
        if (filters.size() > mostFilters)
            return fail(ProblemId::OverLimit, say("filters"), mostFilters);
        return setLinearScale(m_reg, multiplier, addend);
    }

    StatedSheet& m_sheet;
    const YamlNode& m_node;
    const Fields& m_fields;
    std::string_view m_kind;
    Register m_reg;
    Phrase m_code; // what would have to be run
};

MapDevice controllerOf(const YamlNode& root, const std::string& id) {
    const std::span<const YamlNode> controllers = root["modbus_controller"].items();
    const auto found = std::ranges::find_if(controllers, [&](const YamlNode& each) {
        return each["id"].text == id || (id.empty() && controllers.size() == 1);
    });
    const auto address = found == controllers.end() ? std::nullopt : parseUnsigned((*found)["address"].text);
    return {oneLine(found == controllers.end() ? id : (*found)["id"].text, 100),
            address.value_or(256) < 256 ? std::optional(static_cast<SlaveId>(*address)) : std::nullopt};
}

Result<> readEspHome(std::string_view text, StatedSheet& sheet) {
    Result<YamlNode> root = parseYaml(text, Phrase::term(espHomeName));
    COILBOX_TRY(root);
    std::map<std::string, std::string> values;
    for (const YamlNode& each : (*root)["substitutions"].children)
        values[each.key] = each.text.substr(0, 200);
    substitute(*root, values);
    for (const YamlNode& uart : (*root)["uart"].items()) {
        const Fields line = uart.fields();
        sheet.assume(oneLinePhrase(
            say("The file names no port of this computer. Its serial line has %1 bit/s, parity %2 and stop bits %3",
                line["baud_rate"], lowered(line.textOr("parity", "none")), line.textOr("stop_bits", "1")),
            200));
    }
    for (const YamlNode& list : root->children) {
        for (const YamlNode& component : list.items()) {
            const Fields fields = component.fields();
            if (fields["platform"] == "template" || fields["platform"] == "copy")
                sheet.assume(say("The file's templates are not run, so the values that they compute are not imported"));
            if (fields["platform"] != "modbus_controller")
                continue;
            const MapDevice device = controllerOf(*root, fields["modbus_controller_id"]);
            if (!device.slaveId)
                sheet.assume(say("The slave ID of \"%1\" is not in this file; set it after the import", device.name));
            const Result<Register> reg = ComponentReader(sheet, component, fields, list.key).read();
            sheet.add(fields, reg, sheet.device(device));
        }
    }
    return {};
}

bool isEspHome(std::string_view start) {
    return hasYamlLine(start, "modbus_controller:") || hasYamlLine(start, "modbus_controller_id:") ||
           hasYamlLine(start, "platform: modbus_controller");
}

} // namespace

const MapFormat espHomeFormat{espHomeName, isEspHome, readEspHome};

} // namespace coilbox
