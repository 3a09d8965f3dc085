#pragma once

#include "config/setting.h"
#include "support/frames.h"

#include <QTemporaryDir>

namespace coilbox::test {

// Runs the event loop until the condition holds. False after the patience.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition, std::chrono::milliseconds patience = 15s);

// "timeout=100 name=Load limit": a word without a setting's name continues the value before it.
std::vector<NamedText> settingTexts(std::string_view text);

// "holding 4 float32 scale=10 quantity=2"
std::vector<Register> registersOf(const Texts& definitions, const DeviceModel& model = {});
Command commandOf(std::string_view settings);
Device deviceOf(std::string_view settings, const Texts& registers = {});

// The registers of a map's text, as a command without a preview takes them.
Result<std::vector<Register>> wholeMap(std::string_view bytes);

// The settings may be general ones, the logging's or the device's.
Configuration masterOf(const std::string& url, std::string_view settings = {}, const Texts& registers = {});
Configuration slaveOn(const std::string& url, std::string_view settings = {}, const Texts& registers = {});
Configuration monitorOf(const std::string& url, std::string_view settings = {}, const Texts& registers = {});
inline const std::string anyTcpPort = "tcp://127.0.0.1:0";

std::string sourcePath(const std::string& relative);
std::string contentOf(const std::string& path);

// A folder that is deleted with all that the test put into it.
class Scratch {
public:
    std::string path(const std::string& name) const { return m_folder.path().toStdString() + "/" + name; }
    std::string write(const std::string& name, std::string_view content) const;

private:
    QTemporaryDir m_folder;
};

} // namespace coilbox::test
