#pragma once

#include <chrono>

namespace rotunda {

// Drawn on standard error when that is a terminal, and wiped at the end.
class ProgressBar {
 public:
  explicit ProgressBar(double total_seconds);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void show(double seconds);

 private:
  double total_seconds_;
  bool visible_;
  std::chrono::steady_clock::time_point next_drawing_;
};

}  // namespace rotunda
