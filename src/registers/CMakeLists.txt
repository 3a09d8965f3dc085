coilbox_layer(registers
    SOURCES
        address_mapping.cpp
        codec.cpp
        decimal.cpp
        device_model.cpp
        diagnostics.cpp
        identification.cpp
        inspector.cpp
        memory.cpp
        motion_course.cpp
        planner.cpp
        presentation.cpp
        slave_device.cpp
        text.cpp
        value.cpp
        write_planner.cpp
    USES coilbox_protocol)
