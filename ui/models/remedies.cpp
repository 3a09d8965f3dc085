#include "models/remedies.h"

#include "config/setting.h"
#include "registers/values/text.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

class RemedyFinder {
    Q_DECLARE_TR_FUNCTIONS(Remedy)
public:
    RemedyFinder(const Configuration& config, const std::string& source, const Problem& problem)
        : m_config(config), m_source(source), m_problem(problem) {}

    std::optional<Remedy> find() const {
        using enum ProblemId;
        switch (m_problem.id) {
        case SwappedCrc:
        case AsciiBareLineFeed:
        case AsciiOtherStart:
        case WrongMbapLength:
        case WideByteCount:
        case UniversalId:
        case WrongTransactionId:
        case WrongSlaveId:
        case WrongEcho:
        case ResponseTooLong:
        case RequestSize:
        case ZeroCount:
        case BadCoilValue:
            return ofDevices(tr("Turn Strict Checking Off for %1"), deviceSettings(), "strict", "false", concerned({}));
        case Timeout:
        case LateResponse:
            return longerTimeout();
        case TryOtherWrite:
            return ofDevices(isSingleWrite(value(2)) ? tr("Use Write-Single Functions for %1")
                                                     : tr("Use Write-Multiple Functions for %1"),
                             deviceSettings(), "write-single", isSingleWrite(value(2)) ? "true" : "false",
                             concerned(value(0)));
        case PartialValue:
            return ofDevices(tr("Allow Parts of Values for %1"), layoutSettings(), "whole-values-only", "false",
                             concerned({}));
        case FrameIncomplete:
        case FrameTooShort:
        case AsciiNoEnd:
            return longerPause();
        case ClosesAfterResponse:
            return ofInterface(tr("Disconnect After Each Request"), "disconnect-after-request", "true");
        case AdapterEcho:
            return ofInterface(tr("Set Echo to On"), "echo", "on");
        case PduTooLarge:
            return ofGeneral(tr("Set Max PDU Size to %1").arg(toQt(value(0))), "max-pdu-size", value(0));
        case CountLimit:
            return ofGeneral(tr("Turn Check Count Limits Off"), "check-count-limits", "false");
        case ByteCountOverflow:
            return ofGeneral(tr("Allow Long Messages"), "allow-long-messages", "true");
        default:
            return std::nullopt;
        }
    }

private:
    static bool isSingleWrite(const std::string& function) { return function == "5" || function == "6"; }
    std::string value(std::size_t index) const {
        return index < m_problem.values.size() ? m_problem.values[index].text() : "";
    }
    Side side() const { return m_config.general.mode == Mode::Slave ? Side::ToMaster : Side::ToSlave; }

    // The devices that the source may stand for. An empty slave ID is any.
    std::vector<std::size_t> concerned(const std::string& slaveId) const {
        const Interface* link = findByName(m_config.interfaces(side()), m_source);
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < m_config.devices.size(); ++i) {
            const Device& device = m_config.devices[i];
            const bool isThere = !link                      ? device.name == m_source
                                 : side() == Side::ToMaster ? device.isServedOn(*link)
                                                            : &m_config.interfaceOf(device) == link;
            if (isThere && (slaveId.empty() || parseUnsigned(slaveId) == device.slaveId))
                found.push_back(i);
        }
        return found;
    }

    std::optional<Remedy> ofDevices(const QString& title, const Settings<Device>& settings, std::string_view name,
                                    const std::string& text, std::vector<std::size_t> devices) const {
        const Setting<Device>* setting = findSetting(settings, name);
        std::erase_if(devices, [&](std::size_t index) { return setting->get(m_config.devices[index]) == text; });
        if (devices.empty())
            return std::nullopt;
        const QString whom = devices.size() == 1 ? toQt(m_config.devices[devices.front()].name).left(30)
                                                 : tr("All %1 Devices There").arg(devices.size());
        return Remedy{title.arg(whom), [=](Configuration& next) -> Result<> {
                          for (const std::size_t index : devices)
                              COILBOX_TRY(setting->set(next.devices[index], text));
                          return {};
                      }};
    }

    const Interface* link() const {
        const std::vector<std::size_t> devices = concerned({});
        const Interface* named = findByName(m_config.interfaces(side()), m_source);
        return named || devices.empty() || side() == Side::ToMaster
                   ? named
                   : &m_config.interfaceOf(m_config.devices[devices.front()]);
    }

    std::optional<Remedy> ofInterface(const QString& title, std::string_view name, const std::string& text) const {
        const Setting<Interface>* setting = findSetting(interfaceSettings(), name);
        // A monitor may have an interface of this name on each side.
        const bool isAmbiguous = m_config.general.mode == Mode::Monitor && findByName(m_config.toMasters, m_source);
        if (!link() || isAmbiguous || setting->get(*link()) == text)
            return std::nullopt;
        return Remedy{title, [setting, text, side = side(), own = link()->name](Configuration& next) {
                          return setting->set(*findByName(next.interfaces(side), own), text);
                      }};
    }

    std::optional<Remedy> ofGeneral(const QString& title, std::string_view name, const std::string& text) const {
        const Setting<General>* setting = findSetting(generalSettings(), name);
        if (setting->get(m_config.general) == text)
            return std::nullopt;
        return Remedy{title, [setting, text](Configuration& next) { return setting->set(next.general, text); }};
    }

    std::optional<Remedy> longerTimeout() const {
        constexpr Milliseconds longestUseful{10'000};
        const std::vector<std::size_t> devices = concerned(value(0));
        if (devices.size() != 1)
            return std::nullopt;
        const Milliseconds next = 2 * m_config.devices[devices.front()].own.over(m_config.general).responseTimeout;
        const std::string text = std::to_string(next.count());
        return next > longestUseful
                   ? std::nullopt
                   : ofDevices(tr("Wait %1 ms for %2").arg(next.count()), deviceSettings(), "timeout", text, devices);
    }

    std::optional<Remedy> longerPause() const {
        if (!link() || link()->endOfMessage >= Milliseconds(1000))
            return std::nullopt;
        const auto next = std::max<std::int64_t>(2 * link()->endOfMessage.count(), 50);
        return ofInterface(tr("Set the EOM Timeout to %1 ms").arg(next), "eom-timeout", std::to_string(next));
    }

    const Configuration& m_config;
    const std::string& m_source;
    const Problem& m_problem;
};

} // namespace

std::optional<Remedy> remedyFor(const Configuration& config, const std::string& source, const Problem& problem) {
    return RemedyFinder(config, source, problem).find();
}

} // namespace coilbox::ui
