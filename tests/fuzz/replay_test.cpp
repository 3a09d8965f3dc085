#include "fuzz/targets.h"
#include "support/basics.h"

#include <filesystem>

namespace coilbox::test {
namespace {

TEST(Fuzzing, EveryTargetTakesItsSeedsAndAllThatOnceBrokeIt) {
    for (const auto& [name, target] : fuzz::allTargets()) {
        for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/fuzz/inputs/" + name)))
            EXPECT_NO_THROW(target(asBytes(contentOf(file.path())))) << file.path();
    }
}

} // namespace
} // namespace coilbox::test
