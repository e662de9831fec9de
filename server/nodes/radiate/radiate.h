#pragma once

#include <optional>

#include "dsp/meter.h"
#include "dsp/smoother.h"
#include "mix/buses.h"
#include "nodes/node.h"
#include "nodes/radiate/listening_point.h"
#include "nodes/radiate/speaker_responses.h"
#include "nodes/radiate/steering.h"

namespace rotunda {

// A source that faces somewhere, after Tom (2019): each speaker and each listener is a point that
// hears it through a frequency response.
//
//   analyse -> [pan -> shape each speaker's response -> balance] -> listeners -> add to speakers
//
// The part in brackets is done only in a frame in which something has changed.
class Radiate final : public Node, private FrameWorker {
 public:
  explicit Radiate(const NodeSetup& setup);

  void prepare(const Demands& demands) override;
  void report(Value& readings) const override;

  void configure(const Settings& settings, int steps) override;
  void act(std::size_t slot, double value) override;
  int step(const Scene& scene) override;
  void run(Slice slice) override;
  void keep_state(StateList& state) override;

 private:
  // What a frame's jobs are, in order.
  enum Stage { analysis, panning, shaping, balancing, phones, ambisonics, mixing, stage_count };

  int begin_frame() override;
  void work(int job) override;
  bool follow_changes();
  void mix(int job);
  float automix_depth() const;
  void show(const Radiator& radiator);

  double rate_;
  Framing framing_;
  const Buses& buses_;
  const Settings* settings_ = nullptr;
  const Scene* scene_ = nullptr;
  Smoother level_;
  Feed feed_;
  Vector offset_;       // the path's, as the room and the listeners were last told
  Vector offset_step_;  // how far that moved on the last step

  FrameRing past_;
  Signal late_;  // the input, in time with what the speakers get
  Spectrum spectrum_;

  bool fresh_ = true;
  bool edited_ = true;   // since the pan curve was last read
  bool retuned_ = true;  // the rig, or how the source is panned, has changed
  int gliding_frames_ = 0;
  float glide_keep_ = 0;  // stands in for the usual `keep_` for that many frames

  // This frame's.
  std::array<int, stage_count> jobs_ = {};
  Radiator radiator_;
  float gain_ = 0;
  float keep_ = 0;  // of old gains

  RadiatePath path_;
  Steering steering_;
  PanFilter pan_filter_;
  SpeakerResponses speakers_;
  ListeningPoint phones_;
  std::optional<ListeningPoint> centre_;  // in a render of AmbiX
  std::array<Shown, 6> now_;
};

}  // namespace rotunda
