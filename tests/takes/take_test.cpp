#include "control/takes/replayer.h"
#include "control/takes/take_list.h"
#include "engine/input_replay.h"
#include "formats/resources.h"
#include "tests/measure/random_edits.h"
#include "tests/net/driven_loop.h"
#include "tests/takes/performance.h"

namespace rotunda {
namespace {

struct TakeCase {
  const char* name;
  const char* show;                                              // what it has besides its layout
  std::vector<std::pair<const char*, const char*>> before = {};  // edits under way as it starts
  std::vector<std::pair<const char*, const char*>> moves = {};
};

// Each has something that runs by itself, and so sounds different from a fresh start.
const std::vector<TakeCase> take_cases{
    {"Orbits",
     R"("source": {"1": {"motion": {"shape": "orbit", "period": 3}},
                   "2": {"doppler": true, "panner": "dbap", "motion": {"shape": "orbit", "period": 7}}})",
     {{"/source/1/motion/period", "5"}},
     {{"/source/1", R"({"distance": 6, "glide_once": 200})"},
      {"/source/2/motion/reverse", "true"},
      {"/source/1/motion/restart", "1"},
      {"/source/2/xyz", "[0, 0, 2]"}}},
    {"Shapes",
     R"("source": {"1": {"motion": {"shape": "lorenz", "period": 1}},
                   "2": {"motion": {"shape": "lissajous", "period": 2}},
                   "3": {"motion": {"shape": "equations"}},
                   "4": {"input": {"channels": [1]}, "group": 1, "motion":
                         {"shape": "path", "points": [0,0,0, 2,1,0, -3,2,1], "closed": true}}},
        "group": {"1": {}})",
     {{"/source/2/motion/size", "2"}},
     {{"/source/1/motion/paused", "true"},
      {"/group/1/turn", "70"},
      {"/source/1/motion/paused", "false"},
      {"/source/2/motion/shape", R"("lorenz")"}}},
    {"Generators",
     R"("source": {"1": {"input": {"type": "sine"}}, "2": {"input": {"type": "pink"}},
                   "3": {"input": {"type": "white"}}, "4": {"input": {"type": "pad"}},
                   "5": {"input": {"type": "drums"}}, "6": {"input": {"type": "bells"}}})",
     {{"/source/1/input/frequency", "333"}},
     {{"/source/1/input/playing", "false"},
      {"/source/1/input/playing", "true"},
      {"/source/2/input/type", R"("bass")"},
      {"/delete", R"("/source/3")"}}},
    {"Files",
     R"("source": {"1": {"input": {"type": "file", "file": "short.wav", "loop": true}},
                   "2": {"input": {"type": "file", "playlist": ["short.wav", "long.wav"]}},
                   "3": {"input": {"type": "file", "file": "other rate.wav", "loop": true}},
                   "4": {"input": {"type": "file", "file": "short.wav"}},
                   "5": {"input": {"type": "file", "file": "long.wav"}}})",
     {{"/source/5/input/seek", "0.25"}},
     {{"/source/2/input/playlist", R"(["long.wav", "short.wav"])"},
      {"/source/1/input/loop", "false"},
      {"/source/2/input/next", "1"},
      {"/source/5/input/seek", "0.1"},
      {"/source/6", R"({"input": {"type": "file", "file": "long.wav"}})"}}},
    {"Outputs",
     R"("rig": {"bass_management": true, "crossover": 250},
        "speaker": {"1": {"delay": 0.77, "eq": {"gain3": 6}}, "2": {"distance": 2.2},
                    "5": {"kind": "sub"}, "6": {"kind": "aux", "feed": "follow"}},
        "source": {"1": {"send": {"6": {"gain": -6}}}, "2": {"motion": {"shape": "orbit"}}})",
     {{"/speaker/3/invert", "true"}},
     {{"/source/2/send/5/gain", "-3"},
      {"/speaker/1", R"({"delay": 2.345, "placement": "live", "eq": {"gain4": -9}})"},
      {"/speaker/2/enabled", "false"},
      {"/delete", R"("/source/1/send/6")"}}},
    {"Modulators",
     R"("source": {"1": {}, "2": {"motion": {"shape": "orbit"}}, "3": {}},
        "modulator": {"1": {"target": "/source/1/azimuth", "depth": 60, "rate": 0.7},
                      "2": {"target": "/source/3/gain", "depth": 6, "rate": 3, "shape": "random"},
                      "3": {"target": "/source/2/motion/period", "type": "level", "depth": 4},
                      "4": {"target": "/modulator/1/rate", "depth": 0.5}})",
     {},
     {{"/source/3/gain", "0"},
      {"/modulator/2/shape", R"("steps")"},
      {"/delete", R"("/modulator/4")"},
      {"/source/3/gain", "-3"}}},
    {"Spectra",
     R"("source": {"1": {"template": "spectral", "node": {"out": {"spin": 0.3, "smear": 40}}},
                   "2": {"template": "spectral", "node": {"out": {"preset2": "spiral", "morph_time": 3}}},
                   "3": {"template": "upmix", "input": {"channels": [2, 3]},
                         "node": {"split": {"time": 30}}}})",
     {{"/source/2/node/out/morph", "1"}},
     {{"/source/1/node/out/amount", "0.5"},
      {"/source/2/gain", "-6"},
      {"/source/1/node/out/fft", "512"},
      {"/master/match_latency", "true"}}},
    {"Unmasking",
     R"("source": {"1": {"template": "unmask"}, "2": {"template": "unmask"},
                   "3": {"template": "unmask", "node": {"out": {"fft": 512}}}})",
     {{"/automix/amount", "0.9"}},
     {{"/source/2/gain", "-6"},
      {"/automix/compare", "true"},
      {"/automix/compare", "false"},
      {"/automix/freeze", "true"}}},
    {"Directivity",
     R"("source": {"1": {"template": "directional", "xyz": [0, 1, 0], "node": {"out":
                         {"spin": 0.4, "path_eta": [0, 5], "path_x": [0, 1], "path_duration": 2}}},
                   "2": {"template": "directional", "motion": {"shape": "orbit"},
                         "node": {"out": {"facing": "motion", "turn_rate": 30}}}})",
     {{"/source/2/node/out/azimuth", "120"}},
     {{"/source/1/node/out/restart", "1"}, {"/source/2/node/out/kind", R"("line")"}}},
    {"RoomAndHeadphones",
     R"("source": {"2": {"reverb": -6, "motion": {"shape": "orbit", "period": 4}}},
        "room": {"decay": 0.2, "size": [5, 7, 3]}, "headphones": {"mode": "model"})",
     {{"/source/1", R"({"reverb": -6, "motion": {"shape": "orbit", "period": 9}})"}},
     {{"/headphones/ypr", "[40, 0, 0]"}, {"/room/early", "-3"}}},
    {"NewInputsAndRig",
     R"("source": {"1": {"motion": {"shape": "orbit"}}})",
     {},
     {{"/source/3", R"({"aed": [100, 0, 2]})"},
      {"/source/1/template", R"("stereo")"},
      {"/layout", R"("stereo")"},
      {"/speaker/2/delay", "3"}}},
};

