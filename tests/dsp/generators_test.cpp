#include <gtest/gtest.h>

#include <complex>
#include <numbers>
#include <numeric>
#include <span>
#include <utility>

#include "dsp/generators/generator.h"
#include "dsp/generators/note.h"

namespace rotunda {
namespace {

std::vector<float> play_generator(Generator& generator, double seconds, double rate = 48000) {
  std::vector<float> sound;
  Signal step;
  while (static_cast<double>(sound.size()) < seconds * rate) {
    generator.render(step);
    sound.insert(sound.end(), step.samples.begin(), step.samples.end());
  }
  return sound;
}

double mean_product(std::span<const float> a, std::span<const float> b) {
  const auto count = std::min(std::ssize(a), std::ssize(b));
  return std::inner_product(a.begin(), a.begin() + count, b.begin(), 0.0) / count;
}

double generated_peak(std::span<const float> sound) {
  const auto [lowest, highest] = std::ranges::minmax(sound);
  return 20 * std::log10(std::max(-lowest, highest));
}

// The mean power, in dB, in a band whose width is a fixed part of its frequency.
double relative_band_level(std::span<const float> sound, double cycles_per_frame) {
  const int size = static_cast<int>(8 / cycles_per_frame);
  std::vector<std::complex<double>> kernel(size);
  for (int frame = 0; frame < size; ++frame) {
    const double window = std::pow(std::sin(std::numbers::pi * frame / size), 2) / size;
    kernel[frame] = std::polar(window, 2 * std::numbers::pi * cycles_per_frame * frame);
  }
  const int count = std::min(4000, static_cast<int>(sound.size()) / size);
  double power = 0;
  for (int part = 0; part < count; ++part) {
    std::complex<double> sum;
    for (int frame = 0; frame < size; ++frame)
      sum += kernel[frame] * double{sound[part * size + frame]};
    power += std::norm(sum);
  }
  return 10 * std::log10(power / count);
}

// The peak, in dBFS, after a high-pass that is one at half the rate and falls as sin^order.
double peak_near_nyquist(std::vector<float> sound, int order) {
  for (int pass = 0; pass < order; ++pass) {
    float before = 0;
    for (float& sample : sound) sample = (sample - std::exchange(before, sample)) / 2;
  }
  return generated_peak(std::span(sound).subspan(order));
}

TEST(Generators, SineIsPure) {
  for (const double rate : {44100, 96000}) {
    for (const double frequency : {10, 852, 22000}) {
      const auto sine = make_sine(rate);
      sine->tune(frequency, 0);
      std::vector<float> error = play_generator(*sine, 1, rate);
      for (int frame = 0; frame < std::ssize(error); ++frame) {
        error[frame] -=
            std::pow(10, -0.9) * std::sin(2 * std::numbers::pi * frequency * frame / rate);
      }
      EXPECT_LT(generated_peak(error), -145) << frequency << " Hz at " << rate;
    }
  }
}

TEST(Generators, SineGlidesToANewFrequencyWithoutAClick) {
  const auto sine = make_sine(48000);
  sine->tune(220, 0);
  std::vector<float> sound = play_generator(*sine, 0.1);
  sine->tune(1000, 22);
  std::ranges::copy(play_generator(*sine, 0.2), std::back_inserter(sound));
  EXPECT_LT(peak_near_nyquist(sound, 6), -130);
  const auto tail = std::span(sound).last(4800);
  EXPECT_NEAR(mean_product(tail.first(2400), tail.subspan(24)), -std::pow(10, -1.8) / 2, 1e-6);
}

TEST(Generators, NoiseHasItsLevelAndSlope) {
  for (const double rate : {44100, 96000}) {
    const std::vector<float> pink = play_generator(*make_pink_noise(rate, 1), 30, rate);
    const std::vector<float> white = play_generator(*make_white_noise(1), 30, rate);
    EXPECT_NEAR(10 * std::log10(mean_product(pink, pink)), -18, 0.15);
    EXPECT_NEAR(10 * std::log10(mean_product(white, white)), -18, 0.02);
    for (const double frequency : {150, 400, 4000, 16000}) {
      const auto slope = [&](const std::vector<float>& sound) {
        return relative_band_level(sound, frequency / rate) -
               relative_band_level(sound, 1000 / rate);
      };
      EXPECT_NEAR(slope(pink), 0, 0.6) << frequency;
      EXPECT_NEAR(slope(white), 10 * std::log10(frequency / 1000), 0.6) << frequency;
    }
  }
}

TEST(Generators, NoiseIsIndependentBetweenSeedsAndSteps) {
  const std::vector<float> first = play_generator(*make_white_noise(1), 2);
  const double limit = 0.015 * mean_product(first, first);  // 4.6 standard deviations
  for (const int lag : {1, 2, step_frames, 2 * step_frames}) {
    EXPECT_LT(std::abs(mean_product(first, std::span(first).subspan(lag))), limit);
  }
  for (const std::uint32_t seed : {2, 3, 129, 256}) {
    EXPECT_LT(std::abs(mean_product(first, play_generator(*make_white_noise(seed), 2))), limit);
  }
}

TEST(Generators, DemoVoicesHaveTheirLevelAndNoClicks) {
  for (const Instrument instrument : {Instrument::bells, Instrument::pad, Instrument::pluck,
                                      Instrument::bass, Instrument::drums}) {
    SCOPED_TRACE(static_cast<int>(instrument));
    // At this rate the top of the spectrum is far above every partial, so only clicks reach it.
    const std::vector<float> sound =
        play_generator(*make_demo_voice(instrument, 96000, 1), 10, 96000);
    EXPECT_NEAR(generated_peak(sound), -19, 2.5);
    EXPECT_LT(peak_near_nyquist(sound, 12), -110);
  }
}

TEST(Generators, ANoteLeavesOutWhatWouldAlias) {
  for (const double frequency : {9000, 12000}) {
    Note note;
    note.start({0.001, 1, 1}, 22050);
    note.add({frequency, 1, 1});
    Signal step;
    note.add_step_to(step);
    EXPECT_EQ(step.samples == silence.samples, frequency > 11025);
  }
}

}  // namespace
}  // namespace rotunda
