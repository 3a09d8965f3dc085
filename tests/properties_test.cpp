// Seeded in support/main.cpp. In one file, because RapidCheck is slow to compile.
#include "config/endpoint_url.h"
#include "config/tag_address.h"
#include "engine/api/discovery.h"
#include "engine/known/type_guess.h"
#include "files/csv.h"
#include "files/maps/adding.h"
#include "files/register_csv.h"
#include "files/xml.h"
#include "protocol/dissect.h"
#include "protocol/framing/framer.h"
#include "protocol/response.h"
#include "registers/planner.h"
#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "support/basics.h"
#include "support/simulated.h"

#include "config/formula.h"
#include "files/sheets/workbook.h"
#include "files/text_detection.h"
#include "fuzz/targets.h"
#include <filesystem>
#include <rapidcheck/gtest.h>

namespace coilbox::test {
namespace {

std::size_t below(std::size_t limit) {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, limit));
}

template <typename Items>
auto oneOf(const Items& items) {
    return *(std::begin(items) + below(std::size(items)));
}

// Mostly small numbers, which is what gets past the first checks of a parser.
Bytes someBytes(std::size_t count) {
    Bytes bytes(count);
    for (std::uint8_t& byte : bytes)
        byte = static_cast<std::uint8_t>(below(oneOf(std::array{1, 1, 8, 256})));
    return bytes;
}

Bytes somePdu() {
    return Bytes{static_cast<std::uint8_t>(oneOf(standardFunctions()).code)} +
           someBytes(oneOf(std::array<std::size_t, 5>{4, 4, 6, 8, below(24)}));
}

std::string textFrom(std::initializer_list<const char*> pieces, std::size_t longest) {
    std::string text;
    for (std::size_t left = below(longest); left > 0; --left)
        text += oneOf(pieces);
    return text;
}

RC_GTEST_PROP(Property, AFramerFindsAllRequestsHoweverTheStreamIsCut, ()) {
    const auto packet = static_cast<PacketType>(below(3));
    std::vector<Bytes> sent;
    Bytes stream;
    for (std::size_t left = 1 + below(6); left > 0; --left) {
        const auto count = static_cast<std::uint8_t>(1 + below(10));
        sent.push_back(below(2) == 0 ? Bytes{3} + someBytes(4)
                                     : Bytes{16, 0, 0, 0, count, static_cast<std::uint8_t>(2 * count)} +
                                           someBytes(std::size_t{2} * count));
        append(stream, packed(packet, Bytes{1} + sent.back()));
    }
    const auto framer = Framer::create({packet});
    std::vector<Bytes> found;
    for (ByteView rest = stream; !rest.empty();) {
        const std::size_t size = 1 + below(std::min<std::size_t>(rest.size(), 30));
        framer->feed(rest.first(size), {});
        rest = rest.subspan(size);
        while (const auto piece = framer->next({}))
            found.push_back(piece->frame ? piece->frame->pdu : Bytes());
    }
    RC_ASSERT(found == sent);
}

RC_GTEST_PROP(Property, AFramerAccountsForEveryByte, ()) {
    const Bytes stream = someBytes(below(200));
    const auto framer = Framer::create({static_cast<PacketType>(below(3))});
    framer->feed(stream, {});
    Bytes seen;
    while (const auto piece = framer->next(Instant() + 1s))
        append(seen, piece->wire);
    RC_ASSERT(seen == stream);
}

RC_GTEST_PROP(Property, AParsedRequestEncodesToItsBytes, ()) {
    const Bytes pdu = somePdu();
    const Result<Request> request = parseRequest(pdu, {});
    RC_ASSERT(
        (request ? encodeRequest(*request) == pdu : exceptionFor(request.error()) <= ExceptionCode::IllegalDataValue));
}

RC_GTEST_PROP(Property, DissectedFieldsCoverThePduExactly, ()) {
    const Bytes pdu = somePdu();
    std::size_t offset = 0;
    for (const DissectedField& field : dissectPdu(pdu, static_cast<Direction>(below(2)))) {
        RC_ASSERT(field.offset == offset);
        offset += field.size;
    }
    RC_ASSERT(offset == pdu.size());
}