Value show_of_case(const TakeCase& given, const ScratchFolder& folder) {
  write_sound(folder / "short.wav", white_noise(0.1, 0.37, 4));
  write_sound(folder / "long.wav", white_noise(0.1, 3, 5));
  write_sound(folder / "other rate.wav", white_noise(0.1, 0.43, 6, 44100), 44100);
  return parse_show(std::string(R"({"layout": "ring6", )") + given.show + "}", folder.path());
}

void perform(Performance& live, const TakeCase& given, bool recording) {
  live.play(20011);
  for (const auto& [address, value] : given.before) live.set(address, value);
  live.play(700);
  if (recording) live.start_take();
  live.play(27013);
  for (const auto& [address, value] : given.moves) {
    live.set(address, value);
    live.set("/source/*/spread", "0.5");  // these two land together, and the last wins
    live.set("/source/*/spread", live.played() % 2 == 0 ? "0.1" : "0");
    live.play(4099);
  }
  live.play(9000);
}

class TakeRender : public testing::TestWithParam<TakeCase> {};

TEST_P(TakeRender, MatchesWhatWasPlayed) {
  const ScratchFolder folder;
  Performance live(show_of_case(GetParam(), folder), folder.path());
  perform(live, GetParam(), true);
  const std::filesystem::path take = live.stop_take();
  constexpr int tails = 24000;
  const std::int64_t start = load_take_facts(take).clock;
  const Channels heard = part_of(live.sound, start + tails, live.played());
  const auto error_of = [&](const Channels& rendered) {
    return error_decibels(part_of(rendered, tails, live.played() - start), heard);
  };
  const double error = error_of(render_take(take));
  RecordProperty("decibels", std::to_string(error));
  EXPECT_LT(error, -60);
  EXPECT_GT(error_of(render_take(take, false)), -30) << "its state made no difference";
}

