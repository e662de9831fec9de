#include "dsp/wave_prefilter.h"

#include <gtest/gtest.h>

#include <complex>
#include <vector>

namespace rotunda {
namespace {

// The response to an impulse, in steps that are cut at `cut`.
std::vector<float> prefilter_response(float floor, int cut = 0) {
  WavePrefilter filter;
  filter.tune(1600, 48000);
  filter.set_floor(floor);
  std::vector<float> response;
  for (int step = 0; step < 300; ++step) {
    Signal signal;
    signal[0] = step == 0 ? 1 : 0;
    if (cut > 0) filter.process(signal, signal, {0, cut});
    filter.process(signal, signal, {cut, step_frames});
    response.insert(response.end(), signal.samples.begin(), signal.samples.end());
  }
  return response;
}

double decibels_at(const std::vector<float>& response, double frequency) {
  std::complex<double> sum;
  for (int frame = 0; const double sample : response) {
    sum += sample * std::polar(1.0, -2 * M_PI * frequency * frame++ / 48000);
  }
  return 20 * std::log10(std::abs(sum));
}

TEST(WavePrefilter, RisesThreeDecibelsAnOctaveAndThenIsLevel) {
  const std::vector<float> response = prefilter_response(0);
  for (const double frequency : {25, 50, 100, 200, 400, 800}) {
    EXPECT_NEAR(decibels_at(response, frequency), 10 * std::log10(frequency / 1600), 0.5);
  }
  for (const double frequency : {3200, 8000, 20000}) {
    EXPECT_NEAR(decibels_at(response, frequency), 0, 0.5);
  }
  EXPECT_GT(response[0], 0.9) << "no latency";
}

TEST(WavePrefilter, LevelsOffAtItsFloor) {
  EXPECT_NEAR(decibels_at(prefilter_response(0.316F), 0), -10, 0.05);
  EXPECT_NEAR(decibels_at(prefilter_response(1), 100), 0, 1e-6);
}

TEST(WavePrefilter, SlicesDoNotChangeTheSound) {
  EXPECT_EQ(prefilter_response(0, 23), prefilter_response(0));
}

TEST(WavePrefilter, EasesIntoAChange) {
  WavePrefilter filter;
  filter.tune(1600, 48000);
  Signal steady;
  steady.samples.fill(1);
  Signal out;
  for (int step = 0; step < 300; ++step) filter.process(steady, out, {});
  float last = out[step_frames - 1];
  EXPECT_NEAR(last, 1.0 / 16, 1e-3);
  filter.tune(300, 48000);
  filter.set_floor(1);
  for (int step = 0; step < 30; ++step) {
    filter.process(steady, out, {});
    for (const float sample : out.samples) {
      ASSERT_NEAR(sample, last, 2e-3);
      last = sample;
    }
  }
  EXPECT_EQ(last, 1);
}

}  // namespace
}  // namespace rotunda
