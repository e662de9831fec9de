#include "tests/engine/tuning_show.h"

namespace rotunda {
namespace {

using Edits = std::vector<std::pair<std::string, std::string>>;

// The edit comes at a crest of the tone, in the middle of a window of 1 s. That is a harder test
// than the usual one of 4 s, over which a click's share is 6 dB less.
double splatter_in_a_second(ShowPlayer& player, const std::string& address, std::string_view value,
                            double hertz = test_tone) {
  player.forget().play(1.0003).set(address, value);
  return splatter(player.play(0.4997).outputs, hertz);
}

TEST(TuningSplatter, NoParameterClicks) {
  for (const auto& [address, value] : Edits{
           {"/speaker/1/invert", "true"},
           {"/speaker/1/enabled", "false"},
           {"/speaker/4/enabled", "false"},
           {"/speaker/1/delay", "0.01"},
           {"/speaker/1/delay", "123.456"},
           {"/speaker/1/distance", "7.7"},
           {"/speaker/1/placement", R"("free")"},
           {"/speaker/1/full_range", "true"},
           {"/speaker/1/kind", R"("sub")"},
           {"/speaker/1/eq/highpass", "2000"},
           {"/speaker/1/eq/lowpass", "300"},
           {"/speaker/1/eq", R"({"low_gain": -24, "low_frequency": 2000})"},
           {"/speaker/1/eq", R"({"high_gain": -24, "high_frequency": 200})"},
           {"/speaker/1/eq/gain2", "-24"},
           {"/speaker/1/eq/frequency2", "10000"},
           {"/speaker/2/eq/q2", "20"},
           {"/speaker/6/feed", R"("right")"},
           {"/speaker/6/feed", R"("follow")"},
           {"/speaker/6/feed_gain", "-96"},
           {"/speaker/5/follows", "[2]"},
           {"/speaker/7", R"({"kind": "aux", "feed": "mono", "delay": 50})"},
           {"/master/align", "false"},
           {"/source/1/send/4/gain", "3"},
           {"/source/1/send/6/gain", "0"},
           {"/source/1/send/4/mute", "true"},
           {"/source/1/mute", "true"},
           {"/source/1/template", R"("stereo")"},
           {"/delete", R"("/source/1/send/4")"},
           {"/delete", R"("/source/1")"},
       }) {
    ShowPlayer player(tuned_rig, tone_input());
    EXPECT_LT(splatter_in_a_second(player, address, value), -60) << address << " " << value;
  }
}

TEST(TuningSplatter, BassChangesHandsCleanly) {
  ShowPlayer player(tuned_rig, {sine(70, 0.25, 1)});
  for (const auto& [address, value] : Edits{{"/rig/bass_management", "false"},
                                            {"/rig/bass_management", "true"},
                                            {"/rig/crossover", "300"},
                                            {"/speaker/7", R"({"kind": "sub", "aed": [90, 0, 6]})"},
                                            {"/speaker/1/subs", "[7]"},
                                            {"/speaker/7/enabled", "false"},
                                            {"/speaker/2/full_range", "true"},
                                            {"/speaker/4/enabled", "false"},
                                            {"/speaker/4/enabled", "true"}}) {
    EXPECT_LT(splatter_in_a_second(player, address, value, 70), -60) << address << " " << value;
  }
}

TEST(TuningSplatter, TheWholeLayoutCanBeSwapped) {
  ShowPlayer player(tuned_rig, tone_input());
  const Value tuned = player.show()["speaker"];
  for (const Value& rig :
       {Value::object({{"layout", "dome13"}}), Value::object({{"layout", "5.1"}}),
        Value::object({{"layout", "stereo"}, {"speaker", tuned}}),
        Value::object({{"layout", "stereo"}})}) {
    EXPECT_LT(splatter_in_a_second(player, "/", to_json(rig)), -60) << rig["layout"].text();
    EXPECT_GT(total_power(player.outputs, 1.4, 1.5), 0.005);
  }
}

TEST(TuningSplatter, SpeakersCanBeDeletedDownToNone) {
  int runs = 0;
  for (const char* panner : {R"("vbap")", R"("dbap")", R"("ambisonic")", R"("box")", R"("wfs")"}) {
    for (const std::array<int, 6>& order : {std::array{1, 2, 3, 4, 5, 6}, {4, 6, 3, 2, 5, 1}}) {
      ShowPlayer player(tuned_rig, tone_input());
      player.set("/source/1/panner", panner);
      player.play(0.9);
      for (const int number : order)
        player.play(0.1003).set("/delete", fmt::format(R"("/speaker/{}")", number));
      EXPECT_LT(splatter(player.play(0.4982).outputs), -55) << panner << " from " << order[0];
      RecordProperty(fmt::format("decibels_{}", runs++), std::to_string(splatter(player.outputs)));
      EXPECT_EQ(total_power(player.outputs, 1.9, 1.99), 0);
    }
  }
}

TEST(TuningSplatter, TheCeilingComesDownCleanlyOntoALoudTone) {
  for (const double hertz : {test_tone, 50.0, 5003.0}) {
    ShowPlayer player(R"({"source": {"1": {"azimuth": 30}}})", {sine(hertz, 0.7, 1)});
    for (const int ceiling : {-9, -20, -60}) {
      EXPECT_LT(splatter_in_a_second(player, "/master/ceiling", std::to_string(ceiling), hertz),
                -65)
          << hertz << " Hz to " << ceiling;
      const double most = std::pow(10, ceiling / 20.0);
      EXPECT_LE(peak_of(between(player.output(1), 1.035, 1.5)), most);
      EXPECT_NEAR(player.recent_amplitude(1, hertz), most, most / 100);
    }
  }
}

}  // namespace
}  // namespace rotunda
