#pragma once

// For the files that parse the command line. CLI11 is slow to compile, so they are one unit.

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <functional>

#include "protocol/text.h"

namespace rotunda {

enum ExitStatus { succeeded = 0, failed = 1, wrongly_called = 2 };

struct Subcommand {
  CLI::App* parser;
  std::function<int()> run;
};

// CLI::Range lets NaN through.
inline CLI::Validator between(double least, double most) {
  const std::string range = fmt::format("{} to {}", least, most);
  const auto find_fault = [=](const std::string& text) {
    char* end = nullptr;
    const double number = std::strtod(text.c_str(), &end);
    const bool valid = !text.empty() && *end == '\0' && number >= least && number <= most;
    return valid ? "" : fmt::format("{} is not a number from {}", quote(text), range);
  };
  return {find_fault, range};
}

}  // namespace rotunda
