#include "engine/demo/demo.h"
#include "cli/console.h"
#include "cli/polling.h"

#include <QCoreApplication>

namespace coilbox::cli {
namespace {

class Demo final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.optional("--passes N", m_options.passes, "Stop after this many passes");
        arguments.flag("--trace", m_options.trace, "Show each message on standard error");
        arguments.flag("--json", m_options.json, "One JSON object a line");
    }

    Result<> run() override {
        DemoMeter meter;
        std::optional<Result<Configuration>> master;
        const auto settle = [&](Result<Configuration> outcome) {
            master = std::move(outcome);
            QCoreApplication::exit();
        };
        QObject::connect(&meter, &DemoMeter::ready, settle);
        QObject::connect(&meter, &DemoMeter::failed, [&](const Problem& problem) { settle(fail(problem)); });
        QCoreApplication::exec();
        if (!master)
            return {};
        COILBOX_TRY(*master);
        printNote("Polling a simulated energy meter on " + (*master)->toSlaves.front().description());
        return pollAndPrint(**master, m_options);
    }

    PollOptions m_options;
};

} // namespace

std::unique_ptr<Subcommand> makeDemo() {
    return std::make_unique<Demo>();
}

} // namespace coilbox::cli
