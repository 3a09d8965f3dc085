#pragma once

#include <QSerialPort>

#include <chrono>
#include <optional>
#include <string>
#include <vector>

// What QSerialPort does not offer. Where a system has no counterpart, the answer is "no" or nothing.
namespace coilbox {

struct SerialPortEntry {
    std::string path;
    std::string description;
};

std::vector<SerialPortEntry> listSerialPorts();

struct LineErrors {
    int parity = 0;
    int framing = 0;
    int overrun = 0;

    bool operator==(const LineErrors&) const = default;
};

// The driver's running totals.
std::optional<LineErrors> countLineErrors(const QSerialPort& port);

bool hasHungUp(const QSerialPort& port);

// Lets the driver switch RTS around each transmission, which it does far more exactly than a timer.
bool enableDriverRs485(const QSerialPort& port, std::chrono::milliseconds before, std::chrono::milliseconds after);

// A pseudo-terminal has no line: it refuses parity and has no RTS or DTR.
bool isPseudoTerminal(const QString& path);

} // namespace coilbox
