#pragma once

#include "models/alarm_log.h"
#include "models/engine_proxy.h"
#include "models/learning.h"
#include "models/log/capture.h"
#include "models/log/log_model.h"
#include "models/plant_state.h"
#include "models/recording.h"
#include "models/selection.h"
#include "models/trace_history.h"
#include "pages/page_request.h"

namespace coilbox::ui {

// What a new configuration is made of. Defaults can be had again with one click, so losing them needs no question.
enum class MadeOf { Defaults, UsersWork };

// What all pages share. They know nothing of each other or of the window, and ask for things through here.
class Workspace : public QObject {
    Q_OBJECT
public:
    Workspace();

    Document document;
    EngineProxy engine{document};
    TraceHistory traces{document, engine};
    LogModel log;
    Capture capture;
    Recording recording{document, engine};
    PlantState plant{document, engine};
    AlarmLog alarms{document, engine};
    Learning learning{document, engine};
    Selection selection;

Q_SIGNALS:
    void pageRequested(coilbox::ui::PageId page, const coilbox::ui::PageRequest& request = {});
    void announced(const QString& text);
    void problemHelpRequested(const coilbox::Problem& problem);
    // These ask before they replace unsaved work. An empty path asks for a file.
    void startRequested(const coilbox::Configuration& configuration, coilbox::ui::MadeOf madeOf);
    void previewRequested(const coilbox::Configuration& configuration, const QString& mapPath);
    void demoRequested();
    void openRequested(const QString& path);
    void importRequested();
    void captureRequested(const QString& path);

private:
    void savePollValues(const std::string& deviceName, const std::map<RegisterId, Value>& contents);
};

} // namespace coilbox::ui
