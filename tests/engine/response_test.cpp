#include <gtest/gtest.h>

#include "tests/engine/room_show.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

class MeasuredResponse : public testing::Test {
 protected:
  static std::string show_with(std::string_view file, std::string_view layout = "ring8",
                               std::string_view format = "ambix") {
    return room_show(
        fmt::format(R"("early": -96, "response": "{}", "response_format": "{}")", file, format),
        R"("y": 3)", layout);
  }
  static std::string convolving(std::string_view values) {
    return fmt::format(R"({{"layout": "stereo", "source": {{"1": {{"azimuth": 30, "node": {{
        "filter": {{"type": "convolve", {}}}, "out": {{"type": "place", "in": ["filter.1"]}}}}}}}}}})",
                       values);
  }
  PlayerOptions here(int block = 128) const { return {.block = block, .folder = folder.path()}; }

  ScratchFolder folder;
};

TEST_F(MeasuredResponse, IsLevelledAndDecorrelatedAndKeepsItsDecay) {
  write_response(folder / "mono.wav", {dying_noise(0.6, 1, 44100)}, 44100);
  write_response(folder / "stereo.wav", {dying_noise(0.6, 1), dying_noise(0.6, 2)});
  for (const char* file : {"mono.wav", "stereo.wav"}) {
    for (const char* layout : {"stereo", "ring32"}) {
      const Channels answer = room_answer(show_with(file, layout), 0.6, here());
      EXPECT_NEAR(energy_decibels(answer), 0, 0.5) << file << layout;
      EXPECT_LT(worst_correlation(answer), 0.2) << file << layout;
      EXPECT_NEAR(schroeder_seconds(answer), 0.6, 0.06) << file << layout;
    }
  }
  ShowPlayer player(show_with("stereo.wav"), tone_input(), here());
  EXPECT_NEAR(room_reading(player), 0.6, 0.09);
}

TEST_F(MeasuredResponse, InStereoOnAStereoRigIsTheFileWithoutItsDirectSound) {
  Channels file{dying_noise(0.3, 1), dying_noise(0.3, 2)};
  for (Samples& samples : file) samples[0] = 1;
  write_response(folder / "room.wav", {delayed(file[0], 500), delayed(file[1], 500)});
  const Channels answer = room_answer(show_with("room.wav", "stereo"), 0.3, here());
  for (int side = 0; side < 2; ++side) {
    std::fill_n(file[side].begin(), 180, 0.0F);
    EXPECT_GT(worst_correlation({answer[side], delayed(file[side], 960)}), 0.99);
  }
}

TEST_F(MeasuredResponse, InBFormatComesFromItsDirection) {
  const Samples wave = dying_noise(0.2, 1);  // from the left
  const Samples none(wave.size());
  Samples lowered = wave;
  for (float& sample : lowered) sample *= std::sqrt(0.5F);
  write_response(folder / "ambix.wav", {wave, wave, none, none});
  write_response(folder / "fuma.wav", {lowered, none, wave, none});
  const Channels ambix = room_answer(show_with("ambix.wav"), 0.2, here());
  // Speakers 7 and 8 are on the left, and 3 and 4 on the right.
  for (const int other : {1, 2, 3, 4, 5, 6}) {
    EXPECT_GT(mean_power(ambix[6]), 2 * mean_power(ambix[other - 1])) << other;
  }
  EXPECT_LT(error_decibels(room_answer(show_with("fuma.wav", "ring8", "fuma"), 0.2, here()), ambix),
            -80);
}

TEST_F(MeasuredResponse, ComesLaterAndQuieterFromAFartherSpeaker) {
  write_response(folder / "room.wav", {dying_noise(0.2, 1), dying_noise(0.2, 2)});
  const Channels near = room_answer(show_with("room.wav", "stereo"), 0.3, here());
  const Channels far = room_answer(R"({"layout": "stereo", "speaker": {"2": {"distance": 9.86}},
      "rig": {"radius": 3}, "master": {"align": false}, "source": {"1": {"reverb": 0}},
      "room": {"early": -96, "response": "room.wav"}})",
                                   0.3, here());
  EXPECT_GT(worst_correlation({far[1], delayed(near[1], 960)}), 0.999);
  const auto balance = [](const Channels& both) {
    return mean_power(both[1]) / mean_power(both[0]);
  };
  EXPECT_NEAR(balance(far) / balance(near), 3 / 9.86, 0.005);
}

