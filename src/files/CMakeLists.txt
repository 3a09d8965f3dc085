coilbox_layer(files
    SOURCES
        capture/connection.cpp
        capture/packet.cpp
        capture/pasted_text.cpp
        capture/reader.cpp
        capture/tcp_stream.cpp
        capture/writer.cpp
        csv.cpp
        import/columns.cpp
        import/conventions.cpp
        import/entries.cpp
        import/import.cpp
        import/spellings.cpp
        import/type_spellings.cpp
        log_file.cpp
        recording/csv_store.cpp
        recording/recorder.cpp
        recording/sqlite_store.cpp
        register_csv.cpp
        snapshot.cpp
        text_file.cpp
        xml_reader.cpp
        xml_writer.cpp
    USES coilbox_engine Qt6::Sql PkgConfig::libpcap
    PRECOMPILE <QFile> <QString>)
