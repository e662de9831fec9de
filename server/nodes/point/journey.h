#pragma once

#include "dsp/air_filter.h"
#include "mix/delayed_send.h"
#include "nodes/point/move.h"
#include "nodes/scene.h"

namespace rotunda {

// What happens to a point's sound on its way to the rig: the time that it takes, and the air.
class Journey {
 public:
  explicit Journey(double rate) : rate_(rate), air_(rate) {}

  // Control thread, before any scene asks for Doppler.
  void prepare_doppler();

  // ---- Audio thread.

  // Returns true if it could not follow yet, and must be aimed again on the next step.
  bool aim(const Scene& scene, Vector position, const Move& move);
  // False for the usual point, which is within the rig's radius and has no Doppler.
  bool needs_aiming(const Scene& scene, double ratio) const {
    return ratio > 1 || scene.doppler || has_work();
  }
  // Where the signal is after the delay, and after the air too. These change when it is aimed.
  const Signal* delayed(const Signal* in) const { return delaying_ ? &delayed_ : in; }
  const Signal* arrived(const Signal* in) const { return filtering_ ? &arrived_ : delayed(in); }
  bool has_work() const { return delaying_ || filtering_; }
  int tail() const { return delaying_ ? flight_->send.longest_delay() : 0; }
  void run(const Signal& in, Slice slice);

 private:
  struct Flight {
    explicit Flight(double rate)
        : history(static_cast<int>(DelayedSend::longest_seconds * rate) + 8), send(rate) {}
    History history;
    DelayedSend send;
  };

  bool aim_delay(const Scene& scene, Vector position, const Move& move);

  bool delaying_ = false;  // from when Doppler is first switched on
  bool filtering_ = false;
  bool doppler_ = false;
  bool must_jump_ = false;
  double rate_;
  AirFilter air_;
  std::unique_ptr<Flight> flight_;
  Signal delayed_;
  Signal arrived_;
};

}  // namespace rotunda
