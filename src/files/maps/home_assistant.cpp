// The modbus: section of Home Assistant's configuration, after https://www.home-assistant.io/integrations/modbus/
#include "config/tag_address.h"
#include "files/import/spellings.h"
#include "files/maps/yaml_tree.h"
#include "files/text_file.h"
#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr const char* homeAssistantName = translatable("Home Assistant's YAML");

enum class Entity : std::uint8_t { Sensor, BinarySensor, Switch, Cover, Climate };

const std::map<std::string_view, Entity> entityLists{
    {"sensors", Entity::Sensor},  {"binary_sensors", Entity::BinarySensor},
    {"switches", Entity::Switch}, {"lights", Entity::Switch},
    {"fans", Entity::Switch},     {"covers", Entity::Cover},
    {"climates", Entity::Climate}};

Result<Table> entityTable(const Fields& fields, std::string_view key, std::string_view usual) {
    return fields.choice<Table>(key, usual,
                                {{"holding", Table::Holding},
                                 {"holdings", Table::Holding},
                                 {"input", Table::Input},
                                 {"coil", Table::Coil},
                                 {"coils", Table::Coil},
                                 {"discrete_input", Table::Discrete}});
}

Result<Interface> linkOfHub(const Fields& hub) {
    using Texts = std::vector<NamedText>;
    const std::string parity = lowered(hub["parity"]);
    Result<Texts> texts = hub.choice<Texts>(
        "type", "",
        {{"tcp", {{"type", "tcp"}, {"host", hub["host"]}, {"port", hub.textOr("port", "502")}}},
         {"udp", {{"type", "udp"}, {"host", hub["host"]}, {"port", hub.textOr("port", "502")}}},
         {"rtuovertcp",
          {{"type", "tcp"}, {"packet", "rtu"}, {"host", hub["host"]}, {"port", hub.textOr("port", "502")}}},
         {"serial",
          {{"type", "serial"},
           {"packet", hub.textOr("method", "rtu")},
           {"serial-port", hub["port"]},
           {"baud", hub.textOr("baudrate", "9600")},
           {"parity", parity == "e"   ? "even"
                      : parity == "o" ? "odd"
                                      : "none"},
           {"data", hub.textOr("bytesize", "8")},
           {"stop", hub.textOr("stopbits", "1")}}}});
    COILBOX_TRY(texts);
    for (const NamedText& each : *texts) {
        if (each.text.empty() || each.text.starts_with('!'))
            return fail(ProblemId::BadValue, each.text, each.name, say("the value itself"));
    }
    Interface link;
    link.name = oneLine(hub.textOr("name", "modbus_hub"), 100);
    COILBOX_TRY(applyAll(interfaceSettings(), link, *texts));
    return link;
}

Result<ValueFormat> sensorFormat(const Fields& fields) {
    const std::string type = lowered(fields.textOr("data_type", "int16"));
    const Result<std::uint64_t> count = fields.whole("count", 125, 1);
    COILBOX_TRY(count);
    Result<ValueFormat> format =
        parseType(type == "string"                                     ? "text:" + std::to_string(2 * *count)
                  : type == "int" || type == "uint" || type == "float" ? type + std::to_string(16 * *count)
                                                                       : type);
    if (type == "custom" || !fields["structure"].empty()) {
        const auto packed = parseTypeCell(fields["structure"]);
        if (!packed || fields["structure"].size() != 2)
            return fail(ProblemId::BadValue, fields["structure"], "structure", say("one value, such as >f or <H"));
        format = packed->format;
    }
    COILBOX_TRY(format);
    const auto swap =
        fields.choice<ByteOrder>("swap", parseBool(fields["reverse_order"]).value_or(false) ? "word" : "none",
                                 {{"none", ByteOrder::Abcd},
                                  {"word", ByteOrder::Cdab},
                                  {"byte", ByteOrder::Badc},
                                  {"word_byte", ByteOrder::Dcba}});
    COILBOX_TRY(swap);
    // A swap comes on top of the structure's own order.
    const auto order = static_cast<ByteOrder>(static_cast<unsigned>(format->order.value_or(ByteOrder::Abcd)) ^
                                              static_cast<unsigned>(*swap));
    if (format->kind() == ValueKind::Text && reversesWords(order))
        return fail(ProblemId::BadValue, fields["swap"], say("the swap of a string"), say("none, or byte"));
    format->order = hasWordOrder(*format) ? order : swapsBytes(order) ? std::optional(ByteOrder::Badc) : std::nullopt;
    return format;
}

