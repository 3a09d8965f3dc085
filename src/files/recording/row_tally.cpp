#include "files/recording/row_tally.h"

#include "engine/api/log_text.h"

namespace coilbox {

void RowTally::noteDamage(const Problem& damage) {
    if (!m_firstDamage)
        m_firstDamage = damage;
}

Result<RecordedValues> RowTally::conclude(std::vector<RecordedSeries> series) const {
    if (!m_firstDamage)
        return RecordedValues{std::move(series)};
    if (m_rows == 0)
        return fail(*m_firstDamage);
    return RecordedValues{std::move(series),
                          Problem(ProblemId::RecordingDamaged, m_firstDamage->phrase(), m_rows, isoText(m_lastTime))};
}

} // namespace coilbox
