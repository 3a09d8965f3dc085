#include "engine/probing/identify_steps.h"

#include "registers/values/text.h"

namespace coilbox {
namespace {

constexpr std::size_t mostModels = 200;
constexpr std::uint32_t usualBase = 40'000;

class ChainWalker {
public:
    ChainWalker(Explorer& explorer, SlaveId slaveId, const SunSpecModels& models)
        : m_explorer(explorer), m_slaveId(slaveId), m_models(models) {}

    Task<Result<std::optional<IdentifiedDevice>>> walk() {
        for (const std::uint32_t base : {usualBase, 0U, 50'000U}) {
            m_explorer.reportProgress(0, say("Looking for SunSpec at holding %1", base));
            const Result<Bytes> marker = co_await read(base, 2);
            if (!marker || !std::ranges::equal(*marker, asBytes("SunS")))
                continue;
            const Result<> followed = co_await follow(base + 2);
            if (!followed)
                co_return fail(followed.error());
            co_return std::optional(deviceAt(base));
        }
        co_return std::optional<IdentifiedDevice>();
    }

private:
    // A response that is lost must not pass for the end of the chain.
    Task<Result<Bytes>> read(std::uint32_t address, std::uint16_t count) {
        const Range range{static_cast<std::uint16_t>(address), count};
        Result<Bytes> data = co_await m_explorer.read(m_slaveId, Table::Holding, range);
        const bool mayPass = !data && (!data.error().is(ProblemKind::Exception) ||
                                       (m_hasMarker && data.error().id == ProblemId::DeviceFailure));
        if (mayPass && (m_hasMarker || address == usualBase))
            data = co_await m_explorer.read(m_slaveId, Table::Holding, range);
        co_return data;
    }

    Task<Result<>> follow(std::uint32_t address) {
        m_hasMarker = true;
        while (address + 2 <= addressesInTable) {
            const Result<Bytes> head = co_await read(address, 2);
            const bool isRefused =
                !head && (head.error().id == ProblemId::IllegalAddress || head.error().id == ProblemId::IllegalValue);
            if (!head && !isRefused)
                co_return fail(head.error());
            if (isRefused || wordAt(*head, 0) == 0 || wordAt(*head, 0) == 0xFFFF)
                break;
            if (m_chain.size() == mostModels)
                co_return fail(ProblemId::OverLimit, say("SunSpec models in a device"), mostModels);
            m_chain.push_back({wordAt(*head, 0), address, wordAt(*head, 2)});
            m_explorer.reportProgress(0, say("Reading SunSpec model %1", m_chain.back().id));
            const Result<> counted = co_await readCounts(m_chain.back());
            if (!counted)
                co_return counted;
            address += 2 + m_chain.back().length;
        }
        co_return Result<>();
    }

    Task<Result<>> readCounts(ChainLink& link) {
        const auto model = m_models.find(link.id);
        const auto points =
            model == m_models.end() ? std::map<std::string, std::uint32_t>() : countPointsOf(model->second);
        for (const auto& point : points) {
            if (point.second >= 2 + link.length || link.start + point.second >= addressesInTable)
                continue;
            const Result<Bytes> count = co_await read(link.start + point.second, 1);
            if (!count && !count.error().is(ProblemKind::Exception))
                co_return fail(count.error());
            if (count && wordAt(*count, 0) != 0xFFFF)
                link.counts[point.first] = wordAt(*count, 0);
        }
        co_return Result<>();
    }

    IdentifiedDevice deviceAt(std::uint32_t base) const {
        IdentifiedDevice found{.how = Recognition::SunSpec, .device = {.name = "SunSpec device", .slaveId = m_slaveId}};
        found.device.polling.continueAfterException = true;
        std::string defined;
        std::string skipped;
        std::map<std::uint16_t, int> instances;
        std::set<std::string> names;
        for (const ChainLink& link : m_chain) {
            const auto model = m_models.find(link.id);
            std::string& list = model == m_models.end() ? skipped : defined;
            list += (list.empty() ? "" : ", ") + std::to_string(link.id);
            if (model == m_models.end())
                continue;
            const int instance = ++instances[link.id];
            const std::string number = std::to_string(link.id) + (instance > 1 ? " #" + std::to_string(instance) : "");
            for (PlacedPoint& placed : placePoints(model->second, link)) {
                Register& reg = found.device.model.registers.emplace_back(std::move(placed.reg));
                reg.id = newRegisterId();
                reg.group = number + " " + model->second.label;
                if (!names.insert(reg.name).second)
                    reg.name += " (" + number + ")";
                found.values.push_back({{}, link.id, std::move(placed.point)});
            }
        }
        found.evidence = {say("The SunSpec marker is at holding %1", base),
                          defined.empty() ? say("Models: none") : say("Models: %1", defined)};
        if (!skipped.empty())
            found.evidence.push_back(say("Left out, since they are not built in: %1", skipped));
        return found;
    }

    Explorer& m_explorer;
    SlaveId m_slaveId;
    const SunSpecModels& m_models;
    std::vector<ChainLink> m_chain;
    bool m_hasMarker = false;
};

} // namespace

Task<Result<std::optional<IdentifiedDevice>>> walkSunSpec(Explorer& explorer, SlaveId slaveId,
                                                          const SunSpecModels& models) {
    ChainWalker walker(explorer, slaveId, models);
    co_return co_await walker.walk();
}

} // namespace coilbox
