#include "config/display.h"
#include "config/setting.h"
#include "files/text_file.h"
#include "files/xml.h"
#include "files/xml_comments.h"

#include <QFileInfo>
#include <QXmlStreamWriter>

namespace coilbox {
namespace {

constexpr unsigned formulasVersion = 2;

QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

class Writer {
public:
    explicit Writer(const Configuration& configuration) : m_config(configuration), m_xml(&m_output) {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(2);
    }

    std::string write() {
        m_xml.writeStartDocument();
        m_xml.writeStartElement(text("coilbox"));
        // The version is known only at the end, and is then put between these quotes.
        m_xml.writeAttribute(text("version"), QString());
        const qsizetype versionAt = m_output.lastIndexOf('"');
        group("general", generalSettings(), m_config.general);
        for (const Side side : {Side::ToSlave, Side::ToMaster}) {
            m_scope.side = side;
            for (const Interface& each : m_config.interfaces(side))
                group(side == Side::ToSlave ? "interface-to-slave" : "interface-to-master", interfaceSettings(), each);
        }
        for (const Device& each : m_config.devices)
            device(each);
        for (const Command& each : m_config.commands)
            group("command", commandSettings(), each);
        for (const FaultRule& each : m_config.faults)
            group("fault", faultSettings(), each);
        for (const AlarmRule& each : m_config.alarms) {
            group("alarm", alarmSettings(), each);
            m_version = std::max(m_version, formulasVersion);
        }
        group("logging", loggingSettings(), m_config.logging);
        display(*m_config.display);
        m_xml.writeEndDocument();
        return m_output.insert(versionAt, QByteArray::number(m_version)).toStdString();
    }

private:
    void requireVersionOf(const SettingInfo& setting, std::string_view value) {
        m_version = std::max(m_version, setting.versionFor(value));
    }

    // What matters is written even at its default, so that it can be edited and so that Merge takes it over.
    // A newer setting is not, because it would close the file to older releases for nothing.
    template <typename Owner>
    void settings(const Settings<Owner>& list, const Owner& owner) {
        static const Owner defaults;
        for (const Setting<Owner>& setting : list) {
            const std::string value = setting.get(owner);
            const bool evenAtDefault = setting.since == 1 && setting.matters(owner, m_scope);
            if (!setting.isPreset && (evenAtDefault || value != setting.get(defaults))) {
                m_xml.writeTextElement(text(setting.name), text(value));
                requireVersionOf(setting, value);
            }
        }
    }

    template <typename Owner>
    void group(std::string_view element, const Settings<Owner>& list, const Owner& owner) {
        m_xml.writeStartElement(text(element));
        settings(list, owner);
        m_xml.writeEndElement();
    }

    void device(const Device& written) {
        m_xml.writeStartElement(text("device"));
        settings(deviceSettings(), written);
        group("address-mapping", mappingSettings(), written);
        group("wide-values", layoutSettings(), written);
        group("polling", pollingSettings(), written);
        identification(written.model.identification);
        const std::span<const Register> computed = written.model.computed();
        registers(std::span(written.model.registers).first(written.model.registers.size() - computed.size()));
        for (const Register& each : computed)
            computedValue(each);
        m_xml.writeEndElement();
    }

    void display(const Display& written) {
        if (written != Display())
            group("display", displaySettings(), written);
        for (const QuickView& each : written.quickViews)
            group("quick-view", quickViewSettings(), each);
        for (const Trace& each : written.traces)
            group("trace", traceSettings(), each);
        for (const DashboardItem& each : written.dashboard)
            group("dashboard-item", dashboardItemSettings(), each);
    }

    void identification(const Identification& written) {
        m_xml.writeStartElement(text("identification"));
        for (const auto& [id, entry] : written.objects) {
            m_xml.writeEmptyElement(text("object"));
            m_xml.writeAttribute(text("id"), text("0x" + toHex(Bytes{id})));
            m_xml.writeAttribute(text("name"), text(entry.name));
            m_xml.writeAttribute(text("value"), text(entry.value));
        }
        m_xml.writeTextElement(text("slave-id-report"), text(toHex(written.slaveIdReport)));
        m_xml.writeEndElement();
    }

    void computedValue(const Register& written) {
        m_xml.writeEmptyElement(text("computed"));
        for (const Setting<Register>& setting : computedSettings()) {
            if (const std::string value = setting.get(written); !value.empty())
                m_xml.writeAttribute(text(setting.name), text(value));
        }
        m_version = std::max(m_version, formulasVersion);
    }

    void registers(std::span<const Register> written) {
        std::vector<std::optional<std::string>> defaults;
        for (const Setting<Register>& setting : registerSettings()) {
            const bool always = setting.name == "table" || setting.name == "address" || setting.name == "type";
            defaults.push_back(always ? std::nullopt : std::optional(setting.get(Register())));
        }
        m_xml.writeStartElement(text("registers"));
        for (const Register& reg : written) {
            m_xml.writeEmptyElement(text("register"));
            for (std::size_t i = 0; i < defaults.size(); ++i) {
                const Setting<Register>& setting = registerSettings()[i];
                if (setting.isPreset)
                    continue;
                if (const std::string value = setting.get(reg); value != defaults[i]) {
                    m_xml.writeAttribute(text(setting.name), text(value));
                    requireVersionOf(setting, value);
                }
            }
        }
        m_xml.writeEndElement();
    }

    const Configuration& m_config;
    Scope m_scope{m_config.general.mode, Side::ToSlave, m_config.general.listensOnly()};
    unsigned m_version = 1;
    QByteArray m_output;
    QXmlStreamWriter m_xml;
};

} // namespace

std::string writeConfiguration(const Configuration& configuration) {
    return Writer(configuration).write();
}

std::string textToSave(const QString& path, const Configuration& configuration, std::string_view sourceText) {
    const std::string replaced = QFileInfo(path).isFile() ? readTextFile(path).value_or("") : "";
    return withCommentsOf({sourceText, replaced == sourceText ? std::string_view() : replaced},
                          writeConfiguration(configuration));
}

Result<> saveConfiguration(const QString& path, const Configuration& configuration) {
    return writeFileAtomically(path, textToSave(path, configuration));
}

} // namespace coilbox
