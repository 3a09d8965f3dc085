// The meanings are those that each tool's documentation gives.
#include "protocol/dissect.h"
#include "registers/presentation.h"
#include "support/maps.h"
#include "support/process.h"
#include "support/wire.h"

namespace coilbox::test {
namespace {

Configuration configurationOf(const std::string& text) {
    const Import import = read(text);
    Configuration config;
    must(addImported(devicesIn(std::array{&import}), config, 0, {.slaveId = true, .connections = true}));
    must(config.check());
    return config;
}

const std::string homeAssistant = R"(
modbus:
  - name: cellar
    type: rtuovertcp
    host: 127.0.0.1
    port: 8899
    sensors:
      - &flow
        name: Flow
        slave: 4
        address: 0x10
        input_type: input
        scale: 0.1
        offset: -40
        unit_of_measurement: °C
      - <<: *flow
        name: Energy
        address: 20
        data_type: uint32
        swap: word
        offset: 0
        unit_of_measurement: kWh
    switches:
      - {name: Pump, slave: 9, address: 2, write_type: coil}
)";

TEST(OtherTools, HomeAssistantGivesDevicesAndTheirConnection) {
    EXPECT_THAT(meaning(homeAssistant),
                ElementsAre("input 16 int16 /10 °C", "input 20 uint32 CDAB /10 kWh", "coil 2 int1"));
    const Configuration config = configurationOf(homeAssistant);
    ASSERT_EQ(config.devices.size(), 2U);
    EXPECT_EQ(config.devices[0].slaveId, 4);
    EXPECT_EQ(config.devices[1].slaveId, 9);
    EXPECT_EQ(shownText(config.devices[0].model.registers.at(0), std::int64_t{650}), "25");
    EXPECT_FALSE(config.devices[1].model.registers.at(0).writeOnPoll);
    const Interface& link = config.interfaceOf(config.devices[1]);
    EXPECT_EQ(link.endpoint.port, 8899);
    EXPECT_EQ(link.packet, PacketType::Rtu);
}

TEST(OtherTools, ACommandNeverUsesTheConnectionThatAMapNames) {
    const ScriptedDevice named;
    const ScriptedDevice wanted;
    const Scratch folder;
    const std::string path = folder.write(
        "modbus.yaml", "modbus:\n- name: a\n  type: tcp\n  host: 127.0.0.1\n  port: " +
                           std::to_string(named.port.number) + "\n  sensors:\n  - {name: Flow, address: 0}\n");
    EXPECT_EQ(cli("import " + path + " --output " + folder.path("a.xml")).exitCode, 0);
    EXPECT_THAT(cli("poll --passes 1 --connect " + wanted.url() + " --registers " + path).output, HasSubstr("Flow"));
    EXPECT_THAT(named.requests, testing::IsEmpty());
}

TEST(OtherTools, EspHomesFiltersBecomeAScaleAndItsLambdasAreReported) {
    const std::string yaml = R"(
substitutions: {meter: Grid}
modbus_controller:
  - {id: one, address: 0x0B}
sensor:
  - platform: modbus_controller
    name: ${meter} power
    register_type: read
    address: 12
    value_type: S_DWORD_R
    unit_of_measurement: W
    filters:
      - multiply: 0.1
      - throttle: 5s
  - platform: modbus_controller
    name: Level
    register_type: holding
    address: 3
    unit_of_measurement: m
    lambda: !lambda return x * 2;
  - {platform: uptime, name: Uptime}
binary_sensor:
  - {platform: modbus_controller, name: Door, register_type: holding, address: 5, bitmask: 0x80}
)";
    const Import import = read(yaml);
    EXPECT_THAT(meaningOf(import), ElementsAre("input 12 int32 CDAB /10 W", "holding 3 uint16", "holding 5 uint16:7"));
    EXPECT_EQ(import.registers.at(0).name, "Grid power");
    EXPECT_THAT(remarks(import, "code-not-run"), ElementsAre(HasSubstr("a lambda")));
    EXPECT_EQ(configurationOf(yaml).devices.at(0).slaveId, 11);
}

