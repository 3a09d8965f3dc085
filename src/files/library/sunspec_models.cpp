#include "files/library/sunspec_models.h"

#include "files/import/register_parts.h"
#include "files/text_file.h"
#include "registers/presentation.h"
#include "registers/values/text.h"

#include "registers/address_mapping.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>
#include <utility>

namespace coilbox {
namespace {

constexpr const char* modelFormatName = translatable("a SunSpec model");
constexpr std::size_t deepestGroup = 8;
constexpr std::size_t largestModelFile = std::size_t{4} << 20;

struct PointType {
    std::string_view name;
    std::string_view ours;
    std::string_view notImplemented;
    Radix radix = Radix::Decimal;
};

constexpr PointType pointTypes[] = {
    {"int16", "int16", "-32768"},
    {"sunssf", "int16", "-32768"},
    {"pad", "int16", "-32768"},
    {"uint16", "uint16", "65535"},
    {"count", "uint16", "65535"},
    {"enum16", "uint16", "65535"},
    {"bitfield16", "uint16", "65535"},
    {"acc16", "uint16", "0"},
    {"raw16", "uint16", ""},
    {"int32", "int32", "-2147483648"},
    {"uint32", "uint32", "4294967295"},
    {"enum32", "uint32", "4294967295"},
    {"bitfield32", "uint32", "4294967295"},
    {"acc32", "uint32", "0"},
    {"ipaddr", "uint32", "0", Radix::Hex},
    {"int64", "int64", "-9223372036854775808"},
    {"uint64", "uint64", "18446744073709551615"},
    {"bitfield64", "uint64", "18446744073709551615"},
    {"acc64", "uint64", "0"},
    {"eui48", "uint64", "18446744073709551615", Radix::Hex},
    {"ipv6addr", "uint64", "", Radix::Hex},
    {"float32", "float32", "nan"},
    {"float64", "float64", "nan"},
    {"string", "text", "0x00"},
};

// As both formats have it.
struct PointFacts {
    std::string name;
    std::string label;
    std::string type;
    std::uint64_t size = 0; // of a string, in words
    std::string factor = {};
    std::string unit = {};
    bool isWritable = false;
    std::vector<NamedNumber> names = {};
};

std::string usualUnit(const std::string& unit) {
    static const std::map<std::string, std::string> spellings{
        {"C", "°C"},      {"Pct", "%"},    {"Secs", "s"},         {"cos()", ""},        {"PF", ""},
        {"ohms", "Ω"},    {"WH", "Wh"},    {"AH", "Ah"},          {"Var", "var"},       {"Varh", "varh"},
        {"DeptRef", "%"}, {"VarPct", "%"}, {"WMaxPct", "% WMax"}, {"VNomPct", "% VNom"}};
    const auto found = spellings.find(unit);
    return found == spellings.end() ? oneLine(unit, 100) : found->second;
}

Result<> addPoint(const PointFacts& facts, SunSpecGroup& group) {
    const auto* type = std::ranges::find(pointTypes, facts.type, &PointType::name);
    const bool isText = facts.type == "string";
    if (type == std::end(pointTypes) || facts.name.empty() ||
        (isText && (facts.size == 0 || facts.size > addressesInTable)))
        return fail(ProblemId::BadMapFile, Phrase::term(modelFormatName),
                    say("the point \"%1\" lacks a name, a size or a known type", oneLine(facts.name, 40)));
    SunSpecPoint point{oneLine(facts.name, 100),
                       {.name = oneLine(facts.label.empty() ? facts.name : facts.label, 150),
                        .unit = usualUnit(facts.unit),
                        .radix = type->radix},
                       facts.factor};
    Register& reg = point.reg;
    setAccess(reg, facts.isWritable ? Access::ReadWrite : Access::ReadOnly);
    if (!isText) {
        reg.format = *parseType(type->ours);
        if (hasWordOrder(reg.format))
            reg.format.order = ByteOrder::Abcd;
        COILBOX_TRY(setIfGiven(reg, "sentinel", type->notImplemented));
    }
    if (const auto constant = parseReal(facts.factor); constant && std::abs(*constant) <= 10) {
        reg.scale = divisorFor(Decimal(1.0).timesPowerOfTen(static_cast<int>(*constant)));
        point.factor.clear();
    }
    if (!isText && !facts.names.empty())
        (facts.type.starts_with("bitfield") ? setBitNames : setValueNames)(reg, facts.names);
    // What is longer than any of our types comes in parts.
    for (std::uint64_t left = isText                     ? 2 * facts.size
                              : facts.type == "ipv6addr" ? 16
                                                         : reg.format.bytes();
         left > 0; left -= reg.format.bytes()) {
        if (isText) {
            reg.format = {ValueType::Text, {}, static_cast<std::uint8_t>(std::min<std::uint64_t>(left, longestText))};
            COILBOX_TRY(setIfGiven(reg, "sentinel", type->notImplemented));
        }
        group.points.push_back(point);
        reg.name = oneLine(reg.name, 150) + " (continued)";
    }
    return {};
}

void setCount(SunSpecGroup& group, const std::string& count) {
    if (const auto number = parseUnsigned(count))
        group.count = static_cast<std::uint32_t>(std::min<std::uint64_t>(*number, addressesInTable));
    else
        group.countPoint = count;
}

std::string textIn(const QJsonValue& value) {
    return value.toVariant().toString().trimmed().toStdString();
}

Result<SunSpecGroup> groupIn(const QJsonObject& json, std::size_t depth) {
    if (depth > deepestGroup)
        return fail(ProblemId::OverLimit, say("levels of groups"), deepestGroup);
    SunSpecGroup group{oneLine(textIn(json.contains(u"label") ? json["label"] : json["name"]), 100)};
    setCount(group, textIn(json["count"]));
    for (const QJsonValue point : json["points"].toArray()) {
        PointFacts facts{textIn(point["name"]),
                         textIn(point["label"]),
                         textIn(point["type"]),
                         static_cast<std::uint64_t>(point["size"].toInt()),
                         textIn(point["sf"]),
                         textIn(point["units"]),
                         textIn(point["access"]) == "RW"};
        for (const QJsonValue symbol : point["symbols"].toArray())
            facts.names.push_back({textIn(symbol["value"]), textIn(symbol["name"])});
        COILBOX_TRY(addPoint(facts, group));
    }
    for (const QJsonValue inner : json["groups"].toArray())
        COILBOX_TRY(groupIn(inner.toObject(), depth + 1).map([&group](const SunSpecGroup& made) {
            group.groups.push_back(made);
        }));
    return group;
}

class TableReader {
public:
    Result<> take(const QStringList& cells) {
        const auto cell = [&cells](qsizetype index) { return cells.value(index).toStdString(); };
        if (cell(0) == "=")
            return beginModel(cell(1), cells.value(2).toUShort());
        if (m_open.empty() || (cell(0) == "}" && m_open.size() == 1) || m_open.size() > deepestGroup)
            return fail(ProblemId::BadMapFile, Phrase::term(modelFormatName), say("the line is out of place"));
        m_hasBody = true;
        if (cell(0) == "{") {
            setCount(m_open.emplace_back(SunSpecGroup{cell(1)}), cell(2));
        } else if (cell(0) == "}") {
            m_open[m_open.size() - 2].groups.push_back(m_open.back());
            m_open.pop_back();
        } else {
            const QString type = cells.value(2);
            PointFacts facts{cell(0),
                             cell(1),
                             type.section(u':', 0, 0).toStdString(),
                             type.section(u':', 1).toUInt(),
                             cell(3),
                             cell(4),
                             cell(5) == "rw"};
            for (const QString& pair : cells.value(6).split("; ", Qt::SkipEmptyParts))
                facts.names.push_back({pair.section(u'=', 0, 0).toStdString(), pair.section(u'=', 1).toStdString()});
            return addPoint(facts, m_open.back());
        }
        return {};
    }

