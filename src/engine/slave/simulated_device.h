#pragma once

#include "engine/api/sample.h"
#include "engine/core/device_tally.h"
#include "engine/values/formula_device.h"
#include "engine/values/readings.h"
#include "registers/inspector.h"
#include "registers/slave/slave_device.h"

namespace coilbox {

// A slave's memory, and how it answers. Its readings are always what the memory holds.
class SimulatedDevice final : public FormulaDevice {
public:
    SimulatedDevice(DeviceMapPtr map, Journal& journal);

    // Keeps the present values, except where a register's saved value has been edited.
    void redefine(DeviceMapPtr next);

    DeviceMap& map() const { return *m_map; }
    const Device& config() const { return m_map->device(); }

    Execution execute(ByteView pdu, const Reception& reception);
    // For a request that was carried out in its name.
    void count(const Execution& done, const Reception& reception);

    const DeviceMapPtr& sharedMap() const override { return m_map; }
    Input inputAt(std::size_t index) const override { return {reading(index), {}}; }
    void setComputed(std::size_t index, const Reading& reading) override;

    // The bit or the 16-bit word at an address, if the device has one there.
    struct Cell {
        std::uint16_t content;
        bool isWritable;
    };
    std::optional<Cell> cellAt(const Location& at) const;
    void setCell(const Location& at, std::uint16_t content);
    // After setValue() or setCell(), once all that belongs together is set.
    void settle() const;

    Reading reading(std::size_t index) const;
    Sample sample() const;
    // These take any view on the memory, defined or not.
    Result<Reading> peek(const Register& view) const;
    Result<> poke(const Register& view, const GivenValue& given);
    std::vector<SeenWord> words(std::span<const TableSpan> spans) const;

    // All or none.
    Result<> write(std::span<const NewValue> values);
    void setValue(std::size_t index, const Value& content);

    void report(Changes& changes);

    Diagnostics diagnostics;
    DeviceTally tally;

private:
    struct Earlier;

    Result<Extent> extentOf(const Register& view) const;
    Result<Extent> extentOfCell(const Location& at) const;
    std::optional<std::int8_t> exponentOf(std::size_t index) const;
    Result<Value> contentOf(std::size_t index, const GivenValue& given) const;
    void inherit(const Earlier& old);
    void inheritRetyped(const Earlier& old, std::size_t index);
    void changed(Extent extent);
    void trace(Extent extent, bool written);

    DeviceMapPtr m_map;
    Journal& m_journal;
    Memory m_memory;
    std::vector<Timestamp> m_times; // of each register's last change
    std::vector<Reading> m_computed;
    ChangedRegisters m_changed;
};

using SimulatedDevices = std::vector<std::unique_ptr<SimulatedDevice>>;

} // namespace coilbox
