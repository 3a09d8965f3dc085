#pragma once

#include "config/configuration.h"

namespace coilbox {

// What one register shows on every working device of a model.
struct ProfileCheck {
    std::size_t index = 0; // into the profile's registers
    double lowest = 0;
    double highest = 0;
    std::string prefix = {}; // of a text
};

// A model of device: its registers, and how to tell it from others.
struct DeviceProfile {
    std::string key;
    std::string vendor = {};
    std::string model = {};
    Phrase kind = {};
    std::string family = {}; // shared by models whose registers overlap
    Phrase note = {};
    std::string identifies = {}; // a part of its identification
    std::vector<std::string> sources = {};
    bool isBuiltIn = false;
    Device device = {}; // a register's value is a typical one
    std::vector<ProfileCheck> checks = {};

    std::string title() const { return vendor.empty() ? model : vendor + " " + model; }
};

// With all its registers read-only.
Device polledDevice(const DeviceProfile& profile);
// Its measurements move around typical values, and its counters rise.
Device simulatedDevice(const DeviceProfile& profile);

// Whether each of the words stands in its key, vendor, model or kind. `ownKind` is that in the user's language.
bool matchesSearch(const DeviceProfile& profile, std::string_view words, const std::string& ownKind = {});

// For a map that has no checks of its own: its grid voltages and frequencies.
std::vector<ProfileCheck> checksByUnit(std::span<const Register> registers);
bool passes(const ProfileCheck& check, const Register& reg, const Value& value);
// How unlikely it is that random words pass, in bits.
double strengthOf(const ProfileCheck& check, const Register& reg);

} // namespace coilbox
