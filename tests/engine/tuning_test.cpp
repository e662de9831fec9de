// Alignment, EQ and bass management, against the formulas in docs/outputs.md.

#include "tests/engine/tuning_show.h"

namespace rotunda {
namespace {

// Input 1 goes straight to each of these outputs.
std::string straight_to(std::initializer_list<int> outputs) {
  std::string nodes;
  for (const int output : outputs) {
    nodes += fmt::format(R"({0}"to{1}": {{"type": "direct", "output": {1}}})",
                         nodes.empty() ? "" : ",", output);
  }
  return R"("source": {"1": {"node": {)" + nodes + "}}}";
}

TEST(Tuning, ImpulsesFromTwoToNineMetresArriveTogether) {
  const std::array metres{2.0, 3.137, 4.71, 6.283, 8.9965, 8.991, 9.0};
  std::string speakers;
  for (std::size_t index = 0; index < metres.size(); ++index) {
    speakers += fmt::format(R"({}"{}": {{"aed": [{}, 0, {}]}})", index > 0 ? "," : "", index + 1,
                            50 * index, metres[index]);
  }
  ShowPlayer player(R"({"speaker": {)" + speakers + "}," + straight_to({1, 2, 3, 4, 5, 6, 7}) + "}",
                    {click(0, 1)});
  player.play(0.1);
  const double farthest_flight = 9 / 343.0 * test_rate;
  for (std::size_t index = 0; index < metres.size(); ++index) {
    const Samples& output = player.outputs[index];
    EXPECT_NEAR(loudest_frame(output) + metres[index] / 343 * test_rate, farthest_flight, 1);
    for (const double hertz : {20.0, 1000.0, 5000.0, 20000.0}) {
      const Response against_farthest =
          heard_from(metres[index], output, hertz) / heard_from(9, player.output(7), hertz);
      EXPECT_NEAR(decibels_of(against_farthest), 0, 0.001) << metres[index] << " m, " << hertz;
      EXPECT_NEAR(delay_of(against_farthest, hertz), 0, hertz < 20000 ? 0.06 : 0.5)
          << metres[index] << " m, " << hertz;
    }
  }
  EXPECT_EQ(player.output(7)[0], 0.5);  // and no latency
}

TEST(Tuning, ADelayIsNotRoundedToSamples) {
  for (const double frames : {0.02, 0.5, 1.3, 1.5, 2.49, 100.75, 23999.6}) {
    ShowPlayer player(
        fmt::format(R"({{"speaker": {{"1": {{"delay": {}}}}}, "source": {{"1": {{}}}}}})",
                    frames / 48),
        {click(0, 1)});
    EXPECT_NEAR(delay_of(output_response(player.play(0.6).output(1), 0.5), 0.5), frames, 0.002);
  }
}

struct AnalogueBands {
  Response at(double centre) const {
    return {0,
            std::tan(std::numbers::pi * hertz / rate) / std::tan(std::numbers::pi * centre / rate)};
  }
  Response low_pass(double centre) const {
    return 1.0 / (at(centre) * at(centre) + std::numbers::sqrt2 * at(centre) + 1.0);
  }
  Response high_pass(double centre) const { return at(centre) * at(centre) * low_pass(centre); }
  Response peak(double centre, double gain, double quality) const {
    const double lift = std::pow(10, gain / 40);
    const Response s = at(centre);
    return (s * s + s * lift / quality + 1.0) / (s * s + s / (lift * quality) + 1.0);
  }
  Response low_shelf(double centre, double gain) const {
    const double lift = std::pow(10, gain / 40);
    const Response s = at(centre), middle = std::sqrt(2 * lift) * s;
    return lift * (s * s + middle + lift) / (lift * s * s + middle + 1.0);
  }
  Response high_shelf(double centre, double gain) const {
    const double lift = std::pow(10, gain / 40);
    const Response s = at(centre), middle = std::sqrt(2 * lift) * s;
    return lift * (lift * s * s + middle + 1.0) / (s * s + middle + lift);
  }

