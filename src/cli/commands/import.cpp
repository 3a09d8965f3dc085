#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/output_file.h"
#include "files/json_line.h"
#include "files/maps/adding.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

namespace coilbox::cli {
namespace {

constexpr std::size_t printedAtOnce = 65'536;

template <typename Choice>
Result<> choose(std::optional<Choice>& choice, const std::optional<std::string>& given, const char* option,
                std::span<const std::string_view> names) {
    const auto index = given ? indexOfName(names, *given) : std::nullopt;
    if (given && !index)
        return fail(ProblemId::BadValue, *given, option, "one of " + joined(names));
    choice = index ? std::optional(static_cast<Choice>(*index)) : std::nullopt;
    return {};
}

struct ReadSheet {
    const MapSheet* source;
    Import import;
    bool isOneOfSeveral = false;

    Problem placed(const Problem& problem) const {
        return isOneOfSeveral ? problem.at("sheet " + source->name) : problem;
    }
};

struct Totals {
    std::size_t read = 0;
    std::size_t skipped = 0;
    std::size_t registers = 0;
};

Totals totalsOf(std::span<const ReadSheet> sheets) {
    Totals totals;
    for (const ReadSheet& sheet : sheets) {
        totals.read += sheet.import.rowsRead();
        totals.skipped += sheet.import.skipped.size();
        totals.registers += sheet.import.registers.size();
    }
    return totals;
}

// Prints all but the first question, which it returns.
std::optional<Problem> report(const MapFile& file, std::span<const std::size_t> chosen,
                              std::span<const ReadSheet> sheets) {
    std::optional<Problem> question;
    const auto show = [&question](Ambiguity::Weight weight, const Problem& problem) {
        constexpr std::array labels{"assumed", "warning", "error"};
        if (weight == Ambiguity::Weight::Question && !question)
            question = problem;
        else
            printProblem(labels[static_cast<std::size_t>(weight)], problem);
    };
    if (file.remark)
        show(file.remark->weight, file.remark->problem);
    if (const auto others = otherSheets(file, chosen))
        show(Ambiguity::Weight::Assumption, *others);
    for (const ReadSheet& sheet : sheets) {
        for (const Ambiguity& ambiguity : sheet.import.ambiguities)
            show(ambiguity.weight, sheet.placed(ambiguity.problem));
    }
    for (const ReadSheet& sheet : question ? std::span<const ReadSheet>() : sheets) {
        for (const SkippedRow& skipped : sheet.import.skipped)
            printNote("skipped: " + sheet.placed(skipped.why).text());
        for (const Problem& overlap : sheet.import.overlaps)
            printNote("warning: " + sheet.placed(overlap).text());
    }
    return question;
}

void addRareSettings(JsonLine& json, const Register& reg) {
    if (reg.format.liesApart())
        json.numbers("words", reg.format.words.list());
    if (reg.scaleRegister)
        json.number("scale_register", *reg.scaleRegister);
    if (reg.decimals)
        json.number("decimals", *reg.decimals);
    if (!reg.valueNames.empty())
        json.text("names", reg.valueNames);
    if (!reg.bitNames.empty())
        json.text("bit_names", reg.bitNames);
}

class ImportCommand final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("FILE", m_path, "A register map: CSV, TSV, xlsx, ods, xls, or another tool's file");
        arguments.repeated("--sheet NAME|NUMBER", m_sheets, "A workbook's sheet, in place of the likeliest");
        arguments.optional("--encoding E", m_encoding, "Of a text file: gbk, shift-jis, windows-1251, ...");
        arguments.optional("--table T", m_table, "For rows that name none: coil, discrete, input or holding");
        arguments.optional("--addresses HOW", m_addresses, "wire, one-based, modicon or model");
        arguments.optional("--scale HOW", m_scale, "What the scale does to a register value: multiply or divide");
        arguments.optional("--order O", m_order, "For rows whose own byte order is unknown: ABCD, CDAB, BADC or DCBA");
        arguments.optional("--columns LIST", m_columns, "By header or number from 1: address=5,name=2,...");
        arguments.optional("--output FILE", m_output,
                           "Write a register table (.csv, .xlsx) or a configuration (.xml) instead of listing");
        arguments.repeated("--id N", m_common.ids,
                           "The slave ID, for a configuration; or which of the file's slaves to take");
        arguments.repeated("--set NAME=VALUE", m_common.assignments,
                           "Change a setting of the device, such as its mapping");
        arguments.flag("--json", m_common.json, "One JSON object a line");
    }

    Result<ImportChoices> choices() const {
        ImportChoices made;
        COILBOX_TRY(choose(made.table, m_table, "--table", std::span(tableNames).first(standardTables.size())));
        COILBOX_TRY(choose(made.addresses, m_addresses, "--addresses", addressConventionNames));
        COILBOX_TRY(choose(made.scale, m_scale, "--scale", std::array<std::string_view, 2>{"multiply", "divide"}));
        COILBOX_TRY(choose(made.order, m_order, "--order", byteOrderNames));
        return made;
    }

    Result<std::vector<std::size_t>> chosenSheets(const MapFile& file) const {
        std::set<std::size_t> chosen;
        for (const std::string& given : m_sheets) {
            const Result<std::size_t> whole = findSheet(file, given);
            for (const std::string_view part : whole ? std::vector<std::string_view>{given} : split(given, ","))
                COILBOX_TRY(findSheet(file, part).map([&chosen](std::size_t sheet) { chosen.insert(sheet); }));
        }
        return chosen.empty() ? std::vector{file.likeliest} : std::vector(chosen.begin(), chosen.end());
    }

