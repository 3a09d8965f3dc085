#include "config/setting_builders.h"

namespace coilbox {
namespace {

using S = SettingsOf<Command>;

constexpr std::size_t longestCommandData = 65000;
constexpr std::size_t longestValueList = 200'000;
constexpr std::size_t mostGroups = 1000;

bool hasTypedValues(const Command& command, Scope) {
    return command.is({3, 4, 6, 16, 20, 21, 22, 23, 24});
}

std::vector<Choice> commandTypes() {
    std::vector<Choice> choices;
    for (const FunctionInfo& function : standardFunctions()) {
        const std::string code = std::to_string(static_cast<int>(function.code));
        choices.push_back({code, numberedFunctionName(static_cast<std::uint8_t>(function.code))});
    }
    choices.push_back({"custom", "Custom command"});
    choices.push_back({"raw", "Raw data"});
    return choices;
}

std::size_t typeIndex(const Command& command) {
    const auto functions = standardFunctions();
    if (command.kind != CommandKind::Standard)
        return functions.size() + (command.kind == CommandKind::Raw ? 1 : 0);
    return &infoOf(command.function) - functions.data();
}

void setTypeIndex(Command& command, std::size_t index) {
    const auto functions = standardFunctions();
    command.kind = index < functions.size()    ? CommandKind::Standard
                   : index == functions.size() ? CommandKind::Custom
                                               : CommandKind::Raw;
    if (index < functions.size())
        command.function = functions[index].code;
}

Setting<Command> subFunctionSetting() {
    std::vector<Choice> choices;
    for (const SubFunctionInfo& info : standardSubFunctions()) {
        const std::string code = std::to_string(static_cast<int>(info.code));
        choices.push_back({code, say("%1 %2", code, Phrase::term(info.name))});
    }
    return S::choice(
        {"sub-function", "Sub-function", "The diagnostic to run."},
        [](const Command& command) -> std::size_t {
            return findSubFunction(command.subFunction) - standardSubFunctions().data();
        },
        [](Command& command, std::size_t index) { command.subFunction = standardSubFunctions()[index].code; },
        std::move(choices));
}

Setting<Command> maskSetting(Naming naming, std::uint64_t Command::*field) {
    Setting<Command> setting = S::number(
        naming, [=](auto& command) -> auto& { return command.*field; }, 0, ~std::uint64_t{0});
    setting.range = {};
    setting.get = [=](const Command& command) {
        std::string digits;
        for (std::uint64_t rest = command.*field; rest != 0 || digits.size() < 4; rest >>= 4)
            digits.insert(0, 1, "0123456789ABCDEF"[rest & 15]);
        return "0x" + digits;
    };
    return std::move(setting).when([](const Command& command, Scope) { return command.is({22}); });
}

// "FILE:ADDRESS:COUNT" for each group of a read, "FILE:ADDRESS=VALUE VALUE" for a write, separated by semicolons.
std::string groupsText(const Command& command) {
    std::string text;
    for (const CommandGroup& group : command.groups) {
        text += (text.empty() ? "" : "; ") + std::to_string(group.file) + ":" + std::to_string(group.address);
        text += command.is({21}) ? "=" + group.values : ":" + std::to_string(group.count);
    }
    return text;
}

Result<> setGroups(Command& command, std::string_view text) {
    COILBOX_TRY(checkedText("groups", trimmed(text), longestValueList));
    std::vector<CommandGroup> groups;
    for (const std::string_view part : split(text, ";")) {
        const std::size_t equals = std::min(part.find('='), part.size());
        std::vector<std::uint16_t> numbers;
        for (const std::string_view word : split(part.substr(0, equals), ":")) {
            const std::uint64_t number = parseUnsigned(word).value_or(~0ULL);
            if (number > 0xFFFF)
                return fail(ProblemId::BadValue, word, say("a group's file, address or count"),
                            say("%1 to %2", 0, 65535));
            numbers.push_back(static_cast<std::uint16_t>(number));
        }
        if (numbers.size() != (equals == part.size() ? 3U : 2U))
            return fail(ProblemId::BadValue, part, "groups", say("FILE:ADDRESS:COUNT or FILE:ADDRESS=VALUES"));
        groups.push_back({numbers[0], numbers[1], numbers.size() == 3 ? numbers[2] : std::uint16_t{1},
                          std::string(trimmed(part.substr(std::min(equals + 1, part.size()))))});
    }
    if (groups.size() > mostGroups)
        return fail(ProblemId::OverLimit, say("groups in a command"), mostGroups);
    command.groups = std::move(groups);
    return {};
}

} // namespace

Phrase commandTypeName(const Command& command) {
    return findSetting(commandSettings(), "command")->choices[typeIndex(command)].label;
}

const Settings<Command>& commandSettings() {
    static const Settings<Command> settings{
        S::choice({"command", "Command type",
                   "A standard function, any function with your own data, or bytes sent as they are."},
                  typeIndex, setTypeIndex, commandTypes())
            .startsSection("Command"),
        S::text({"name", "Name", "Needed only to save the command."}, COILBOX_FIELD(name), 200),
        S::text({"description", "Description", "What the command is for."}, COILBOX_FIELD(description)),
        S::text({"device", "Device", "Whose interface and 32/64-bit settings the command uses."}, COILBOX_FIELD(device))
            .helpedBy(SettingHelper::Device),
        S::number({"id", "Slave ID", "The slave to ask. On a serial line, 0 is a broadcast."}, COILBOX_FIELD(slaveId),
                  0, 255)
            .when([](const Command& command, Scope) { return command.kind != CommandKind::Raw; }),
        S::number({"function", "Function", "The function code, in decimal."}, COILBOX_FIELD(customFunction), 0, 255)
            .when([](const Command& command, Scope) { return command.kind == CommandKind::Custom; }),
        S::number({"address", "Message address", "The first address, as it is sent."}, COILBOX_FIELD(address), 0, 65535)
            .when([](const Command& command, Scope) {
                return command.is({1, 2, 3, 4, 5, 6, 15, 16, 22, 23, 24});
            }),
        S::number({"count", "Count", "How many values to read, whatever their size."}, COILBOX_FIELD(count), 0,
                  1'000'000)
            .when([](const Command& command, Scope) {
                return command.is({1, 2, 3, 4, 23});
            }),
        S::number({"write-address", "Write address", "The first message address to write."},
                  COILBOX_FIELD(writeAddress), 0, 65535)
            .when([](const Command& command, Scope) { return command.is({23}); }),
        S::custom(
            {"type", "Type", "The type of the values."},
            [](const Command& command) { return typeName(command.format); },
            [](Command& command, std::string_view text) {
                return changeType(command.format, text).map([&command] {
                    if (!checkValueNames(command.format, command.valueNames))
                        command.valueNames.clear();
                });
            })
            .versionedBy(versionOfType)
            .suggesting({"int8",    "uint8",      "int16",   "uint16",       "int32",
                         "uint32",  "int48",      "uint48",  "int64",        "uint64",
                         "float16", "float32",    "float64", "decade32",     "sign-magnitude16",
                         "bcd16",   "mod10000:2", "text:10", "wide-text:10", "timestamp",
                         "unix32"})
            .when(hasTypedValues),
        orderSetting<Command>().when(hasTypedValues),
        encodingSetting<Command>().when([](const Command& command, Scope scope) {
            return hasTypedValues(command, scope) && command.format.type == ValueType::Text;
        }),
        radixSetting<Command>().when([](const Command& command, Scope scope) {
            return hasTypedValues(command, scope) && command.format.kind() == ValueKind::Unsigned && !command.is({22});
        }),
        valueNamesSetting<Command>().when([](const Command& command, Scope scope) {
            return hasTypedValues(command, scope) && command.format.kind() < ValueKind::Float && !command.is({22});
        }),
        S::text({"values", "Values", "The values to write, separated by spaces. Coils take 0 and 1."},
                COILBOX_FIELD(values), longestValueList)
            .helpedBy(SettingHelper::Long)
            .when([](const Command& command, Scope) {
                return command.is({5, 6, 15, 16, 23});
            }),
        maskSetting({"and-mask", "AND mask", "The bits to keep."}, &Command::andMask),
        maskSetting({"or-mask", "OR mask", "The new state of the bits that are not kept."}, &Command::orMask),
        S::custom({"groups", "Groups", "Each group is a run of records in one file."}, groupsText, setGroups)
            .helpedBy(SettingHelper::FileGroups)
            .when([](const Command& command, Scope) {
                return command.is({20, 21});
            }),
        subFunctionSetting().when([](const Command& command, Scope) { return command.is({8}); }),
        S::choice(
            {"access", "Access", "A category of objects, or one specific object."},
            [](const Command& command) { return static_cast<std::size_t>(command.access) - 1; },
            [](Command& command, std::size_t index) { command.access = static_cast<IdentificationAccess>(index + 1); },
            {{"basic", "Basic"}, {"regular", "Regular"}, {"extended", "Extended"}, {"specific", "Specific"}})
            .when([](const Command& command, Scope) { return command.is({43}); }),
        S::number({"object", "First object ID", "The first object to read, or the only one."}, COILBOX_FIELD(objectId),
                  0, 255)
            .when([](const Command& command, Scope) { return command.is({43}); }),
        S::hex({"data", "Data (hex)", "Type or paste hex bytes. Diagnostics send 00 00 when this is empty."},
               COILBOX_FIELD(data), longestCommandData)
            .helpedBy(SettingHelper::Long)
            .when(
                [](const Command& command, Scope) { return command.is({8}) || command.kind != CommandKind::Standard; }),
    };
    return settings;
}

} // namespace coilbox
