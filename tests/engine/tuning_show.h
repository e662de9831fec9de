#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/measure/player.h"

namespace rotunda {

using Response = std::complex<double>;

// One frequency of what a `click(0, ...)` has become.
inline Response output_response(const Samples& output, double hertz, double rate = test_rate) {
  const Response turn = std::polar(1.0, -2 * std::numbers::pi * hertz / rate);
  Response sum, phase = 2;  // the click is 0.5
  for (const float sample : output) {
    sum += phase * static_cast<double>(sample);
    phase *= turn;
  }
  return sum;
}

inline double decibels_of(Response response) { return power_decibels(std::norm(response)); }

// As a microphone at the origin hears a speaker that is `metres` away.
inline Response heard_from(double metres, const Samples& output, double hertz) {
  return output_response(output, hertz) *
         std::polar(1 / metres, -2 * std::numbers::pi * hertz * metres / 343);
}

// Frames, from the phase at a frequency that is low enough not to wrap.
inline double delay_of(Response response, double hertz) {
  return -std::arg(response) / (2 * std::numbers::pi * hertz) * test_rate;
}

// An irregular rig with all of the output stage at work, and a source between speakers 1 and 2.
inline constexpr std::string_view tuned_rig = R"({
    "rig": {"bass_management": true, "radius": 4},
    "speaker": {
      "1": {"aed": [30, 0, 2.9], "placement": "corner", "eq": {"gain2": 6, "highpass": 40}},
      "2": {"aed": [-30, 0, 4.1], "invert": true, "eq": {"gain2": -4, "q2": 3}},
      "3": {"aed": [140, 0, 3.3], "delay": 1.234, "eq": {"high_gain": 3}},
      "4": {"kind": "sub", "aed": [0, 0, 2]},
      "5": {"kind": "aux", "aed": [170, 0, 9], "feed": "follow", "follows": [1]},
      "6": {"kind": "aux", "feed": "left", "eq": {"low_gain": -6}}},
    "source": {"1": {"aed": [10, 0, 4], "send": {"4": {"gain": -12}}}}})";

}  // namespace rotunda
