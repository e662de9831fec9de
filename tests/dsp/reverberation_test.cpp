#include <gtest/gtest.h>

#include <random>

#include "dsp/convolver.h"
#include "dsp/delay_network.h"

namespace rotunda {
namespace {

std::vector<float> seeded_samples(int count, unsigned seed) {
  std::mt19937 random(seed);
  std::vector<float> samples(count);
  for (float& sample : samples) sample = std::uniform_real_distribution<float>(-1, 1)(random);
  return samples;
}

std::vector<float> convolve_in_blocks(Convolver& convolver, std::vector<float> samples, int block) {
  for (int at = 0; at < std::ssize(samples);) {
    const int begin = at % step_frames;
    const int size = std::min<int>(
        {block - at % block, step_frames - begin, static_cast<int>(samples.size()) - at});
    Signal signal;
    std::copy_n(&samples[at], size, signal.data() + begin);
    convolver.run(signal, signal, {begin, begin + size});
    std::copy_n(signal.data() + begin, size, &samples[at]);
    at += size;
  }
  return samples;
}

// Two bursts, so far apart that the convolver sleeps between them.
TEST(Convolver, EqualsANaiveOneAtEveryBlockSize) {
  for (const int length : {1, 64, 65, 1024, 1025, 8192, 8193, 21000}) {
    const std::vector<float> taps = seeded_samples(length, 1);
    const std::vector<float> burst = seeded_samples(300, 2);
    std::vector<float> in(2 * length + 20000);
    std::vector<double> expected(in.size());
    for (const int start : {7, length + 19001}) {
      std::ranges::copy(burst, in.begin() + start);
      for (int frame = 0; frame < 300; ++frame) {
        for (int tap = 0; tap < length; ++tap)
          expected[start + frame + tap] += burst[frame] * taps[tap];
      }
    }
    const auto response = std::make_shared<const PartitionedResponse>(taps);
    for (const int block : {1, 37, 64}) {
      Convolver convolver(response, block);
      const std::vector<float> out = convolve_in_blocks(convolver, in, block);
      for (std::size_t frame = 0; frame < out.size(); ++frame) {
        ASSERT_NEAR(out[frame], expected[frame], 3e-5) << length << " " << block << " " << frame;
      }
      convolve_in_blocks(convolver, std::vector<float>(20000), 64);
      EXPECT_TRUE(convolver.asleep());
    }
  }
}

TEST(DelayNetwork, DiesAwayAndSleepsAtTheExtremesOfItsDecay) {
  for (const DecayTimes decay : {DecayTimes{0.3F, 0.1F, 0.15F}, DecayTimes{0.025F, 0.1F, 0.01F},
                                 DecayTimes{0.5F, 2, 0.2F}, DecayTimes{3, 1, 1.5F}}) {
    DelayNetwork network(48000, 1, 0);
    EXPECT_FALSE(network.process(silence, true, decay));
    Signal loud;
    loud[0] = 1000;
    EXPECT_TRUE(network.process(loud, false, decay));
    // From +60 to -140 dB is 3.3 decays.
    const double longest = std::max({decay.low, decay.middle, decay.high});
    int steps_left = steps_in(1000 * (3.5 * longest + 1), 48000);
    while (steps_left > 0 && network.process(silence, true, decay)) --steps_left;
    EXPECT_GT(steps_left, 0) << decay.low << " " << decay.middle;
  }
}

}  // namespace
}  // namespace rotunda
