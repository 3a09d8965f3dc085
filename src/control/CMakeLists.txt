coilbox_layer(control
    SOURCES
        methods.cpp
        server.cpp
        value_methods.cpp
    USES coilbox_files
    PRECOMPILE <QJsonObject> <QObject>)
