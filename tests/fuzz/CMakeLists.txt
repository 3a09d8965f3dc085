add_library(fuzz_targets STATIC control_target.cpp file_targets.cpp wire_targets.cpp)
target_include_directories(fuzz_targets PUBLIC ..)
target_link_libraries(fuzz_targets PUBLIC coilbox_control)

# Only the fuzz preset can link it.
add_executable(coilbox-fuzz EXCLUDE_FROM_ALL fuzzer.cpp)
target_link_libraries(coilbox-fuzz PRIVATE fuzz_targets)
target_link_options(coilbox-fuzz PRIVATE -fsanitize=fuzzer)
