#pragma once

#include "dsp/meter.h"
#include "dsp/smoother.h"
#include "mix/buses.h"
#include "nodes/scatter/live_curve.h"
#include "nodes/scatter/pan_stage.h"
#include "nodes/scatter/parameters.h"

namespace rotunda {

// Says where each band is in the patterns that pan about the source: `unmask` and `curve`. Audio
// thread, but for `report`.
class CurvePlacer {
 public:
  CurvePlacer(const Value& values, double rate, int source, const AutomixControls& controls);

  // `settings` must stay in place.
  void configure(const Settings& settings);
  void leave();
  void keep_state(StateList& state);
  // Returns true if a band may be somewhere new, though no setting of the node has changed.
  bool begin_frame(const Scene& scene, bool at_once);

  bool in_use() const { return in_use_; }  // in this frame
  LiveCurve& live() { return live_; }
  // In each job that calls the next two.
  void set_stage(const Scene& scene);
  Vector position(int band) const { return stage_.position(depth_.value() * pan(bands_[band])); }
  const Panner& panner() const { return stage_.panner(); }

  void show();
  void report(Value& readings) const;

 private:
  static constexpr int shown_entries = 128;

  float pan(const CurvePoint& point) const;

  const AutomixControls& controls_;
  const Settings* settings_ = nullptr;
  int fade_frames_;
  std::vector<CurvePoint> bands_;
  std::vector<CurvePoint> entries_;  // of the reading
  LiveCurve live_;
  PanStage stage_;
  bool leaving_ = false;
  bool restored_ = false;  // by a replay, since the last frame

  // This frame's.
  bool in_use_ = false;
  bool is_live_ = false;
  Smoother depth_;  // both amounts, `compare` and `pinned`
  Vector home_;

  std::array<Shown, shown_entries> shown_pans_;
  Shown shown_partner_;
  std::atomic<bool> shown_ = false;
};

}  // namespace rotunda
