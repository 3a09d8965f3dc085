#pragma once

#include "registers/slave/slave_device.h"
#include "support/models.h"

namespace coilbox::test {

// A slave's request handling, without a link.
class Simulated {
public:
    explicit Simulated(DeviceModel served = {}) : model(std::move(served)), m_memory((must(model.check()), model)) {}

    std::string ask(const Bytes& pdu) {
        const Execution execution = executeRequest(model, m_memory, diagnostics, pdu, reception);
        refusal = keyOf(execution.refusal);
        return toHex(execution.pdu);
    }
    std::string ask(std::string_view pdu) { return ask(hex(pdu)); }
    // The exception response with the reason for it: "83 02 no-such-register".
    std::string refuse(const Bytes& pdu) {
        const std::string response = ask(pdu);
        return response + " " + refusal;
    }
    std::string refuse(std::string_view pdu) { return refuse(hex(pdu)); }
    Bytes contents(std::size_t index) const { return toBytes(m_memory.bytes(m_memory.extentOf(index))); }

    DeviceModel model;
    Diagnostics diagnostics;
    Reception reception;
    std::string refusal;

private:
    Memory m_memory;
};

} // namespace coilbox::test