  double hertz, rate;
};

TEST(Tuning, EqAndPlacementsMatchTheirFormulas) {
  const std::string show = R"({"master": {"gain": -20}, "speaker": {
      "1": {"eq": {"highpass": 25, "low_frequency": 90, "low_gain": 5, "frequency1": 20,
                   "gain1": -12, "q1": 4, "gain2": 9, "q2": 0.3, "gain3": -24, "q3": 20,
                   "frequency4": 19000, "gain4": 6, "high_gain": -7, "lowpass": 15000}},
      "2": {"placement": "damped", "invert": true}, "3": {"placement": "live"},
      "4": {"placement": "corner", "eq": {"frequency1": 20, "gain1": 12, "q1": 2}}},)" +
                           straight_to({1, 2, 3, 4}) + "}";
  for (const double rate : {44100.0, 96000.0}) {
    ShowPlayer player(show, {click(0, 2, rate)}, {.rate = rate});
    player.play(1);
    for (const double hertz : {20, 22, 50, 80, 300, 800, 1950, 2000, 8000, 19000}) {
      const AnalogueBands bands{hertz, rate};
      const std::array expected{
          bands.high_pass(25) * bands.low_shelf(90, 5) * bands.peak(20, -12, 4) *
              bands.peak(800, 9, 0.3) * bands.peak(2000, -24, 20) * bands.peak(19000, 6, 1) *
              bands.high_shelf(8000, -7) * bands.low_pass(15000),
          -bands.low_shelf(300, -2), bands.low_shelf(300, -4),
          bands.low_shelf(300, -4) * bands.low_shelf(80, -4) * bands.peak(20, 12, 2)};
      for (std::size_t index = 0; index < expected.size(); ++index) {
        const Response ratio =
            10.0 * output_response(player.outputs[index], hertz, rate) / expected[index];
        // In phase too: 0.001 is under 0.01 dB.
        EXPECT_LT(std::abs(ratio - 1.0), 0.001) << index + 1 << ": " << hertz << " of " << rate;
      }
    }
  }
}

constexpr std::array bass_rig_metres{2.3, 6.1, 3.4, 7.7};

// Two mains and two subs.
ShowPlayer& play_bass_rig(std::optional<ShowPlayer>& player, std::string_view edit) {
  player.emplace(R"({"rig": {"bass_management": true}, "speaker": {
                     "1": {"aed": [30, 0, 2.3]}, "2": {"aed": [-30, 0, 6.1]},
                     "3": {"kind": "sub", "aed": [60, 0, 3.4]},
                     "4": {"kind": "sub", "aed": [-60, 0, 7.7]}},)" +
                     straight_to({1}) + "}",
                 Channels{click(0, 1)});
  player->set("/", edit);
  return player->play(0.4);
}

TEST(BassManagement, SubsAndMainsSumFlatAtTheOrigin) {
  std::optional<ShowPlayer> player;
  for (const char* edit :
       {"{}", R"({"rig": {"crossover": 200}})", R"({"speaker": {"1": {"subs": [3]}}})",
        R"({"speaker": {"1": {"subs": [4]}, "4": {"enabled": false}}})",
        R"({"speaker": {"3": {"enabled": false}, "4": {"enabled": false}}})",
        R"({"speaker": {"2": {"full_range": true}}, "source": {"1": {"node": {
            "to1": {"gain": -6.0206}, "to2": {"type": "direct", "output": 2, "gain": -6.0206}}}}})"}) {
    play_bass_rig(player, edit);
    for (int third = 0; third < 24; ++third) {
      const double hertz = 20 * std::exp2(third / 3.0);
      Response sum;
      for (int index = 0; index < 4; ++index)
        sum += heard_from(bass_rig_metres[index], player->outputs[index], hertz);
      EXPECT_NEAR(decibels_of(sum * 7.7), 0, 0.01) << edit << " at " << hertz;
    }
  }
}

