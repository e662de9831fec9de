#pragma once

#include <span>

#include "dsp/smoother.h"
#include "space/vector.h"

namespace rotunda {

// A point that eases to a target, which may move meanwhile.
class EasedPoint {
 public:
  void ease(int hops) { hops_left_ = hops; }
  void stop() { *this = {}; }

  // Call once a hop. When not easing, it is on the target.
  Vector follow(Vector target) {
    const std::array<double, 3> goal{target.x, target.y, target.z};
    for (int axis = 0; axis < 3; ++axis) {
      const auto wanted = static_cast<float>(goal[axis]);
      if (hops_left_ > 0) {
        Easing(hops_left_).advance(value_[axis], speed_[axis], wanted);
      } else {
        value_[axis] = wanted;
      }
    }
    hops_left_ = std::max(0, hops_left_ - 1);
    return value();
  }
  Vector value() const { return {value_[0], value_[1], value_[2]}; }

 private:
  std::array<float, 3> value_ = {};
  std::array<float, 3> speed_ = {};
  int hops_left_ = 0;
};

struct HeadPose {
  // A place in the room, with x to the head's right, y before it and z above it.
  Vector sees(Vector place) const {
    const Vector offset = place - position;
    return {dot(offset, cross(front, up)), dot(offset, front), dot(offset, up)};
  }
  bool operator==(const HeadPose&) const = default;

  Vector position;
  Vector front{0, 1, 0};
  Vector up{0, 0, 1};
};

// Yaw, then pitch, then roll, each about the head's own axis.
HeadPose pose_of(std::span<const float> xyz, std::span<const float> ypr);

// The listener's head, which smooths over a tracker's reports. Audio thread.
class Head {
 public:
  explicit Head(double rate) : rate_(rate) { arrive(); }

  // Returns true for a jump: the head is there at once, and the sound should fade across.
  bool aim(const HeadPose& target);
  void arrive();
  // Call once a hop.
  void advance();

  const HeadPose& pose() const { return pose_; }

 private:
  double rate_;
  HeadPose target_;
  HeadPose pose_;
  int hops_left_ = 0;
  EasedPoint position_, front_, up_;
};

}  // namespace rotunda