class HubReader {
public:
    HubReader(StatedSheet& sheet, const YamlNode& hub) : m_sheet(sheet), m_hub(hub) {}

    void read() {
        const Fields hub = m_hub.fields();
        m_name = oneLine(hub["name"], 100);
        if (const Result<Interface> link = linkOfHub(hub))
            m_link = *link;
        else
            m_sheet.remark(
                Problem(ProblemId::ImportAssumed, say("The connection is left out: %1", link.error().phrase()))
                    .at(lineName(m_hub.line)));
        for (const YamlNode& list : m_hub.children) {
            const auto kind = entityLists.find(list.key);
            for (const YamlNode& entity : kind == entityLists.end() ? std::span<const YamlNode>() : list.items())
                readEntity(entity, kind->second);
        }
    }

    void readEntity(const YamlNode& entity, Entity kind) {
        Fields fields = entity.fields();
        if (entity.kind != YamlNode::Kind::Map) {
            fields.add("name", entity.text);
            return m_sheet.add(fields,
                               Result<Register>(fail(ProblemId::BadValue, fields["name"], say("an entity"),
                                                     say("its settings; import an included file by itself"))),
                               deviceOf(fields));
        }
        const Result<std::vector<Register>> registers = registersOf(entity, fields, kind);
        m_sheet.add(fields, registers, deviceOf(fields));
    }

private:
    std::size_t deviceOf(const Fields& fields) {
        const std::string id = fields.textOr("slave", fields.textOr("device_address", "1"));
        MapDevice device{m_name, {}, m_link};
        if (const auto number = parseUnsigned(id); number.value_or(256) < 256) {
            device.slaveId = static_cast<SlaveId>(*number);
        } else {
            device.name = oneLine(m_name + " " + id.substr(id.find(' ') + 1), 100);
            m_sheet.assume(say("The slave ID \"%1\" is not in this file; set it after the import", oneLine(id, 100)));
        }
        return m_sheet.device(device);
    }

    static Result<Register> placed(const Fields& fields, std::string_view addressKey, Result<Table> table) {
        const Result<std::uint64_t> address = fields.whole(addressKey, 0xFFFF);
        COILBOX_TRY(table);
        COILBOX_TRY(address);
        Register reg{.location = {*table, 0, static_cast<std::uint32_t>(*address)},
                     .name = oneLine(fields["name"], 1000)};
        reg.format.type = holdsBits(*table) ? ValueType::Int1 : ValueType::Uint16;
        return reg;
    }

    // `special` names a climate's own scale and offset for one of its temperatures.
    Result<Register> measured(const Fields& fields, std::string_view addressKey, Result<Table> table,
                              const std::string& special = {}) {
        Result<Register> reg = placed(fields, addressKey, std::move(table));
        const Result<ValueFormat> format = sensorFormat(fields);
        const auto keyOf = [&](const std::string& key) { return fields[special + key].empty() ? key : special + key; };
        const Result<Decimal> scale = fields.number(keyOf("scale"), 1);
        const Result<Decimal> offset = fields.number(keyOf("offset"), 0);
        COILBOX_TRY(reg);
        COILBOX_TRY(format);
        reg->format = *format;
        reg->unit = oneLine(
            fields.textOr("unit_of_measurement", special.empty() ? "" : "°" + fields.textOr("temperature_unit", "C")),
            100);
        if (format->kind() == ValueKind::Text)
            return reg;
        COILBOX_TRY(setIfGiven(*reg, "decimals", fields["precision"]));
        if (const std::string& marker = fields["nan_value"]; !setIfGiven(*reg, "sentinel", marker))
            m_sheet.assume(say("The nan_value %1 does not fit %2, and is left out", oneLine(marker, 40), reg->label()));
        if (!scale || !offset)
            m_sheet.showRaw(*reg, say("a scale or an offset that is no number"), fields.line);
        else if (!fields["value_template"].empty())
            m_sheet.showRaw(*reg, say("a template"), fields.line);
        else
            COILBOX_TRY(setLinearScale(*reg, *scale, *offset));
        return reg;
    }

