#pragma once

#include <string>
#include <vector>

namespace coilbox {

struct SerialPortEntry {
    std::string path;
    std::string description;
};

std::vector<SerialPortEntry> listSerialPorts();

} // namespace coilbox
