#include "config/display.h"
#include "config/endpoint_url.h"
#include "config/formula.h"
#include "config/formula_links.h"
#include "config/setting.h"
#include "files/text_file.h"
#include "files/xml.h"
#include "registers/values/text.h"

#include <QFileInfo>
#include <QStringList>
#include <QXmlStreamReader>

namespace coilbox {
namespace {

using Texts = std::vector<NamedText>;

// No element has this many settings.
constexpr std::size_t mostSettingsInElement = 500;

// Unknown elements are refused, never skipped: a misspelt setting must not pass silently. That bounds the depth too.
class Reader {
public:
    Reader(const std::string& text, const Configuration* base) : m_merging(base != nullptr) {
        // XML allows nothing before its declaration, but editors and copying put blank lines there.
        const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
        m_skippedLines = std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start), '\n');
        m_xml.addData(QString::fromUtf8(text.data() + start, static_cast<qsizetype>(text.size() - start)));
        m_config = base ? *base : Configuration{{}, {}, {}, {}};
    }

    Result<Configuration> read() {
        const Result<> done = document();
        if (m_xml.hasError())
            return fail(
                Problem(ProblemId::BadXml, say("The XML is broken: %1", m_xml.errorString().toStdString())).at(here()));
        COILBOX_TRY(done);
        for (const Side side : {Side::ToSlave, Side::ToMaster}) {
            if (m_config.interfaces(side).empty())
                m_config.interfaces(side).push_back(defaultInterface(side));
        }
        for (Command& command : m_config.commands) {
            if (dropIdleOrder(command.format))
                warnings.push_back(located(Problem(ProblemId::OrderDropped).at(command.name)));
        }
        if (m_config.devices.empty())
            m_config.devices.emplace_back();
        if (const Result<> checked = m_config.check(); !checked)
            return fail(located(checked.error()));
        std::ranges::move(brokenFormulas(m_config), std::back_inserter(warnings));
        return std::move(m_config);
    }

    std::vector<Problem> warnings;

private:
    struct DeviceTexts {
        Texts own;
        Texts mapping;
        Texts layout;
        Texts polling;
        std::optional<Identification> identification;
        std::vector<Register> registers;
        std::vector<std::size_t> registerLines;
    };

    std::size_t line() const { return m_skippedLines + m_xml.lineNumber(); }
    Phrase here() const { return lineName(line()); }
    std::string element() const { return m_xml.name().toString().toStdString(); }
    tl::unexpected<Problem> refuse(const Phrase& why) const { return fail(Problem(ProblemId::BadXml, why).at(here())); }

    // Checks of the whole name an item; the file knows its line.
    Problem located(const Problem& problem) const {
        const auto found = m_placeOfItem.find(problem.place.text());
        return found == m_placeOfItem.end() ? problem : problem.at(found->second);
    }

    Result<> document() {
        while (!m_xml.atEnd() && m_xml.readNext() != QXmlStreamReader::StartElement) {
            if (m_xml.isDTD())
                return refuse(say("Document type and entity declarations are not allowed"));
        }
        if (m_xml.name() != u"coilbox")
            return refuse(say("This is not a Coilbox configuration: its root is <%1>, not <coilbox>", element()));
        const std::string version = m_xml.attributes().value(QLatin1String("version")).toString().toStdString();
        const auto number = Decimal::parse(version);
        if (number && *number > Decimal(std::uint64_t{xmlFormatVersion}))
            return fail(ProblemId::NewerFormat, version, xmlFormatVersion);
        bool isKnown = false;
        for (std::uint64_t known = 1; known <= xmlFormatVersion; ++known)
            isKnown = isKnown || number == Decimal(known);
        if (!isKnown)
            return refuse(say("<coilbox> needs a version from 1 to %1, such as version=\"1\"", xmlFormatVersion));
        COILBOX_TRY(allowAttributes({"version"}));
        COILBOX_TRY(children([this] { return topLevel(); }));
        while (!m_xml.atEnd())
            m_xml.readNext();
        return {};
    }