    Result<ReadSheet> read(const MapSheet& sheet, const Device& device, ImportChoices choices) const {
        if (sheet.stated && (m_columns || m_table || m_addresses || m_scale))
            printNote("This is " + sheet.stated->format +
                      ", which says what its rows mean, so only --order has an effect.");
        if (m_columns && !sheet.stated) {
            const Result<ColumnChoices> columns = parseColumnChoices(*m_columns, sheet);
            COILBOX_TRY(columns);
            choices.columns = *columns;
        }
        return ReadSheet{&sheet, interpretMap(sheet, device, choices)};
    }

    Result<> run() override {
        const Result<ImportChoices> decided = choices();
        COILBOX_TRY(decided);
        COILBOX_TRY(checkOutputFile("--output", m_output, {m_path}));
        Result<Configuration> config = m_common.build(Mode::Master);
        COILBOX_TRY(config);
        const Result<MapFile> file = loadMapFile(QString::fromStdString(m_path), m_encoding.value_or(""));
        COILBOX_TRY(file);
        const Result<std::vector<std::size_t>> chosen = chosenSheets(*file);
        COILBOX_TRY(chosen);
        std::vector<ReadSheet> sheets;
        for (const std::size_t index : *chosen) {
            Result<ReadSheet> sheet = read(file->sheets[index], config->devices.front(), *decided);
            COILBOX_TRY(sheet);
            sheet->isOneOfSeveral = chosen->size() > 1;
            sheets.push_back(std::move(*sheet));
        }
        const Totals totals = totalsOf(sheets);
        printNote("Rows read: " + std::to_string(totals.read) + ". Not read: " + std::to_string(totals.skipped) + ".");
        if (const auto question = report(*file, *chosen, sheets))
            return fail(question->at(m_path));
        if (totals.registers == 0)
            return fail(Problem(ProblemId::BadCsv, "No row could be read as a register").at(m_path));
        for (const ReadSheet& sheet : !m_output || m_common.json ? std::span(sheets) : std::span<ReadSheet>())
            print(sheet.import, *sheet.source);
        if (m_output)
            COILBOX_TRY(save(sheets, *config));
        printNote("Registers: " + std::to_string(totals.registers) +
                  ". Rows skipped: " + std::to_string(totals.skipped) + ".");
        return {};
    }

    Result<> save(std::span<const ReadSheet> sheets, Configuration& config) const {
        std::vector<const Import*> imports;
        for (const ReadSheet& sheet : sheets)
            imports.push_back(&sheet.import);
        std::vector<ImportedDevice> devices = devicesIn(imports);
        const bool hasId = !m_common.ids.empty();
        COILBOX_TRY(keepSlaves(devices, std::span(&config.devices.front().slaveId, hasId ? 1 : 0)));
        COILBOX_TRY(addImported(std::move(devices), config, 0, {.slaveId = !hasId, .connections = true}));
        COILBOX_TRY(config.check());
        return saveRegisters(*m_output, config);
    }

    void print(const Import& import, const MapSheet& sheet) const {
        std::string lines;
        for (std::size_t i = 0; i < import.registers.size(); ++i) {
            // In parts, so that the same few pages of memory serve a map of any size.
            if (lines.size() > printedAtOnce) {
                printResults(lines);
                lines.clear();
            }
            const Register& reg = import.registers[i];
            const std::string scale = reg.scale == 1 ? "1" : rawText(reg.scale);
            const MapDevice& device = import.devices[import.origins[i].device];
            if (!m_common.json) {
                if (import.devices.size() > 1)
                    lines += padded("slave " + (device.slaveId ? std::to_string(*device.slaveId) : "?"), 10);
                lines += padded(describe(reg.location), 14) + padded(typeName(reg.format), 11) +
                         padded(reg.scale == 1 ? "" : "/ " + scale, 8) + padded(reg.unit, 6) + reg.name +
                         (reg.writeOnPoll ? "  (write on poll)\n" : "\n");
                continue;
            }
            JsonLine json;
            addLocation(json, reg.location);
            json.text("name", reg.name)
                .text("type", typeName(reg.format))
                .text("unit", reg.unit)
                .literal("scale", scale);
            if (reg.offset != 0)
                json.literal("offset", rawText(reg.offset));
            if (reg.format.order)
                json.text("order", byteOrderNames[static_cast<std::size_t>(*reg.format.order)]);
            json.flag("writable", reg.writable && acceptsWrites(reg.location.table))
                .flag("write_on_poll", reg.writeOnPoll);
            if (reg.readOnly)
                json.flag("read_only", true);
            addNotes(json, reg);
            addRareSettings(json, reg);
            if (device.slaveId)
                json.number("id", *device.slaveId);
            if (!device.name.empty())
                json.text("device", device.name);
            if (sheet.isOneOfSeveral)
                json.text("sheet", sheet.name);
            lines += json.number("line", sheet.rows[import.origins[i].row].line).line();
        }
        printResults(lines);
    }

    CommonOptions m_common;
    std::string m_path;
    std::vector<std::string> m_sheets;
    std::optional<std::string> m_encoding;
    std::optional<std::string> m_order;
    std::optional<std::string> m_table;
    std::optional<std::string> m_addresses;
    std::optional<std::string> m_scale;
    std::optional<std::string> m_columns;
    std::optional<std::string> m_output;
};

} // namespace

std::unique_ptr<Subcommand> makeImport() {
    return std::make_unique<ImportCommand>();
}

} // namespace coilbox::cli
