#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace rotunda {

// Each subcommand throws when it fails, and the program then exits with 1; for this, with 2.
class WrongCall : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class RenderBus { speakers, headphones, ambisonic };

// What stands in for a show file when `render` is given a recording.
struct RecordingOptions {
  std::optional<std::string> motion = {};
  std::optional<double> period = {};  // seconds
  std::optional<double> size = {};    // metres
  std::optional<std::string> path = {};
  std::vector<std::string> equations = {};  // these lists are empty, or of three
  std::vector<double> aed = {};
  std::vector<double> xyz = {};
  std::optional<double> reverb = {};  // dB
  std::optional<double> decay = {};   // seconds
  std::optional<std::string> layout = {};

  bool operator==(const RecordingOptions&) const = default;
};

struct RenderOptions {
  std::filesystem::path show = {};  // or a recording, or a take's folder
  std::filesystem::path output = {};
  std::optional<std::filesystem::path> score = {};
  std::optional<double> seconds = {};  // else until the files and the score have ended
  std::optional<int> rate = {};        // else 48000, or a recording's own
  int block = 128;                     // frames
  std::optional<RenderBus> bus = {};   // else the speakers, or headphones for a recording
  std::optional<int> order = {};       // of the Ambisonic bus
  std::optional<std::filesystem::path> sofa = {};
  std::vector<std::string> settings = {};  // ADDRESS=VALUE
  RecordingOptions recording = {};
};

struct BenchOptions {
  std::filesystem::path show = {};
  double seconds = 10;
  int rate = 48000;
  int block = 128;  // frames
};

struct MultitrackOptions {
  std::filesystem::path show = {};         // or a folder of stems
  std::optional<std::string> layout = {};  // for a folder; else `stereo`
  std::optional<double> seconds = {};      // else until the files have ended
};

// Each `format` is table or json.
struct AutomixCommandOptions {
  MultitrackOptions input = {};
  std::filesystem::path output = {};
  std::string method = "refine";
  std::uint32_t seed = 1;
  std::vector<std::string> pins = {};  // sources' numbers or names
  std::optional<double> weight = {};   // these two are for `directivity`
  bool moving = false;
  std::string format = "table";
};

struct AnalyzeOptions {
  MultitrackOptions input = {};
  bool even_pans = false;
  std::string format = "table";
};

void automix(const AutomixCommandOptions& options);
void analyze(const AnalyzeOptions& options);
void render(RenderOptions options);
void bench(const BenchOptions& options);
void check(const std::filesystem::path& show_file);
void print_layout(const std::string& preset_or_file, double radius, const std::string& format);

// `format` is json, markdown or typescript.
void print_schema(const std::string& format);

}  // namespace rotunda
