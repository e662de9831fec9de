#include "mix/headphones/head.h"

#include "dsp/ear_filters.h"

namespace rotunda {
namespace {

// No head goes this far between two reports.
constexpr double largest_head_move = 0.5;  // radians, or metres
// A tracker's small moves are followed closely, and larger ones more gently.
constexpr double shortest_head_ease = 20;  // ms
constexpr double longest_head_ease = 100;

double head_move(const HeadPose& from, const HeadPose& to) {
  return std::max({length(to.position - from.position), length(to.front - from.front),
                   length(to.up - from.up)});
}

}  // namespace

HeadPose pose_of(std::span<const float> xyz, std::span<const float> ypr) {
  const Vector front = to_vector({ypr[0], ypr[1], 1});
  const Vector level_up = to_vector({ypr[0], ypr[1] + 90.0, 1});
  const double roll = radians(ypr[2]);
  return {{xyz[0], xyz[1], xyz[2]},
          front,
          level_up * std::cos(roll) + cross(front, level_up) * std::sin(roll)};
}

bool Head::aim(const HeadPose& target) {
  if (target == target_) return false;
  const double part = head_move(target_, target) / largest_head_move;
  target_ = target;
  // Easing half way round would pass through no direction at all.
  if (part > 1 || head_move(pose_, target) > 2 * largest_head_move) {
    arrive();
    return true;
  }
  const double milliseconds = std::lerp(shortest_head_ease, longest_head_ease, part);
  hops_left_ = std::max(hops_left_, 1 + steps_in(milliseconds, rate_) / ear_hop_steps);
  for (EasedPoint* point : {&position_, &front_, &up_}) point->ease(hops_left_);
  return false;
}

void Head::arrive() {
  for (EasedPoint* point : {&position_, &front_, &up_}) point->stop();
  hops_left_ = 1;
  advance();
}

void Head::advance() {
  if (hops_left_ == 0) return;
  --hops_left_;
  pose_.position = position_.follow(target_.position);
  pose_.front = unit(front_.follow(target_.front));
  const Vector up = up_.follow(target_.up);
  pose_.up = unit(up - pose_.front * dot(up, pose_.front));
}

}  // namespace rotunda
