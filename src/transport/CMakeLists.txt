coilbox_layer(transport MOC
    SOURCES
        endpoint.cpp
        link.cpp
        listener.cpp
        modem_link.cpp
        resolver.cpp
        rfc2217_link.cpp
        serial_link.cpp
        serial_ports.cpp
        tcp_link.cpp
        tcp_listener.cpp
        udp_link.cpp
        udp_listener.cpp
    USES coilbox_protocol coilbox_system Qt6::Core Qt6::Network Qt6::SerialPort
    PRECOMPILE <QObject> <QTimer> <QTcpSocket>)
target_compile_definitions(coilbox_transport PUBLIC QT_NO_CAST_FROM_BYTEARRAY QT_NO_KEYWORDS)
