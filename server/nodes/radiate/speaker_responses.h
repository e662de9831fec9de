#pragma once

#include "mix/spectral_bus.h"
#include "nodes/radiate/gliding_gains.h"
#include "nodes/radiate/pan_filter.h"

namespace rotunda {

// `radiated_gains` for every bin and every speaker, cut into jobs. After a change, a frame calls
// `begin`, any panning, `shape` for each channel and `balance`; every frame then calls `mix`.
class SpeakerResponses {
 public:
  SpeakerResponses(Framing framing, double rate, bool in_phase);

  // Control thread, before any rig with this many channels is played.
  void reserve(int channels);

  // ---- Audio thread.

  // `loss` is a point's, at that distance from the centre.
  void begin(const Radiator& radiator, const Rig& rig, float loss);
  std::span<PanFilter::Points* const> pan_points() const { return pan_points_; }
  void shape(int channel, const PanFilter& filter);
  void balance();
  void mix(int channel, const Spectrum* sound, float keep, SpectralBus& bus);  // null is silence

  // With those that have gone, whose gains may still be dying away.
  int channel_count() const { return channel_count_; }
  // What `normalise` multiplies each bin's responses by.
  const float* correction() const { return correction_.data(); }

 private:
  struct Row {
    explicit Row(int bins) : direct(bins), panned(bins), direct_gains(bins), panned_gains(bins) {}

    bool present = false;
    Vector position;
    float level = 0;  // s L
    PanFilter::Points points = {};
    std::vector<float> direct, panned;  // d and p
    GlidingGains direct_gains, panned_gains;
  };

  int bins_;
  double bin_hertz_;
  bool in_phase_;
  int channel_count_ = 0;
  Radiator radiator_;
  float loss_ = 1;
  float even_ = 0;             // what each speaker has under `even_below`
  std::vector<float> uneven_;  // t
  double uneven_for_ = 0;      // the `even_below` that it was made from
  // Sums over the speakers, for each bin: d d, d p and p p.
  std::vector<float> direct_power_, shared_power_, panned_power_;
  std::vector<float> correction_, direct_scale_, panned_scale_;
  std::array<std::unique_ptr<Row>, most_speakers> rows_;
  std::array<PanFilter::Points*, most_speakers> pan_points_ = {};
};

}  // namespace rotunda
