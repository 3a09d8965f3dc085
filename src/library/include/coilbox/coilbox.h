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

enum class Table { Coil, Discrete, Input, Holding };

// Registers, or 0 and 1 for bits.
using Values = std::vector<std::uint16_t>;

// What every call here throws. what() gives the cause.
class COILBOX_API Error : public std::runtime_error {
public:
    Error(const std::string& cause, const char* key, const char* remedy)
        : std::runtime_error(cause), m_key(key), m_remedy(remedy) {}

    // Stable, as in the manual's list of problems: "timeout", "illegal-address".
    const char* key() const noexcept { return m_key; }
    const char* remedy() const noexcept { return m_remedy; }

private:
    const char* m_key;
    const char* m_remedy;
};

// Each call waits for its result. The link opens when it is needed, and reopens by itself. Addresses count from 0.
class COILBOX_API Master {
public:
    // An endpoint as on the command line, such as "tcp://plc" or "serial:COM3?baud=9600", and general settings in the
    // same form: "timeout=500&retries=1".
    explicit Master(const std::string& endpoint, const std::string& settings = {});
    ~Master();

    // In as many requests as it takes.
    Values read(std::uint8_t slaveId, Table table, std::uint16_t address, std::size_t count);
    void write(std::uint8_t slaveId, Table table, std::uint16_t address, const Values& values);

    // With a type and a byte order as on the command line: "float32", "CDAB". 64-bit integers are refused, since a
    // double cannot hold them.
    double readNumber(std::uint8_t slaveId, Table table, std::uint16_t address, const std::string& type,
                      const std::string& order = "ABCD");
    void writeNumber(std::uint8_t slaveId, std::uint16_t address, double value, const std::string& type,
                     const std::string& order = "ABCD");

    // Sends any function code with its data, and returns those of the response.
    std::vector<std::uint8_t> send(std::uint8_t slaveId, const std::vector<std::uint8_t>& pdu);

    // While locked, nothing is sent that could change a device.
    void setWritesLocked(bool locked);

private:
    class Impl;
    std::unique_ptr<Impl> m_impl;
};

// Four full tables, at first of zeros, served from a thread of its own for as long as the object lives.
class COILBOX_API Slave {
public:
    using WriteHandler = std::function<void(Table table, std::uint16_t address, const Values& values)>;

    // It is listening when this returns.
    explicit Slave(const std::string& endpoint, std::uint8_t slaveId = 1);
    ~Slave();

    // For an endpoint with port 0, the one that the system chose.
    std::uint16_t port() const;

    // No request is answered in the middle of one of these.
    Values get(Table table, std::uint16_t address, std::size_t count) const;
    void set(Table table, std::uint16_t address, const Values& values);

    // Called in the slave's thread after each write by a master. It may use get() and set(), and must not throw.
    void onWrite(WriteHandler handler);

private:
    class Impl;
    std::unique_ptr<Impl> m_impl;
};

} // namespace Coilbox
