#include "shell/main_window.h"
#include "style/language.h"
#include "style/theme.h"
#include "system/system.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

#include <cstdio>

namespace {

struct Options {
    QString path;
    bool run = false;
    bool demo = false;
    QString control = {};
};

// Without a window system, so that --help and --version need no display. Fails with the exit code.
tl::expected<Options, int> parseOptions(int argc, char** argv) {
    QCommandLineParser parser;
    const QCommandLineOption help(QStringList{"h", "help"});
    const QCommandLineOption version("version");
    const QCommandLineOption run("run");
    const QCommandLineOption demo("demo");
    const QCommandLineOption control("control", {}, "NAME");
    parser.addOptions({help, version, run, demo, control});
    QStringList arguments;
    for (const char* argument : std::span(argv, argc))
        arguments << QString::fromLocal8Bit(argument);
    const char* usage = "Usage: coilbox [CONFIG.xml | FOLDER] [--run] [--demo] [--control NAME]\n"
                        "  CONFIG.xml  open this configuration\n"
                        "  FOLDER      choose a configuration from this folder\n"
                        "  --run       open the interfaces at once; a master also polls\n"
                        "  --demo      poll a simulated energy meter\n"
                        "  --control   take JSON-RPC calls on the local socket NAME\n"
                        "  --version   print the version\n";
    const bool parsed = parser.parse(arguments);
    if (!parsed || parser.positionalArguments().size() > (parser.isSet(demo) ? 0 : 1)) {
        std::fprintf(stderr, "error: %s\n%s", parsed ? "Too many arguments." : qPrintable(parser.errorText()), usage);
        return tl::unexpected(2);
    }
    if (parser.isSet(help) || parser.isSet(version)) {
        std::fputs(parser.isSet(help) ? usage : "coilbox " COILBOX_VERSION "\n", stdout);
        return tl::unexpected(0);
    }
    return Options{parser.positionalArguments().value(0), parser.isSet(run), parser.isSet(demo), parser.value(control)};
}

} // namespace

int main(int argc, char** argv) {
    using namespace coilbox::ui;
    const auto options = parseOptions(argc, argv);
    if (!options)
        return options.error();
    if (!coilbox::os::hasDisplay()) {
        std::fputs("error: There is no display for the window. coilbox-cli works without one.\n", stderr);
        return 2;
    }
    // Qt's own dispatcher is faster than glib's.
    qputenv("QT_NO_THREADED_GLIB", "1");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Coilbox");
    QApplication::setApplicationName("coilbox");
    QApplication::setApplicationVersion(COILBOX_VERSION);
    QApplication::setDesktopFileName("org.coilbox.Coilbox");
    applyLanguage(QSettings().value("language").toString());
    applyTheme(static_cast<Theme>(QSettings().value("theme").toInt()));

    MainWindow window;
    if (const auto accepted = options->control.isEmpty() ? coilbox::Result<>() : window.acceptControl(options->control);
        !accepted) {
        std::fprintf(stderr, "error: %s\n", accepted.error().text().c_str());
        return 3;
    }
    window.show();
    if (options->demo)
        window.startDemo();
    else if ((options->path.isEmpty() || window.open(options->path)) && options->run)
        window.run();
    return QApplication::exec();
}