RC_GTEST_PROP(Property, AnAcceptedResponseDeliversExactlyWhatWasAskedFor, ()) {
    const Bytes response = somePdu();
    const Bytes request = Bytes{response[0]} + hex("0e 01 00 01");
    const std::array sizes{1 + below(4)};
    const auto checked =
        checkResponse({0, 1, request}, response, sizes, {.strict = below(2) == 0, .allowLongMessages = below(4) == 0});
    RC_ASSERT(
        (!checked || std::ranges::all_of(checked->data, [&](const Bytes& block) { return block.size() == sizes[0]; })));
}

RC_GTEST_PROP(Property, ASlaveAnswersAnyRequestValidlyAndARefusalChangesNothing, ()) {
    Simulated slave(deviceOf(oneOf(std::array{"layout=standard", "layout=enron", "register-mode=byte",
                                              "register-mode=variable-little"}),
                             {"coil 0 quantity=6", "holding 0 quantity=2", "holding 4 float32",
                              "holding 8 writable=false", "file 0 file=1 quantity=3"})
                        .model);
    const auto snapshot = [&] {
        Bytes all;
        for (std::size_t i = 0; i < slave.model.registers.size(); ++i)
            append(all, slave.contents(i));
        return all;
    };
    for (int turn = 0; turn < 10; ++turn) {
        const Bytes before = snapshot();
        const Bytes request = somePdu();
        const Bytes response = hex(slave.ask(request));
        RC_ASSERT(((!isException(response) && !onlyReads(request)) || snapshot() == before));
        const auto checked = checkResponse({0, 1, request}, response, {}, {});
        RC_ASSERT((response.empty() || checked || checked.error().is(ProblemKind::Exception) || request[0] == 24));
    }
}

RC_GTEST_PROP(Property, AValueSurvivesBeingShownTypedAndEncoded, ()) {
    Register reg{.format = must(parseType(oneOf(std::array{
                     "int16", "uint16", "int32", "uint32", "int64", "uint64", "float32", "float64", "int16:4-11",
                     "uint32:7", "bcd32", "int48", "uint48", "float16", "mod10000:3", "unix32", "timestamp:hmsDMY"})))};
    reg.format.order = static_cast<ByteOrder>(below(4));
    if (reg.format.kind() < ValueKind::Float) {
        reg.radix = static_cast<Radix>(below(4));
        reg.scale = oneOf(std::array{1.0, 10.0, 0.1, 3.0, 27648.0, -1000.0});
        reg.offset = oneOf(std::array{0.0, -273.15, 4000.0});
    }
    const Bytes wire = someBytes(wireSize(reg.format, {}));
    const Result<Value> value = decodeValue(reg.format, {}, wire);
    RC_PRE((value && rawText(*value) != "NaN"));
    Bytes again = wire;
    encodeValue(reg.format, {}, must(parseShown(reg, shownText(reg, *value))), again);
    RC_ASSERT(again == wire);
}

// Several patterns of these stand for one value, or end at a zero.
RC_GTEST_PROP(Property, AValueWithSeveralPatternsReadsBackAsItself, ()) {
    const Register reg =
        registersOf({"holding 0 " +
                     std::string(oneOf(std::array{"decade32", "sign-magnitude32", "sign-magnitude16:4-11",
                                                  "wide-text:3", "text:6 encoding=gbk", "text:6 encoding=utf-8"}))})
            .front();
    Bytes wire = someBytes(wireSize(reg.format, {}));
    const Result<Value> value = decodeValue(reg.format, {}, wire);
    RC_PRE(value.has_value());
    encodeValue(reg.format, {}, *value, wire);
    RC_ASSERT((decodeValue(reg.format, {}, wire) == value));
}

RC_GTEST_PROP(Property, DecimalArithmeticAgreesWithIntegers, (std::int32_t one, std::int32_t other)) {
    const auto decimal = [](std::int64_t number) { return Decimal(number); };
    RC_ASSERT((decimal(one) + decimal(other)).toString() == std::to_string(std::int64_t{one} + other));
    RC_ASSERT((decimal(one) * decimal(other)).toString() == std::to_string(std::int64_t{one} * other));
    RC_ASSERT((decimal(one) < decimal(other)) == (one < other));
}

