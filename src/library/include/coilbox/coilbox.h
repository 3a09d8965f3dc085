// A Modbus master and a Modbus slave for other programs. What this header declares keeps working in later releases.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#if !defined(_WIN32)
#define COILBOX_API __attribute__((visibility("default")))
#elif defined(COILBOX_BUILDING_LIBRARY)
#define COILBOX_API __declspec(dllexport)
#else
#define COILBOX_API __declspec(dllimport)
#endif

namespace Coilbox {

enum class Table { Coil = 0, Discrete = 1, Input = 2, Holding = 3 };

// Registers, or 0 and 1 for bits.
using Values = std::vector<std::uint16_t>;

// What every call here throws. what() gives the cause.
class COILBOX_API Error : public std::runtime_error {
public:
    struct Details;
    Error(const std::string& cause, std::shared_ptr<const Details> details);

    // Stable, as in the manual's list of problems: "timeout", "illegal-address".
    const char* key() const noexcept;
    const char* remedy() const noexcept;

private:
    std::shared_ptr<const Details> m_details;
};

// Slave IDs are 0 to 255, and addresses 0 to 65535 as in the message. They are passed as int, so that 400001 is refused
// instead of wrapping round to another register.

// Each call waits for its result. The link opens when it is needed, and reopens by itself.
class COILBOX_API Master {
public:
    // An endpoint as on the command line, such as "tcp://plc" or "serial:COM3?baud=9600", and general settings in the
    // same form: "timeout=500&retries=1".
    explicit Master(const std::string& endpoint, const std::string& settings = {});
    ~Master();

    // In as many requests as it takes.
    Values read(int slaveId, Table table, int address, std::size_t count);
    void write(int slaveId, Table table, int address, const Values& values);

    // With a type and a byte order as on the command line: "float32", "CDAB". 64-bit integers are refused, since a
    // double cannot hold them.
    double readNumber(int slaveId, Table table, int address, const std::string& type,
                      const std::string& order = "ABCD");
    void writeNumber(int slaveId, Table table, int address, double value, const std::string& type,
                     const std::string& order = "ABCD");

    // Sends any function code with its data, and returns those of the response.
    std::vector<std::uint8_t> send(int slaveId, const std::vector<std::uint8_t>& pdu);

    // While locked, nothing is sent that could change a device.
    void setWritesLocked(bool locked);

private:
    class Impl;
    std::unique_ptr<Impl> m_impl;
};

// Four full tables, at first of zeros, served from a thread of its own for as long as the object lives.
class COILBOX_API Slave {
public:
    using WriteHandler = std::function<void(Table table, int address, const Values& values)>;

    // It is listening when this returns.
    explicit Slave(const std::string& endpoint, int slaveId = 1);
    ~Slave();

    // For an endpoint with port 0, the one that the system chose.
    std::uint16_t port() const;

    // No request is answered in the middle of one of these.
    Values get(Table table, int address, std::size_t count) const;
    void set(Table table, int address, const Values& values);

    // Called in the slave's thread after each write by a master. It may use get() and set(), and must not throw.
    void onWrite(WriteHandler handler);

private:
    class Impl;
    std::unique_ptr<Impl> m_impl;
};

} // namespace Coilbox
