#pragma once

#include "mix/headphones/point_voice.h"
#include "mix/headphones/virtual_speaker.h"
#include "mix/section.h"

namespace rotunda {

// Who is to be heard, and through which head. The control thread makes it.
struct HeadphoneCast final : Section::Parcel {
  std::shared_ptr<const HrirSet> set;
  double radius = 1;
  std::vector<HeadphonePoint*> points;  // each belongs to its Feed
  std::vector<SpeakerStand> stands;
  std::vector<std::shared_ptr<VirtualSpeaker>> speakers;  // never fewer than before
};

// The audio thread's half of the headphones. Its calls are those of a Section.
class HeadphoneRenderer {
 public:
  HeadphoneRenderer(const EarFraming& framing, Buses& buses);

  void adopt(HeadphoneCast& cast, int steps);
  void configure(const Settings& settings, int steps);
  void step(std::int64_t step);
  void hear_field(Slice slice);
  void hear_all(Slice slice);

 private:
  void advance_hearing();
  bool sounding() const;

  Buses& buses_;
  int switch_steps_;
  HeadphoneCast cast_;
  HeadphoneMode mode_ = HeadphoneMode::off;
  bool modelled_ = false;  // the last mode that was not off was `model`
  bool running_ = false;   // until all has died away after switching off
  std::int64_t step_ = -1;
  std::int64_t closed_at_ = 0;  // the step by which every gate has closed, if the mode is off
  Smoother level_;
  Smoother head_width_;  // these two advance once a hop
  Smoother cutoff_;
  Head head_;
  Hearing hearing_;
  EarBus bus_;
};

}  // namespace rotunda