    Result<> children(const std::function<Result<>()>& each) {
        while (!m_xml.atEnd() && m_xml.readNext() != QXmlStreamReader::EndElement) {
            if (m_xml.isStartElement())
                COILBOX_TRY(each());
            else if (m_xml.isCharacters() && !m_xml.text().trimmed().isEmpty())
                return refuse(
                    say("The text \"%1\" stands outside any setting", m_xml.text().trimmed().toString().toStdString()));
        }
        return {};
    }

    Result<> unexpectedElement() const { return refuse(say("<%1> does not belong here", element())); }

    // Those with a prefix belong to other tools, such as an editor's xsi:schemaLocation.
    Result<> allowAttributes(const QStringList& known) const {
        for (const QXmlStreamAttribute& attribute : m_xml.attributes()) {
            if (attribute.prefix().isEmpty() && !known.contains(attribute.name()))
                return refuse(say("<%1> has no attribute %2", element(), attribute.name().toString().toStdString()));
        }
        return {};
    }

    Texts attributes() const {
        Texts texts;
        for (const QXmlStreamAttribute& attribute : m_xml.attributes())
            texts.push_back({attribute.name().toString().toStdString(), attribute.value().toString().toStdString()});
        return texts;
    }

    Result<> addText(Texts& texts) {
        if (texts.size() >= mostSettingsInElement)
            return fail(
                Problem(ProblemId::OverLimit, say("settings in one element"), mostSettingsInElement).at(here()));
        if (!m_xml.attributes().isEmpty())
            return refuse(say("<%1> does not belong here, or takes no attributes", element()));
        NamedText text{element(), {}, here()};
        text.text = m_xml.readElementText().toStdString();
        texts.push_back(std::move(text));
        return {};
    }

    // Settings may also be given as attributes.
    void addAttributes(Texts& texts) const {
        for (NamedText& text : attributes()) {
            text.place = here();
            texts.push_back(std::move(text));
        }
    }

    Result<> readTexts(Texts& texts) {
        addAttributes(texts);
        return children([&] { return addText(texts); });
    }

    template <typename Owner>
    Result<> group(const Settings<Owner>& settings, Owner& owner) {
        Texts texts;
        COILBOX_TRY(readTexts(texts));
        return applyAll(settings, owner, texts);
    }

    // The item that an element describes: when merging, the one of its name; otherwise a new one.
    template <typename Item>
    Result<Item*> itemFor(std::vector<Item>& items, const Texts& texts, const std::string& kind, Item fresh,
                          const Phrase& place) {
        const NamedText* name = findByName(texts, "name");
        const std::size_t ordinal = ++m_seen[kind].first;
        fresh.name = name ? std::string(trimmed(name->text))
                          : fresh.name.substr(0, fresh.name.find(' ')) + " " + std::to_string(ordinal);
        if (ordinal > mostCommands)
            return fail(Problem(ProblemId::OverLimit, say("<%1> elements", kind), mostCommands).at(place));
        if (!m_seen[kind].second.insert(fresh.name).second)
            return fail(Problem(ProblemId::DuplicateName, kind, fresh.name).at(place));
        m_placeOfItem[fresh.name] = place;
        Item* existing = m_merging ? findByName(items, fresh.name) : nullptr;
        return existing ? existing : &items.emplace_back(std::move(fresh));
    }

    template <typename Item>
    Result<> listed(const Settings<Item>& settings, std::vector<Item>& items, const Item& fresh, bool replacesWhole) {
        const std::string kind = element();
        const Phrase place = here();
        Texts texts;
        COILBOX_TRY(readTexts(texts));
        const Result<Item*> item = itemFor(items, texts, kind, fresh, place);
        COILBOX_TRY(item);
        if (replacesWhole)
            **item = {.name = (*item)->name};
        return applyAll(settings, **item, texts);
    }

    // Merging a file twice must not double its items, which have no names to tell them by.
    template <typename Item>
    Result<> unnamed(const Settings<Item>& settings, std::vector<Item>& items, std::size_t most) {
        const Problem tooMany = Problem(ProblemId::OverLimit, say("<%1> elements", element()), most).at(here());
        Item item;
        COILBOX_TRY(group(settings, item));
        if (!m_merging || std::ranges::count(items, item) == 0)
            items.push_back(std::move(item));
        return items.size() > most ? fail(tooMany) : Result<>();
    }

