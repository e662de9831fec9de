#include <gtest/gtest.h>

#include <cmath>

#include "show/edit.h"
#include "show/show_file.h"
#include "tests/measure/player.h"

namespace rotunda {
namespace {

// A performer lowers the fader, turns up something else, and pushes the fader to its top. The tone
// is at 1 kHz, where each boost is greatest, and the source is on speaker 1.
TEST(Cap, HoldsForTheSoundWhateverIsTurnedUp) {
  constexpr double cap = -6;
  const Value show = parse_show(R"({"layout": "ring4", "source": {"1": {"azimuth": 45, "gain": -90,
    "node": {"eq": {"type": "eq"}, "echo": {"type": "delay", "in": ["eq.1"], "time": 1, "mix": 0},
             "wet": {"type": "convolve", "in": ["echo.1"]},
             "trim": {"type": "gain", "in": ["wet.1"]}, "out": {"type": "place", "in": ["trim.1"]}}}}})",
                                {});
  for (
      const char* boosts :
      {R"({})", R"({"distance": 0.5})", R"({"node": {"trim": {"gain": 12}, "out": {"gain": 12}}})",
       R"({"node": {"eq": {"frequency1": 1000, "gain1": 24, "frequency2": 1000, "gain2": 9}}})",
       R"({"node": {"eq": {"low_frequency": 15000, "low_gain": 12, "high_frequency": 20, "high_gain": 12}}})",
       R"({"node": {"echo": {"feedback": 0.95, "mix": 0.5}}})",
       R"({"node": {"wet": {"wet": 24, "dry": 12}}})"}) {
    const std::array changes{Change{"/source/1", parse_json(boosts)}, Change{"/source/1/gain", 12}};
    const EditRules rules{.role = Role::performer, .allowance = {.loudest = cap}};
    const Value boosted = apply_edit(show, std::span(changes).first(1), rules).show;
    ShowPlayer player(to_json(apply_edit(boosted, std::span(changes).last(1), rules).show),
                      {sine(1000, 0.25, 1)});
    player.play(0.4);
    double power = 0;
    for (int speaker = 1; speaker <= 4; ++speaker) {
      power += std::pow(player.recent_amplitude(speaker, 1000) / 0.25, 2);
    }
    EXPECT_NEAR(10 * std::log10(power), cap, 0.1) << boosts;
  }
}

}  // namespace
}  // namespace rotunda
