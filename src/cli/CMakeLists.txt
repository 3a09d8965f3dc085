add_executable(coilbox-cli
    alarm_output.cpp
    capture_file.cpp
    commands/control.cpp
    commands/decode.cpp
    commands/demo.cpp
    commands/devices.cpp
    commands/identify.cpp
    commands/import.cpp
    commands/monitor.cpp
    commands/poll.cpp
    commands/ports.cpp
    commands/read.cpp
    commands/scan.cpp
    commands/send.cpp
    commands/serve.cpp
    commands/sniff.cpp
    commands/survey.cpp
    commands/test.cpp
    commands/write.cpp
    common_options.cpp
    console.cpp
    control.cpp
    identifying.cpp
    learning.cpp
    library_options.cpp
    main.cpp
    output_file.cpp
    polling.cpp
    recording.cpp
    register_arguments.cpp
    runner.cpp
    serving.cpp
    traffic.cpp)
target_link_libraries(coilbox-cli PRIVATE coilbox_control CLI11::CLI11)
target_compile_definitions(coilbox-cli PRIVATE COILBOX_VERSION="${PROJECT_VERSION}")
target_precompile_headers(coilbox-cli PRIVATE ${COILBOX_STD_HEADERS} <QCoreApplication> <QFile> <QTimer>)
coilbox_manifest(coilbox-cli)
