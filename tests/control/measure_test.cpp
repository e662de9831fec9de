#include "tests/control/measured_hall.h"

namespace rotunda {
namespace {

#define EXPECT_MENTIONS(text, part)                        \
  {                                                        \
    const std::string said = text;                         \
    EXPECT_NE(said.find(part), std::string::npos) << said; \
  }

TEST_F(MeasuredHall, TunedSpeakersArriveAlikeWhateverWasSet) {
  for (const bool align : {true, false}) {
    SCOPED_TRACE(align);
    set("/master/align", align);
    set("/master/gain", align ? -6 : 3);
    const Value untuned = editor.show();
    peaks = {};
    EXPECT_EQ(measure(), "Measured 3 of 3. Reversed: 2.");
    EXPECT_NEAR(peaks[0], align ? 0.0501 : 0.1, 0.001);  // the master never turns it up
    EXPECT_LT(peaks[1], 0.7 * peaks[0]);
    EXPECT_EQ(peaks[3], 0);  // an aux is swept only by name
    EXPECT_NEAR(reading("delays").items()[1].number(), 911 / 48.0, 0.01);
    EXPECT_NEAR(reading("levels").items()[1].number(), -13.98, 0.1);
    EXPECT_EQ(editor.show(), untuned);

    ASSERT_EQ(set("/measure/apply"), "");
    EXPECT_EQ(editor.show()["speaker"]["2"]["eq"]["highpass"].number(), 60);
    const std::vector<float> first = pulse_from(1);
    const auto top = std::ranges::max_element(first);
    ASSERT_GT(*top, 0.005);
    for (const int number : {2, 3}) {
      const std::vector<float> pulse = pulse_from(number);
      const auto own = std::ranges::max_element(pulse);
      EXPECT_NEAR(own - pulse.begin(), top - first.begin(), 1) << number;
      EXPECT_NEAR(20 * std::log10(*own / *top), 0, 0.5) << number;
    }
    measure();
    EXPECT_EQ(reading("changes").integer(), 0) << to_json(reading("report"));
    EXPECT_EQ(set("/show/undo"), "");
    EXPECT_EQ(editor.show(), untuned);
    EXPECT_GT(reading("changes").integer(), 4);
  }
}

TEST_F(MeasuredHall, AppliesOnlyTheChosenKindsAndSpeakers) {
  measure();
  Value expected = editor.show();
  EXPECT_EQ(set("/measure/apply", "polarity speakers=2"), "");
  expected.edit("speaker").edit("2").edit("invert") = true;
  EXPECT_EQ(editor.show(), expected);
  for (const char* words : {"speakers=3", "speakers=1", "eq delay speakers=2", "gain"})
    EXPECT_EQ(set("/measure/apply", words), "");
  EXPECT_EQ(reading("changes").integer(), 0) << to_json(reading("report"));

  set("/speaker/1/connect", "another:amplifier");
  EXPECT_EQ(reading("findings"), Value::list({"changed", "reversed", "good"}));
}

TEST_F(MeasuredHall, StopsAtOnceAndDoesNotResume) {
  const std::vector<std::tuple<std::string, Value, std::string>> causes{
      {"/measure/cancel", {}, "cancelled"},
      {"/master/mute", true, "Mute all"},
      {"/master/gain", -3, "master's gain"},
      {"/speaker/3/enabled", false, "speaker 3"},
      {"/source/1/input/channels", Value::list({2}), "feed back"},
      {"", {}, "JACK"}};
  for (const auto& [address, value, words] : causes) {
    SCOPED_TRACE(words);
    const Value before = editor.show();
    peaks = {};
    ASSERT_EQ(set("/measure/run", "input=2 seconds=10"), "");
    play_until([this] { return peaks[0] > 0.01; });
    if (address.empty()) {
      connected = false;
      ending();
    } else {
      EXPECT_EQ(set(address, value), "");
    }
    EXPECT_MENTIONS(reading("outcome").text(), words);
    const std::vector<float> fading = play(30);  // 80 ms
    for (std::size_t frame = 1; frame < fading.size(); ++frame)
      ASSERT_LT(std::abs(fading[frame] - fading[frame - 1]), 0.001);
    connected = true;
    if (editor.show() != before) set("/show/undo");
    set("/master/mute", false);
    play(400);  // for what a source has played of the microphone to die away
    peaks = {};
    int turns = 0;
    play_until([&turns] { return ++turns > 40; });
    EXPECT_EQ(peaks, (std::array<float, 4>{}));
    EXPECT_EQ(editor.show(), before);
  }
}

TEST_F(MeasuredHall, RefusesWhatIsWrongOrUnsafeWithItsCause) {
  for (const auto& [words, cause] :
       std::vector<std::pair<std::string, std::string>>{{"", "which input"},
                                                        {"input=1", "source 1 plays in_1"},
                                                        {"input=2 level=0", "from -60 to -6"},
                                                        {"input=2 level=nan", "from -60 to -6"},
                                                        {"input=2.5", "whole number"},
                                                        {"input=2 speakers=9", "no speaker 9"},
                                                        {"input=2 loud", "not \"loud\""}}) {
    EXPECT_MENTIONS(set("/measure/run", words), cause);
  }
  EXPECT_MENTIONS(set("/measure/apply"), "nothing to apply");
  EXPECT_MENTIONS(set("/measure/apply", "all"), "not \"all\"");
  EXPECT_MENTIONS(set("/cue/1", parse_json(R"({"changes": [{"address": "/measure/run"}]})")),
                  "cannot be stored");

  set("/source/1/mute", true);
  ASSERT_EQ(set("/source/3",
                parse_json(R"({"node": {"out": {"type": "place", "in": ["/source/1/input.1"]}}})")),
            "");
  EXPECT_MENTIONS(set("/measure/run", "input=1"), "source 3 plays in_1");
  set("/source/3/mute", true);
  connected = false;
  EXPECT_MENTIONS(set("/measure/run", "input=1"), "JACK");
  connected = true;
  EXPECT_EQ(set("/measure/run", "input=1"), "");
  EXPECT_MENTIONS(set("/measure/run", "input=2"), "is running");
  set("/master/mute", true);
  EXPECT_MENTIONS(set("/measure/run", "input=2"), "Mute all");
}

TEST_F(MeasuredHall, FlagsFaultsAndMeasuresOneSpeakerAgain) {
  paths[1].gain = 0;
  paths[2].gain = 12;
  EXPECT_MENTIONS(measure(), "Measured 1 of 3. Silent: 2. Clipped: 3");
  paths[1].gain = 0.3F;
  EXPECT_MENTIONS(measure("speakers=2 keep"), "Measured 2 of 3. Clipped: 3");
  set("/master/ceiling", -30);
  EXPECT_MENTIONS(measure(), "limiter");
  EXPECT_EQ(reading("findings"), Value::list({"good", "good", "clipped"}));
}

TEST_F(MeasuredHall, ProposesNoDelaysIfTheLatencyShifts) {
  ASSERT_EQ(set("/measure/run", quick), "");
  play_until([this] { return reading("sweeping").integer() == 2; });
  for (Path& path : paths) path.frames += 48;
  EXPECT_MENTIONS(ending(), "shifted by 1.00 ms");
  const Value before = editor.show();
  EXPECT_EQ(set("/measure/apply", "delay"), "");
  EXPECT_EQ(editor.show(), before);
}

}  // namespace
}  // namespace rotunda