    Result<> topLevel() {
        const QStringView name = m_xml.name();
        if ((name == u"general" || name == u"logging" || name == u"display") && ++m_seen[element()].first > 1)
            return refuse(say("There is a second <%1>", element()));
        if (name == u"general")
            return group(generalSettings(), m_config.general);
        if (name == u"logging")
            return group(loggingSettings(), m_config.logging);
        if (name == u"interface-to-slave")
            return listed(interfaceSettings(), m_config.toSlaves, defaultInterface(Side::ToSlave), false);
        if (name == u"interface-to-master")
            return listed(interfaceSettings(), m_config.toMasters, defaultInterface(Side::ToMaster), false);
        if (name == u"command")
            return listed(commandSettings(), m_config.commands, Command{.name = "Command"}, true);
        if (name == u"fault")
            return listed(faultSettings(), m_config.faults, FaultRule(), true);
        if (name == u"alarm")
            return listed(alarmSettings(), m_config.alarms, AlarmRule(), true);
        if (name == u"display")
            return group(displaySettings(), *m_config.display);
        if (name == u"quick-view")
            return listed(quickViewSettings(), m_config.display->quickViews, QuickView(), true);
        if (name == u"trace")
            return unnamed(traceSettings(), m_config.display->traces, mostTraces);
        if (name == u"dashboard-item")
            return unnamed(dashboardItemSettings(), m_config.display->dashboard, mostDashboardItems);
        return name == u"device" ? device() : unexpectedElement();
    }

    Result<> device() {
        const Phrase place = here();
        DeviceTexts parts;
        addAttributes(parts.own);
        COILBOX_TRY(children([&] { return devicePart(parts); }));
        const Result<Device*> found = itemFor(m_config.devices, parts.own, "device", Device(), place);
        COILBOX_TRY(found);
        Device& target = **found;
        COILBOX_TRY(applyAll(deviceSettings(), target, parts.own));
        COILBOX_TRY(applyAll(mappingSettings(), target, parts.mapping));
        COILBOX_TRY(applyAll(layoutSettings(), target, parts.layout));
        COILBOX_TRY(applyAll(pollingSettings(), target, parts.polling));
        if (parts.identification)
            target.model.identification = *parts.identification;
        for (std::size_t i = 0; i < parts.registers.size(); ++i) {
            if (const Result<> placed = target.model.checkPlacement(parts.registers[i]); !placed)
                return fail(placed.error().at(lineName(parts.registerLines[i])));
        }
        target.model.merge(std::move(parts.registers));
        return target.model.check().map_error([&](const Problem& problem) { return problem.at(place); });
    }

    Result<> devicePart(DeviceTexts& parts) {
        const QStringView name = m_xml.name();
        if (name == u"address-mapping")
            return readTexts(parts.mapping);
        if (name == u"wide-values")
            return readTexts(parts.layout);
        if (name == u"polling")
            return readTexts(parts.polling);
        if (name == u"computed")
            return addComputed(parts);
        if (name != u"registers" && name != u"identification")
            return addText(parts.own);
        COILBOX_TRY(allowAttributes({}));
        if (name == u"registers")
            return children([&] { return m_xml.name() == u"register" ? addRegister(parts) : unexpectedElement(); });
        parts.identification.emplace().objects.clear();
        return children([&] { return identificationPart(*parts.identification); });
    }

    Result<> addComputed(DeviceTexts& parts) {
        if (++m_formulaCount > mostFormulas)
            return fail(Problem(ProblemId::OverLimit, say("formulas"), mostFormulas).at(here()));
        parts.registerLines.push_back(line());
        return group(computedSettings(), parts.registers.emplace_back(asComputed({})));
    }

