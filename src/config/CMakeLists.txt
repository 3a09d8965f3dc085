coilbox_layer(config
    SOURCES
        alarm_settings.cpp
        command_settings.cpp
        configuration.cpp
        device_settings.cpp
        display.cpp
        display_box.cpp
        display_settings.cpp
        endpoint.cpp
        endpoint_url.cpp
        fault.cpp
        fault_settings.cpp
        formula.cpp
        formula_arithmetic.cpp
        formula_links.cpp
        formula_text.cpp
        general_settings.cpp
        interface_settings.cpp
        register_settings.cpp
        renaming.cpp
        setting.cpp
        tag_address.cpp
        text_encodings.cpp
        tls_settings.cpp
    USES coilbox_registers Qt6::Core)
target_compile_definitions(coilbox_config PUBLIC QT_NO_CAST_FROM_BYTEARRAY QT_NO_KEYWORDS)
target_link_libraries(coilbox_config PRIVATE PkgConfig::muparser)

# Each of these has its own meaning for one short alias.
file(GLOB descriptions *_settings.cpp)
set_source_files_properties(${descriptions} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
