#pragma once

#include "config/formula.h"
#include "config/formula_links.h"
#include "engine/slave/simulated_device.h"
#include "registers/nearest_content.h"

namespace coilbox {

// A simulated register with the motion "formula". A step has two halves, so that all formulas see the values before it.
class FormulaMotion {
public:
    static Result<FormulaMotion> make(const LinkedFormula& linked, const Configuration& config,
                                      const SimulatedDevices& devices);

    // Where it fails, the register keeps its value.
    Result<> prepare(double t, double dt);
    void commit();
    const std::string& label() const { return m_label; }

private:
    struct Place {
        SimulatedDevice* device;
        std::size_t index;

        const Register& reg() const { return device->map().at(index); }
        bool operator==(const Place&) const = default;
    };
    // What rounding has taken off a result counts in the next step, or a slow rise would never reach the next number.
    struct Stored {
        Value content;
        std::int8_t exponent;
        std::optional<double> exact;
    };

    FormulaMotion(Formula formula, Place place)
        : m_formula(std::move(formula)), m_place(place), m_nearest(place.reg()) {}

    Formula m_formula;
    Place m_place;
    NearestContent m_nearest;
    std::vector<Place> m_inputs;
    std::vector<Formula::Input> m_arguments;
    std::string m_label;
    std::uint64_t m_seed = 0;
    std::optional<Stored> m_stored;
    bool m_hasNews = false;
};

} // namespace coilbox
