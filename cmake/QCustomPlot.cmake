# Debian packages QCustomPlot for Qt 6. Elsewhere it is built from its two source files.
set(COILBOX_QCUSTOMPLOT_SOURCE "" CACHE PATH "A folder with qcustomplot.h and qcustomplot.cpp")

if(NOT COILBOX_QCUSTOMPLOT_SOURCE)
    find_package(QCustomPlotQt6 REQUIRED)
    return()
endif()

add_library(qcustomplot STATIC ${COILBOX_QCUSTOMPLOT_SOURCE}/qcustomplot.cpp ${COILBOX_QCUSTOMPLOT_SOURCE}/qcustomplot.h)
set_target_properties(qcustomplot PROPERTIES AUTOMOC ON COMPILE_OPTIONS -w)
target_include_directories(qcustomplot SYSTEM PUBLIC ${COILBOX_QCUSTOMPLOT_SOURCE})
target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS qcustomplot)
