#pragma once

#include "config/configuration.h"
#include "files/register_csv.h"

#include <QStringList>

namespace coilbox::ui {

// A register, or the heading of the group that begins with it.
struct RegisterRow {
    std::uint32_t device = 0;
    std::uint32_t index = 0;
    std::uint32_t groupSize = 0; // of a heading

    bool isHeading() const { return groupSize > 0; }
    const Register& in(const Configuration& config) const { return config.devices[device].model.registers[index]; }
};

// A device's name and one of its groups.
using GroupKey = std::pair<std::string, std::string>;

// Those of one device, or of all, that have each of the words.
std::vector<RegisterRow> matchingRows(const Configuration& config, std::optional<std::size_t> device, RegisterKind kind,
                                      const QStringList& words);
// Gathers each group under a heading, if there are several. A folded group keeps only that.
std::vector<RegisterRow> groupedRows(const Configuration& config, std::vector<RegisterRow> rows,
                                     const std::set<GroupKey>& folded);

} // namespace coilbox::ui
