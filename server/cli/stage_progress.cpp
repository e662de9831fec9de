#include "cli/stage_progress.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace rotunda {

StageProgress::StageProgress(std::string title)
    : title_(std::move(title)), on_terminal_(isatty(STDERR_FILENO) != 0) {
  if (!on_terminal_) std::fputs((title_ + "...\n").c_str(), stderr);
}

StageProgress::~StageProgress() {
  if (on_terminal_) std::fputs("\r\033[K", stderr);
}

SearchWatcher StageProgress::watcher() {
  return [this](const SearchStep& step) {
    constexpr int width = 30;
    if (step.cost) cost_ = fmt::format(", cost {:.4f}", *step.cost);
    if (!on_terminal_ || std::chrono::steady_clock::now() < next_drawing_) return true;
    next_drawing_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
    const double done = std::clamp(step.done, 0.0, 1.0);
    const std::string bar(static_cast<std::size_t>(done * width), '#');
    std::fputs(
        fmt::format("\r[{:<{}}] {:3.0f} %  {}{}", bar, width, done * 100, title_, cost_).c_str(),
        stderr);
    return true;
  };
}

}  // namespace rotunda
