#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>

#include "protocol/limits.h"
#include "space/vector.h"

namespace rotunda {

// A speaker that takes part in panning.
struct Speaker {
  int channel = 0;  // the output, from 0
  Vector position;

  bool operator==(const Speaker&) const = default;
};

// The speakers that sound, in any order, each at most once. Only the first `count` entries hold
// anything, so a point between two speakers touches two, however large the rig.
struct Gains {
  struct Entry {
    int channel;
    float gain;
  };

  int count = 0;
  std::array<Entry, most_speakers> entries;

  void add(int channel, float gain) { entries[count++] = {channel, gain}; }
  const Entry* begin() const { return entries.data(); }
  const Entry* end() const { return entries.data() + count; }
};

struct Placement {
  Vector position;
  double spread = 0;           // 0 is a point, 1 is all round
  double blur = 0.5;           // dbap: metres
  int order = 3;               // ambisonic: 1 to 7
  bool basic_weights = false;  // ambisonic: in place of max-rE
  bool plane_wave = false;     // wfs: from the source's direction, in place of a point

  bool operator==(const Placement&) const = default;
};

// Where a panner last found its answer. The caller keeps one for each thing that it pans, and the
// next search starts there. Any value is valid, and none changes the result.
using PanHint = std::uint32_t;

// A pure function from a place to gains whose squares sum to 1 (or none, with no speakers). It is
// built for one rig off the audio thread; `pan` neither allocates nor changes anything.
class Panner {
 public:
  virtual ~Panner() = default;
  virtual void pan(const Placement& placement, PanHint& hint, Gains& gains) const = 0;
};

// Pulkki's vector-base amplitude panning. Takes any rig, an empty one too.
std::unique_ptr<Panner> make_vbap(std::span<const Speaker> speakers);

// Sine and cosine between the nearest layers, rows and speakers, multiplied together.
std::unique_ptr<Panner> make_box(std::span<const Speaker> speakers);

// Distance-based amplitude panning: every speaker plays, 6 dB down for each doubling of distance.
std::unique_ptr<Panner> make_dbap(std::span<const Speaker> speakers);

// Encodes into spherical harmonics and decodes for the rig. Some gains are negative.
std::unique_ptr<Panner> make_ambisonic(std::span<const Speaker> speakers);

}  // namespace rotunda
