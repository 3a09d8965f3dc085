#pragma once

#include "models/log/capture.h"
#include "widgets/controls.h"

#include <QProgressBar>
#include <QPushButton>

namespace coilbox::ui {

// Says that a page shows a capture, and leads back to the live traffic. Hidden while there is none.
class CaptureBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CaptureBar)
public:
    explicit CaptureBar(Capture& capture);

private:
    void refresh();

    Capture& m_capture;
    Label* m_text = new Label({}, Tone::Accent);
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_cancel;
};

} // namespace coilbox::ui