INSTANTIATE_TEST_SUITE_P(Take, TakeRender, testing::ValuesIn(take_cases),
                         [](const auto& each) { return each.param.name; });

TEST(Take, RecordingChangesNoSample) {
  for (const int index : {1, 2, 3, 4}) {
    const ScratchFolder folder;
    const Value show = show_of_case(take_cases[index], folder);
    Performance plain(show, folder.path());
    Performance recorded(show, folder.path());
    perform(plain, take_cases[index], false);
    perform(recorded, take_cases[index], true);
    EXPECT_LT(error_decibels(recorded.sound, plain.sound), -140) << take_cases[index].name;
  }
}

TEST(Take, StampsAMoveWithTheStepThatItLandsOn) {
  const ScratchFolder folder;
  Performance live(parse_show(R"({"source": {"1": {}}})", folder.path()), folder.path());
  live.play(100);
  live.start_take();
  live.set("/source/1/gain", "-1");  // lands at 128 with the request, so it is how the take starts
  live.play(60);
  live.set("/source/1/gain", "-2");  // waits out the step at 192, on which the take starts
  live.play(840);
  live.set("/source/1/gain", "-3");
  live.set("/source/1/gain", "-4");
  live.play(100);
  live.set("/source/1/gain", "-5");  // never heard
  const std::filesystem::path take = live.stop_take();
  EXPECT_EQ(load_take_facts(take).clock, 192);
  EXPECT_EQ(load_show(take / take_show_file)["source"]["1"]["gain"], Value(-1));
  std::vector<std::pair<double, double>> moves;
  for (const ScoreEdit& edit : load_take_score(take)) {
    for (const Change& change : edit.changes)
      moves.emplace_back(std::round(192 + edit.time * test_rate), change.value.number());
  }
  EXPECT_EQ(moves, (decltype(moves){{256, -2}, {1024, -4}}));
}

TEST(Take, DifferencesLeadFromAnyShowToTheNext) {
  Value show =
      parse_show(R"({"layout": "ring6", "source": {"1": {}, "2": {"template": "upmix"}}})", {});
  Value followed = show;
  RandomEdits edits(7);
  for (int round = 0; round < 300; ++round) {
    const Value before = show;
    for (int merged = 0; merged <= round % 4;) {
      try {
        show = apply_edit(show, edits.next(show), {}).show;
        ++merged;
      } catch (const Refusal&) {
        continue;
      }
    }
    followed = apply_edit(followed, changes_between(before, show, sounding_parts()),
                          {.origin = EditRules::Origin::file})
                   .show;
    // A position's other view is derived, to the nanometre.
    for (const Change& left : changes_between(followed, show, sounding_parts())) {
      ASSERT_TRUE(left.address.ends_with("/xyz") || left.address.ends_with("/aed")) << left.address;
    }
    for (const auto& [number, source] : show["source"].members()) {
      for (int axis = 0; axis < 3; ++axis) {
        ASSERT_NEAR(followed["source"][number]["xyz"].items()[axis].number(),
                    source["xyz"].items()[axis].number(), 1e-6);
      }
    }
  }
}

TEST(Take, AReplayTakesUpMotionFilesAndInputsWithoutAClick) {
  const ScratchFolder folder;
  write_sound(folder / "tone.wav", sine(test_tone, 0.2, 4));
  const Value show = parse_show(R"({"layout": "ring6", "source": {
    "1": {"motion": {"shape": "orbit", "period": 4}}, "2": {"input": {"type": "file", "file": "tone.wav"}}},
    "modulator": {"1": {"target": "/source/2/gain", "depth": 6, "rate": 0.6}}})",
                                folder.path());
  Performance live(show, folder.path());
  live.inputs = {sine(test_tone, 0.2, 5)};
  live.play(10000);
  live.start_take();
  live.play(40000);
  const std::filesystem::path take = live.stop_take();
  live.inputs = {sine(test_tone, 0.2, 5)};
  live.play(30011);

  // Its first half second is read at once, and so needs no disk thread.
  const auto inputs = std::make_shared<InputReplay>(take / "inputs.wav", 0, test_rate);
  const auto replay =
      live.engine.load_state({load_take_state(take), StateList::Use::rejoin}, std::array{inputs});
  live.play(20000);
  inputs->stop();
  live.play(50000);
  EXPECT_TRUE(inputs->finished());
  const std::int64_t then = load_take_facts(take).clock;
  const Channels speakers(live.sound.begin(), live.sound.end() - 2);
  EXPECT_LT(error_decibels(part_of(speakers, replay->frame + 9000, replay->frame + 19000),
                           part_of(speakers, then + 9000, then + 19000)),
            -40);
  EXPECT_LT(splatter(speakers), -70);
}

