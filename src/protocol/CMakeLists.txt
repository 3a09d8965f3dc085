coilbox_layer(protocol
    SOURCES
        ascii_framer.cpp
        bytes.cpp
        checksum.cpp
        dissect.cpp
        frame.cpp
        framer.cpp
        function.cpp
        mbap_framer.cpp
        problem.cpp
        request.cpp
        request_parser.cpp
        response.cpp
        rtu_framer.cpp
        rules.cpp
    USES tl::expected)