TEST(OtherTools, BothVersionsOfMbmapMeanTheSame) {
    const std::string first = "@mbmap=1\n@unit_id=7\n@address_base=1\n@byte_order=CDAB\n@enum_mode=0=Off|1=Auto\n"
                              "area,address,name,type,scale,unit,access,enum\n"
                              "input,1,Energy,uint32,0.01,kWh,r,\nholding,11,Mode,uint16,,,rw,@mode\n";
    const std::string second =
        R"({"mbmap": 2, "unit_id": 7, "address_base": 1, "byte_order": "big", "word_order": "little",
        "enums": {"mode": {"0": "Off", "1": "Auto"}},
        "registers": [{"area": "input", "address": 1, "name": "Energy", "type": "uint32", "scale": 0.01, "unit": "kWh"},
                      {"area": "holding", "address": 11, "name": "Mode", "type": "uint16", "access": "rw", "enum": "mode"}]})";
    for (const std::string& text : {first, second}) {
        EXPECT_THAT(meaning(text), ElementsAre("input 0 uint32 CDAB /100 kWh", "holding 10 uint16"));
        EXPECT_EQ(shownText(read(text).registers.at(1), std::uint64_t{1}), "Auto");
        EXPECT_EQ(configurationOf(text).devices.at(0).slaveId, 7);
    }
    EXPECT_THAT(causeOf(parseRegisterMap(R"({"mbmap": 3, "registers": []})")), HasSubstr("version 3"));
}

TEST(OtherTools, ModbusScopeCountsOnFromAStar) {
    const Import import =
        read("<modbuscontrol><tab><name>Drive</name>"
             "<var><reg>40011</reg><text>Speed</text><type>uint32</type><rw>r</rw><decimals>1</decimals></var>"
             "<var><reg>*</reg><text>Torque</text><type>int16</type><rw>rw</rw></var></tab></modbuscontrol>");
    EXPECT_THAT(meaningOf(import), ElementsAre("holding 10 uint32 /10", "holding 12 int16"));
    EXPECT_THAT(textsOf(import, &Register::group), ElementsAre("Drive", "Drive"));
    EXPECT_TRUE(import.registers.at(0).readOnly);
}

TEST(OtherTools, KepwaresRangesBecomeScaleAndOffset) {
    const Import import = read("Tag Name,Address,Data Type,Respect Data Type,Client Access,Scaling,Raw Low,Raw "
                               "High,Scaled Low,Scaled High,Eng Units\n"
                               "Tank.Level,300005,Word,1,RO,Linear,4000,20000,0,8,m\n"
                               "Tank.Full,400002.3,Boolean,1,R/W,,,,,,\nValve,000012,Boolean,1,R/W,,,,,,\n"
                               "Flow,400010,Word,1,RO,Square Root,0,100,0,10,l/s\n");
    EXPECT_THAT(meaningOf(import),
                ElementsAre("input 4 uint16 /2000 m", "holding 1 uint16:3", "coil 11 int1", "holding 9 uint16"));
    EXPECT_EQ(shownText(import.registers.at(0), std::uint64_t{12000}), "4");
    EXPECT_EQ(import.registers.at(0).group, "Tank");
    EXPECT_EQ(remarks(import, "code-not-run").size(), 1U);
}

TEST(OtherTools, ModpollsLinesNameDevicesPollsAndValues) {
    const std::string text = "device,meter,2\npoll,input_register,100,4,BE_LE\nref,Power,102,float32,r,kW,0.001\n"
                             "device,relay,3\npoll,coil,0,8,BE_BE\nref,Lamp,5,bool,rw\n";
    EXPECT_THAT(meaning(text), ElementsAre("input 102 float32 CDAB /1000 kW", "coil 5 int1"));
    const Configuration config = configurationOf(text);
    EXPECT_EQ(config.devices.at(1).name, "relay");
    EXPECT_EQ(config.devices.at(1).slaveId, 3);
}

TEST(OtherTools, WhatCannotBeReadSaysWhy) {
    const Result<MapSheet> broken = parseRegisterMap("modbus:\n  - name: a\n    sensors: [\n");
    EXPECT_EQ(keyOf(broken), "bad-map-file");
    EXPECT_THAT(causeOf(broken), HasSubstr("line "));

    std::string doubling = "modbus:\n- &a0 [x, x]\n";
    for (int level = 1; level < 30; ++level)
        doubling += QString("- &a%1 [*a%2, *a%2]\n").arg(level).arg(level - 1).toStdString();
    EXPECT_EQ(keyOf(parseRegisterMap(doubling)), "over-limit");

    const Scratch folder;
    EXPECT_EQ(keyOf(loadMapFile(QString::fromStdString(folder.write("meter.mbp", std::string("\x54\x24\0\0\xa8", 5))))),
              "modbus-poll-file");
}

