#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <numeric>
#include <random>

#include "cli/commands.h"
#include "cli/offline.h"
#include "protocol/json.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// A loop of noise for each port, with the arrays of pointers for all its blocks made beforehand.
class NoiseInputs {
 public:
  NoiseInputs(int ports, int block)
      : blocks_(std::max(2, loop_frames / block)),
        buffers_(ports, static_cast<int>(blocks_.size()) * block) {
    std::minstd_rand random;
    std::uniform_real_distribution<float> noise(-peak, peak);
    for (float* samples : buffers_.channels()) {
      for (std::vector<const float*>& pointers : blocks_) {
        pointers.push_back(samples);
        samples = std::generate_n(samples, block, [&] { return noise(random); });
      }
    }
  }

  std::span<const float* const> next() {
    if (++current_ == blocks_.size()) current_ = 0;
    return blocks_[current_];
  }

 private:
  static constexpr int loop_frames = 2048;
  static constexpr float peak = 0.1F;

  std::vector<std::vector<const float*>> blocks_;
  ChannelBuffers buffers_;
  std::size_t current_ = 0;
};

double process_cpu_seconds() {
  timespec time = {};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

double to_four_figures(double number) { return std::stod(fmt::format("{:.4g}", number)); }

}  // namespace

void bench(const BenchOptions& options) {
  constexpr double warm_up_seconds = 0.25;
  const Value show = load_show(options.show);
  const auto engine = make_offline_engine(show, options.show, options.rate);
  NoiseInputs inputs(engine->input_count(), options.block);
  const ChannelBuffers outputs(engine->output_count(), options.block);
  const ChannelBuffers phones(2, options.block);
  const auto run_block = [&] {
    engine->process({.inputs = inputs.next(),
                     .outputs = outputs.channels(),
                     .frames = options.block,
                     .phones = phones.channels()});
  };
  const double period = static_cast<double>(options.block) / options.rate;
  const auto blocks_in = [&](double seconds) {
    return static_cast<std::size_t>(std::max(1.0, std::round(seconds / period)));
  };

  std::vector<float> times(blocks_in(options.seconds));  // microseconds
  for (std::size_t block = 0; block < blocks_in(warm_up_seconds); ++block) run_block();
  const double cpu_before = process_cpu_seconds();
  auto began = std::chrono::steady_clock::now();
  for (float& time : times) {
    run_block();
    const auto ended = std::chrono::steady_clock::now();
    time = std::chrono::duration<float, std::micro>(ended - began).count();
    began = ended;
  }
  const double cpu_seconds = process_cpu_seconds() - cpu_before;

  std::ranges::sort(times);
  const auto blocks = static_cast<double>(times.size());
  const Value result = Value::object({
      {"cost", to_four_figures(cpu_seconds / (blocks * period))},
      {"mean_us", to_four_figures(std::accumulate(times.begin(), times.end(), 0.0) / blocks)},
      {"p99_us", to_four_figures(times[(times.size() * 99 + 99) / 100 - 1])},
      {"worst_us", to_four_figures(times.back())},
      {"period_us", to_four_figures(period * 1e6)},
      {"seconds", blocks * period},
      {"rate", options.rate},
      {"block", options.block},
      {"blocks", blocks},
      {"sources", show["source"].members().size()},
      {"speakers", show["speaker"].members().size()},
      {"threads", 1},
      {"simd", simd_name()},
  });
  fmt::print("{}\n", to_json(result));
}

}  // namespace rotunda
