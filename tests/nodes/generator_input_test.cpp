#include <gtest/gtest.h>

#include "formats/resources.h"
#include "mix/buses.h"
#include "nodes/input.h"
#include "space/vector.h"

namespace rotunda {
namespace {

constexpr std::array generator_types = {"sine", "pink",  "white", "bells",
                                        "pad",  "pluck", "bass",  "drums"};

// 600 steps, each cut in two at `cut`. With `pauses`, it is told to stop at 200 and play at 400.
std::vector<float> generator_output(const char* type, int source, int cut, bool pauses) {
  constexpr int fade_steps = 20;
  Value values = Value::object({{"type", type}});
  const auto buses = std::make_unique<Buses>();
  Resources resources;
  const auto node = make_generator_input({values, 48000, source, "", *buses, resources, nullptr});
  Settings settings;
  std::vector<float> sound;
  for (int step = 0; step < 600; ++step) {
    if (step % 200 == 0) {
      values.edit("playing") = !pauses || step != 200;
      settings = make_settings(input_parameters, values);
      node->configure(settings, step == 0 ? 0 : fade_steps);
    }
    for (const Slice slice : {Slice{0, cut}, Slice{cut, step_frames}}) {
      if (slice.size() > 0) node->run(slice);
      const float* samples = node->outlets.at(0)->data();
      sound.insert(sound.end(), samples + slice.begin, samples + slice.end);
    }
  }
  return sound;
}

TEST(GeneratorInput, GivesTheSameSamplesHoweverAStepIsCut) {
  for (const char* type : generator_types) {
    const std::vector<float> whole = generator_output(type, 1, step_frames, true);
    EXPECT_GT(std::ranges::max(whole), 1e-3) << type;
    EXPECT_TRUE(whole == generator_output(type, 1, 17, true)) << type;
  }
}

TEST(GeneratorInput, GivesEachSourceItsOwnNoise) {
  EXPECT_FALSE(generator_output("pink", 1, 32, false) == generator_output("pink", 2, 32, false));
}

TEST(GeneratorInput, FadesOutAndComesBackInTime) {
  const std::vector<float> steady = generator_output("pad", 1, 32, false);
  const std::vector<float> paused = generator_output("pad", 1, 32, true);
  const auto fade = [](double steps) {
    return 0.5 - 0.5 * std::cos(radians(9 * std::clamp(steps, 0.0, 20.0)));
  };
  for (int frame = 0; frame < std::ssize(steady); ++frame) {
    const double step = 1.0 * frame / step_frames;
    const double level = 1 - fade(step - 200) + fade(step - 400);
    ASSERT_NEAR(paused[frame], level * steady[frame], 0.015 * std::abs(steady[frame])) << frame;
  }
  EXPECT_EQ(paused[300 * step_frames], 0);
}

}  // namespace
}  // namespace rotunda