TEST(Take, ALiveEngineSavesAndLoadsFilesWithoutTouchingTheDisk) {
  const ScratchFolder folder;
  Engine engine(show_of_case(take_cases[3], folder), {.live = true, .folder = folder.path()});
  const auto offences_in_a_period = [&engine] {
    const RealtimeGuard guard;
    engine.process({.inputs = {}, .outputs = {}, .frames = 4864});
    return guard.offences();
  };
  EXPECT_EQ(offences_in_a_period(), 0);
  const auto saved = engine.save_state();
  EXPECT_EQ(offences_in_a_period(), 0);
  const SavedState state = saved->list.saved();
  EXPECT_EQ(state.at("/source/5/input/place")[0], (4864 + 64) / test_rate);
  const auto loaded = engine.load_state({state, StateList::Use::rejoin});
  EXPECT_EQ(offences_in_a_period(), 0);
  EXPECT_TRUE(loaded->done());
}

TEST(Take, DamagedStateLeavesTheSoundFinite) {
  for (const int index : {1, 2, 3, 4}) {
    const ScratchFolder folder;
    Performance live(show_of_case(take_cases[index], folder), folder.path());
    live.play(5000);
    const auto saved = live.engine.save_state();
    live.play(200);
    for (const double number : {-1e300, 1e300, 0.0}) {
      SavedState state = saved->list.saved();
      for (auto& [address, numbers] : state) std::ranges::fill(numbers, number);
      Performance render(live.show, folder.path(), 640);
      render.engine.load_state({state, StateList::Use::start});
      render.play(2000);
      for (const Samples& samples : render.sound)
        ASSERT_TRUE(std::ranges::all_of(samples, [](float each) { return std::abs(each) <= 1; }));
    }
  }
}

TEST(Take, ACrashLosesOnlyTheLineThatItCut) {
  const ScratchFolder folder;
  folder.write(take_score_file,
               "{\"time\": 1, \"address\": \"/master/gain\", \"value\": -3}\n{\"time\": 2, \"addr");
  EXPECT_EQ(take_length({}, {}, load_take_score(folder.path())), 48000);
}

TEST(Take, ItsRenderCommandQuotesAnyName) {
  EXPECT_EQ(describe_take({"-it's $HOME", "", 1, true, "/a b/takes/-it's $HOME"})["render"].text(),
            R"(rotunda render '/a b/takes/-it'\''s $HOME' -o './-it'\''s $HOME.wav')");
  for (const char* name : {"../up", "a/b", ".hidden", "two\nlines"})
    EXPECT_THROW(checked_take_name(name, ""), Refusal) << name;
}

TEST(Replay, OneThatIsStoppedWhileAFileLoadsChangesNothing) {
  const ScratchFolder folder;
  Performance live(parse_show(R"({"source": {"1": {"gain": -9}}})", folder.path()), folder.path());
  live.start_take();
  live.play(4800);
  live.stop_take();

  DrivenLoop loop;
  const State state{parse_show(R"({"source": {"1": {}}})", folder.path()),
                    {.folder = folder.path()}};
  Saver saver(loop, state, folder.path() / "state.json");
  std::function<void()> while_loading;
  const auto play = [&while_loading](const Value&, std::span<const Change>) {
    if (!while_loading) return;
    std::exchange(while_loading, {})();
    throw NotLoaded{[] {}};
  };
  Editor editor(state.show, folder.path(), play, saver, loop);
  Replayer replayer(editor,
                    {[&live]() -> Engine& { return live.engine; }, [] { return 48000.0; }, {}},
                    folder.path(), loop);
  const auto gain_after_replay = [&] {
    bool answered = false;
    replayer.play("take", false, Role::engineer, "/take/play",
                  [&answered](const Outcome&) { answered = true; });
    EXPECT_TRUE(loop.run_until([&answered] { return answered; }));
    return editor.show()["source"]["1"]["gain"].number();
  };
  while_loading = [&replayer] { replayer.stop(); };
  EXPECT_EQ(gain_after_replay(), 0);
  EXPECT_EQ(gain_after_replay(), -9);
}

}  // namespace
}  // namespace rotunda
