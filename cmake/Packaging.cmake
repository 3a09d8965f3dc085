# What `cmake --install` and CPack deliver, besides the library.

set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/coilbox)
install(TARGETS coilbox coilbox-cli RUNTIME COMPONENT programs BUNDLE DESTINATION . COMPONENT programs)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS COMPONENT programs)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT programs)
install(FILES resources/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT programs)
if(COILBOX_QCUSTOMPLOT_SOURCE)
    # The window is under the GPL, whose text only Debian is sure to have.
    install(FILES ${COILBOX_QCUSTOMPLOT_SOURCE}/GPL.txt DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT programs OPTIONAL)
endif()

set(CPACK_PACKAGE_NAME coilbox)
set(CPACK_PACKAGE_VENDOR "The Coilbox authors")
set(CPACK_PACKAGE_CONTACT "The Coilbox authors")
set(CPACK_PACKAGE_DESCRIPTION "Polls, simulates and watches Modbus devices over serial lines, TCP and UDP.
It has a window, a command line and a C++ library.")
set(CPACK_STRIP_FILES ON)

if(APPLE)
    set_target_properties(coilbox PROPERTIES MACOSX_BUNDLE_GUI_IDENTIFIER org.coilbox.Coilbox
        MACOSX_BUNDLE_BUNDLE_NAME Coilbox MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    # Homebrew's Qt refers to its own frameworks by @rpath, and macdeployqt does not always add one.
    set_target_properties(coilbox coilbox-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
elseif(WIN32)
    # It packs the folder that windeployqt has filled, not what `cmake --install` alone would give.
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/deployed-only.cmake)
    file(WRITE ${CPACK_PROJECT_CONFIG_FILE} "set(CPACK_INSTALL_CMAKE_PROJECTS \"\")\n")
    set(CPACK_INSTALLED_DIRECTORIES ${PROJECT_BINARY_DIR}/package .)
    set(CPACK_MONOLITHIC_INSTALL ON)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Coilbox)
    set(CPACK_PACKAGE_EXECUTABLES coilbox Coilbox)
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/resources/copyright)
    set(CPACK_NSIS_PACKAGE_NAME Coilbox)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    include(CPack)
else()
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES resources/org.coilbox.Coilbox.desktop DESTINATION ${data}/applications COMPONENT programs)
    install(FILES resources/org.coilbox.Coilbox.metainfo.xml DESTINATION ${data}/metainfo COMPONENT programs)
    install(FILES resources/icons/coilbox.svg DESTINATION ${data}/icons/hicolor/scalable/apps
            RENAME org.coilbox.Coilbox.svg COMPONENT programs)
    install(FILES resources/coilbox.1 resources/coilbox-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT programs)
    install(FILES resources/completions/coilbox-cli DESTINATION ${data}/bash-completion/completions COMPONENT programs)
    install(FILES resources/completions/_coilbox-cli DESTINATION ${data}/zsh/vendor-completions COMPONENT programs)

    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # Qt loads these as plugins, so the linker does not know of them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6sql6-sqlite")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, qt6-wayland, qt6-translations-l10n")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/resources/triggers)
    include(CPack)
endif()
