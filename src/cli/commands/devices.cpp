#include "cli/console.h"
#include "cli/library_options.h"
#include "files/json_line.h"
#include "registers/values/text.h"

namespace coilbox::cli {
namespace {

class Devices final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.repeated("WORD", m_words, "Only devices that have all of these in their key, vendor, model or kind");
        m_library.declareMaps(arguments);
        arguments.flag("--json", m_json, "One JSON object a line, with the sources");
    }

    std::string lineOf(const DeviceProfile& profile) const {
        const std::size_t registers = profile.device.model.registers.size();
        if (!m_json)
            return padded(profile.key, 24) + padded(profile.vendor, 20) + padded(profile.model, 28) +
                   padded(std::to_string(registers), 5) + profile.kind.text() + "\n";
        JsonLine line;
        line.text("key", profile.key)
            .text("vendor", profile.vendor)
            .text("model", profile.model)
            .number("registers", registers);
        line.text("kind", profile.kind.text()).text("family", profile.family).number("id", profile.device.slaveId);
        line.text("sources",
                  joined(std::vector<std::string_view>(profile.sources.begin(), profile.sources.end()), "; "));
        return line.text("note", profile.note.text()).flag("tried_on_hardware", false).line();
    }

    Result<> run() override {
        const Result<KnownDevices> known = m_library.load();
        COILBOX_TRY(known);
        const std::string words = joined(std::vector<std::string_view>(m_words.begin(), m_words.end()), " ");
        std::string lines;
        for (const DeviceProfile& profile : known->profiles)
            lines += matchesSearch(profile, words) ? lineOf(profile) : "";
        printResults(lines);
        printNote(lines.empty() ? "No device has these words." : "No profile has been tried on hardware.");
        return {};
    }

    std::vector<std::string> m_words;
    LibraryOptions m_library;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Subcommand> makeDevices() {
    return std::make_unique<Devices>();
}

} // namespace coilbox::cli
