#pragma once

#include <array>
#include <filesystem>
#include <vector>

#include "space/vector.h"

namespace rotunda {

// A head-related impulse response. Its first sample is heard after `delay` frames.
struct EarResponse {
  std::vector<float> samples;
  double delay = 0;
};

struct HeadMeasurement {
  Vector position;                  // of the source, as the head sees it
  std::array<EarResponse, 2> ears;  // left, then right
};

// The MIT KEMAR set that comes with libmysofa.
std::filesystem::path default_sofa_file();

// Reads a SOFA (AES69) file of impulse responses for two ears, at `rate`. Their level means
// nothing. Slow. Throws a Refusal.
std::vector<HeadMeasurement> read_sofa(const std::filesystem::path& file, double rate);

}  // namespace rotunda