TEST(BassManagement, KeepsInTimeWithSoundThatGoesPastAlignment) {
  for (const char* source : {R"({"panner": "wfs"})", R"({"precedence": true})"}) {
    for (const double sub_metres : {1.5, 7.7}) {
      const auto play = [&](bool managed) {
        ShowPlayer player(fmt::format(R"({{"rig": {{"bass_management": {}}}, "speaker": {{
            "1": {{"aed": [30, 0, 2.3]}}, "2": {{"aed": [-30, 0, 6.1]}},
            "3": {{"kind": "sub", "distance": {}}}}}, "source": {{"1": {}}}}})",
                                      managed, sub_metres, source),
                          {click(0, 1)});
        player.set("/source/1/aed", "[0, 0, 8]");
        return player.play(0.5).outputs;
      };
      const Channels plain = play(false), managed = play(true);
      EXPECT_GT(peak_of(managed[2]), 1e-5);
      for (const double hertz : {30, 60, 80, 110, 200}) {
        const auto at_origin = [&](const Channels& outputs) {
          return heard_from(2.3, outputs[0], hertz) + heard_from(6.1, outputs[1], hertz) +
                 heard_from(sub_metres, outputs[2], hertz);
        };
        EXPECT_NEAR(decibels_of(at_origin(managed) / at_origin(plain)), 0, 0.01)
            << source << " with a sub at " << sub_metres << " m, at " << hertz;
      }
    }
  }
}

TEST(BassManagement, DividesAtTheCrossoverAndOnlyWhenAsked) {
  std::optional<ShowPlayer> player;
  play_bass_rig(player, R"({"rig": {"crossover": 120}, "speaker": {"1": {"subs": [4]}}})");
  for (const double hertz : {30, 120, 480}) {
    const AnalogueBands bands{hertz, test_rate};
    EXPECT_NEAR(decibels_of(output_response(player->output(1), hertz) * (7.7 / 2.3)),
                2 * decibels_of(bands.high_pass(120)), 0.01);
    EXPECT_NEAR(decibels_of(output_response(player->output(4), hertz)),
                2 * decibels_of(bands.low_pass(120)), 0.01);
  }
  EXPECT_EQ(peak_of(player->output(3)), 0);
  EXPECT_EQ(peak_of(play_bass_rig(player, R"({"speaker": {"1": {"full_range": true}}})").output(4)),
            0);

  ShowPlayer preset(R"({"layout": "5.1", "source": {"1": {"azimuth": 30}}})", {click(0, 1)});
  EXPECT_EQ(preset.play(0.1).output(1)[0], 0.5);
  EXPECT_NEAR(total_power(preset.outputs, 0, 0.1), 0.25 / 4800, 1e-12);
}

TEST(Tuning, NeitherThePeriodNorAFaultySampleChangesWhatFollows) {
  const auto play = [](const Samples& input, int block) {
    ShowPlayer player(tuned_rig, {input}, {.block = block});
    player.play(0.2).set("/", R"({"speaker": {"1": {"delay": 3.3, "eq": {"gain1": 9}}},
                                  "rig": {"crossover": 110}, "master": {"ceiling": -20}})");
    return player.play(1.8).outputs;
  };
  Samples input = white_noise(0.2, 2);
  const Channels expected = play(input, 128);
  EXPECT_EQ(play(input, 37), expected);

  const std::array<float, 4> faults{NAN, INFINITY, -1e38F, 9999};
  std::ranges::copy(faults, input.begin() + 1000);
  const Channels faulty = play(input, 128);
  for (std::size_t index = 0; index < expected.size(); ++index) {
    const auto last = [index](const Channels& outputs) {
      return Channels{Samples(outputs[index].end() - 4800, outputs[index].end())};
    };
    EXPECT_LE(peak_of(faulty[index]), 0.9);
    if (index == 2) continue;  // it is silent
    EXPECT_LT(error_decibels(last(faulty), last(expected)), -80) << index + 1;
  }
}

}  // namespace
}  // namespace rotunda
