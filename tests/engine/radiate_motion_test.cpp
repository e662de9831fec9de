// A radiate node that turns, moves and is edited.

#include <gtest/gtest.h>

#include "formats/wav_writer.h"
#include "space/vector.h"
#include "tests/engine/radiate_show.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {
namespace {

enum Now { now_azimuth, now_elevation, now_eta, now_x };

double radiating(ShowPlayer& player, Now which) {
  return player.engine().readings()["source"]["1"]["node"]["out"]["now"].items().at(which).number();
}

TEST(RadiateMotion, TurnsAndSharpensNoFasterThanItsLimits) {
  ShowPlayer player(directional_show(R"("azimuth": 170, "turn_rate": 40, "eta_rate": 2)"),
                    tone_input());
  player.play(0.1).set("/source/1/node/out", R"({"azimuth": -150, "eta": 10})");
  EXPECT_NEAR(radiating(player.play(0.5), now_azimuth), -170, 0.5);  // the short way round
  EXPECT_NEAR(radiating(player, now_eta), 4, 0.03);
  EXPECT_EQ(radiating(player.play(0.6), now_azimuth), -150);
  player.set("/source/1/node/out/spin", "4");
  EXPECT_NEAR(radiating(player.play(1), now_azimuth), -110, 0.5);
}

TEST(RadiateMotion, SpinsFacesAndIsModulated) {
  ShowPlayer player(directional_show(R"("spin": 0.5)", R"("xyz": [2, 0, 2])"), tone_input());
  EXPECT_NEAR(radiating(player.play(0.5), now_azimuth), 90, 2);
  player.set("/source/1/node/out", R"({"spin": 0, "facing": "centre", "azimuth": 10})");
  EXPECT_EQ(radiating(player.play(0.3), now_azimuth), 100);
  EXPECT_EQ(radiating(player, now_elevation), -45);
  player.set("/headphones/xyz", "[4, 0, 2]");
  player.set("/source/1/node/out", R"({"facing": "listener", "azimuth": 0})");
  EXPECT_EQ(radiating(player.play(0.4), now_azimuth), -90);
  player.set("/source/1", R"({"xyz": [1, 1, 2], "node": {"out": {"facing": "motion"}}})");
  EXPECT_EQ(radiating(player.play(0.4), now_azimuth), 45);
  player.set("/modulator/1", R"({"target": "/source/1/node/out/azimuth", "depth": 30,
                                 "shape": "square", "rate": 0.2})");
  EXPECT_NEAR(radiating(player.play(0.5), now_azimuth), 75, 0.1);
}

TEST(RadiateMotion, PathsAreInStepWithTheInputAndRestart) {
  // The lone speaker is on the axis, 2 + 2 t metres away at time t of the input.
  const std::string show = directional_show(
      R"("path_y": [0, -2], "path_eta": [0, 4], "path_duration": 1)", R"("xyz": [0, 0, 0])",
      R"("speaker": {"1": {"xyz": [0, 2, 0]}}, "master": {"match_latency": true})");
  for (const bool held_back : {false, true}) {
    ShowPlayer player(show, {click(24000, 2)});
    if (held_back)
      player.set("/source/2", R"({"template": "spectral", "node": {"out": {"fft": 8192}}})");
    EXPECT_NEAR(peak_of(player.play(0.8).output(1)), 0.5 / 3, 0.001) << held_back;
  }
  ShowPlayer player(show, tone_input());
  EXPECT_EQ(radiating(player.play(1.2), now_eta), 7);
  player.set("/source/1/node/out/restart", "1");
  EXPECT_NEAR(radiating(player.play(0.52), now_eta), 5, 0.05);
  player.set("/source/1/node/out", R"({"path_loop": true, "path_azimuth": [170, -170]})");
  EXPECT_NEAR(radiating(player.play(1.25), now_eta), 6, 0.05);
  EXPECT_NEAR(radiating(player, now_azimuth), -175, 0.3);
}

