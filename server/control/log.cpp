#include "control/log.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <algorithm>

#include "protocol/text.h"

namespace rotunda {
namespace {

void write_log_line(spdlog::level::level_enum level, std::string_view text) {
  static spdlog::logger logger = [] {
    spdlog::logger made("rotunda", std::make_shared<spdlog::sinks::stderr_sink_mt>());
    made.set_pattern("%Y-%m-%d %H:%M:%S %l: %v");
    return made;
  }();
  const std::string line = printable(text, 1000);
  logger.log(spdlog::source_loc{}, level, spdlog::string_view_t(line));
}

}  // namespace

void log_info(std::string_view text) { write_log_line(spdlog::level::info, text); }
void log_warning(std::string_view text) { write_log_line(spdlog::level::warn, text); }

void ThrottledLog::warn(std::string_view text) {
  const auto now = std::chrono::steady_clock::now();
  allowance_ = std::min(burst, allowance_ + std::chrono::duration<double>(now - last_).count());
  last_ = now;
  if (allowance_ < 1) {
    ++skipped_;
    return;
  }
  --allowance_;
  if (skipped_ == 0) return log_warning(text);
  log_warning(std::string(text) + " (and " + std::to_string(skipped_) + " more, not shown)");
  skipped_ = 0;
}

}  // namespace rotunda
