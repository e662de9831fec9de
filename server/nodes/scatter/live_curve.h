#pragma once

#include <vector>

#include "dsp/bands.h"
#include "dsp/stft.h"
#include "mix/unmask/voice.h"

namespace rotunda {

// What the formula of the live curve comes to at one frequency, whatever the sound.
struct CurvePoint {
  explicit CurvePoint(double hertz);

  float share;                      // of the pan axis
  float clear_depth, masked_depth;  // rho's two extremes
  float sine, cosine;               // of the curve's angle at a phase of 0
};

// A scatter's end of live unmasking: it tells its voice what it hears, and follows the seat that
// the voice is given, slowly. Audio thread.
class LiveCurve {
 public:
  LiveCurve(Framing framing, double rate, int source);

  UnmaskVoice& voice() { return voice_; }
  void take_part(UnmaskVoice::Part part);
  // Moves on by a frame. Returns true if the curve has changed.
  bool begin_frame(bool frozen);
  // `bin_powers` is scratch space. `scale` turns sums over bins into the powers that are heard.
  void listen(const Spectrum& spectrum, float scale, float* bin_powers);
  float pan(const CurvePoint& point) const;

  void keep_state(StateList& state);
  static constexpr int state_numbers = UnmaskVoice::state_numbers + 3 * unmask_cells;

 private:
  bool follow_seat();

  double frame_seconds_;
  std::array<float, unmask_cells + 1> edges_ = {};  // in bins, each of which is 1 wide from 0
  UnmaskVoice voice_;
  // Passed on when the next frame begins: the step on which a job is done depends on other nodes.
  UnmaskCells heard_ = {};
  double opening_ = 0;  // 0 at the source's own place, and 1 on the whole curve
  double phase_ = 0;    // radians
  UnmaskCells masked_ = {};
  float phase_sine_ = 0;  // these two include the opening
  float phase_cosine_ = 0;
};

}  // namespace rotunda
