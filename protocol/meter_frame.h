#pragma once

#include <string>
#include <vector>

#include "protocol/band_dots.h"
#include "protocol/wire_levels.h"

namespace rotunda {

// What one binary frame tells the page. Levels and gains are linear.
struct MeterFrame {
  struct Source {
    int number;
    float level;
    double x, y, z;  // metres
  };
  struct Output {
    float level;
    float limiter_gain;
  };

  std::vector<Source> sources = {};
  std::vector<Output> outputs = {};
  int focus = 0;  // a source's number, or 0 for none
  std::vector<float> focus_gains = {};
  std::vector<BandDots> bands = {};
};

// The bytes that docs/protocol.md describes. Whatever does not fit its field is clamped.
std::string encode_meter_frame(const MeterFrame& frame);

// Sections that only some clients ask for, to add to a frame.
void append_wire_levels(std::string& frame, const WireLevels& levels);
void append_spectrum(std::string& frame, const std::string& address,
                     const std::vector<float>& bands);

}  // namespace rotunda
