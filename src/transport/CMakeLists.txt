coilbox_layer(transport MOC
    SOURCES
        certificates.cpp
        event_dispatcher.cpp
        link.cpp
        link_source.cpp
        listener.cpp
        modem_link.cpp
        resolver.cpp
        rfc2217_link.cpp
        sending_half.cpp
        serial_link.cpp
        serial_ports.cpp
        tcp_link.cpp
        tcp_listener.cpp
        tls_cleanup.cpp
        tls_link.cpp
        tls_listener.cpp
        udp_link.cpp
        udp_listener.cpp
    USES coilbox_config coilbox_system Qt6::Core Qt6::Network Qt6::SerialPort
    PRECOMPILE <QObject> <QTimer> <QTcpSocket>)
