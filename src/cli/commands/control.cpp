#include "cli/serving.h"

namespace coilbox::cli {
namespace {

class Controlled final : public Subcommand {
    void declare(Arguments& arguments) override {
        arguments.required("NAME", m_name, "The control socket");
        arguments.flag("--read-only", m_options.readOnly, "Turn the write lock on");
        arguments.flag("--trace", m_common.trace, "Show each message on standard error");
    }

    Result<> run() override {
        m_common.control = m_name;
        return serveMasters(m_common, Mode::Master, m_options);
    }

    std::string m_name;
    CommonOptions m_common;
    ServeOptions m_options{.waitsForControl = true};
};

} // namespace

std::unique_ptr<Subcommand> makeControl() {
    return std::make_unique<Controlled>();
}

} // namespace coilbox::cli
