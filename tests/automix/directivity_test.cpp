#include "automix/directivity.h"

#include <gtest/gtest.h>

#include "automix/dice.h"
#include "automix/directivity_pose.h"
#include "automix/directivity_rig.h"
#include "automix/directivity_score.h"
#include "space/presets.h"

namespace rotunda {
namespace {

DirectivityOptions options_on(std::string_view preset) {
  DirectivityOptions options{.radius = 3};
  for (const PresetSpeaker& speaker :
       find_preset(preset, 3).value_or(std::vector<PresetSpeaker>{})) {
    const auto channel = static_cast<int>(options.speakers.size());
    if (!speaker.is_sub) options.speakers.push_back({channel, to_vector(speaker.position)});
  }
  return options;
}

// Every cell's level is drawn from a range of 30 dB.
Analysis restless_tracks(int tracks, int frames) {
  Dice dice(5);
  Analysis analysis{.tracks = std::vector<Energies>(tracks)};
  analysis.similarity.assign(tracks, std::vector<double>(tracks, 0.3));
  for (Energies& track : analysis.tracks) {
    track.frames.resize(frames);
    for (BarkValues& cells : track.frames) {
      for (float& cell : cells) cell = static_cast<float>(std::pow(10, dice.between(-3, 0)));
    }
  }
  return analysis;
}

TEST(DirectivitySearch, ScoresAsTheModelDoesWhileTracksMove) {
  const DirectivityOptions options = options_on("5.1");
  const MaskingModel model(restless_tracks(4, 37));
  const DirectivityRig rig(options.speakers, 5);
  DirectivityScore score(model, 0, 37, 5);
  std::vector<OutputShares> shares(4);
  Dice dice(1);
  for (int move = 0; move < 12; ++move) {
    Pose pose;
    for (const SwarmAxis& axis : pose_axes(options))
      pose.push_back(dice.between(axis.least, axis.most));
    const int track = move < 4 ? move : dice.below(4);
    shares[track] = rig.shares({posed_radiator(pose, options)});
    score.place(track, shares[track]);
    if (move < 3) continue;
    EXPECT_GT(score.total(), 0.05);
    EXPECT_NEAR(score.total(), model.masking(shares).total, 1e-3);
  }
}

TEST(DirectivitySearch, StartsSimilarTracksApartAndMaskedOnesSharper) {
  Analysis analysis = restless_tracks(4, 1);
  analysis.similarity[0][2] = analysis.similarity[2][0] = 0.9;
  const auto poses = first_poses(analysis, {.tracks = {0.8, 0.1, 0.4, 0}}, options_on("ring8"));
  EXPECT_LT(poses[0][0], -2);
  EXPECT_GT(poses[2][0], 2);
  EXPECT_GT(poses[0][5], poses[2][5]);
  EXPECT_GT(poses[2][5], poses[1][5]);
}

TEST(DirectivitySearch, RepeatsItselfAndLeavesPinnedAndSilentTracks) {
  Analysis analysis = restless_tracks(4, 8);
  analysis.tracks[1].frames.assign(8, BarkValues{});
  DirectivityOptions options = options_on("stereo");
  options.starts = {{.pinned = true}};
  const DirectivityResult result = optimise_directivity(analysis, options);
  EXPECT_FALSE(result.placements[0] || result.placements[1]);
  EXPECT_TRUE(result.placements[2] && result.placements[3]);
  EXPECT_LT(result.report.after.masking.total, result.report.before.masking.total);
  EXPECT_TRUE(std::ranges::is_sorted(result.report.costs, std::greater()));
  EXPECT_EQ(optimise_directivity(analysis, options).report.costs, result.report.costs);
}

// The widest swing that the search may choose, in its shortest stretches of 2 s.
TEST(DirectivitySearch, MovesWithinTheNodesRatesAndEndsAsItBegan) {
  const DirectivityOptions options = options_on("ring8");
  std::array<Pose, 2> extremes;
  for (const SwarmAxis& axis : pose_axes_near({1, 1, 0, 170, 0, 5}, options)) {
    extremes[0].push_back(axis.least);
    extremes[1].push_back(axis.most);
  }
  const std::vector<Pose> path = path_through(extremes);
  const double step_seconds = 4 / static_cast<double>(path.size() - 1);
  EXPECT_EQ(path.front(), path.back());
  EXPECT_EQ(path[path.size() / 4], extremes[0]);
  for (std::size_t step = 1; step < path.size(); ++step) {
    EXPECT_LT(std::abs(path[step][3] - path[step - 1][3]) / step_seconds, 130);
    EXPECT_LT(std::abs(path[step][5] - path[step - 1][5]) / step_seconds, 6);
  }
}

TEST(DirectivitySearch, ReportsRisingProgressAndCanBeCancelled) {
  double done = 0;
  const auto watcher = [&](const SearchStep& step) {
    EXPECT_GE(step.done, done - 1e-9);
    done = step.done;
    return done < 0.3;
  };
  EXPECT_THROW(optimise_directivity(restless_tracks(2, 8), options_on("ring40"), watcher),
               SearchCancelled);
  EXPECT_LT(done, 0.35);
}

}  // namespace
}  // namespace rotunda