TEST(RadiateMotion, PathsFollowAFileThroughPausesAndSeeks) {
  const ScratchFolder folder;
  Samples sound = sine(test_tone, 0.1, 4);
  WavWriter writer(folder / "tone.wav", 1, 48000);
  writer.write(std::array{sound.data()}, 0, static_cast<int>(sound.size()));
  writer.finish();
  ShowPlayer player(directional_show(R"("path_x": [0, 4], "path_duration": 4)", R"("xyz": [0, 0, 0],
      "input": {"type": "file", "file": "tone.wav", "playing": false})"),
                    {}, {.folder = folder.path(), .live = true});
  EXPECT_EQ(radiating(player.play(0.5), now_x), 0);
  player.set("/source/1/input/playing", "true");
  EXPECT_NEAR(radiating(player.play(0.15), now_x), 0.125, 0.01);  // the middle of the last frame
  player.set("/source/1/input", R"({"playing": false, "seek": 3})");
  EXPECT_NEAR(radiating(player.play(0.3), now_x), 2.977, 0.01);
  player.set("/source/1/node/out/path_clock", R"("free")");
  EXPECT_NEAR(radiating(player.play(0.05), now_x), 0.975, 0.01);
}

// The listener is to one side: in the null behind, the tone is too faint to measure against.
TEST(RadiateMotion, NothingClicksOnSpeakersOrHeadphones) {
  const std::string show = directional_show(
      R"("kind": "palette", "frequency2": 400, "rear": 20)", R"("xyz": [0.5, 2, 0])",
      R"("layout": "ring4", "headphones": {"mode": "model", "xyz": [2.5, 1.5, 0]})");
  const std::string node = "/source/1/node/out";
  double worst = -200;
  for (const auto& [address, value] : std::vector<std::pair<std::string, std::string>>{
           {node + "/azimuth", "180"},
           {node + "/spin", "2"},
           {node, R"({"kind": "line", "spacing": 0.4, "rear": 0})"},
           {node, R"({"normalise": true, "weight": 0.3, "pan": [1]})"},
           {node, R"({"path_x": [-3, 3], "path_duration": 2, "path_loop": true})"},
           {node + "/fft", "256"},
           {"/source/1", R"({"glide": 0, "xyz": [-2.12, 2.12, 0]})"},
           {"/source/1/motion", R"({"shape": "orbit", "period": 2})"},
           {"/source/1/mute", "true"},
           {"/source/1/template", R"("point")"},
           {"/headphones/xyz", "[0, 4, 0]"},
           {"/layout", R"("stereo")"},
           {"/layout", R"("ring8")"},
           {"/delete", R"("/source/1")"}}) {
    ShowPlayer player(show, tone_input());
    player.play(1.5003).set(address, value);
    player.play(0.9997);
    const double both = std::max(splatter(player.outputs), splatter(player.phones));
    EXPECT_LT(both, -60) << address << " " << value << ": speakers " << splatter(player.outputs);
    worst = std::max(worst, both);
  }
  RecordProperty("worst_splatter", fmt::format("{:.1f}", worst));
}

TEST(RadiateMotion, TheBlockSizeNeverChangesTheSound) {
  const auto render = [](int block) {
    ShowPlayer player(
        directional_show(R"("spin": 1, "weight": 0.7, "pan": [-1, 1], "path_x": [0, 9])",
                         R"("motion": {"shape": "orbit"})",
                         R"("layout": "5.1", "headphones": {"mode": "model"})"),
        {white_noise(0.2, 0.3)}, {.block = block});
    Channels all = player.play(0.3).outputs;
    all.insert(all.end(), player.phones.begin(), player.phones.end());
    return all;
  };
  const Channels usual = render(128);
  EXPECT_GT(total_power(usual, 0.1, 0.3), 1e-3);
  for (const int block : {17, 4096}) EXPECT_TRUE(render(block) == usual) << block;
}

}  // namespace
}  // namespace rotunda
