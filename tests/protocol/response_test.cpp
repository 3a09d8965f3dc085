#include "protocol/response.h"
#include "support/frames.h"

namespace coilbox::test {
namespace {

enum class Lenient { Accepts, Refuses };

struct Case {
    const char* request;
    const char* response;
    std::vector<std::size_t> sizes;
    const char* key;
    Lenient lenient;
};

TEST(Response, EachFaultHasItsProblemAndStrictCheckingDecidesTheReadableOnes) {
    using enum Lenient;
    const std::vector<Case> cases{
        {"03 00 00 00 01", "04 02 00 01", {2}, "wrong-function", Refuses},
        {"03 00 00 00 01", "03 02 00", {2}, "response-too-short", Refuses},
        {"03 00 00 00 01", "03 02 00 01 00", {2}, "response-too-long", Accepts},
        {"03 00 00 00 02", "03 02 00 01", {4}, "not-enough-data", Refuses},
        {"03 00 00 00 01", "03 04 00 01 00 02", {2}, "excess-data", Accepts},
        {"01 00 00 00 08", "01 02 ff 00", {1}, "excess-data", Accepts},
        {"05 00 01 ff 00", "05 00 01 00 00", {}, "wrong-echo", Accepts},
        {"06 00 01 00 05", "06 00 02 00 05", {}, "wrong-echo", Accepts},
        {"08 00 0b 00 00", "08 00 0c 00 01", {}, "wrong-echo", Accepts},
        {"0f 00 01 00 02 01 03", "0f 00 01 00 03", {}, "wrong-echo", Accepts},
        {"10 00 01 00 01 02 00 05", "10 00 00 00 01", {}, "wrong-echo", Accepts},
        {"15 09 06 00 01 00 00 00 01 00 07", "15 09 06 00 01 00 00 00 01 00 08", {}, "wrong-echo", Accepts},
        {"16 00 04 00 f2 00 25", "16 00 04 00 f2 00 24", {}, "wrong-echo", Accepts},
        {"0c", "0c 02 00 00", {}, "bad-byte-count", Refuses},
        {"14 07 06 00 01 00 00 00 01", "14 04 03 05 00 01", {2}, "bad-response-field", Refuses},
        {"14 07 06 00 01 00 00 00 01", "14 04 05 06 00 01", {2}, "bad-response-field", Refuses},
        {"18 00 00", "18 00 02 00 20", {}, "bad-response-field", Refuses},
        {"2b 0e 01 00", "2b 0e 02 01 00 00 00", {}, "wrong-echo", Accepts},
        {"2b 0e 01 00", "2b 0e 01 07 00 00 00", {}, "bad-response-field", Accepts},
        {"2b 0e 01 00", "2b 0e 01 01 01 01 00", {}, "bad-response-field", Accepts},
        {"2b 0e 01 00", "2b 0e 01 01 00 05 00", {}, "bad-response-field", Accepts},
        {"2b 0e 04 00", "2b 0e 04 81 00 00 00", {}, "bad-response-field", Refuses},
        {"07", "87 01", {}, "illegal-function", Refuses},
        {"07", "87 02", {}, "illegal-address", Refuses},
        {"07", "87 03", {}, "illegal-value", Refuses},
        {"07", "87 04", {}, "device-failure", Refuses},
        {"07", "87 06", {}, "device-busy", Refuses},
        {"07", "87 0a", {}, "gateway-no-path", Refuses},
        {"07", "87 0b", {}, "gateway-no-response", Refuses},
        {"07", "87 63", {}, "other-exception", Refuses},
    };
    for (const Case& each : cases) {
        SCOPED_TRACE(each.response);
        const Frame request{0, 1, hex(each.request)};
        EXPECT_EQ(keyOf(checkResponse(request, hex(each.response), each.sizes, {})), each.key);
        const Result<Response> tolerated = checkResponse(request, hex(each.response), each.sizes, {.strict = false});
        EXPECT_EQ(tolerated.has_value(), each.lenient == Accepts);
        EXPECT_EQ(tolerated ? keyOf(tolerated->warning) : keyOf(tolerated), each.key);
    }
}

TEST(Response, ExcessDataIsNeverDelivered) {
    const auto response = checkResponse({0, 1, hex("03 00 00 00 01")}, hex("03 04 12 34 56 78"),
                                        std::array{std::size_t{2}}, {.strict = false});
    EXPECT_THAT(must(response).data, ElementsAre(hex("12 34")));
}

TEST(Response, AWrongEchoNamesTheFieldAndBothValues) {
    EXPECT_THAT(causeOf(checkResponse({0, 1, hex("10 00 07 00 01 02 00 05")}, hex("10 00 06 00 01"), {}, {})),
                HasSubstr("address as 6, not 7"));
}

} // namespace

} // namespace coilbox::test
