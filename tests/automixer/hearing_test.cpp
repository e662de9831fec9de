#include "tests/automixer/soundcheck.h"

namespace rotunda {
namespace {

TEST(Passages, JoinIntoWhatOneAnalysisWouldGive) {
  const Channels inputs{white_noise(0.1, 3, 1), pink_noise(0.05, 3)};
  ShowPlayer player(R"({"source": {"1": {}, "2": {}}})", inputs);
  const auto tap = [](TapBus bus, std::vector<int> ports) {
    return std::make_shared<AudioTap>(bus, std::move(ports), 3 * 48000);
  };
  const std::array taps{tap(TapBus::sources, {0}), tap(TapBus::sources, {1}),
                        tap(TapBus::sides, {0, 1})};
  player.engine().add_taps(taps);
  player.play(2.5);
  const std::array sources{SourceTap{7, taps[0]}, SourceTap{8, taps[1]}};
  const int length = passage_hops(test_rate) * analysis_hop;
  const int start = 4096;  // past any fade
  const Passages passages{hear_passage(sources, *taps[2], start, test_rate),
                          hear_passage(sources, *taps[2], start + length, test_rate)};
  const Analysis joined =
      join_passages(passages, std::array{WeightedSource{7, 1}, WeightedSource{8, 0.25}}, test_rate);

  Samples quieter = inputs[1];
  for (float& sample : quieter) sample /= 4;
  Analyser analyser(2, test_rate);
  analyser.add(std::array<const float*, 2>{&inputs[0][start], &quieter[start]},
               2 * length + analysis_hop);
  const Analysis whole = analyser.finish();
  EXPECT_NEAR(joined.similarity[0][1], whole.similarity[0][1], 1e-4);
  EXPECT_NEAR(joined.similarity[1][1], 1, 1e-4);
  EXPECT_EQ(joined.tracks[0].frames, whole.tracks[0].frames);
  EXPECT_EQ(joined.tracks[1].frames, whole.tracks[1].frames);
}

TEST_F(Soundcheck, TheEvidenceFollowsThePresentMix) {
  EXPECT_EQ(ask("automix.evidence"), Value::object({{"seconds", 0}}));
  hear(1);
  const Value centred = ask("automix.evidence");
  EXPECT_NEAR(centred["now"]["release"].number(), 0, 1e-3);
  EXPECT_NEAR(centred["now"]["balance"]["overall"].number(), 0.5, 1e-3);
  EXPECT_GT(centred["mono"]["tracks"].items()[2].number(), 0.3);
  // Rayleigh magnitudes at gains of 1 and g: 2 g (pi / 4) / (1 + g squared).
  EXPECT_NEAR(centred["similarity"].items()[0].items()[1].number(), 0.540, 0.02);

  ASSERT_EQ(set("/source/1/azimuth", 30), "");
  ASSERT_EQ(set("/source/2/azimuth", -30), "");
  ASSERT_EQ(set("/source/3/mute", true), "");
  hear(4);
  const Value apart = ask("automix.evidence");
  EXPECT_NEAR(apart["now"]["release"].number(), 1, 1e-3);
  EXPECT_TRUE(apart["tracks"].items()[2]["silent"].boolean());
  // The left is 8 dB up: (2 / pi) atan(6.31).
  EXPECT_NEAR(apart["now"]["balance"]["overall"].number(), 0.900, 0.005);
  EXPECT_LT(apart["now"]["panning"]["bands"].items()[20]["mean"].number(), -0.2);
  ASSERT_EQ(apart["goniometer"].items().size(), 1024);
  for (const int side : {0, 1}) {
    EXPECT_NEAR(apart["goniometer"].items()[1022 + side].number(), player->outputs[side].end()[-4],
                1e-5);
  }
}

TEST_F(Soundcheck, ItKeepsWhatWasPlayedWhileJackIsAwayAndStartsAgainAtANewRate) {
  listen();
  connected = false;
  player->play(2.5);
  ASSERT_EQ(set("/automix/run", "pairs seconds=1"), "");
  ASSERT_EQ(ending(), "done");
  EXPECT_EQ(reading("heard"), Value(1));

  connected = true;
  rate = 44100;
  player = std::make_unique<ShowPlayer>(first_show, noises(), PlayerOptions{.rate = rate});
  ASSERT_TRUE(loop.run_until([this] { return reading("heard").number() == 0; }));
  hear(1);
  EXPECT_GT(ask("automix.evidence")["mono"]["masking"].number(), 0.1);
  ASSERT_EQ(set("/automix/listen", "off"), "");
  EXPECT_EQ(reading("heard"), Value(0));
}

TEST_F(Soundcheck, ItHoldsThirtySecondsOfAtMost64SourcesWithThoseNamedFirst) {
  ASSERT_EQ(set("/delete", "/source/{2,3}"), "");
  MixHearing hearing(loop, {[this]() -> Engine& { return player->engine(); },
                            [] { return test_rate; }, [] { return true; }});
  hearing.start(editor.show());
  player->play(0.05);
  for (int count = 0; count < 32; ++count) {
    const auto newest = [&] { return hearing.seconds() > 0 ? hearing.passages().back() : nullptr; };
    const auto before = newest();
    player->forget().play(passage_seconds(rate));
    hearing.tend();
    ASSERT_TRUE(loop.run_until([&] { return newest() != before; }));
  }
  EXPECT_EQ(hearing.passages().size(), 30);

  for (int number = 2; number <= 66; ++number)
    ASSERT_EQ(set(fmt::format("/source/{}", number), Value::object()), "");
  hearing.follow(editor.show());
  EXPECT_EQ(line_up(editor.show(), hearing).tracks.size(), 64);
  EXPECT_EQ(line_up(editor.show(), hearing).skipped[66], "only 64 sources are heard at once");
  hearing.prefer({66}, editor.show());
  EXPECT_NE(hearing.id_of(66), 0);
  EXPECT_EQ(hearing.id_of(64), 0);
}

}  // namespace
}  // namespace rotunda
