// The real window, with the measuring that can only be done from inside it.
//   bench-window start            prints a line at the first paint
//   bench-window open FILE        prints the seconds from opening the file to its painted table
//   bench-window run FILE [REC]   runs it with table and log showing, and records into REC. For each line on standard
//                                 input, prints the longest stall in seconds since the last one, the rows in the log,
//                                 and the first value.
//   bench-window trend POINTS     prints the seconds to redraw eight traces: ours, and QPainter's alone
#include "registers/presentation.h"
#include "shell/main_window.h"
#include "style/language.h"
#include "widgets/trend_plot.h"

#include <QSettings>
#include <QSocketNotifier>

#include <iostream>
#include <random>

using namespace coilbox;
using namespace coilbox::ui;

namespace {

using Clock = std::chrono::steady_clock;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

void awaitPaint(QWidget& widget) {
    struct Watcher : QObject {
        bool painted = false;
        bool eventFilter(QObject*, QEvent* event) override {
            painted = painted || event->type() == QEvent::Paint;
            return false;
        }
    } watcher;
    widget.installEventFilter(&watcher);
    widget.update();
    while (!watcher.painted)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

double medianTime(const std::function<void()>& work) {
    std::array<double, 9> times{};
    for (double& time : times) {
        const Clock::time_point start = Clock::now();
        work();
        time = secondsSince(start);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

void timeTrend(int points) {
    TrendPlot plot;
    plot.resize(1120, 600);
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 0.03);
    std::vector<PlottedTrace> traces;
    std::vector<QPolygonF> lines(8);
    for (QPolygonF& line : lines) {
        const std::size_t index = traces.size();
        traces.push_back({QString::number(index), QString::number(index % 4), false, TracePoints::create(), index});
        for (int i = 0; i < points; ++i) {
            const double value = std::sin(20.0 * i / points + static_cast<double>(index)) + noise(random);
            traces.back().points->add({1.8e9 + 0.1 * i, value});
            line << QPointF(1120.0 * i / points, 300 + 250 * value);
        }
    }
    plot.setTraces(traces);
    plot.showAll();
    plot.show();
    awaitPaint(plot);
    QImage image(plot.size(), QImage::Format_ARGB32_Premultiplied);
    std::cout << medianTime([&] { plot.replot(QCustomPlot::rpImmediateRefresh); }) << ' ' << medianTime([&] {
        QPainter painter(&image);
        painter.fillRect(image.rect(), Qt::white);
        for (const QPolygonF& line : lines)
            painter.drawPolyline(line);
    }) << '\n';
}

int runAndReport(MainWindow& window) {
    Workspace& workspace = window.workspace();
    QObject::connect(&workspace.engine, &EngineProxy::statusChanged, &window, [&workspace] {
        for (const LinkStatus& link : workspace.engine.status().links) {
            if (link.side == Side::ToMaster && link.state == LinkState::Open)
                std::cerr << link.description.text() << '\n';
        }
    });
    double longest = 0;
    Clock::time_point lastBeat = Clock::now();
    QTimer heartbeat;
    heartbeat.setTimerType(Qt::PreciseTimer);
    heartbeat.callOnTimeout([&] { longest = std::max(longest, secondsSince(std::exchange(lastBeat, Clock::now()))); });
    heartbeat.start(workspace.document.mode() == Mode::Master ? 2 : 1000);
    const QSocketNotifier input(0, QSocketNotifier::Read);
    QObject::connect(&input, &QSocketNotifier::activated, [&] {
        if (std::string line; !std::getline(std::cin, line))
            return QCoreApplication::exit();
        const Reading& first = workspace.engine.value(workspace.document.device().model.registers.front().id).reading;
        std::cout << std::exchange(longest, 0) << ' ' << workspace.log.rowCount() << ' '
                  << (first.isCurrent() ? rawText(*first.value) : "nan") << '\n'
                  << std::flush;
    });
    window.run();
    const QString recording = QApplication::arguments().value(3);
    if (!recording.isEmpty() && !workspace.recording.start(recording, RecordWhen::EveryPass, RecordInto::OneFile))
        return 1;
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_NO_THREADED_GLIB", "1");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Coilbox");
    applyLanguage("en");
    applyTheme(Theme::Light);
    const QString job = QApplication::arguments().value(1);
    const QString argument = QApplication::arguments().value(2);
    if (job == u"trend")
        return timeTrend(argument.toInt()), 0;
    QSettings().setValue("log-pane", job == u"run");
    MainWindow window;
    window.resize(1366, 740);
    window.show();
    awaitPaint(window);
    const Clock::time_point start = Clock::now();
    if (job != u"start" && !window.open(argument))
        return 1;
    if (job == u"run")
        return runAndReport(window);
    if (job == u"open")
        awaitPaint(window);
    std::cout << secondsSince(start) << '\n' << std::flush;
    return 0;
}
