#pragma once

#include "engine/engine_thread.h"

#include <QTimer>

namespace coilbox::cli {

// serve --learn: keeps a file up to date with what masters have asked for.
class Learning {
public:
    Learning(std::string path, EngineThread& thread);

    // Call it before the thread shuts down, and finish() after that.
    void askForTheLast();
    Result<> finish();

private:
    static std::optional<Configuration> learnedBy(const Engine& engine);
    Result<> save(const std::optional<Configuration>& learned);

    std::string m_path;
    EngineThread& m_thread;
    QTimer m_timer;
    std::optional<Configuration> m_saved;
    std::optional<Configuration> m_last;
};

} // namespace coilbox::cli
