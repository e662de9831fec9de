#pragma once

#include <chrono>
#include <string_view>

namespace rotunda {

// One line on standard error. Control characters are spelled out, whoever wrote the text.
void log_info(std::string_view text);
void log_warning(std::string_view text);

// For warnings that a client can cause at will: a burst gets through, then one a second.
class ThrottledLog {
 public:
  void warn(std::string_view text);

 private:
  static constexpr double burst = 20;

  double allowance_ = burst;  // lines
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
  long skipped_ = 0;
};

}  // namespace rotunda
