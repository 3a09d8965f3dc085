# Built only by scripts/bench.sh.
add_executable(bench-load EXCLUDE_FROM_ALL load.cpp)
add_executable(bench-peer EXCLUDE_FROM_ALL peer.cpp)
target_link_libraries(bench-peer PRIVATE PkgConfig::libmodbus util)
add_executable(bench-window EXCLUDE_FROM_ALL window.cpp)
target_link_libraries(bench-window PRIVATE coilbox_ui)
