#include "dsp/ear_kernels.h"

#include <gtest/gtest.h>

#include <complex>
#include <numbers>
#include <random>

namespace rotunda {
namespace {

// Every kernel, on every instruction set that this processor has, against a plain loop.
class EarKernelTest : public testing::TestWithParam<EarKernels> {
 protected:
  using Bin = std::complex<double>;

  float draw() { return std::uniform_real_distribution<float>(-1, 1)(random_); }
  EarFilters noise(int partitions) {
    EarFilters filters(framing, most_ear_partitions);
    filters.use(partitions);
    for (int at = 0; at < filters.floats(); ++at) filters.values[at] = draw();
    return filters;
  }
  Bin bin_of(const EarFilters& filters, int partition, int ear, int bin) const {
    const float* row = filters.row(partition, ear);
    return {row[bin], row[framing.bins() + bin]};
  }

  const EarFraming framing{48000};

 private:
  std::mt19937 random_{1};
};

TEST_P(EarKernelTest, UntangleGivesTheRealFft) {
  Fft whole(framing.size);
  AlignedFloats frames(framing.size);
  for (int at = 0; at < framing.size; ++at) whole.frame()[at] = frames[at] = draw();
  Spectrum expected(whole.bins()), turns(framing.bins()), out(framing.bins());
  whole.forward(expected);
  for (int bin = 0; bin < turns.bins; ++bin) {
    const Bin turn = Bin(0, -0.5) * std::polar(1.0, -std::numbers::pi * bin / turns.bins);
    turns.real[bin] = static_cast<float>(turn.real());
    turns.imaginary[bin] = static_cast<float>(turn.imag());
  }
  GetParam().untangle(PairFft(framing.bins()).forward(frames), turns, out);
  for (int bin = 0; bin < out.bins; ++bin) {
    ASSERT_NEAR(out.real[bin], expected.real[bin], 3e-5);
    ASSERT_NEAR(out.imaginary[bin], expected.imaginary[bin], 3e-5);
  }
}

TEST_P(EarKernelTest, BlendWeighsAndDelays) {
  const EarFilters a = noise(2), b = noise(2), c = noise(2);
  EarFilters out = noise(2);
  GetParam().blend({{&a, &b, &c}, {0.5F, 0.25F, -1}, 41.3}, 1, out);
  for (int partition = 0; partition < 2; ++partition) {
    for (int bin = 0; bin < framing.bins(); ++bin) {
      const Bin sum = 0.5 * bin_of(a, partition, 1, bin) + 0.25 * bin_of(b, partition, 1, bin) -
                      bin_of(c, partition, 1, bin);
      const Bin turn = std::polar(1.0, -2 * std::numbers::pi * 41.3 * bin / framing.size);
      ASSERT_LT(std::abs(bin_of(out, partition, 1, bin) - sum * turn), 3e-5) << bin;
    }
  }
}

TEST_P(EarKernelTest, ConvolveAddsBothEndsOfTheHop) {
  std::vector<Spectrum> inputs(3, Spectrum(framing.bins()));
  for (Spectrum& input : inputs) {
    std::generate_n(input.real.data(), input.bins, [this] { return draw(); });
    std::generate_n(input.imaginary.data(), input.bins, [this] { return draw(); });
  }
  const EarFilters from = noise(2), to = noise(3), before = noise(2);
  for (const bool moving : {false, true}) {
    EarFilters sums = before;
    GetParam().convolve(
        {{&inputs[0], &inputs[1], &inputs[2]}, &from, moving ? &to : nullptr, 0.25F, 0.5F}, sums);
    for (int index = 0; index < 4 * framing.bins(); ++index) {
      const int side = index % 2, ear = index / 2 % 2, bin = index / 4;
      const double along = moving ? 0.25 * (side + 1) : 0;
      Bin expected = bin_of(before, side, ear, bin);
      for (int partition = 0; partition < 3; ++partition) {
        expected += Bin(inputs[partition].real[bin], inputs[partition].imaginary[bin]) *
                    ((1 - along) * bin_of(from, partition, ear, bin) +
                     along * bin_of(to, partition, ear, bin));
      }
      ASSERT_LT(std::abs(bin_of(sums, side, ear, bin) - expected), 1e-5) << index;
    }
  }
}

TEST_P(EarKernelTest, EaseTakesOneStep) {
  const EarFilters from = noise(2), target = noise(2), old_speed = noise(2);
  EarFilters to = target, speed = old_speed;
  GetParam().ease(Easing(5), from, speed, to);
  for (int at = 0; at < to.floats(); ++at) {
    float value = from.values[at];
    float its_speed = old_speed.values[at];
    Easing(5).advance(value, its_speed, target.values[at]);
    ASSERT_NEAR(to.values[at], value, 1e-6);
    ASSERT_NEAR(speed.values[at], its_speed, 1e-6);
  }
}

INSTANTIATE_TEST_SUITE_P(InstructionSets, EarKernelTest,
                         testing::ValuesIn(supported_ear_kernels()));

}  // namespace
}  // namespace rotunda
