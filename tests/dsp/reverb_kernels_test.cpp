#include "dsp/reverb_kernels.h"

#include <gtest/gtest.h>

#include <bit>
#include <complex>
#include <random>

namespace rotunda {
namespace {

// Every kernel, on every instruction set that this processor has, against a plain loop.
class ReverbKernelTest : public testing::TestWithParam<ReverbKernels> {
 protected:
  float draw() { return std::uniform_real_distribution<float>(-1, 1)(random_); }
  Signal noise() {
    Signal signal;
    for (float& sample : signal.samples) sample = draw();
    return signal;
  }
  AlignedFloats noise(int count) {
    AlignedFloats samples(count);
    for (int index = 0; index < count; ++index) samples[index] = draw();
    return samples;
  }

 private:
  std::mt19937 random_{1};
};

TEST_P(ReverbKernelTest, CirculateFiltersAndMixes) {
  const AlignedFloats lines = noise(network_lines * 70);
  std::array<Signal, network_lines> written;
  NetworkStep network;
  network.lower.pull = 0.03F;
  network.upper.pull = 0.5F;
  for (int line = 0; line < network_lines; ++line) {
    network.from[line] = lines.data() + 67 * line;
    network.to[line] = written[line].data();
    for (LineGains* gains : {&network.before, &network.after}) {
      for (PerLine* band : {&gains->low, &gains->middle, &gains->high}) (*band)[line] = draw();
    }
    network.lower.state[line] = draw();
    network.upper.state[line] = draw();
  }
  NetworkStep plain = network;
  const Signal in = noise();
  GetParam().circulate(network, in);

  const auto low_side = [](LineCrossover& crossover, int line, float sample) {
    const float old = crossover.state[line];
    crossover.state[line] += crossover.pull * (sample - old);
    return (old + crossover.state[line]) / 2;
  };
  for (int frame = 0; frame < step_frames; ++frame) {
    std::array<float, network_lines> mixed = {};
    for (unsigned line = 0; line < network_lines; ++line) {
      const auto gain = [&](PerLine LineGains::* band) {
        return Ramp::between((plain.before.*band)[line], (plain.after.*band)[line]).at(frame);
      };
      const float sample = plain.from[line][frame];
      const float low = low_side(plain.lower, line, sample);
      const float high = sample - low_side(plain.upper, line, sample);
      const float filtered = low * gain(&LineGains::low) + high * gain(&LineGains::high) +
                             (sample - low - high) * gain(&LineGains::middle);
      for (unsigned row = 0; row < network_lines; ++row) {
        mixed[row] += std::popcount(row & line) % 2 == 0 ? filtered / 4 : -filtered / 4;
      }
    }
    for (int row = 0; row < network_lines; ++row) {
      ASSERT_NEAR(written[row][frame], mixed[row] + in[frame], 1e-4) << row << " " << frame;
    }
  }
  for (int line = 0; line < network_lines; ++line) {
    EXPECT_NEAR(network.lower.state[line], plain.lower.state[line], 1e-5);
    EXPECT_NEAR(network.upper.state[line], plain.upper.state[line], 1e-5);
  }
}

TEST_P(ReverbKernelTest, AllPass) {
  const AlignedFloats line = noise(70);
  const Signal in = noise();
  Signal out = in;
  Signal stored;
  GetParam().all_pass(line.data() + 3, 0.6F, out, stored);
  for (int frame = 0; frame < step_frames; ++frame) {
    EXPECT_NEAR(stored[frame], in[frame] + 0.6 * line[frame + 3], 1e-6);
    EXPECT_NEAR(out[frame], 0.64 * line[frame + 3] - 0.6 * in[frame], 1e-6);
  }
}

TEST_P(ReverbKernelTest, FanOutAndFanIn) {
  const AlignedFloats line = noise(80);
  const Signal weight = noise();
  const std::array<Signal, 3> before{noise(), noise(), noise()};
  std::array<Signal, 3> bus = before;
  GetParam().fan_out(line.data() + 5, weight, std::array<ChannelGain, 2>{{{2, 0.5F}, {0, -2}}},
                     bus.data());
  GetParam().fan_in(std::array<ScaledRun, 2>{{{line.data() + 1, 3}, {line.data() + 9, -1}}}, weight,
                    bus[1]);
  for (int frame = 0; frame < step_frames; ++frame) {
    EXPECT_NEAR(bus[0][frame] - before[0][frame], -2 * weight[frame] * line[frame + 5], 1e-6);
    EXPECT_NEAR(bus[2][frame] - before[2][frame], 0.5 * weight[frame] * line[frame + 5], 1e-6);
    EXPECT_NEAR(bus[1][frame] - before[1][frame],
                weight[frame] * (3 * line[frame + 1] - line[frame + 9]), 1e-6);
  }
}

TEST_P(ReverbKernelTest, Filter) {
  const AlignedFloats line = noise(2 * step_frames);
  const Signal taps = noise();
  const Signal rest = noise();
  for (const Slice slice : {Slice{0, 64}, Slice{5, 6}, Slice{17, 50}}) {
    Signal out;
    GetParam().filter(line.data() + step_frames, taps, rest, out, slice);
    for (int frame = slice.begin; frame < slice.end; ++frame) {
      double sum = rest[frame];
      for (int tap = 0; tap < step_frames; ++tap)
        sum += taps[tap] * line[step_frames + frame - tap];
      EXPECT_NEAR(out[frame], sum, 1e-5);
    }
  }
}

TEST_P(ReverbKernelTest, AddProduct) {
  std::vector<Spectrum> spectra(3, Spectrum(65));
  for (Spectrum& spectrum : spectra) {
    spectrum.real = noise(65);
    spectrum.imaginary = noise(65);
  }
  Spectrum sum = spectra[2];
  GetParam().add_product(spectra[0], spectra[1], sum);
  for (int bin = 0; bin < 65; ++bin) {
    const auto of = [bin](const Spectrum& each) {
      return std::complex(each.real[bin], each.imaginary[bin]);
    };
    EXPECT_LT(std::abs(of(sum) - of(spectra[2]) - of(spectra[0]) * of(spectra[1])), 1e-6);
  }
}

INSTANTIATE_TEST_SUITE_P(InstructionSets, ReverbKernelTest,
                         testing::ValuesIn(supported_reverb_kernels()));

}  // namespace
}  // namespace rotunda
