#include "shell/help_window.h"

#include "style/text.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QFont>
#include <QGridLayout>
#include <QIODevice>
#include <QKeySequence>
#include <QLineEdit>
#include <QListWidgetItem>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSignalBlocker>
#include <QStringLiteral>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextFrame>
#include <QTextTable>
#include <QTextTableFormat>
#include <QUrl>
#include <QVBoxLayout>

namespace coilbox::ui {
namespace {

// In the order of the contents.
constexpr std::array chapters{"walkthrough.md", "no-answer.md", "wrong-values.md", "window.md",     "modes.md",
                              "interfaces.md",  "security.md",  "devices.md",      "registers.md",  "identify.md",
                              "exploring.md",   "displays.md",  "formulas.md",     "alarms.md",     "import.md",
                              "commands.md",    "recording.md", "log.md",          "monitor.md",    "traffic.md",
                              "simulation.md",  "testing.md",   "automation.md",   "library.md",    "quirks.md",
                              "problems.md",    "settings.md",  "cli.md",          "csv-format.md", "xml-format.md",
                              "limits.md",      "speed.md",     "installing.md",   "from-modsak.md"};

QString textOf(const QString& file) {
    QFile source(":/docs/" + file);
    return source.open(QIODevice::ReadOnly) ? QString::fromUtf8(source.readAll()) : QString();
}

// As Markdown viewers make anchors, so that the same links work here and there.
QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped(QStringLiteral("[^a-z0-9 -]"));
    return heading.trimmed().toLower().remove(dropped).replace(u' ', u'-');
}

void spaceOut(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setCellSpacing(0);
            format.setBorder(1);
            format.setBorderCollapse(true);
            format.setBorderBrush(washColor(Tone::Plain));
            table->setFormat(format);
        }
    }
}

// Scaled here, because the text layout would do it without smoothing.
void fitImages(QTextDocument& document, int width, double pixelRatio) {
    for (const QTextFormat& format : document.allFormats()) {
        if (!format.isImageFormat())
            continue;
        const QString name = format.toImageFormat().name();
        QImage image = QImage(":/docs/" + name).scaledToWidth(qRound(width * pixelRatio), Qt::SmoothTransformation);
        image.setDevicePixelRatio(pixelRatio);
        document.addResource(QTextDocument::ImageResource, name, image);
    }
    document.markContentsDirty(0, document.characterCount());
}

} // namespace

HelpWindow::HelpWindow(QWidget* parent) : QWidget(parent, Qt::Window) {
    setWindowTitle(tr("Coilbox Help"));
    resize(1000, 640);
    for (const char* file : chapters)
        index(file);
    QLineEdit* search = makeFilterField(tr("Search the help (Ctrl+F)"));
    m_list->setObjectName("topics");
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_browser->setOpenLinks(false);
    m_browser->document()->setDocumentMargin(14);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search, 0, 0);
    grid->addWidget(m_list, 1, 0);
    auto* right = new QVBoxLayout;
    right->addWidget(m_occasion->wrapped());
    right->addWidget(m_browser, 1);
    grid->addLayout(right, 0, 1, 2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 3);
    list({});

    connect(search, &QLineEdit::textChanged, this, &HelpWindow::list);
    connect(search, &QLineEdit::returnPressed, this, [this] { m_list->setCurrentRow(0); });
    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            showTopic(item->data(Qt::UserRole).toString());
    });
    connect(m_browser, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        showTopic((link.path().isEmpty() ? m_topic.section(u'#', 0, 0) : QString()) + link.toString());
    });
    addShortcut(this, {}, QKeySequence::Find, [search] { search->setFocus(); });
    addShortcut(this, {}, Qt::Key_Escape, [this] { close(); });
}

void HelpWindow::index(const QString& file) {
    bool inCode = false;
    for (const QString& line : textOf(file).split(u'\n')) {
        inCode = inCode != line.startsWith(u"```");
        if (!inCode && line.startsWith(u'#')) {
            const auto level = static_cast<int>(line.indexOf(u' '));
            const QString title = line.mid(level + 1).remove(u'`');
            m_sections.push_back({level == 1 ? file : file + u'#' + anchorOf(title), title, {}, level});
        }
        if (!m_sections.empty())
            m_sections.back().text += line + u' ';
    }
}

void HelpWindow::list(const QString& query) {
    const QStringList words = query.split(u' ', Qt::SkipEmptyParts);
    const auto hasAll = [&](const QString& text) {
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    int titleMatches = 0;
    for (const Section& section : m_sections) {
        if (words.isEmpty() ? section.level > 2 : !hasAll(section.text))
            continue;
        const bool indented = words.isEmpty() && section.level > 1;
        auto* item = new QListWidgetItem(indented ? "    " + section.title : section.title);
        item->setData(Qt::UserRole, section.topic);
        QFont weight = font();
        weight.setBold(section.level == 1);
        item->setFont(weight);
        m_list->insertItem(hasAll(section.title) ? titleMatches++ : m_list->count(), item);
    }
}

bool HelpWindow::showTopic(const QString& topic) {
    if (std::ranges::count(m_sections, topic, &Section::topic) == 0)
        return false;
    const QString file = topic.section(u'#', 0, 0);
    m_occasion->hide();
    show();
    raise();
    activateWindow();
    if (std::exchange(m_topic, topic).section(u'#', 0, 0) != file) {
        m_browser->setMarkdown(textOf(file));
        fitImages(*m_browser->document(), m_browser->width() - 56, devicePixelRatioF());
        spaceOut(*m_browser->document());
    }
    const QTextDocument* document = m_browser->document();
    QTextBlock block = document->begin();
    while (block.isValid() &&
           !(block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == topic.section(u'#', 1)))
        block = block.next();
    // Asking for the last block lays the whole text out, so that the scroll bar reaches the heading.
    document->documentLayout()->blockBoundingRect(document->lastBlock());
    m_browser->verticalScrollBar()->setValue(
        block.isValid() ? qRound(document->documentLayout()->blockBoundingRect(block).top()) - 6 : 0);
    return true;
}

void HelpWindow::showProblem(const Problem& problem) {
    showTopic("problems.md#" + toQt(problem.info().key));
    m_occasion->setText(causeText(problem) + u'\n' + remedyText(problem));
    m_occasion->show();
}

} // namespace coilbox::ui
