#include "support/basics.h"

#include "config/endpoint_url.h"
#include "config/tag_address.h"
#include "files/maps/adding.h"
#include "registers/values/text.h"

#include <fstream>

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QEvent>
#include <QEventLoop>
#include <QTimer>

namespace coilbox::test {
namespace {

void applyToDevice(Device& device, std::vector<NamedText>& texts) {
    for (const auto* settings : {&deviceSettings(), &mappingSettings(), &layoutSettings(), &pollingSettings()})
        must(applySettings(*settings, device, texts));
    must(checkAllUsed(texts, {}));
}

Configuration configurationOf(Mode mode, std::string_view settings, const Texts& registers) {
    Configuration config{.general = {mode}};
    std::vector<NamedText> texts = settingTexts(settings);
    must(applySettings(generalSettings(), config.general, texts));
    must(applySettings(loggingSettings(), config.logging, texts));
    Device& device = config.devices.front();
    std::erase_if(texts, std::mem_fn(&NamedText::used));
    applyToDevice(device, texts);
    device.model.merge(registersOf(registers, device.model));
    return config;
}

} // namespace

bool waitUntil(const std::function<bool()>& condition, std::chrono::milliseconds patience) {
    const QDeadlineTimer deadline(patience);
    QTimer wakeUp; // for conditions that no event announces
    wakeUp.start(5ms);
    while (!condition()) {
        if (deadline.hasExpired())
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

std::vector<NamedText> settingTexts(std::string_view text) {
    std::vector<NamedText> texts;
    for (const std::string_view word : split(text, " ")) {
        const std::size_t end = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz-");
        if (end > 0 && end < word.size() && word[end] == '=')
            texts.push_back({std::string(word.substr(0, end)), std::string(word.substr(end + 1))});
        else
            texts.at(texts.size() - 1).text += " " + std::string(word);
    }
    return texts;
}

std::vector<Register> registersOf(const Texts& definitions, const DeviceModel& model) {
    std::vector<Register> registers;
    for (const std::string& definition : definitions) {
        const std::vector<std::string_view> words = split(definition, " ");
        const bool typed = words.size() > 2 && words[2].find('=') == std::string_view::npos;
        const std::string_view type = typed                                          ? words[2]
                                      : words[0] == "coil" || words[0] == "discrete" ? "int1"
                                                                                     : "uint16";
        std::vector<NamedText> texts =
            settingTexts("table=" + std::string(words[0]) + " address=" + std::string(words[1]) +
                         " type=" + std::string(type) + " " + joined(std::span(words).subspan(typed ? 3 : 2), " "));
        std::uint32_t quantity = 1;
        if (NamedText* given = findByName(texts, "quantity")) {
            quantity = std::stoi(given->text);
            given->used = true;
        }
        Register first;
        must(applySettings(registerSettings(), first, texts));
        must(checkAllUsed(texts, {}));
        std::ranges::copy(must(repeatRegister(first, quantity, model)), std::back_inserter(registers));
    }
    return registers;
}

Result<std::vector<Register>> wholeMap(std::string_view bytes) {
    Configuration config;
    Result<WholeMap> map =
        readMapFile(QByteArray(bytes.data(), static_cast<qsizetype>(bytes.size()))).and_then([](const MapFile& file) {
            return importWhole(file, {});
        });
    COILBOX_TRY(map);
    COILBOX_TRY(addImported(std::move(map->devices), config));
    return config.devices.front().model.registers;
}

Command commandOf(std::string_view settings) {
    Command command;
    std::vector<NamedText> texts = settingTexts(settings);
    must(applySettings(commandSettings(), command, texts));
    must(checkAllUsed(texts, {}));
    return command;
}

Device deviceOf(std::string_view settings, const Texts& registers) {
    return configurationOf(Mode::Master, settings, registers).devices.front();
}

Configuration masterOf(const std::string& url, std::string_view settings, const Texts& registers) {
    Configuration config = configurationOf(Mode::Master, settings, registers);
    config.toSlaves = {must(parseEndpoint(url))};
    return config;
}

Configuration slaveOn(const std::string& url, std::string_view settings, const Texts& registers) {
    Configuration config = configurationOf(Mode::Slave, settings, registers);
    config.toMasters = {must(parseEndpoint(url))};
    return config;
}

Configuration monitorOf(const std::string& url, std::string_view settings, const Texts& registers) {
    Configuration config = masterOf(url, settings, registers);
    config.general.mode = Mode::Monitor;
    config.toMasters = {must(parseEndpoint(anyTcpPort))};
    return config;
}

std::string sourcePath(const std::string& relative) {
    return qEnvironmentVariable("COILBOX_SOURCE", ".").toStdString() + "/" + relative;
}

std::string contentOf(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

std::string Scratch::write(const std::string& name, std::string_view content) const {
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
}

} // namespace coilbox::test
