#include "dsp/kernels.h"

#include <gtest/gtest.h>

#include <complex>
#include <limits>
#include <numbers>
#include <random>

#include "dsp/bands.h"

namespace rotunda {
namespace {

// Every kernel, on every instruction set that this processor has, against a plain loop.
class KernelTest : public testing::TestWithParam<Kernels> {
 protected:
  static constexpr std::array<Slice, 6> slices{
      {{0, 64}, {0, 16}, {32, 64}, {5, 6}, {3, 61}, {17, 50}}};
  static constexpr Ramp gain{0.3F, -0.004F};

  float draw() { return std::uniform_real_distribution<float>(-1, 1)(random_); }
  Signal noise() {
    Signal signal;
    for (float& sample : signal.samples) sample = draw();
    return signal;
  }
  static Signal with_faults(Signal signal) {
    for (int frame = 5; frame < step_frames; frame += 14) {
      signal[frame] = std::numeric_limits<float>::quiet_NaN();
      signal[frame + 1] = -std::numeric_limits<float>::infinity();
      signal[frame + 2] = 1e30F;
    }
    return signal;
  }
  static float sound_or_zero(float sample) { return std::abs(sample) < 100 ? sample : 0; }

 private:
  std::mt19937 random_{1};
};

TEST_P(KernelTest, AdmitCopiesOnlySound) {
  for (const Slice slice : slices) {
    const Signal all = with_faults(noise());
    const std::vector<float> port(all.data() + slice.begin, all.data() + slice.end);
    Signal out = noise();
    GetParam().admit(port.data(), out, slice);
    for (int at = slice.begin; at < slice.end; ++at) EXPECT_EQ(out[at], sound_or_zero(all[at]));
  }
}

TEST_P(KernelTest, ScaleAndAddScaled) {
  for (const Slice slice : slices) {
    const Signal in = noise();
    const Signal before = noise();
    Signal scaled = before;
    Signal added = before;
    GetParam().scale(in, gain, scaled, slice);
    GetParam().add_scaled(in, gain, added, slice);
    for (int at = slice.begin; at < slice.end; ++at) {
      EXPECT_NEAR(scaled[at], in[at] * (0.3 - 0.004 * at), 1e-6);
      EXPECT_NEAR(added[at], before[at] + in[at] * (0.3 - 0.004 * at), 1e-6);
    }
  }
}

TEST_P(KernelTest, ScaleGuardedFindsThePeakOfWhatIsLeft) {
  for (const Slice slice : slices) {
    const Signal in = with_faults(noise());
    Signal out = in;
    const float peak = GetParam().scale_guarded(out, gain, slice);
    double largest = 0;
    for (int at = slice.begin; at < slice.end; ++at) {
      const double expected = sound_or_zero(in[at]) * (0.3 - 0.004 * at);
      EXPECT_NEAR(out[at], expected, 1e-6);
      largest = std::max(largest, std::abs(expected));
    }
    EXPECT_NEAR(peak, largest, 1e-6);
  }
}

TEST_P(KernelTest, MeasureKeepsTheLargestOfTheSliceAlone) {
  for (const Slice slice : slices) {
    const std::array signals{noise(), noise()};
    Peak peak;
    GetParam().measure(std::array{Probe{&signals[0], &peak}, Probe{&signals[1], &peak}}, slice);
    float largest = 0;
    for (int at = slice.begin; at < slice.end; ++at) {
      largest = std::max({largest, std::abs(signals[0][at]), std::abs(signals[1][at])});
    }
    EXPECT_EQ(peak.take(), largest);
    EXPECT_EQ(peak.take(), 0);
  }
}

TEST_P(KernelTest, MixAddsEveryTapAtItsGain) {
  for (const Slice slice : slices) {
    std::vector<Signal> signals(9);
    std::vector<Send> sends(signals.size());
    std::vector<const Send*> list;
    for (int index = 0; index < 9; ++index) {
      signals[index] = noise();
      sends[index] = {&signals[index], 100 - index % 4, index};
      for (int tap = 0; tap < index; ++tap) {
        sends[index].taps[tap] = {(tap * 3 + index) % 8, draw(), draw() / 256};
      }
      list.push_back(&sends[index]);
    }
    std::vector<Signal> bus(8);
    GetParam().mix(list, 100, bus.data(), slice);
    for (int at = slice.begin; at < slice.end; ++at) {
      std::array<double, 8> expected = {};
      for (const Send& send : sends) {
        for (const Send::Tap& tap : std::span(send.taps.data(), send.count)) {
          const double time = at + 64.0 * (100 - send.origin);
          expected[tap.channel] += (*send.signal)[at] * (tap.start + tap.slope * time);
        }
      }
      for (int channel = 0; channel < 8; ++channel) {
        EXPECT_NEAR(bus[channel][at], expected[channel], 1e-5);
      }
    }
  }
}

TEST_P(KernelTest, DelaysThatMoveAreReadBetweenSamples) {
  const auto wave = [](double frame) { return std::sin(0.05 * frame); };
  History history(100);
  for (int step = 0; step < 9; ++step) {
    Signal in;
    for (int at = 0; at < step_frames; ++at)
      in[at] = static_cast<float>(wave(step * step_frames + at));
    history.write(in, {});
  }
  const std::array<MovingTap, 4> taps{
      {{0, gain, 0, 0}, {1, gain, 0.4, 0.01F}, {2, gain, 30.7, -0.05F}, {3, gain, 99.5, -0.9F}}};
  for (const Slice slice : slices) {
    std::vector<Signal> bus(4);
    GetParam().mix_delayed(history, taps, bus.data(), slice);
    for (const MovingTap& tap : taps) {
      for (int at = slice.begin; at < slice.end; ++at) {
        const double expected =
            wave(8 * step_frames + at - tap.delay - tap.delay_slope * at) * (0.3 - 0.004 * at);
        EXPECT_NEAR(bus[tap.channel][at], expected, 2e-6) << tap.channel;
      }
    }
  }
}

TEST_P(KernelTest, FramesMultiplyAndAdd) {
  const Signal first = noise();
  const Signal second = noise();
  Signal out;
  GetParam().multiply(first.data(), second.data(), out.data(), step_frames);
  GetParam().multiply_add(first.data(), first.data(), out.data(), step_frames);
  for (int at = 0; at < step_frames; ++at)
    EXPECT_NEAR(out[at], first[at] * (first[at] + second[at]), 1e-6);
}

TEST_P(KernelTest, HalfSizeTransformsSplitIntoSpectraAndJoinAgain) {
  constexpr int half = step_frames / 2;
  const auto turn = [](double share) { return std::polar(1.0, -2 * std::numbers::pi * share); };
  const Signal frame = noise();
  AlignedFloats pairs(step_frames + 2);
  Spectrum twiddles(half);
  for (int bin = 0; bin <= half; ++bin) {
    std::complex<double> sum;
    for (int at = 0; at < half; ++at)
      sum += std::complex<double>(frame[2 * at], frame[2 * at + 1]) * turn(1.0 * bin * at / half);
    pairs[2 * bin] = static_cast<float>(sum.real());
    pairs[2 * bin + 1] = static_cast<float>(sum.imag());
    twiddles.real[bin] = static_cast<float>(turn(0.5 * bin / half).real());
    twiddles.imaginary[bin] = static_cast<float>(-turn(0.5 * bin / half).imag());
  }
  Spectrum spectrum(half + 1);
  AlignedFloats joined(step_frames);
  AlignedFloats power(half + 1);
  std::fill_n(power.data(), half + 1, 2.0F);
  GetParam().split_pairs(pairs.data(), twiddles, spectrum);
  GetParam().join_pairs(spectrum, twiddles, joined.data());
  GetParam().follow_power(spectrum, 0.25F, power.data());
  for (int bin = 0; bin <= half; ++bin) {
    std::complex<double> sum;
    for (int at = 0; at < step_frames; ++at)
      sum += static_cast<double>(frame[at]) * turn(0.5 * bin * at / half);
    EXPECT_NEAR(spectrum.real[bin], sum.real(), 1e-5);
    EXPECT_NEAR(spectrum.imaginary[bin], sum.imag(), 1e-5);
    EXPECT_NEAR(power[bin], 0.5 + 0.75 * std::norm(sum), 1e-4);
  }
  for (int at = 0; at < step_frames; ++at) EXPECT_NEAR(joined[at], 2 * pairs[at], 1e-5);
}

TEST_P(KernelTest, BandsAreFilledSmoothedAndAdded) {
  constexpr int bins = 65;
  const std::array edges{0, 1, 1, 4, 40, bins};
  const std::array values{0.1F, 9.0F, 0.7F, -0.3F, 0.5F};
  BinWeights weights(bins);
  GetParam().fill_bands(values.data(), edges, weights.data());
  const auto plain = [](int bin) { return bin < 1 ? 0.1 : bin < 4 ? 0.7 : bin < 40 ? -0.3 : 0.5; };
  Spectrum in(bins);
  for (int bin = 0; bin < bins; ++bin) in.real[bin] = in.imaginary[bins - 1 - bin] = draw();
  Spectrum by_gains = in;
  Spectrum by_powers = in;
  GetParam().add_by_gains(in, weights.padded(), by_gains, 0, bins);
  GetParam().add_by_powers(in, weights.padded(), by_powers, 0, 32);
  GetParam().add_by_powers(in, weights.padded(), by_powers, 32, bins);
  for (int bin = 0; bin < bins; ++bin) {
    const double smooth = (plain(bin - 2) + 4 * plain(bin - 1) + 6 * plain(bin) +
                           4 * plain(bin + 1) + plain(bin + 2)) /
                          16;
    const double root = std::copysign(std::sqrt(std::abs(smooth)), smooth);
    for (const auto part : {&Spectrum::real, &Spectrum::imaginary}) {
      EXPECT_NEAR((by_gains.*part)[bin], (in.*part)[bin] * (1 + smooth), 1e-6);
      EXPECT_NEAR((by_powers.*part)[bin], (in.*part)[bin] * (1 + root), 1e-6);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(InstructionSets, KernelTest, testing::ValuesIn(supported_kernels()));

}  // namespace
}  // namespace rotunda