    Result<Register> mainRegister(const Fields& fields, Entity kind) {
        if (kind == Entity::Sensor || kind == Entity::Climate)
            return measured(fields, "address", entityTable(fields, "input_type", "holding"),
                            kind == Entity::Climate ? "current_temp_" : "");
        Result<Register> reg = placed(fields, "address",
                                      entityTable(fields, kind == Entity::Switch ? "write_type" : "input_type",
                                                  kind == Entity::BinarySensor ? "coil" : "holding"));
        const bool isPlainBit = reg && holdsBits(reg->location.table) && fields.textOr("command_on", "1") == "1";
        if (!reg || isPlainBit)
            return reg;
        if (kind == Entity::BinarySensor)
            reg->format.mask = 1;
        if (fields["write_type"] == "holdings")
            reg->writeFunction = WriteFunction::Multiple;
        if (kind == Entity::Switch)
            setValueNames(*reg, std::vector<NamedNumber>{{fields.textOr("command_off", "0"), "Off"},
                                                         {fields.textOr("command_on", "1"), "On"}});
        return reg;
    }

    Result<std::vector<Register>> registersOf(const YamlNode& entity, const Fields& fields, Entity kind) {
        Result<Register> reg = mainRegister(fields, kind);
        const auto more = fields.whole(fields["virtual_count"].empty() ? "slave_count" : "virtual_count", 2000, 0);
        COILBOX_TRY(reg);
        COILBOX_TRY(more);
        if (kind != Entity::Switch && kind != Entity::Cover)
            setAccess(*reg, Access::ReadOnly);
        Result<std::vector<Register>> registers = repeatRegister(*reg, static_cast<std::uint32_t>(*more + 1), {});
        COILBOX_TRY(registers);
        for (std::size_t i = 1; i < registers->size(); ++i)
            (*registers)[i].name += " " + std::to_string(i);
        const auto append = [&](Result<Register> other, const std::string& what) {
            return other.map([&](Register& made) {
                made.name = reg->name + " " + what;
                registers->push_back(made);
            });
        };
        if (!fields["target_temp_register"].empty() && entity["target_temp_register"].kind == YamlNode::Kind::Text)
            COILBOX_TRY(append(measured(fields, "target_temp_register", Table::Holding, "target_temp_"), "target"));
        else if (kind == Entity::Climate)
            m_sheet.assume(say("The target temperatures of %1 are left out", reg->label()));
        if (!fields["status_register"].empty())
            COILBOX_TRY(append(
                placed(fields, "status_register", entityTable(fields, "status_register_type", "holding")), "status"));
        if (!fields["hvac_onoff_register"].empty())
            COILBOX_TRY(append(placed(fields, "hvac_onoff_register", Table::Holding), "on or off"));
        return registers;
    }

    StatedSheet& m_sheet;
    const YamlNode& m_hub;
    std::string m_name;
    std::optional<Interface> m_link;
};

// The section may stand in a package, or be a file of its own.
void readHubs(const YamlNode& node, StatedSheet& sheet) {
    const auto isList = [](const YamlNode& child) { return entityLists.contains(child.key); };
    if (std::ranges::any_of(node.children, isList) && node["platform"].text.empty() &&
        !(node["type"].text.empty() && node["name"].text.empty()))
        return HubReader(sheet, node).read();
    for (const YamlNode& child : node.children) {
        if (child.key != "template" && child.key != "sensor" && child.key != "automation")
            readHubs(child, sheet);
    }
}

Result<> readHomeAssistant(std::string_view text, StatedSheet& sheet) {
    const Result<YamlNode> root = parseYaml(text, Phrase::term(homeAssistantName));
    COILBOX_TRY(root);
    if (root->kind == YamlNode::Kind::List && !root->children.empty() &&
        !root->children.front()["address"].text.empty()) {
        sheet.assume(say("The file is a bare list of entities, which are read as sensors"));
        for (const YamlNode& entity : root->children)
            HubReader(sheet, *root).readEntity(entity, Entity::Sensor);
        return {};
    }
    readHubs(*root, sheet);
    if (text.find("{{") != std::string_view::npos)
        sheet.assume(say("The file's templates are not run, so the values that they compute are not imported"));
    return {};
}

bool isHomeAssistant(std::string_view start) {
    return hasYamlLine(start, "modbus:") ||
           (hasYamlLine(start, "address:") && (hasYamlLine(start, "name:") || hasYamlLine(start, "sensors:")));
}

} // namespace

const MapFormat homeAssistantFormat{homeAssistantName, isHomeAssistant, readHomeAssistant};

} // namespace coilbox
