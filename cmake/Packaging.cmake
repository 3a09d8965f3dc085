# What `cmake --install` and CPack deliver, besides the library.

set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/coilbox)
install(TARGETS coilbox coilbox-cli RUNTIME COMPONENT programs BUNDLE DESTINATION . COMPONENT programs)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS COMPONENT programs)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT programs)
install(FILES resources/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT programs)

set(CPACK_PACKAGE_NAME coilbox)
set(CPACK_PACKAGE_VENDOR "The Coilbox authors")
set(CPACK_PACKAGE_CONTACT "The Coilbox authors")
set(CPACK_PACKAGE_DESCRIPTION "Polls, simulates and watches Modbus devices over serial lines, TCP and UDP.
It has a window, a command line and a C++ library.")
set(CPACK_STRIP_FILES ON)

if(APPLE)
    set_target_properties(coilbox PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_GUI_IDENTIFIER org.coilbox.Coilbox)
elseif(UNIX)
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES resources/org.coilbox.Coilbox.desktop DESTINATION ${data}/applications COMPONENT programs)
    install(FILES resources/org.coilbox.Coilbox.metainfo.xml DESTINATION ${data}/metainfo COMPONENT programs)
    install(FILES resources/icons/coilbox.svg DESTINATION ${data}/icons/hicolor/scalable/apps
            RENAME org.coilbox.Coilbox.svg COMPONENT programs)
    install(FILES resources/coilbox.1 resources/coilbox-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT programs)

    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # Qt loads these as plugins, so the linker does not know of them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6sql6-sqlite")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, qt6-wayland")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/resources/triggers)
    include(CPack)
endif()
