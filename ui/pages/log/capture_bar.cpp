#include "pages/log/capture_bar.h"

#include <QHBoxLayout>

namespace coilbox::ui {

CaptureBar::CaptureBar(Capture& capture)
    : m_capture(capture), m_cancel(makeButton(tr("Cancel"), "pause", [&capture] { capture.cancel(); })) {
    m_text->setObjectName("capture");
    m_progress->setFixedWidth(200);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(m_text->emphasised()->wrapped(), 1);
    row->addWidget(m_progress);
    row->addWidget(m_cancel);
    row->addWidget(makeButton(tr("Back to Live Traffic"), "reset", [&capture] { capture.close(); }));
    connect(&capture, &Capture::switched, this, &CaptureBar::refresh);
    connect(&capture, &Capture::progressed, this, &CaptureBar::refresh);
    if (capture.isOpen())
        refresh();
    else
        hide();
}

void CaptureBar::refresh() {
    if (parentWidget())
        setVisible(m_capture.isOpen());
    if (!m_capture.isOpen())
        return;
    const int percent = static_cast<int>(100 * m_capture.progress());
    m_progress->setValue(percent);
    m_progress->setVisible(m_capture.isReading());
    m_cancel->setVisible(m_capture.isReading());
    m_text->setText(m_capture.wasCancelled()
                        ? tr("Showing the first %1% of %2").arg(QString::number(percent), m_capture.name())
                        : tr("Showing %1").arg(m_capture.name()));
}

} // namespace coilbox::ui
