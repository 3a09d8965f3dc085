include(GoogleTest)

# Only the programs are built from joined sources.
set(CMAKE_UNITY_BUILD OFF)

if(COILBOX_GOOGLETEST_SOURCE)
    set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
    add_subdirectory(${COILBOX_GOOGLETEST_SOURCE} googletest EXCLUDE_FROM_ALL SYSTEM)
    set(CMAKE_COMPILE_WARNING_AS_ERROR ${COILBOX_WERROR})
else()
    find_package(GTest REQUIRED)
endif()
if(LINUX AND NOT COILBOX_WITHOUT_QT)
    pkg_check_modules(libmodbus REQUIRED IMPORTED_TARGET libmodbus)
    add_subdirectory(bench)
    add_subdirectory(simulation)
endif()

# The code under test is optimised; optimising the tests too would only make them slow to build.
add_compile_options(-O0)

add_library(test_frames STATIC support/frames.cpp support/models.cpp)
target_include_directories(test_frames PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_frames PUBLIC coilbox_registers GTest::gmock)

function(coilbox_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 TESTS "" "" "SOURCES;USES;PRECOMPILE")
    add_executable(${name} ${TESTS_SOURCES})
    coilbox_manifest(${name})
    target_link_libraries(${name} PRIVATE ${TESTS_USES})
    target_precompile_headers(${name} PRIVATE ${COILBOX_STD_HEADERS} <gmock/gmock.h> ${TESTS_PRECOMPILE})
    gtest_discover_tests(${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

coilbox_tests(coilbox-core-tests
    SOURCES
        protocol/dialogue_test.cpp
        protocol/framing_test.cpp
        protocol/lossy_line_test.cpp
        protocol/response_test.cpp
        registers/inspector_test.cpp
        registers/slave_test.cpp
        registers/types_test.cpp
        registers/values_test.cpp
        system/short_pauses_test.cpp
        system/system_test.cpp
        system/thread_end_test.cpp
    USES test_frames coilbox_system GTest::gmock_main)
if(COILBOX_WITHOUT_QT)
    return()
endif()

add_library(test_basics STATIC support/basics.cpp)
target_link_libraries(test_basics PUBLIC test_frames coilbox_files)

coilbox_tests(coilbox-portable-tests
    SOURCES
        config/formula_test.cpp
        config/tag_test.cpp
        config/type_settings_test.cpp
        engine/process_test.cpp
        files/csv_test.cpp
        files/import_test.cpp
        files/snapshot_test.cpp
        files/xml_test.cpp
        simulation/clock.cpp
        support/main.cpp
    USES test_basics
    PRECOMPILE <QCoreApplication> <QTemporaryDir>)
# The rest needs pseudo-terminals, or peers that are Linux programs.
if(NOT LINUX)
    return()
endif()

find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
add_subdirectory(fuzz)

add_executable(libmodbus-slave interop/libmodbus_slave.cpp)
target_link_libraries(libmodbus-slave PRIVATE PkgConfig::libmodbus)

add_library(test_support STATIC support/process.cpp support/rig.cpp support/wire.cpp)
target_link_libraries(test_support PUBLIC test_basics util)
target_precompile_headers(test_support PRIVATE ${COILBOX_STD_HEADERS} <gmock/gmock.h> <QCoreApplication> <QTimer>)

add_test(NAME Translations.CoverEveryText
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/translations.py --check --lupdate $<TARGET_FILE:Qt6::lupdate>)

coilbox_tests(coilbox-tests
    SOURCES
        cli/automation_test.cpp
        cli/cli_test.cpp
        cli/formulas_test.cpp
        cli/help_test.cpp
        cli/library_test.cpp
        cli/output_files_test.cpp
        cli/values_and_writes_test.cpp
        docs_test.cpp
        engine/alarms_test.cpp
        engine/computed_test.cpp
        engine/dialling_test.cpp
        engine/discovery_test.cpp
        engine/field_cases_test.cpp
        engine/identify_test.cpp
        engine/learning_test.cpp
        engine/line_test.cpp
        engine/listening_test.cpp
        engine/mixed_plant_test.cpp
        engine/monitor_test.cpp
        engine/overwriting_test.cpp
        engine/polling_test.cpp
        engine/quirks_test.cpp
        engine/recognition_test.cpp
        engine/serving_test.cpp
        engine/simulation_test.cpp
        engine/standard_examples_test.cpp
        engine/sunspec_test.cpp
        engine/testing_test.cpp
        engine/value_cache_test.cpp
        engine/words_apart_test.cpp
        engine/write_queue_test.cpp
        engine/writing_test.cpp
        files/capture_test.cpp
        files/damaged_recording_test.cpp
        files/device_library_test.cpp
        files/format_versions_test.cpp
        files/log_file_test.cpp
        files/logs_test.cpp
        files/other_tools_test.cpp
        files/recording_test.cpp
        files/stored_work_test.cpp
        files/vendor_maps_test.cpp
        files/workbook_test.cpp
        files/xml_comments_test.cpp
        fuzz/replay_test.cpp
        interop/interop_test.cpp
        interop/tls_test.cpp
        properties_test.cpp
        simulation/clock.cpp
        support/main.cpp
        support/serial_driver.cpp
        transport/event_loop_test.cpp
        transport/line_control_test.cpp
        transport/network_test.cpp
        transport/serial_test.cpp
    USES test_support coilbox_library fuzz_targets rapidcheck
    PRECOMPILE <QCoreApplication> <QProcess> <QTemporaryDir>)
target_link_options(coilbox-tests PRIVATE LINKER:--wrap=ioctl)
add_dependencies(coilbox-tests coilbox coilbox-cli libmodbus-slave)
# A program that links a sanitized library has to be sanitized too.
set_source_files_properties(cli/automation_test.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS COILBOX_CLIENT_FLAGS="$<$<BOOL:${COILBOX_SANITIZE}>:-fsanitize=address>")

coilbox_tests(coilbox-window-tests
    SOURCES
        ui/bits_test.cpp
        ui/careful_writing_test.cpp
        ui/commands_test.cpp
        ui/displays_test.cpp
        ui/exploring_test.cpp
        ui/field_test.cpp
        ui/forms_test.cpp
        ui/formulas_test.cpp
        ui/getting_about_test.cpp
        ui/identify_test.cpp
        ui/import_and_tools_test.cpp
        ui/language_test.cpp
        ui/log_and_help_test.cpp
        ui/main.cpp
        ui/main_job_test.cpp
        ui/masters_view_test.cpp
        ui/plant_test.cpp
        ui/recovery_test.cpp
        ui/register_table_test.cpp
        ui/stored_work_test.cpp
        ui/test_bench_test.cpp
        ui/traffic_test.cpp
        ui/walk_test.cpp
        ui/window_fixture.cpp
    USES test_support coilbox_ui Qt6::Test
    PRECOMPILE <QApplication> <QComboBox> <QListWidget> <QMainWindow> <QMessageBox> <QProcess> <QUndoStack>)
add_dependencies(coilbox-window-tests coilbox libmodbus-slave)