    SunSpecModels finish() {
        endModels();
        return std::move(m_models);
    }

private:
    Result<> beginModel(const std::string& title, std::uint16_t id) {
        if (m_hasBody)
            endModels();
        m_titles[id] = title;
        m_open = {SunSpecGroup()};
        COILBOX_TRY(addPoint({"ID", "Model", "uint16"}, m_open.front()));
        return addPoint({"L", "Length of the model", "uint16"}, m_open.front());
    }

    void endModels() {
        for (const auto& [id, title] : std::exchange(m_titles, {}))
            (m_models[id] = m_open.front()).label = title;
        m_hasBody = false;
    }

    SunSpecModels m_models;
    std::map<std::uint16_t, std::string> m_titles; // of the models that share the points being read
    std::vector<SunSpecGroup> m_open;
    bool m_hasBody = false;
};

} // namespace

Result<SunSpecModels> parseSunSpecTable(std::string_view text) {
    TableReader reader;
    for (const std::string_view line : split(text, "\n")) {
        if (!line.starts_with('#'))
            COILBOX_TRY(reader.take(QString::fromStdString(std::string(line)).split(u'|')));
    }
    return reader.finish();
}

Result<SunSpecModels> parseSunSpecJson(std::string_view text) {
    if (text.size() > largestModelFile)
        return fail(ProblemId::OverLimit, say("megabytes in a SunSpec model"), largestModelFile >> 20);
    QJsonParseError error;
    const QJsonDocument json =
        QJsonDocument::fromJson(QByteArray(text.data(), static_cast<qsizetype>(text.size())), &error);
    if (json.isNull())
        return fail(Problem(ProblemId::BadMapFile, Phrase::term(modelFormatName), error.errorString().toStdString())
                        .at(lineName(std::ranges::count(text.substr(0, error.offset), '\n') + 1)));
    const int id = json["id"].toInt();
    Result<SunSpecGroup> model = groupIn(json["group"].toObject(), 0);
    COILBOX_TRY(model);
    if (id < 1 || id > 0xFFFE || model->points.size() < 2 || model->points[0].name != "ID" ||
        model->points[1].name != "L")
        return fail(ProblemId::BadMapFile, Phrase::term(modelFormatName),
                    say("it needs an id, and a group that begins with the points ID and L"));
    return SunSpecModels{{static_cast<std::uint16_t>(id), std::move(*model)}};
}

} // namespace coilbox