TEST_F(MeasuredResponse, ThatCannotBeUsedIsRefusedAndTheOldOnePlaysOn) {
  write_response(folder / "room.wav", {dying_noise(0.2, 1)});
  folder.write("words.wav", "not a sound");
  write_response(folder / "silent.wav", {Samples(100)});
  write_response(folder / "long.wav", {Samples(21 * 8000, 0.1F)}, 8000);
  write_response(folder / "three.wav", Channels(3, dying_noise(0.1, 1)));
  ShowPlayer player(show_with("room.wav"), tone_input(), here());
  player.play(0.1);
  for (const auto& [file, cause] :
       std::vector<std::pair<std::string, std::string>>{{"words", "audio"},
                                                        {"silent", "is silent"},
                                                        {"long", "too long"},
                                                        {"three", "3 channels"}}) {
    const std::string value = '"' + file + ".wav\"";
    const std::string message = refusal_message([&] { player.set("/room/response", value); });
    EXPECT_TRUE(message.starts_with("/room/response")) << message;
    EXPECT_NE(message.find(cause), std::string::npos) << message;
  }
  ShowPlayer undisturbed(show_with("room.wav"), tone_input(), here());
  EXPECT_EQ(player.play(0.1).outputs, undisturbed.play(0.2).outputs);
}

TEST_F(MeasuredResponse, ChangesWithoutAClick) {
  write_response(folder / "first.wav", {dying_noise(0.2, 1)});
  write_response(folder / "second.wav", {dying_noise(0.3, 2)});
  ShowPlayer player(show_with("first.wav"), tone_input(), here());
  player.play(2.2).set("/room/response", R"("second.wav")");
  player.play(0.2).set("/layout", R"("ring16")");
  player.play(0.1).set("/room/response", R"("")");
  player.play(0.2).set("/room/response", R"("first.wav")");
  EXPECT_LT(splatter(player.play(1.8).outputs), -65);
}

TEST_F(MeasuredResponse, SoundsTheSameAtEveryBlockSize) {
  write_response(folder / "room.wav", {dying_noise(0.3, 1)});
  const Channels expected = room_answer(show_with("room.wav"), 0.3, here(64));
  EXPECT_LT(error_decibels(room_answer(show_with("room.wav"), 0.3, here(37)), expected), -100);
}

TEST_F(MeasuredResponse, InAConvolveNodeEqualsNaiveConvolution) {
  const Samples taps = dying_noise(0.25, 2);
  write_response(folder / "filter.wav", {dying_noise(0.25, 1), taps});
  Samples in = white_noise(0.1, 0.01);
  Samples expected(14400);
  for (std::size_t frame = 0; frame < in.size(); ++frame) {
    expected[frame] += 0.1F * in[frame];
    for (std::size_t tap = 0; tap < taps.size(); ++tap)
      expected[frame + tap] += in[frame] * taps[tap];
  }
  in.resize(expected.size());
  for (const int block : {1, 37, 256}) {
    ShowPlayer player(convolving(R"("file": "filter.wav", "channel": 2, "dry": -20)"), {in},
                      here(block));
    EXPECT_LT(error_decibels({player.play(0.3).output(1)}, {expected}), -100) << block;
  }
}

TEST_F(MeasuredResponse, InAConvolveNodeKeepsItsGainAtAnotherRateOrIsLevelled) {
  write_response(folder / "half.wav", {click(500, 0.02, 96000)}, 96000);
  ShowPlayer player(convolving(R"("file": "half.wav")"), tone_input(), here());
  EXPECT_NEAR(player.play(0.2).recent_amplitude(1), 0.125, 0.001);
  player.set("/source/1/node/filter/normalize", "true");
  EXPECT_NEAR(player.play(0.2).recent_amplitude(1), 0.25, 0.01);
  const std::string message =
      refusal_message([&] { player.set("/source/1/node/filter/channel", "2"); });
  EXPECT_NE(message.find("has no channel 2"), std::string::npos) << message;
}

}  // namespace
}  // namespace rotunda
