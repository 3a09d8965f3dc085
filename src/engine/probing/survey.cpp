#include "engine/probing/surveyor.h"

namespace coilbox {
namespace {

// A table that has been silent this often, and has never answered, is given up.
constexpr std::size_t silencesThatEnd = 6;
// Maps like to begin at round numbers, which the steps would mostly miss.
constexpr std::uint32_t roundNumber = 100;
constexpr std::uint32_t roundNumbersEnd = 10'000;
// Meters that refuse half of a float have their first ones here.
constexpr std::uint32_t pairsLookedForBelow = 256;

class Survey final : public Explorer {
public:
    Survey(const Setup& setup, const SurveyPlan& plan) : Explorer(setup), m_link(plan.link), m_surveyor(*this, plan) {}

private:
    Task<Result<>> explore() override {
        open(m_link);
        return m_surveyor.surveyAll();
    }

    Interface m_link;
    Surveyor m_surveyor;
};

} // namespace

std::unique_ptr<Explorer> makeSurvey(const Explorer::Setup& setup, const SurveyPlan& plan) {
    return std::make_unique<Survey>(setup, plan);
}

Task<Result<>> Surveyor::surveyAll() {
    return surveyTables();
}

Task<Result<>> Surveyor::surveyLikely(std::size_t mostRequests) {
    m_lastRequest = m_explorer.requests() + mostRequests;
    return surveyTables();
}

bool Surveyor::isOver() const {
    return m_explorer.ending() || m_table.support == Support::Refuses || m_silences >= silencesThatEnd ||
           m_explorer.requests() >= m_lastOfTable;
}

void Surveyor::addRange(std::uint32_t first, std::uint32_t last) {
    m_table.ranges.push_back({m_table.table, static_cast<std::uint16_t>(first * width()),
                              static_cast<std::uint16_t>((last + 1) * width() - 1)});
}

Task<Result<>> Surveyor::surveyTables() {
    constexpr std::size_t requestsForBits = 60;
    bool answered = false;
    for (const Table table : m_plan.tables) {
        m_table = {m_explorer.job(), table};
        m_silences = 0;
        m_firstOfTable = m_explorer.requests();
        if (m_lastRequest) {
            const std::size_t share =
                (*m_lastRequest - std::min(*m_lastRequest, m_firstOfTable)) / (m_plan.tables.size() - tables.size());
            m_lastOfTable = m_firstOfTable + (holdsBits(table) ? requestsForBits : share);
        }
        if (!holdsBits(table))
            m_table.inPairs = co_await needsPairs();
        if (m_lastRequest)
            co_await tryLikely();
        else
            co_await stepThrough();
        answered = answered || m_table.support != Support::Silent;
        if (!m_explorer.ending() || !m_table.ranges.empty())
            m_explorer.journal().found(m_table);
        if (m_explorer.ending())
            co_return fail(*m_explorer.ending());
        tables.push_back(m_table);
    }
    co_return answered || !m_lastSilence ? Result<>() : fail(*m_lastSilence);
}

// A lost answer must not pass for the edge of a range, so it gets a second try.
Task<bool> Surveyor::isReadable(std::uint32_t position, std::uint32_t count) {
    const Range range{static_cast<std::uint16_t>(position * width()), static_cast<std::uint16_t>(count * width())};
    const Bytes request = encodeRequest(ReadRequest{m_table.table, range});
    const double ofTable = m_lastRequest ? static_cast<double>(m_explorer.requests() - m_firstOfTable) /
                                               static_cast<double>(m_lastOfTable - m_firstOfTable + 1)
                                         : static_cast<double>(position) / positions();
    m_explorer.reportProgress((static_cast<double>(tables.size()) + ofTable) /
                                  static_cast<double>(m_plan.tables.size()),
                              say("Reading %1", describe({m_table.table, 0, range.address})));
    for (int tries = 0; tries < 2 && !isOver(); ++tries) {
        const Outcome outcome = co_await m_explorer.probePatiently(m_plan.slaveId, request);
        const auto exception = exceptionOf(outcome);
        if (outcome.response)
            m_table.largestBlock = std::max(m_table.largestBlock, range.count);
        if (outcome.response || (exception && !isSilence(outcome) && exception != ExceptionCode::DeviceBusy)) {
            const bool refuses = exception == ExceptionCode::IllegalFunction && m_table.support == Support::Silent;
            m_table.support = refuses ? Support::Refuses : Support::Answers;
            m_silences = 0;
            m_lastAnswered = request;
            co_return outcome.response.has_value();
        }
        m_lastSilence = outcome.response.error();
        // A silence takes as long as many answers.
        if (m_lastRequest)
            m_lastOfTable = std::max(m_firstOfTable + 4, m_lastOfTable) - 3;
        m_silences += m_table.support == Support::Silent ? 1 : 0;
        co_await checkStillThere();
    }
    co_return false;
}

// Silence means "no such address" only from a slave that still answers what it answered before.
Task<bool> Surveyor::checkStillThere() {
    for (int tries = 0; tries < 3; ++tries) {
        if (m_lastAnswered.empty() || m_explorer.ending())
            co_return true;
        const Outcome outcome = co_await m_explorer.probePatiently(m_plan.slaveId, m_lastAnswered);
        if (!isSilence(outcome))
            co_return true;
    }
    m_explorer.end(*m_lastSilence);
    co_return false;
}

Task<bool> Surveyor::needsPairs() {
    for (std::uint32_t address = 0; address < std::min(pairsLookedForBelow, positions() - 1) && !isOver();
         address += usualSurveyStep) {
        const bool alone = co_await isReadable(address, 1);
        if (alone)
            co_return false;
        const bool paired = co_await isReadable(address, 2);
        if (paired)
            co_return true;
    }
    co_return false;
}

Task<bool> Surveyor::stepThrough() {
    const std::uint32_t step = std::max<std::uint32_t>(m_plan.step / width(), 1);
    std::int64_t refused = -1; // the last position known not to be readable
    for (std::uint32_t probe = 0; refused + 1 < positions() && !isOver();) {
        const bool readable = co_await isReadable(probe, 1);
        if (readable) {
            const std::uint32_t first = co_await edgeBetween(refused, probe);
            const std::uint32_t last = co_await lastOfRangeFrom(first, positions());
            addRange(first, last);
            refused = last + 1;
        } else {
            refused = probe;
        }
        const auto nextMultiple = [refused](std::uint32_t of) {
            return (static_cast<std::uint32_t>(refused) / of + 1) * of;
        };
        const std::uint32_t round = nextMultiple(roundNumber / width());
        probe =
            std::min({nextMultiple(step), round * width() <= roundNumbersEnd ? round : UINT32_MAX, positions() - 1});
    }
    co_return true;
}

// The readable one of two neighbours between these, in either direction.
Task<std::uint32_t> Surveyor::edgeBetween(std::int64_t refused, std::int64_t readable) {
    while (std::abs(readable - refused) > 1 && !isOver()) {
        const std::int64_t middle = (readable + refused) / 2;
        const bool reads = co_await isReadable(static_cast<std::uint32_t>(middle), 1);
        (reads ? readable : refused) = middle;
    }
    co_return static_cast<std::uint32_t>(readable);
}

// By blocks, which also find the holes that single probes would step over.
Task<std::uint32_t> Surveyor::lastOfRangeFrom(std::uint32_t first, std::uint32_t end) {
    const Capacity capacity = readCapacity(m_table.table);
    const auto most =
        static_cast<std::uint32_t>(largestAmount(capacity, m_explorer.general().rules) / (capacity.bits ? 1 : 2));
    std::uint32_t next = first; // known to be readable
    while (!isOver()) {
        const std::uint32_t block = (m_table.isLimit ? m_table.largestBlock : most) / width();
        const std::uint32_t wanted = std::min(block, end - next);
        const std::uint32_t count = co_await longestBlockAt(next, wanted);
        const std::uint32_t start = std::exchange(next, next + count);
        m_table.isLimit |= count == block;
        bool goesOn = false;
        if (next < end)
            goesOn = co_await isReadable(next, 1);
        if (goesOn) {
            // Unless a larger one has been read, and this is a boundary that no block may cross.
            m_table.isLimit |= count * width() >= m_table.largestBlock;
            continue;
        }
        // Some slaves fill a block with zeros once its first address exists.
        const bool endExists = co_await isReadable(next - 1, 1);
        if (endExists || m_explorer.requests() >= m_lastOfTable)
            break;
        co_return co_await edgeBetween(next - 1, start);
    }
    co_return next - 1;
}

Task<std::uint32_t> Surveyor::longestBlockAt(std::uint32_t position, std::uint32_t wanted) {
    std::uint32_t works = 1;
    std::uint32_t fails = wanted + 1;
    for (std::uint32_t count = wanted; fails - works > 1 && !isOver(); count = (works + fails) / 2) {
        const bool reads = co_await isReadable(position, count);
        (reads ? works : fails) = count;
    }
    co_return works;
}

} // namespace coilbox