TEST(NamedValues, DecodeShowsThemBesideTheWords) {
    const Scratch folder;
    const std::string map = folder.write("map.csv", "Table,Address,Name,Type,Unit,Scale\nholding,107,Level,int16,m,"
                                                    "10\nholding,108,Volume,uint32,l,\nholding,110,Other,uint16,,\n");
    // The example of function 3 in the Modbus specification: 555, 0 and 100.
    const std::string bytes = folder.write("log.txt", toHex(rtu(hex("11 03 00 6b 00 03"))) + "\n" +
                                                          toHex(rtu(hex("11 03 06 02 2b 00 00 00 64"))));
    EXPECT_THAT(cli("decode " + bytes + " --registers " + map).output,
                HasSubstr("555 0 100  (Level: 55.5 m, Volume: 100 l)"));
    EXPECT_THAT(cli("decode " + bytes + " --json --registers " + map).output,
                testing::ContainsRegex(R"("registers":\[\{"name":"Level"[^}]*"value":55.5)"));
    EXPECT_THAT(cli("decode " + bytes + " --id 2 --registers " + map).output, Not(HasSubstr("Level")));
}

// Application Protocol 1.1b3: 6.5 allows only 0000 and FF00, 6.12 ties the byte count to the data, and 6.20 gives MEI
// type 13 to CANopen.
TEST(Decode, SaysWhatIsWrongWithARequest) {
    const auto decoded = [](const std::string& pdu, const std::string& options = "") {
        const std::string length = toHex(Bytes{0, static_cast<std::uint8_t>(hex(pdu).size() + 1)});
        std::string frame = "0001 0000" + length + "01" + pdu;
        std::erase(frame, ' ');
        return cli("decode --json " + frame + options).output;
    };
    EXPECT_THAT(decoded("05 00 ac 12 34"), HasSubstr("bad-coil-value"));
    EXPECT_THAT(decoded("05 00 ac 12 34", " --lenient"), Not(HasSubstr("bad-coil-value")));
    EXPECT_THAT(decoded("10 00 00 00 02 02 40 20 00 00"), HasSubstr("request-size"));
    for (const char* valid : {"05 00 ac ff 00", "06 1b 59 40 20 00 00", "10 1b 59 00 01 04 40 20 00 00",
                              "14 07 06 00 04 00 01 00 02", "15 09 06 00 04 00 07 00 01 06 af", "2b 0d 01 02"})
        EXPECT_THAT(decoded(valid), testing::AllOf(HasSubstr("request"), Not(HasSubstr("problem")))) << valid;
    EXPECT_EQ(summarize(hex("2b 0d 01 02"), Direction::Request).text(), "Function 43: data bytes 3");
}

TEST(NamedValues, OneMapIsNotUsedForEverySlaveOfALine) {
    const Scratch folder;
    Bytes line;
    for (const char* body : {"02 03 00 00 00 01", "02 03 02 00 16", "03 03 00 00 00 01", "03 03 02 00 21"})
        line = line + rtu(hex(body));
    const std::string decode = "decode " + folder.write("line.txt", toHex(line)) + " --registers ";
    const Finished first = cli(decode + folder.write("any.csv", "Table,Address,Name\nholding,0,Level\n"));
    EXPECT_THAT(first.output,
                testing::AllOf(testing::ContainsRegex("Level.{1,3}22"), Not(testing::ContainsRegex("Level.{1,3}33"))));
    EXPECT_THAT(first.errors, HasSubstr("used for slave 2"));
    EXPECT_THAT(cli(decode + folder.write("three.csv", "Slave ID,Table,Address,Name\n3,holding,0,Level\n")).output,
                testing::AllOf(testing::ContainsRegex("Level.{1,3}33"), Not(testing::ContainsRegex("Level.{1,3}22"))));
}

TEST(OtherTools, AnInvertedBitIsNotShownAsAPlainOne) {
    EXPECT_EQ(read("modbus:\n  - name: hub\n    switches:\n      - {name: Valve, address: 2, write_type: coil, "
                   "command_on: 0, command_off: 1}")
                  .registers.at(0)
                  .valueNames,
              "1=Off; 0=On");
    for (const char* entity : {"binary_sensor:\n  - filters:\n      - invert:\n", "switch:\n  - inverted: true\n"})
        EXPECT_THAT(
            remarks(read(std::string(entity) +
                         "    platform: modbus_controller\n    name: Door\n    register_type: coil\n    address: 1\n"),
                    "code-not-run"),
            testing::SizeIs(1))
            << entity;
}

} // namespace
} // namespace coilbox::test
