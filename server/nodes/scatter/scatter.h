#pragma once

#include "dsp/band_delay.h"
#include "dsp/meter.h"
#include "dsp/smear.h"
#include "mix/band_gains.h"
#include "mix/spectral_bus.h"
#include "nodes/node.h"
#include "nodes/scatter/band_placer.h"
#include "nodes/scatter/curve_placer.h"
#include "nodes/scatter/stereo_image.h"

namespace rotunda {

// Spectral panning, after Torchia and Lippe: every band of a sound has its own place.
//
//   analyse -> delay -> smear -> hear the modulators -> pan the bands -> add to each speaker
class Scatter final : public Node, private FrameWorker {
 public:
  explicit Scatter(const NodeSetup& setup);

  void prepare(const Demands& demands) override;
  BandDots dots() const override;
  void report(Value& readings) const override { curve_placer_.report(readings); }

  void configure(const Settings& settings, int steps) override;
  void leave(int steps) override;
  int step(const Scene& scene) override;
  void run(Slice slice) override;
  void keep_state(StateList& state) override;

 private:
  static constexpr int bands_in_a_job = 64;
  static constexpr int speakers_in_a_job = 8;

  // What a frame's jobs are, in order.
  enum Stage { carrier, modulators, panning, mixing, showing, stage_count };

  int begin_frame() override;
  void work(int job) override;
  void analyse_carrier();
  void analyse_modulator(int side);
  void pan_bands(int run);
  void mix_into(int channel);
  void show_dots();
  Vector shown_position(int band);

  double rate_;
  Framing framing_;
  Bands bands_;
  const Settings* settings_ = nullptr;
  const Scene* scene_ = nullptr;
  Smoother level_;
  Smoother presence_{1};
  Smoother loss_;
  int steps_until_leaving_ = 0;
  int unmodulated_frames_ = 0;

  std::array<FrameRing, 3> pasts_;  // one for each inlet
  Feed feed_;
  Signal late_;  // the input, in time with what the speakers get
  Spectrum spectrum_;
  Spectrum modulator_;
  std::vector<int> delays_;  // frames
  BandDelay delay_;
  Smear smear_;

  // This frame's.
  std::array<int, stage_count> jobs_ = {};
  Pattern pattern_ = Pattern::table;
  float power_ = 0;          // the square of the level
  float unmuted_power_ = 0;  // the same, as if nothing were muted
  float keep_ = 0;           // of old gains
  float unsettled_ = 1;      // how much of the gains from before the last change is left
  float image_share_ = 0;    // 1 with `stereo`, and 0 with the patterns that go band by band
  bool fresh_ = true;
  bool carrier_due_ = false;  // its job has yet to be done
  bool retuned_ = false;      // the rig, the panner or the spread has changed

  BandPlacer placer_;
  CurvePlacer curve_placer_;
  BandGains gains_;
  StereoImage image_;
  BandGains image_gains_;  // of its left and its right
  std::vector<float> band_powers_;
  BinWeights bin_powers_;

  struct ShownDot {
    Shown x, y, z, level;
  };
  std::vector<ShownDot> shown_;
  Shown shown_turns_;
  AlignedFloats heard_;
  int frames_until_shown_ = 0;
};

}  // namespace rotunda
