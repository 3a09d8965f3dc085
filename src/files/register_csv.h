#pragma once

#include "engine/config/configuration.h"

#include <QString>

namespace coilbox {

// Modsak keeps the two kinds in separate files.
enum class RegisterKind { Ordinary, File };

constexpr RegisterKind kindOf(const Register& reg) {
    return reg.location.table == Table::File ? RegisterKind::File : RegisterKind::Ordinary;
}

// Our columns after Modsak's, with the setting that each holds.
struct ExtraColumn {
    std::string_view header;
    std::string_view setting;
};

inline constexpr ExtraColumn extraColumns[] = {
    {"Byte Order", "order"},      {"Writable", "writable"}, {"Write Function", "write-function"},
    {"Write Only", "write-only"}, {"Staged", "staged"},     {"Scale Register", "scale-register"},
    {"Value Names", "names"},     {"No Value", "sentinel"},
};

std::string writeRegisterCsv(const DeviceModel& model, RegisterKind kind);

struct ImportedRegisters {
    std::vector<Register> registers;
    std::vector<Problem> warnings;
};

// Reads for a device, whose mapping gives the addresses their meaning. Nothing is returned if any row is wrong.
Result<ImportedRegisters> readRegisterCsv(std::string_view text, const Device& device);

// Adds the file's registers to the device, replacing those at the same addresses. Returns the warnings.
Result<std::vector<Problem>> importRegisters(const QString& path, Device& device);

} // namespace coilbox
