#include "cli/progress_bar.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace rotunda {

ProgressBar::ProgressBar(double total_seconds)
    : total_seconds_(total_seconds), visible_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
  if (visible_) std::fputs("\r\033[K", stderr);
}

void ProgressBar::show(double seconds) {
  constexpr int width = 40;
  if (!visible_ || std::chrono::steady_clock::now() < next_drawing_) return;
  next_drawing_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  const double part = std::clamp(seconds / total_seconds_, 0.0, 1.0);
  const std::string line = fmt::format("\r[{:<{}}] {:3.0f} %  {:.1f} of {:.1f} s",
                                       std::string(static_cast<std::size_t>(part * width), '#'),
                                       width, part * 100, part * total_seconds_, total_seconds_);
  std::fputs(line.c_str(), stderr);
}

}  // namespace rotunda
