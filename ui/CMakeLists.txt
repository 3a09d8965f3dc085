coilbox_layer(ui MOC
    SOURCES
        forms/field_editor.cpp
        forms/form.cpp
        forms/formula_editor.cpp
        forms/groups_editor.cpp
        forms/interface_fields.cpp
        forms/register_picker.cpp
        forms/type_picker.cpp
        models/alarm_log.cpp
        models/document.cpp
        models/engine_proxy.cpp
        models/formula_help.cpp
        models/known_library.cpp
        models/learning.cpp
        models/log/capture.cpp
        models/log/log_model.cpp
        models/log/packed_log.cpp
        models/plant_state.cpp
        models/recording.cpp
        models/remedies.cpp
        models/remote_control.cpp
        models/selection.cpp
        models/source_file.cpp
        models/tables/comparison_model.cpp
        models/tables/grid_model.cpp
        models/tables/list_model.cpp
        models/tables/plant_model.cpp
        models/tables/register_columns.cpp
        models/tables/register_fields.cpp
        models/tables/register_model.cpp
        models/tables/register_rows.cpp
        models/tables/side_by_side_model.cpp
        models/trace_history.cpp
        models/trace_summary.cpp
        models/unsaved_copy.cpp
        models/value_history.cpp
        pages/catalogue.cpp
        pages/commands/command_page.cpp
        pages/commands/define_page.cpp
        pages/commands/edit_page.cpp
        pages/commands/table_page.cpp
        pages/dashboard/canvas.cpp
        pages/dashboard/dashboard_page.cpp
        pages/dashboard/item_painter.cpp
        pages/dashboard/item_placing.cpp
        pages/exploring/adopting.cpp
        pages/exploring/connection_form.cpp
        pages/exploring/explorer_page.cpp
        pages/exploring/identify_page.cpp
        pages/exploring/identity_view.cpp
        pages/exploring/library_page.cpp
        pages/exploring/scanner_page.cpp
        pages/form_page.cpp
        pages/live/cursor_table.cpp
        pages/live/inspector_panel.cpp
        pages/live/quick_view_page.cpp
        pages/live/quick_view_pane.cpp
        pages/live/trend_page.cpp
        pages/log/alarms_page.cpp
        pages/log/capture_bar.cpp
        pages/log/heard_page.cpp
        pages/log/log_page.cpp
        pages/log/log_view.cpp
        pages/log/masters_page.cpp
        pages/log/problems_page.cpp
        pages/log/requests_page.cpp
        pages/log/statistics_page.cpp
        pages/log/study_page.cpp
        pages/page.cpp
        pages/registers/add_page.cpp
        pages/registers/bits_page.cpp
        pages/registers/copy_page.cpp
        pages/registers/edit_page.cpp
        pages/registers/import_draft.cpp
        pages/registers/import_page.cpp
        pages/registers/import_preview.cpp
        pages/registers/import_questions.cpp
        pages/registers/import_trial_pane.cpp
        pages/registers/inspector_page.cpp
        pages/registers/register_delegate.cpp
        pages/registers/register_view.cpp
        pages/registers/table_page.cpp
        pages/registers/table_tools.cpp
        pages/registers/table_views.cpp
        pages/settings/devices_page.cpp
        pages/settings/identification_page.cpp
        pages/settings/interface_page.cpp
        pages/settings/simple_pages.cpp
        pages/start/start_jobs.cpp
        pages/start/start_page.cpp
        pages/tools/alarm_rules_page.cpp
        pages/tools/faults_page.cpp
        pages/tools/recording_page.cpp
        pages/tools/snapshot_page.cpp
        pages/tools/tests_page.cpp
        pages/workspace.cpp
        shell/certificate_banner.cpp
        shell/changed_file_question.cpp
        shell/consent_banner.cpp
        shell/control_bar.cpp
        shell/file_actions.cpp
        shell/finder.cpp
        shell/help_window.cpp
        shell/main_window.cpp
        shell/page_panel.cpp
        shell/recovery_banner.cpp
        shell/section_view.cpp
        shell/section_window.cpp
        shell/side_panel.cpp
        shell/status_notices.cpp
        style/language.cpp
        style/theme.cpp
        widgets/cell_editing.cpp
        widgets/controls.cpp
        widgets/file_dialogs.cpp
        widgets/flow_layout.cpp
        widgets/inline_editor.cpp
        widgets/message_bar.cpp
        widgets/mirror_field.cpp
        widgets/plot.cpp
        widgets/printing.cpp
        widgets/tables.cpp
        widgets/time_marks.cpp
        widgets/trend_plot.cpp
    USES coilbox_control Qt6::Widgets Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6
    PRECOMPILE <set> <QApplication> <QComboBox> <QLabel> <QLayout> <QLineEdit> <QPushButton> <QTableWidget> <QTimer>
        <QUndoStack>)
target_include_directories(coilbox_ui PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(coilbox_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(coilbox_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
qt_add_lrelease(coilbox_ui TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(coilbox_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
add_custom_target(translations
    COMMAND python3 ${PROJECT_SOURCE_DIR}/scripts/translations.py --lupdate $<TARGET_FILE:Qt6::lupdate>
    COMMENT "Bringing resources/translations up to date with the sources")

add_executable(coilbox WIN32 MACOSX_BUNDLE main.cpp)
coilbox_manifest(coilbox)
target_link_libraries(coilbox PRIVATE coilbox_ui)
target_compile_definitions(coilbox PRIVATE COILBOX_VERSION="${PROJECT_VERSION}")
