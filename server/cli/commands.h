#pragma once

#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>

namespace rotunda {

// Each subcommand throws when it fails, and the program then exits with 1; for this, with 2.
class WrongCall : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct RenderOptions {
  std::filesystem::path show = {};
  std::filesystem::path output = {};
  std::optional<std::filesystem::path> score = {};
  std::optional<double> seconds = {};  // else until the files and the score have ended
  int rate = 48000;
  int block = 128;  // frames
};

struct BenchOptions {
  std::filesystem::path show = {};
  double seconds = 10;
  int rate = 48000;
  int block = 128;  // frames
};

void render(const RenderOptions& options);
void bench(const BenchOptions& options);
void check(const std::filesystem::path& show_file);
void print_layout(const std::string& preset_or_file, double radius);

// `format` is json, markdown or typescript.
void print_schema(const std::string& format);

}  // namespace rotunda
