#include <fmt/core.h>
#include <gtest/gtest.h>

#include <iostream>
#include <utility>

#include "dsp/measure/proposal.h"
#include "tests/dsp/simulated_room.h"

namespace rotunda {
namespace {

using Filters = std::vector<SimulatedFilter>;
using FilterShape = SimulatedFilter::Shape;
using Finding = Measurement::Finding;

Filters filters_of(std::span<const CorrectionBand> bands) {
  Filters filters;
  for (const CorrectionBand& band : bands) {
    const FilterShape shape = band.shape == EqualiserBand::Shape::peak ? FilterShape::peak
                              : band.shape == EqualiserBand::Shape::low_shelf
                                  ? FilterShape::low_shelf
                                  : FilterShape::high_shelf;
    filters.push_back({shape, band.hertz, band.decibels, band.quality});
  }
  return filters;
}

std::string words_for(const Filters& filters) {
  std::string words;
  for (const SimulatedFilter& each : filters) {
    words += fmt::format("({}: {:.0f} Hz {:.1f} dB Q {:.1f}) ", static_cast<int>(each.shape),
                         each.hertz, each.decibels, each.quality);
  }
  return words;
}

// MEASURE_ROOMS=500 tries more.
int room_count(int usual) {
  const char* asked = std::getenv("MEASURE_ROOMS");
  return asked != nullptr ? std::stoi(asked) : usual;
}

struct Measure : testing::Test {
  std::vector<std::vector<float>> record(const SimulatedSpeaker& speaker, int count = 2) {
    return simulate_recordings(speaker, sweep.samples, sweep.rate, 0.3, count, random);
  }
  Measurement measure(const SimulatedSpeaker& speaker, bool is_sub = false) {
    return analyse_sweeps(sweep, record(speaker), is_sub);
  }
  double decibels_at(const Filters& filters, double hertz) const {
    return 20 * std::log10(std::abs(simulated_gain(filters, hertz, sweep.rate)));
  }
  // About the mean, from 100 Hz to 10 kHz.
  double error_of(const Filters& colouration, const Filters& correction) const {
    double sum = 0;
    double squares = 0;
    for (int step = 0; step < 100; ++step) {
      const double hertz = std::pow(100, 1 + step / 99.0);
      const double decibels = decibels_at(colouration, hertz) + decibels_at(correction, hertz);
      sum += decibels / 100;
      squares += decibels * decibels / 100;
    }
    return std::sqrt(squares - sum * sum);
  }

