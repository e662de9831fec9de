#include "dsp/filter_kernels.h"

#include <gtest/gtest.h>

#include <random>

namespace rotunda {
namespace {

// Eleven signals, which fill no set of lanes evenly, with from 0 to 3 stages each.
struct FilterBank {
  static constexpr int count = 11;

  explicit FilterBank(bool moving) {
    std::mt19937 random(1);
    const auto draw = [&random] { return std::uniform_real_distribution<float>(0.1F, 1)(random); };
    for (int job = 0; job < count; ++job) {
      const auto ramp = [&] { return Ramp{draw(), moving && job % 2 == 1 ? draw() / 100 : 0}; };
      for (float& sample : signals[job].samples) sample = draw() - 0.5F;
      for (int depth = 0; depth < job % 4; ++depth)
        stages[job].push_back({ramp(), ramp(), {ramp(), ramp(), ramp()}, &states[job][depth]});
      jobs.push_back({&signals[job], stages[job]});
    }
  }

  std::array<Signal, count> signals;
  std::array<std::vector<FilterStage>, count> stages;
  std::array<std::array<std::array<double, 2>, 3>, count> states = {};
  std::vector<FilterJob> jobs;
};

// The same filter in Zavalishin's form, which solves for the high-pass first.
double filter_plainly(const FilterStage& stage, int frame, double input) {
  auto& [first, second] = *stage.states;
  const double tuning = stage.tuning.at(frame);
  const double damping = stage.damping.at(frame);
  const double high =
      (input - (damping + tuning) * first - second) / (1 + damping * tuning + tuning * tuning);
  const double band = tuning * high + first;
  const double low = tuning * band + second;
  first = band + tuning * high;
  second = low + tuning * band;
  return stage.mix[0].at(frame) * input + stage.mix[1].at(frame) * band +
         stage.mix[2].at(frame) * low;
}

TEST(FilterKernels, MatchAPlainLoopOnEveryInstructionSet) {
  for (const FilterKernels& kernel : supported_filter_kernels()) {
    for (const bool moving : {false, true}) {
      FilterBank bank(moving), plain(moving);
      bank.signals[3][5] = NAN;
      bank.signals[6][9] = -INFINITY;
      plain.signals[3][5] = plain.signals[6][9] = 0;
      kernel.run(bank.jobs, {});
      for (int job = 0; job < FilterBank::count; ++job) {
        for (int frame = 0; frame < step_frames; ++frame) {
          double sample = plain.signals[job][frame];
          for (const FilterStage& stage : plain.stages[job])
            sample = filter_plainly(stage, frame, sample);
          ASSERT_NEAR(bank.signals[job][frame], sample, 1e-5) << kernel.name << " " << job;
        }
      }
    }
  }
}

TEST(FilterKernels, NeitherSlicesNorNeighboursChangeABit) {
  for (const FilterKernels& kernel : supported_filter_kernels()) {
    FilterBank together(true), apart(true);
    kernel.run(together.jobs, {});
    for (int job = 0; job < FilterBank::count; ++job) {
      for (const Slice slice : {Slice{0, 7}, Slice{7, 8}, Slice{8, step_frames}})
        kernel.run({&apart.jobs[job], 1}, slice);
      EXPECT_EQ(apart.signals[job].samples, together.signals[job].samples) << kernel.name;
    }
  }
}

}  // namespace
}  // namespace rotunda
