#include "engine/known/type_guess.h"
#include "engine/probing/identify_steps.h"
#include "engine/probing/surveyor.h"

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// With the library's requests and the samples, Identify then stays within 2000.
constexpr std::size_t mostSurveyRequests = 1400;
constexpr std::size_t mostFirstBlocks = 130;
constexpr std::size_t mostSampledBlocks = 60;
constexpr int moreSamples = 3;
// Together, long enough for a meter to show new values.
constexpr Milliseconds betweenSamples = 750ms;

bool isAllZero(const std::vector<std::uint16_t>& samples) {
    return std::ranges::max(samples) == 0;
}

class Sampler {
public:
    Sampler(Explorer& explorer, SlaveId slaveId, Thoroughness thoroughness)
        : m_explorer(explorer), m_slaveId(slaveId), m_isLimited(thoroughness == Thoroughness::LikelyAddresses) {}

    Task<std::vector<SampledRun>> sample(std::span<const SurveyedTable> tables) {
        planBlocks(tables);
        co_await sampleAll();
        keepTelling();
        for (int round = 0; round < moreSamples && !m_blocks.empty(); ++round) {
            m_explorer.reportProgress(static_cast<double>(round) / moreSamples,
                                      say("Taking a few samples to tell the types"));
            co_await m_explorer.pause(betweenSamples);
            co_await sampleAll();
        }
        std::vector<SampledRun> runs;
        for (SampledRun& block : m_blocks) {
            const bool follows = !runs.empty() && runs.back().start.table == block.start.table &&
                                 runs.back().start.address + runs.back().words.size() == block.start.address;
            if (follows)
                std::ranges::move(block.words, std::back_inserter(runs.back().words));
            else
                runs.push_back(std::move(block));
        }
        co_return runs;
    }

    bool hasLeftOut = false;

private:
    void planBlocks(std::span<const SurveyedTable> tables) {
        for (const SurveyedTable& table : tables) {
            const std::uint32_t size = std::max(2U, table.largestBlock & ~1U) - (table.largestBlock == 1 ? 1 : 0);
            for (const TableSpan& range : holdsBits(table.table) ? std::span<const TableSpan>() : table.ranges) {
                for (std::uint32_t first = range.first; first <= range.last; first += size)
                    m_blocks.push_back(
                        {{table.table, 0, first},
                         std::vector<std::vector<std::uint16_t>>(std::min(size, range.last + 1 - first))});
            }
        }
        limitTo(mostFirstBlocks);
    }

    // Of both tables, the lowest addresses stay.
    void limitTo(std::size_t count) {
        if (!m_isLimited || m_blocks.size() <= count)
            return;
        hasLeftOut = true;
        std::ranges::stable_sort(m_blocks, {}, [](const SampledRun& block) { return block.start.address; });
        m_blocks.resize(count);
        std::ranges::sort(m_blocks, {}, &SampledRun::start);
    }

    // A long stretch of zeros is what a slave gives for addresses that it does not have.
    void keepTelling() {
        constexpr std::size_t longBlock = 50;
        for (SampledRun& block : m_blocks) {
            const bool isLong = block.words.size() >= longBlock;
            while (isLong && block.words.size() >= 4 && std::ranges::all_of(std::span(block.words).last(4), isAllZero))
                block.words.resize(block.words.size() - 2);
            if (isLong && std::ranges::all_of(block.words, isAllZero))
                block.words.clear();
        }
        std::erase_if(m_blocks, [](const SampledRun& block) { return block.words.empty(); });
        limitTo(mostSampledBlocks);
    }

    // A block that fails keeps its last sample, or goes if it has none.
    Task<bool> sampleAll() {
        for (SampledRun& block : m_blocks) {
            const Range range{static_cast<std::uint16_t>(block.start.address),
                              static_cast<std::uint16_t>(block.words.size())};
            const Result<Bytes> data = co_await m_explorer.read(m_slaveId, block.start.table, range);
            if (!data && block.words.front().empty())
                block.words.clear();
            for (std::size_t i = 0; i < block.words.size(); ++i)
                block.words[i].push_back(data ? wordAt(*data, 2 * i) : std::uint16_t{block.words[i].back()});
        }
        co_return true;
    }

    Explorer& m_explorer;
    SlaveId m_slaveId;
    bool m_isLimited;
    std::vector<SampledRun> m_blocks;
};

} // namespace

Task<Result<IdentifiedDevice>> guessDevice(Explorer& explorer, const FoundSlave& slave, Thoroughness thoroughness) {
    const bool isThorough = thoroughness == Thoroughness::AllAddresses;
    Surveyor surveyor(explorer, {slave.link, slave.slaveId});
    Result<> surveyed;
    if (isThorough)
        surveyed = co_await surveyor.surveyAll();
    else
        surveyed = co_await surveyor.surveyLikely(mostSurveyRequests);
    if (!surveyed)
        co_return fail(surveyed.error());
    Sampler sampler(explorer, slave.slaveId, thoroughness);
    const std::vector<SampledRun> runs = co_await sampler.sample(surveyor.tables);
    std::vector<Register> guesses = guessTypes(runs);
    for (Register& reg : guesses)
        reg.group = "Guessed";

    IdentifiedDevice found{.device = deviceOfSurvey(slave.slaveId, surveyor.tables)};
    DeviceModel& model = found.device.model;
    const bool hasWords =
        std::erase_if(model.registers, [](const Register& reg) { return !holdsBits(reg.location.table); }) > 0;
    model.merge(std::move(guesses));
    if (!hasWords && model.registers.empty())
        co_return fail(ProblemId::NothingReadable, slave.slaveId);
    found.evidence = {
        runs.empty() && hasWords
            ? say("All registers that were read hold zeros")
            : say("The types are guessed from %1 samples; names, units and scales are not known", moreSamples + 1),
        isThorough ? say("Every 16th address was tried")
                   : say("Only the likely addresses were tried, so others may be missing")};
    if (sampler.hasLeftOut)
        found.evidence.emplace_back(say("Some of the higher addresses that were found are left out"));
    co_return found;
}

} // namespace coilbox
