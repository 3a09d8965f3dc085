coilbox_layer(engine MOC
    SOURCES
        bench.cpp
        bench_thread.cpp
        config/command_settings.cpp
        config/configuration.cpp
        config/device_settings.cpp
        config/endpoint_url.cpp
        config/general_settings.cpp
        config/interface_settings.cpp
        config/register_settings.cpp
        config/setting.cpp
        config/tag_address.cpp
        demo.cpp
        device_state.cpp
        journal.cpp
        log_text.cpp
        master/channel.cpp
        master/command_message.cpp
        master/command_run.cpp
        master/connector.cpp
        master/poller.cpp
        master/transfer.cpp
        slave/relay.cpp
        slave/server.cpp
        slave/session.cpp
        slave/simulator.cpp
    USES coilbox_registers coilbox_transport
    PRECOMPILE <QObject> <QTimer>)