  Sweep sweep = make_sweep(48000, 0.35, -18);
  std::mt19937 random{1};
};

TEST_F(Measure, TheSweepKeepsToItsLevelAndFadesAtBothEnds) {
  EXPECT_NEAR(std::ranges::max(sweep.samples), 0.12589, 1e-4);
  for (int frame = 0; frame < 8; ++frame) {
    EXPECT_LT(std::abs(sweep.samples[frame]), 2e-4);
    EXPECT_LT(std::abs(sweep.samples.rbegin()[frame]), 2e-4);
  }
}

TEST_F(Measure, FindsMainsInManyRooms) {
  std::array<double, 3> worst{};
  for (int seed = 1; seed <= room_count(40); ++seed) {
    SCOPED_TRACE(seed);
    random.seed(seed);
    sweep = make_sweep(seed % 8 == 0 ? 96000 : seed % 4 == 1 ? 44100 : 48000, 0.35, -18);
    const SimulatedSpeaker speaker = random_main(random);
    const Measurement heard = measure(speaker);
    ASSERT_EQ(heard.finding, Finding::good);
    EXPECT_EQ(heard.reversed, speaker.reversed);
    SCOPED_TRACE(words_for(speaker.build) + words_for(speaker.colouration) + "corrected by " +
                 words_for(filters_of(heard.correction)));
    const std::array errors{1000 * std::abs(heard.delay - speaker.delay),
                            std::abs(heard.level - speaker.gain),
                            error_of(speaker.colouration, filters_of(heard.correction)) /
                                error_of(speaker.colouration, {})};
    EXPECT_LT(errors[0], 0.025);  // ms, so that any two are within 0.05
    EXPECT_LT(errors[1], 0.5);
    EXPECT_LT(errors[2], 0.5);
    for (int kind = 0; kind < 3; ++kind) worst[kind] = std::max(worst[kind], errors[kind]);
  }
  std::cout << "At worst: " << worst[0] << " ms, " << worst[1] << " dB, and " << worst[2]
            << " of the colouration left\n";
}

TEST_F(Measure, FindsSubsInManyRooms) {
  std::array<double, 2> worst{};
  for (int seed = 1; seed <= room_count(16); ++seed) {
    SCOPED_TRACE(seed);
    random.seed(seed);
    const SimulatedSpeaker sub = random_sub(random);
    const Measurement heard = measure(sub, true);
    ASSERT_EQ(heard.finding, Finding::good);
    EXPECT_EQ(heard.reversed, sub.reversed);
    EXPECT_NEAR(heard.delay, sub.delay, 0.001);  // a twelfth of a cycle at 80 Hz
    SCOPED_TRACE(fmt::format("{}{} dB of reverberation, reflections of {} and {}, corrected by {}",
                             words_for(sub.build), sub.reverberation, sub.reflections[0].second,
                             sub.reflections[1].second, words_for(filters_of(heard.correction))));
    const double level = sub.gain + decibels_at(sub.build, 62);
    EXPECT_NEAR(heard.level, level, 3);  // the room is part of what a sub gives
    std::vector<double> band;            // with no room, the level is the median from 35 to 110 Hz
    for (int step = 0; step <= 40; ++step)
      band.push_back(sub.gain + decibels_at(sub.build, 35 * std::pow(110 / 35.0, step / 40.0)));
    std::ranges::sort(band);
    EXPECT_NEAR(measure({.gain = sub.gain, .build = sub.build}, true).level, band[20], 0.5);
    worst = {std::max(worst[0], 1000 * std::abs(heard.delay - sub.delay)),
             std::max(worst[1], std::abs(heard.level - level))};
  }
  std::cout << "At worst: " << worst[0] << " ms and " << worst[1] << " dB\n";
}

TEST_F(Measure, IsNotMisledByCrossoversDullSpeakersOrALouderReflection) {
  for (const bool reversed : {false, true}) {
    for (const double hertz : {800, 2000, 3500}) {
      SimulatedSpeaker two_way{.reversed = reversed, .reverberation = -6};
      two_way.build = {{FilterShape::high_pass, 80}, {FilterShape::all_pass, hertz}};
      EXPECT_EQ(measure(two_way).reversed, reversed) << hertz;
    }
  }
  const Filters dull{{FilterShape::low_pass, 3000}, {FilterShape::high_pass, 200}};
  EXPECT_NEAR(measure({.delay = 0.01234, .build = dull}).delay, 0.01234, 25e-6);
  EXPECT_NEAR(measure({.delay = 0.01234, .reflections = {{0.009, 1.5}}}).delay, 0.01234, 25e-6);
}

TEST_F(Measure, CorrectsShelves) {
  for (const double decibels : {-4, 5}) {
    for (const auto& [shape, hertz] :
         {std::pair(FilterShape::low_shelf, 250.0), std::pair(FilterShape::high_shelf, 4000.0)}) {
      const SimulatedSpeaker speaker{.colouration = {{shape, hertz, decibels}},
                                     .reverberation = -9};
      const Measurement heard = measure(speaker);
      EXPECT_LT(error_of(speaker.colouration, filters_of(heard.correction)),
                error_of(speaker.colouration, {}) / 2)
          << hertz << " Hz, " << decibels;
      EXPECT_NEAR(heard.level, speaker.gain, 0.5) << hertz << " Hz, " << decibels;
    }
  }
}

TEST_F(Measure, NeverFillsANullOrBoostsPastTheRange) {
  SimulatedSpeaker small{
      .build = {{FilterShape::high_pass, 150}, {FilterShape::low_pass, 7000}},
      .colouration = {{FilterShape::peak, 600, -24, 2}, {FilterShape::peak, 2500, 6, 2}}};
  const Filters correction = filters_of(measure(small).correction);
  for (const double hertz : {30, 60, 100, 140, 550, 600, 650, 8000, 12000, 16000})
    EXPECT_LT(decibels_at(correction, hertz), 1) << hertz;
  EXPECT_LT(decibels_at(correction, 2500), -3);
  EXPECT_TRUE(measure({.build = small.build}).correction.empty());
}

TEST_F(Measure, FlagsSilenceNoiseAndClipping) {
  for (int trial = 0; trial < 6; ++trial)
    EXPECT_EQ(measure({.gain = -300, .noise = -50}, trial % 2 == 0).finding, Finding::silent);
  EXPECT_EQ(measure({.gain = -300, .noise = -900}).finding, Finding::silent);
  EXPECT_EQ(measure({.gain = -20, .noise = -30}).finding, Finding::noisy);
  EXPECT_EQ(measure({.gain = -50, .noise = -15}).finding, Finding::noisy);
  EXPECT_EQ(measure({.gain = 19}).finding, Finding::clipped);
  auto recordings = record({.gain = 15});
  for (float& sample : recordings[1]) sample = std::clamp(sample, -0.5F, 0.5F);
  EXPECT_EQ(analyse_sweeps(sweep, recordings, false).finding, Finding::clipped);
  recordings = record({});
  recordings[0][100] = NAN;
  EXPECT_EQ(analyse_sweeps(sweep, recordings, false).finding, Finding::clipped);

  // Mains hum is the same in both recordings, but is no loudspeaker.
  recordings = record({.gain = -300});
  for (auto& recording : recordings) {
    for (int frame = 0; frame < std::ssize(recording); ++frame)
      recording[frame] += 0.01F * static_cast<float>(std::sin(frame * std::numbers::pi / 480));
  }
  for (const bool is_sub : {false, true})
    EXPECT_NE(analyse_sweeps(sweep, recordings, is_sub).finding, Finding::good);
}

TEST_F(Measure, ADropoutAnywhereSpoilsOnlyItsOwnSweep) {
  const SimulatedSpeaker speaker = random_main(random);
  const auto clean = record(speaker, 3);
  for (int frame = 1500; frame < 18000; frame += 3000) {
    for (const bool slips : {false, true}) {
      SCOPED_TRACE(std::to_string(frame) + (slips ? " slips" : " drops"));
      auto recordings = clean;
      if (slips) std::shift_right(recordings[0].begin() + frame, recordings[0].end(), 512);
      std::fill_n(recordings[0].begin() + frame, 512, 0.0F);
      Measurement heard = analyse_sweeps(sweep, std::span(recordings).first(2), false);
      if (heard.finding == Finding::noisy) heard = analyse_sweeps(sweep, recordings, false);
      ASSERT_EQ(heard.finding, Finding::good);
      EXPECT_NEAR(heard.delay, speaker.delay, 25e-6);
      EXPECT_LT(error_of(speaker.colouration, filters_of(heard.correction)),
                error_of(speaker.colouration, {}) / 2);
    }
  }
}

TEST_F(Measure, ASubIsBroughtIntoPhaseWithTheMainsAtTheCrossover) {
  const SimulatedSpeaker main{.delay = 0.012, .gain = -8, .build = {{FilterShape::high_pass, 50}}};
  const SimulatedSpeaker sub{.delay = 0.015,
                             .gain = -5,
                             .reversed = true,
                             .build = {{FilterShape::low_pass, 140}, {FilterShape::low_pass, 140}}};
  const std::array heard{measure(main), measure(sub, true)};
  const std::array<MeasuredSpeaker, 2> rig{
      {{1, MeasuredSpeaker::Kind::main, &heard[0]}, {2, MeasuredSpeaker::Kind::sub, &heard[1]}}};
  const auto proposals = propose_tuning(rig, {.crossover = 80});
  for (const double hertz : {60, 70, 80, 95, 110}) {
    const auto part = [&](const SimulatedSpeaker& each, const MeasuredTuning& tuning,
                          FilterShape half) {
      return simulated_gain({{half, 80}, {half, 80}}, hertz, sweep.rate) *
             simulated_gain(each.build, hertz, sweep.rate) *
             std::polar(std::pow(10, (each.gain + tuning.gain - main.gain) / 20),
                        -2 * std::numbers::pi * hertz * (each.delay + tuning.delay)) *
             (each.reversed == tuning.invert ? 1.0 : -1.0);
    };
    const std::complex<double> sum = part(main, proposals[0].tuning, FilterShape::high_pass) +
                                     part(sub, proposals[1].tuning, FilterShape::low_pass);
    EXPECT_NEAR(20 * std::log10(std::abs(sum)), 0, 1.5) << hertz;
  }
}

TEST_F(Measure, ATunedRigIsLeftAlone) {
  for (int seed = 1; seed <= room_count(2); ++seed) {
    SCOPED_TRACE(seed);
    random.seed(seed);
    std::array<std::vector<Measurement>, 2> rounds;
    std::vector<MeasuredSpeaker> rig;
    for (int index = 0; index < 4; ++index) {
      const bool is_sub = index == 3;
      const auto recordings = record(is_sub ? random_sub(random) : random_main(random), 4);
      for (const int round : {0, 1})
        rounds[round].push_back(analyse_sweeps(sweep, {&recordings[2 * round], 2}, is_sub));
      rig.push_back({index + 1,
                     is_sub ? MeasuredSpeaker::Kind::sub : MeasuredSpeaker::Kind::main,
                     nullptr,
                     0.001 * index,
                     -1.0 * index,
                     {0.002 * (index % 2), -2}});
    }
    for (const int round : {0, 1}) {
      for (int index = 0; index < 4; ++index) rig[index].heard = &rounds[round][index];
      const auto proposals = propose_tuning(rig, {.crossover = 80});
      for (int index = 0; index < 4; ++index) {
        const MeasuredTuning& proposed = proposals[index].tuning;
        const MeasuredTuning before = std::exchange(rig[index].tuning, proposed);
        if (round == 0) continue;
        EXPECT_EQ(proposed.delay, before.delay) << index;
        EXPECT_EQ(proposed.gain, before.gain) << index;
        EXPECT_EQ(proposed.invert, before.invert) << index;
        EXPECT_EQ(proposed.bands, before.bands) << index;
        EXPECT_TRUE(index == 3 || !proposed.bands.empty()) << index;
      }
    }
  }
}

}  // namespace
}  // namespace rotunda
