cmake_minimum_required(VERSION 3.25)
project(Coilbox VERSION 0.1.0 DESCRIPTION "Modbus master, slave simulator and traffic monitor" LANGUAGES CXX)

option(COILBOX_TESTS "Build the tests" ON)
option(COILBOX_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/Toolchain.cmake)

find_package(tl-expected REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network PrintSupport SerialPort Sql Widgets Svg)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libpcap REQUIRED IMPORTED_TARGET libpcap)

add_subdirectory(src/protocol)
add_subdirectory(src/registers)
add_subdirectory(src/transport)
add_subdirectory(src/engine)
add_subdirectory(src/files)
add_subdirectory(src/cli)
add_subdirectory(ui)

if(COILBOX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
