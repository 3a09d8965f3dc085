#include "cli/serving.h"

#include "cli/alarm_output.h"
#include "cli/console.h"
#include "cli/control.h"
#include "cli/learning.h"
#include "cli/output_file.h"
#include "engine/engine_thread.h"
#include "files/recording/reader.h"

#include <QCoreApplication>

namespace coilbox::cli {

Result<> serveMasters(const CommonOptions& common, Mode mode, ServeOptions& options) {
    Result<Configuration> built = common.build(mode);
    COILBOX_TRY(built);
    COILBOX_TRY(options.traffic.checkFiles(common, options.recording.path()));
    COILBOX_TRY(
        checkOutputFile("--learn", options.learnsInto, {common.configFile, common.registersFile, common.capture}));
    options.printsTraffic &= options.traffic.printsMessages();
    if (options.printsTraffic) {
        built->logging.windowLevel = LogLevel::Trace;
        built->logging.traceMessages = true;
    }
    const auto config = std::make_shared<const Configuration>(std::move(*built));
    options.traffic.nameValuesBy(config);
    Console console(common.trace, Console::Warnings::AtOnce);
    COILBOX_TRY(console.openFiles(*config, common.capture));

    const Result<SampleSink> sink = options.recording.start(*config);
    COILBOX_TRY(sink);
    Result<EvidenceSink> evidence = evidenceSinkFor(*config, common.configFile);
    COILBOX_TRY(evidence);
    Result<> verdict;
    std::set<std::string> announced;
    EngineThread thread;
    Control control;
    std::optional<Learning> learning;
    if (options.learnsInto)
        learning.emplace(*options.learnsInto, thread);
    COILBOX_TRY(control.start(common.control, *config, std::bind_front(&EngineThread::post, &thread)));
    QObject::connect(&thread, &EngineThread::changed, [&](const Changes& changes) {
        for (const LinkStatus& link : changes.run ? changes.run->links : std::vector<LinkStatus>()) {
            const bool listens = link.side == Side::ToMaster || config->general.listensOnly();
            const Interface* own = findByName(config->interfaces(link.side), link.name);
            const std::string note = (link.state == LinkState::Searching     ? "Trying "
                                      : own && own->endpoint.isOpenedBySlave ? "Connected to "
                                                                             : "Listening on ") +
                                     link.description.text();
            if (listens && (link.state == LinkState::Open || link.state == LinkState::Searching) &&
                announced.insert(note).second)
                printNote(note);
        }
        console.show(changes);
        if (options.printsTraffic)
            options.traffic.print(changes, common.json, config->general.listensOnly());
        printAlarms(changes, common.json);
        control.take(changes);
        // Once it has run, a client may have caused the failure, and can put it right.
        if (changes.run && changes.run->failure && !options.waitsForControl && (!control.isOn() || announced.empty())) {
            verdict = fail(*changes.run->failure);
            QCoreApplication::exit();
        }
    });
    const bool tracing = console.needsTraces() || options.printsTraffic;
    thread.post(
        [=, readOnly = options.readOnly, alarms = options.recording.alarmSink(), learns = learning.has_value(),
         waits = options.waitsForControl,
         recordings = recordingsBeside(QString::fromStdString(common.configFile.value_or("")))](Engine& engine) {
            engine.setRecordingSource(recordings);
            engine.configure(config);
            engine.setTracing(tracing);
            engine.setWritesLocked(readOnly);
            engine.setSampleSink(*sink);
            engine.setAlarmSink(alarms);
            engine.setEvidenceSink(*evidence);
            engine.setLearning(learns);
            if (!waits)
                engine.start();
        });
    QCoreApplication::exec();
    TrafficStudy study;
    thread.post([&study](Engine& engine) {
        engine.stop();
        study = std::move(engine.study());
    });
    if (learning)
        learning->askForTheLast();
    thread.shutDown();
    const Result<> recorded =
        options.recording.finish().and_then([&] { return learning ? learning->finish() : Result<>(); });
    verdict = verdict ? options.traffic.conclude(study, common.json) : verdict;
    return console.finish(verdict ? recorded : verdict);
}

} // namespace coilbox::cli
