#pragma once

#include "dsp/smoother.h"
#include "nodes/scatter/band_follower.h"
#include "nodes/scatter/parameters.h"
#include "nodes/scene.h"
#include "space/turn.h"

namespace rotunda {

class StateList;

// Says where in the room each band is, frame by frame. Audio thread.
class BandPlacer {
 public:
  BandPlacer(const Bands& bands, Framing framing, double rate);

  // `settings` must stay in place.
  void configure(const Settings& settings, bool at_once);
  void keep_state(StateList& state);
  // Moves spin and morph on by a frame. Returns true if a band may be somewhere new.
  bool begin_frame(const Scene& scene);
  // Hears the sound that `self` or `cross` goes by.
  void listen(const Spectrum& spectrum, std::int64_t frame_end);

  // In the rig's box, before spin and amount: where the pattern has a band, or a side of a stereo
  // image, from 1 for left to -1 for right.
  Vector in_pattern(int band);
  Vector in_image(double lean) const;
  Vector to_room(Vector in_box) const {
    return bounds_.to_room(turn_(in_box)) * amount_ + home_ * (1 - amount_);
  }
  // Both together, for a run of bands.
  void place(int first, std::span<Vector> positions);

  float delay_milliseconds(int band) const;
  bool pattern_known() const { return pattern_known_; }  // as it was in the last frame
  double turns() const { return turns_; }                // how far spin has taken it

 private:
  float from_tables(Slot first, Slot second, int band) const;
  Vector on_figure(int band);

  int count_;
  double frame_seconds_;
  const Settings* settings_ = nullptr;
  bool changed_ = true;
  Pattern pattern_ = Pattern::table;
  float keep_ = 0;
  Smoother morph_;
  double turns_ = 0;
  Turn turn_;
  Bounds bounds_;
  Vector home_;
  double amount_ = 1;
  BandFollower follower_;
  std::vector<Vector> pattern_points_;
  bool pattern_known_ = false;
  bool placed_all_ = false;

  // The figure's points are kept until it changes.
  struct FigurePoint {
    std::array<double, 3> of = {-1, 0, 0};  // its shape, turns and sides
    Vector point;
  };
  std::vector<FigurePoint> figure_;
};

}  // namespace rotunda
