#include "engine/slave/formula_motion.h"

#include "registers/motion_course.h"
#include "registers/presentation.h"

#include <cmath>

namespace coilbox {

Result<FormulaMotion> FormulaMotion::make(const LinkedFormula& linked, const Configuration& config,
                                          const SimulatedDevices& devices) {
    COILBOX_TRY(linked.inputs);
    Result<Formula> formula = Formula::compile(linked.text);
    COILBOX_TRY(formula);
    FormulaMotion motion(std::move(*formula), {devices[linked.device].get(), linked.index});
    for (const RegisterPlace input : *linked.inputs)
        motion.m_inputs.push_back({devices[input.device].get(), input.index});
    motion.m_label = linked.label(config);
    motion.m_seed = noiseSeedOf(config.general.seed, motion.m_label);
    return motion;
}

Result<> FormulaMotion::prepare(double t, double dt) {
    m_hasNews = false;
    const Reading own = m_place.device->reading(m_place.index);
    if (m_place.reg().scaleRegister && !own.value && own.quality == Quality::Failed)
        return fail(*own.problem);
    const bool isAsLeft = m_stored && sameValue(own.value, m_stored->content) && own.exponent == m_stored->exponent;
    m_arguments.clear();
    for (const Place& input : m_inputs) {
        std::optional<double> number = input == m_place && isAsLeft ? m_stored->exact : std::nullopt;
        if (!number) {
            const Reading reading = input == m_place ? own : input.device->reading(input.index);
            if (reading.quality == Quality::Good)
                number = shownNumber(input.reg(), *reading.value, reading.exponent);
            if (!number) {
                m_formula.forget();
                return fail(ProblemId::InputNotGood, "{" + input.reg().name + "}", reading.qualityName());
            }
        }
        m_arguments.push_back({*number, t});
    }
    const auto result = m_formula.evaluate(m_arguments, {t, dt, m_seed + std::llround(t * 1000)});
    COILBOX_TRY(result);
    if (!*result)
        return {};
    NearestContent::Found found = m_nearest.to(**result, own.exponent);
    m_hasNews = !own.value || !sameValue(found.content, *own.value);
    m_stored = Stored{std::move(found.content), own.exponent, found.isOnlyRounded ? *result : std::nullopt};
    return {};
}

void FormulaMotion::commit() {
    if (m_hasNews)
        m_place.device->setValue(m_place.index, m_stored->content);
}

} // namespace coilbox