    Result<> addRegister(DeviceTexts& parts) {
        if (parts.registers.size() >= mostRegisters)
            return fail(Problem(ProblemId::OverLimit, say("registers in a device"), mostRegisters).at(here()));
        Texts texts = attributes();
        const NamedText* table = findByName(texts, "table");
        if (!table || !findByName(texts, "address"))
            return refuse(say("A <register> needs a table and an address"));
        Register& reg = parts.registers.emplace_back();
        if (indexOfName(tableNames, table->text) <= static_cast<std::size_t>(Table::Discrete))
            reg.format = {ValueType::Int1};
        parts.registerLines.push_back(line());
        if (const Result<> applied = applyAll(registerSettings(), reg, texts); !applied)
            return fail(applied.error().at(here()));
        if (!reg.formula.empty() && ++m_formulaCount > mostFormulas)
            return fail(Problem(ProblemId::OverLimit, say("formulas"), mostFormulas).at(here()));
        if (dropIdleOrder(reg.format))
            warnings.push_back(Problem(ProblemId::OrderDropped).at(here()));
        if (const NamedText* simulation = findByName(texts, "simulation"))
            noteConflicts(reg, simulation->text);
        return children([this] { return unexpectedElement(); });
    }

    // Earlier releases wrote the motion twice, and a hand may have changed only one of the two.
    void noteConflicts(const Register& reg, const std::string& simulation) {
        for (const NamedText& part : parseQuery(simulation)) {
            const Setting<Register>* setting = findSetting(registerSettings(), part.name);
            if (Register other; setting && setting->set(other, part.text) && setting->get(other) != setting->get(reg))
                warnings.push_back(
                    Problem(ProblemId::SettingsConflict, part.name, setting->get(reg), part.text).at(here()));
        }
    }

    Result<> identificationPart(Identification& identification) {
        const auto atLine = [place = here()](const Problem& problem) { return problem.at(place); };
        if (m_xml.name() == u"slave-id-report") {
            COILBOX_TRY(allowAttributes({}));
            return identification.setSlaveIdReport(m_xml.readElementText().toStdString()).map_error(atLine);
        }
        if (m_xml.name() != u"object")
            return unexpectedElement();
        COILBOX_TRY(allowAttributes({"id", "name", "value"}));
        const auto attribute = [this](const char* name) {
            return m_xml.attributes().value(QLatin1String(name)).toString().toStdString();
        };
        const auto id = parseUnsigned(attribute("id"));
        if (!id || *id > 0xFF || !m_xml.attributes().hasAttribute(QLatin1String("value")))
            return refuse(say("An <object> needs an id from 0 to 255 and a value"));
        const IdentityEntry entry{attribute("name"), attribute("value")};
        COILBOX_TRY(identification.setObject(static_cast<std::uint8_t>(*id), entry).map_error(atLine));
        return children([this] { return unexpectedElement(); });
    }

    QXmlStreamReader m_xml;
    Configuration m_config;
    bool m_merging;
    std::size_t m_skippedLines = 0;
    std::size_t m_formulaCount = 0;
    std::map<std::string, std::pair<std::size_t, std::set<std::string>>> m_seen; // count and names, by element
    std::map<std::string, Phrase> m_placeOfItem;
};

} // namespace

Result<Configuration> readConfiguration(const std::string& text, const Configuration* base) {
    return Reader(text, base).read();
}

Result<ConfigurationFile> openConfiguration(const QString& path, const Configuration* base) {
    Result<std::string> text = inFile(path, readTextFile(path));
    COILBOX_TRY(text);
    Reader reader(*text, base);
    Result<Configuration> configuration = inFile(path, reader.read());
    COILBOX_TRY(configuration);
    for (const Side side : {Side::ToSlave, Side::ToMaster}) {
        for (Interface& each : configuration->interfaces(side)) {
            if (std::string& folder = each.endpoint.tls.folder; folder.empty())
                folder = QFileInfo(path).absolutePath().toStdString();
        }
    }
    for (Problem& warning : reader.warnings)
        warning = warning.at(path.toStdString());
    return ConfigurationFile{std::move(*configuration), std::move(*text), std::move(reader.warnings)};
}

Result<Configuration> loadConfiguration(const QString& path, const Configuration* base) {
    return openConfiguration(path, base).map([](ConfigurationFile file) { return std::move(file.configuration); });
}

} // namespace coilbox
