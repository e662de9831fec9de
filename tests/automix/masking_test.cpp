#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "automix/dice.h"
#include "automix/mix_meter.h"
#include "automix/running_masking.h"

namespace rotunda {
namespace {

std::vector<float> tone_of(double hertz, double amplitude = 0.1) {
  std::vector<float> samples(8192);
  for (std::size_t frame = 0; frame < samples.size(); ++frame) {
    const double turns = hertz * static_cast<double>(frame) / 48000;
    samples[frame] = static_cast<float>(amplitude * std::sin(2 * std::numbers::pi * turns));
  }
  return samples;
}

// `signals` holds each track's outputs in turn.
MeasuredMix measure_signals(const std::vector<std::vector<float>>& signals,
                            const std::vector<float>& left_shares, int block = 8192) {
  MixMeter meter(static_cast<int>(signals.size() / left_shares.size()), left_shares, 48000);
  for (int first = 0; first < 8192; first += block) {
    std::vector<const float*> pointers(signals.size());
    std::ranges::transform(signals, pointers.begin(), [=](auto& signal) { return &signal[first]; });
    meter.add(pointers, std::min(block, 8192 - first));
  }
  return meter.finish();
}

// Tracks whose levels wander by 30 dB from cell to cell.
Analysis wandering_tracks(int count) {
  Dice dice(5);
  Analysis analysis{48000, std::vector<Energies>(count), {}};
  analysis.similarity.assign(count, std::vector<double>(count, 0.5));
  const auto edges = bark_bin_edges(48000);
  for (Energies& track : analysis.tracks) {
    track.frames.resize(13);
    for (BarkValues& cells : track.frames) {
      for (int band = 0; band < bark_bands; ++band) {
        cells[band] = static_cast<float>(std::pow(10, dice.between(-3, 0)));
        track.spectrum[(edges[band] + edges[band + 1]) / 2] += cells[band];
      }
    }
  }
  return analysis;
}

TEST(Masking, IsZeroForDistantBandsAndRisesAsTheyOverlap) {
  const auto masking_at = [](double hertz) {
    return measure_signals({tone_of(1000, 0.3), tone_of(hertz, 0.02)}, {0.5}).mono.tracks[1];
  };
  EXPECT_EQ(masking_at(8000), 0);
  EXPECT_EQ(masking_at(150), 0);
  EXPECT_GT(masking_at(1370), masking_at(8000));
  EXPECT_GT(masking_at(1175), masking_at(1370) + 0.2);
  EXPECT_GT(masking_at(1000), masking_at(1175) + 0.1);
}

TEST(Masking, ScoresHowFarATrackIsUnderTheThresholdOnItsBestOutput) {
  const auto level = [](double decibels) { return tone_of(1000, std::pow(10, decibels / 20)); };
  // 16 dB under the other is 10 dB under the threshold.
  EXPECT_NEAR(measure_signals({level(0), level(-16)}, {0.5}).mono.tracks[1], 0.5, 0.005);
  // A third output, on which nothing plays, unmasks nothing.
  const std::vector<float> none = tone_of(0);
  const Masking placed =
      measure_signals({level(0), level(-5), none, level(-16), level(-16), none}, {1, 0, 0.5})
          .figures.masking;
  EXPECT_NEAR(placed.tracks[1], 0.25, 0.005);
  EXPECT_EQ(placed.tracks[0], 0);
}

TEST(MixMeter, GivesSimilarityBalanceAndPanningInBlocksOfAnySize) {
  const std::vector<float> none = tone_of(0);
  for (const int block : {8192, 333}) {
    const MeasuredMix mix = measure_signals(
        {tone_of(1000, 0.2), none, none, tone_of(1000, 0.1), none, tone_of(6000), none, none},
        {1, 0}, block);
    EXPECT_NEAR(mix.analysis.similarity[0][1], 2 * 2.0 / (4 + 1), 1e-3);
    EXPECT_NEAR(mix.analysis.similarity[0][2], 0, 1e-3);
    EXPECT_EQ(mix.analysis.similarity[3][3], 0);
    EXPECT_NEAR(mix.figures.balance.overall, 2 / std::numbers::pi * std::atan(2), 1e-3);
    EXPECT_NEAR(mix.figures.balance.bands[0], 2 / std::numbers::pi * std::atan(4), 1e-3);
    EXPECT_NEAR(mix.figures.balance.bands[3], 0, 1e-3);
    EXPECT_NEAR(mix.figures.panning.mean[bark_band_at(1000)], -0.2, 1e-3);
    EXPECT_NEAR(mix.figures.panning.mean[bark_band_at(6000)], 1, 1e-3);
  }
}

TEST(Masking, TheQuickFormsAgreeWithTheMeasure) {
  const Analysis analysis = wandering_tracks(3);
  const PanProblem problem(analysis, {}, 64);
  LeftShares shares = left_shares_of(problem, problem.starts);
  RunningMasking running(problem.model, shares);
  Dice dice(1);
  for (int move = 0; move < 40; ++move) {
    LeftShares tried = shares;
    tried[dice.below(3)][dice.below(bark_bands)] = left_share_of(dice.between(-0.9, 0.9));
    std::vector<HeardTrack> heard;
    for (int track = 0; track < 3; ++track) {
      HeardTrack& sides = heard.emplace_back(2, analysis.tracks[track]);
      for (std::size_t frame = 0; frame < sides[0].frames.size(); ++frame) {
        for (int band = 0; band < bark_bands; ++band) {
          sides[0].frames[frame][band] *= tried[track][band];
          sides[1].frames[frame][band] *= 1 - tried[track][band];
        }
      }
    }
    const double measured = measure_masking(heard).total;
    ASSERT_GT(measured, 0.1);
    EXPECT_NEAR(foretell_masking(problem, tried).total, measured, 5e-5);
    EXPECT_NEAR(running.attempt(tried).total, measured, 5e-5);
    if (move % 2 == 0) continue;
    running.keep();
    shares = tried;
  }
}

TEST(OptimisePans, KeepsToItsLimitsAndLeavesPinnedAndSilentTracks) {
  Analysis analysis = wandering_tracks(4);
  analysis.tracks[3] = {std::vector<BarkValues>(13)};
  double done = 0;
  const AutomixResult result = optimise_pans(analysis, {.starts = {{.pinned = true, .pan = 0.3}}},
                                             [&](const SearchStep& step) {
                                               EXPECT_GE(step.done, done - 1e-9);
                                               done = step.done;
                                               return true;
                                             });
  EXPECT_NEAR(done, 1, 1e-9);
  EXPECT_TRUE(result.curves[0].empty() && result.curves[3].empty());
  for (int point = 0; point < pan_curve_points; ++point) {
    const double hertz = hertz_of_point(point);
    const float limit = hertz < 2000 ? 0.7F : 0.9F;
    EXPECT_LE(std::abs(result.curves[1][point]), hertz < 200 ? 0 : limit);
  }
  EXPECT_FALSE(is_balanced(result.report.before.balance));
  EXPECT_TRUE(is_balanced(result.report.after.balance));
  EXPECT_LT(result.report.after.masking.total, 0.75 * result.report.mono.total);
  EXPECT_TRUE(std::ranges::is_sorted(result.report.costs, std::greater()));
  EXPECT_THROW(optimise_pans(analysis, {}, [](const SearchStep& step) { return step.done < 0.2; }),
               SearchCancelled);
}

}  // namespace
}  // namespace rotunda