RC_GTEST_PROP(Property, ThePlannerCoversEveryValueInTheFewestRequests, ()) {
    DeviceModel model;
    std::vector<Wanted> wanted;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> spans;
    for (std::uint32_t address = 0; wanted.size() < 40;) {
        address += static_cast<std::uint32_t>(below(4) == 0 ? below(6) : 0);
        model.registers.push_back(
            {.location = {Table::Holding, 0, address},
             .format = {oneOf(std::array{ValueType::Uint16, ValueType::Float32, ValueType::Int64})}});
        spans.emplace_back(address, address + model.cellsOf(model.registers.back().format));
        address = spans.back().second;
        wanted.push_back({wanted.size()});
    }
    const PlanLimits limits{.maxCount = static_cast<std::uint16_t>(4 + below(30)),
                            .maxGap = static_cast<std::uint16_t>(below(4))};
    // The least number of requests for the first n values, by trying every cut.
    std::vector<std::size_t> least(spans.size() + 1, spans.size());
    least[0] = 0;
    for (std::size_t end = 1; end <= spans.size(); ++end) {
        for (std::size_t first = end - 1; spans[end - 1].second - spans[first].first <= limits.maxCount; --first) {
            least[end] = std::min(least[end], least[first] + 1);
            if (first == 0 || spans[first].first - spans[first - 1].second > limits.maxGap)
                break;
        }
    }
    const std::vector<Block> blocks = packBlocks(model, wanted, false, {}, limits, {});
    RC_ASSERT(blocks.size() == least.back());
    std::size_t next = 0;
    for (const Block& block : blocks) {
        RC_ASSERT(block.count <= limits.maxCount);
        for (const Block::Item& item : block.items) {
            RC_ASSERT(item.index == next);
            RC_ASSERT(block.start.address + item.offset / 2 == spans[next].first);
            RC_ASSERT(spans[next++].second <= block.start.address + block.count);
        }
    }
    RC_ASSERT(next == spans.size());
}

RC_GTEST_PROP(Property, AnyNameSurvivesCsvAndXml, ()) {
    Configuration config;
    Register reg{.name =
                     "x" + textFrom({"\"", ",", ";", "\\", "#", "'", "=", "<", "&", "ü", " ", "]]>", "%1"}, 12) + "x"};
    reg.unit = textFrom({"=", "'", "+", "-", "@", "#", "a"}, 4);
    config.devices.front().model.merge({reg});
    RC_ASSERT(must(readConfiguration(writeConfiguration(config))) == config);
    const std::string csv = writeRegisterCsv(config.devices.front().model, RegisterKind::Ordinary);
    RC_ASSERT(interpretMap(must(parseRegisterMap(csv)), {}).registers == std::vector{reg});
}

RC_GTEST_PROP(Property, AnyTextImportsAsRegistersThatADeviceCanHave, ()) {
    const auto table = parseRegisterMap(
        textFrom({"Address", "Type", "Scale", "Bit", "Unit",      "Table", "File", "Write", "Min",   ",",
                  ",",       ",",    ",",     "\n",  "\n",        "\n",    "1",    "0",     "40001", "65535",
                  "-",       ".",    "x",     "u32", "string[9]", "coil",  "3",    "true",  "1e400", "0.1V"},
                 60));
    RC_PRE(table.has_value());
    Device device;
    const Import import = interpretMap(*table, device);
    RC_ASSERT(import.origins.size() == import.registers.size());
    RC_ASSERT(std::ranges::all_of(import.registers, [&](const Register& reg) {
        return device.model.checkPlacement(reg) && std::isnormal(reg.scale);
    }));
}

RC_GTEST_PROP(Property, AnyCellSurvivesAWorkbook, ()) {
    std::vector<std::string> cells(1 + below(4));
    for (std::string& cell : cells)
        cell = oneOf(std::array{"1", "x", "0"}) +
               textFrom({"0", "9", ".", "e", "-", "_x000A_", "<", "&", "\n", "\x01", "温", "="}, 6) + "1";
    const std::vector<Sheet> sheets =
        must(readWorkbook(QByteArray::fromStdString(must(writeXlsx("Map", std::array{cells})))));
    RC_ASSERT(sheets.at(0).table.rows.at(0).cells == cells);
}

RC_GTEST_PROP(Property, ADamagedWorkbookOrToolsFileIsRefusedOrGivesValidRegisters, ()) {
    const std::string target = oneOf(std::array{"workbooks", "maps"});
    const std::filesystem::directory_iterator samples(sourcePath("tests/fuzz/inputs/" + target));
    std::vector<std::filesystem::path> paths(begin(samples), end(samples));
    std::ranges::sort(paths);
    std::string bytes = contentOf(oneOf(paths));
    for (std::size_t left = 1 + below(3); left > 0; --left)
        bytes[below(bytes.size())] = oneOf(std::array{'\0', '\xFF', '\n', '9', '-', ':', '<'});
    fuzz::fileTargets().at(target)(asBytes(bytes));
    RC_SUCCEED("The target throws if a promise is broken.");
}

