coilbox_layer(registers
    SOURCES
        address_mapping.cpp
        device_model.cpp
        planner.cpp
        slave/diagnostics.cpp
        slave/identification.cpp
        slave/memory.cpp
        slave/motion_course.cpp
        slave/slave_device.cpp
        values/codec.cpp
        values/decimal.cpp
        values/inspector.cpp
        values/presentation.cpp
        values/text.cpp
        values/value.cpp
        write_planner.cpp
    USES coilbox_protocol)
