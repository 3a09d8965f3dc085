#include "models/formula_help.h"

#include "config/formula.h"
#include "config/formula_links.h"
#include "models/engine_proxy.h"
#include "registers/presentation.h"
#include "style/text.h"

namespace coilbox::ui {
namespace {

struct FormulaWords {
    Q_DECLARE_TR_FUNCTIONS(FormulaEditor)
};

} // namespace

QStringList namesForFormulas(const Configuration& config, std::size_t owner) {
    constexpr qsizetype mostNamesOffered = 100'000;
    QStringList names;
    const auto addThoseOf = [&names](const Device& device, const std::string& prefix) {
        for (const Register& reg : device.model.registers) {
            if (suitsFormulas(reg.name) && reg.format.kind() != ValueKind::Text && names.size() < mostNamesOffered)
                names << toQt(prefix + reg.name);
        }
    };
    addThoseOf(config.devices[owner], "");
    for (const Device& device : config.devices) {
        if (&device != &config.devices[owner])
            addThoseOf(device, device.name + ": ");
    }
    return names;
}

Result<QString> previewFormula(const Configuration& config, std::size_t owner, std::string_view formula,
                               const EngineProxy& engine) {
    Result<Formula> compiled = Formula::compile(formula);
    COILBOX_TRY(compiled);
    const Result<std::vector<RegisterPlace>> places = RegisterNames(config).inputsOf(owner, formula);
    COILBOX_TRY(places);
    std::vector<Formula::Input> inputs;
    for (const RegisterPlace place : *places) {
        const Register& reg = place.in(config);
        const Reading& reading = engine.value(reg.id).reading;
        if (reading.quality != Quality::Good)
            return FormulaWords::tr("No result yet: %1 has no good value.").arg(toQt(reg.name));
        inputs.push_back({shownNumber(reg, *reading.value, reading.exponent).value_or(0)});
    }
    const auto result = compiled->evaluate(inputs, {.dt = 1});
    if (!result)
        return causeText(result.error());
    if (!*result)
        return FormulaWords::tr("A rate has a result after two readings.");
    const QString number = toQt(rawText(tidied(**result)));
    return compiled->dependsOnTime() ? FormulaWords::tr("= %1, with t = 0 and dt = 1").arg(number) : "= " + number;
}

Result<> checkFormulaOf(const Configuration& config, const Register& reg) {
    for (const LinkedFormula& linked : reg.usesFormula() ? linkedFormulas(config) : std::vector<LinkedFormula>()) {
        if (linked.use != LinkedFormula::Use::Alarm &&
            RegisterPlace{linked.device, linked.index}.in(config).id == reg.id)
            COILBOX_TRY(linked.inputs);
    }
    return {};
}

} // namespace coilbox::ui
