coilbox_layer(files
    SOURCES
        csv.cpp
        log_file.cpp
        register_csv_reader.cpp
        register_csv_writer.cpp
        text_file.cpp
        xml_reader.cpp
        xml_writer.cpp
    USES coilbox_engine
    PRECOMPILE <QFile> <QString>)