RC_GTEST_PROP(Property, DetectedTextIsUtf8AndKeepsItsLines, ()) {
    const std::string bytes = "a" + textFrom({"a", ",", "\n", "\xE9", "\xB5\xD8", "\xC3\xA9", "\x83\x41", "\x81"}, 20);
    const std::string text = must(detectText(QByteArray::fromStdString(bytes))).text;
    RC_ASSERT(QByteArray::fromStdString(text).isValidUtf8());
    RC_ASSERT(std::ranges::count(text, '\n') == std::ranges::count(bytes, '\n'));
}

RC_GTEST_PROP(Property, ADamagedConfigurationIsRefusedOrValid, ()) {
    static const std::string whole = contentOf(sourcePath("tests/formats/1/everything.xml"));
    std::string text = whole;
    text.replace(below(text.size()), below(12), textFrom({"<", ">", "/", "\"", "9", "-", "x", "99999999999"}, 3));
    const Result<Configuration> read = readConfiguration(text);
    RC_ASSERT((read ? read->check().has_value() : !read.error().text().empty()));
}

RC_GTEST_PROP(Property, ARangeOfHostsHasEachOnce, ()) {
    const std::size_t first = below(256);
    const std::size_t last = first + below(256 - first);
    const std::vector<std::string> hosts =
        must(parseHosts("127.0.0." + std::to_string(first) + "-" + std::to_string(last)));
    RC_ASSERT(hosts.size() == last - first + 1);
    RC_ASSERT(hosts.back() == "127.0.0." + std::to_string(last));
}

RC_GTEST_PROP(Property, GuessedValuesCoverTheirRunWithoutOverlap, ()) {
    SampledRun run{{Table::Input, 0, static_cast<std::uint32_t>(below(100))}, {}};
    constexpr std::array<std::uint16_t, 7> words{0, 1, 0x4366, 0x8000, 0xFFFF, 0x4142, 0xFFF3};
    for (std::size_t count = 1 + below(30); count > 0; --count)
        run.words.emplace_back(4, words.at(below(words.size())));
    std::size_t next = run.start.address;
    for (const Register& guess : guessTypes(std::array{run})) {
        RC_ASSERT(guess.location.address == next);
        next += guess.format.bytes() / 2;
    }
    RC_ASSERT(next == run.start.address + run.words.size());
}

RC_GTEST_PROP(Property, AFormulaCalculatesAsTheCompilerDoes, ()) {
    const auto number = [] { return static_cast<double>(below(2000)) / 8 - 100; };
    const double a = number();
    const double b = number();
    const double c = number();
    const auto result = must(Formula::compile("{a} < {b} ? {a} - {b} / {c} * 2 : max({a}, {c}) / {c} - -{b}"))
                            .evaluate(std::array<Formula::Input, 3>{{{a}, {b}, {c}}}, {});
    RC_ASSERT(result.has_value() == (c != 0));
    if (result)
        RC_ASSERT(std::abs(**result - (a < b ? a - b / c * 2 : std::max(a, c) / c + b)) < 1e-11); // 15 digits
}

RC_GTEST_PROP(Property, AFormulaIsRefusedAtAPlaceOrGivesAFiniteNumber, ()) {
    const std::string text = textFrom(
        {"{a}", "{", "1", "0", "-", "/", "^", "(", ")", ",", "?", ":", "!", "=", "min(", "rate(", "t", " "}, 10);
    fuzz::allTargets().at("formulas")(asBytes(text));
}

RC_GTEST_PROP(Property, ATagOrAnEndpointIsRefusedOrUsable, ()) {
    const auto tag =
        parseTag(textFrom({"f", "U", "L", "l", "a", "x", "d", "b", "3", "1", "6", ".", ".", "-", "#", ","}, 9), {});
    RC_ASSERT((tag ? parseType(typeName(tag->first.format)).has_value() && tag->quantity > 0
                   : tag.error().is(ProblemKind::Input)));
    const auto endpoint =
        parseEndpoint("tcp:" + textFrom({"//", "[", "]", ":", "::1", "a", "70000", "?", "&", "=", "packet", "%"}, 8));
    RC_ASSERT((endpoint ? endpoint->endpoint.type == LinkType::Tcp : endpoint.error().is(ProblemKind::Input)));
}

} // namespace

} // namespace coilbox::test
