#include "automix/directivity_pose.h"

#include <algorithm>

#include "automix/pairing.h"

namespace rotunda {
namespace {

constexpr int path_steps = 8;  // entries of a path for each of its poses

// In rig radii. A track stays clear of the speakers, and of the listener, for whom it would have
// no direction.
constexpr double furthest_pose = 0.9;
constexpr double nearest_pose = 0.3;
constexpr double pose_near = 0.1;        // the node's `near`
constexpr double pose_rear = 6;          // dB
constexpr double pose_even_below = 200;  // Hz; with room for the filter's slope above 150 Hz

}  // namespace

std::vector<SwarmAxis> pose_axes(const DirectivityOptions& options) {
  std::vector<SwarmAxis> axes;
  for (const auto part : {&Vector::x, &Vector::y, &Vector::z}) {
    SwarmAxis& axis = axes.emplace_back(SwarmAxis{0, 0});
    for (const Speaker& speaker : options.speakers) {
      axis.least = std::min(axis.least, speaker.position.*part);
      axis.most = std::max(axis.most, speaker.position.*part);
    }
  }
  const double tilt = axes[2].most - axes[2].least > 0.1 * options.radius ? 60 : 0;
  axes.insert(axes.end(), {{-180, 180, true}, {-tilt, tilt}, {1, 10}});
  return axes;
}

std::vector<SwarmAxis> pose_axes_near(const Pose& pose, const DirectivityOptions& options) {
  const double metres = 0.2 * options.radius;
  const std::array<double, pose_size> reach{metres, metres, metres, 45, 20, 2};
  std::vector<SwarmAxis> axes = pose_axes(options);
  for (std::size_t index = 0; index < pose_size; ++index) {
    const SwarmAxis whole = axes[index];
    axes[index] = {pose[index] - reach[index], pose[index] + reach[index]};
    if (whole.wraps) continue;
    axes[index] = {std::max(axes[index].least, whole.least),
                   std::min(axes[index].most, whole.most)};
  }
  return axes;
}

Radiator posed_radiator(std::span<const double> pose, const DirectivityOptions& options) {
  Polar place = to_polar({pose[0], pose[1], pose[2]});
  place.distance =
      std::clamp(place.distance, nearest_pose * options.radius, furthest_pose * options.radius);
  return {.position = to_vector(place),
          .azimuth = wrap_azimuth(pose[3]),
          .elevation = pose[4],
          .eta = pose[5],
          .rear = pose_rear,
          .near = std::max(pose_near * options.radius, 0.1),
          .even_below = pose_even_below,
          .normalise = true,
          .weight = options.weight};
}

std::vector<Pose> first_poses(const Analysis& analysis, const Masking& mono,
                              const DirectivityOptions& options) {
  std::vector<PairedTrack> pairs(analysis.tracks.size());
  pair_tracks(
      pairs,
      [&](int one, int other) {
        return analysis.similarity.empty() ? 1 : analysis.similarity[one][other];
      },
      [&](int track) {
        return track < std::ssize(options.starts) && options.starts[track].pinned;
      });
  const std::vector<SwarmAxis> axes = pose_axes(options);
  std::vector<Pose> poses;
  for (std::size_t track = 0; track < pairs.size(); ++track) {
    const double bearing = pairs[track].moves ? 90 - degrees(pairs[track].phase) : 0;
    const Vector place = to_vector({bearing, 0, furthest_pose * options.radius});
    Pose& pose = poses.emplace_back(
        Pose{place.x, place.y, 0, wrap_azimuth(bearing), 0, 1 + 9 * mono.tracks[track]});
    for (const int part : {0, 1})
      pose[part] = std::clamp(pose[part], axes[part].least, axes[part].most);
  }
  return poses;
}

std::vector<Pose> path_through(std::span<const Pose> poses) {
  const auto count = static_cast<int>(poses.size());
  std::vector<Pose> path;
  for (int step = 0; step <= count * path_steps; ++step) {
    // From the middle of one stretch to the middle of the next.
    const int since = step + count * path_steps - path_steps / 2;
    const Pose& from = poses[since / path_steps % count];
    const Pose& to = poses[(since / path_steps + 1) % count];
    const double glide = std::clamp(2.0 * (since % path_steps) / path_steps - 0.5, 0.0, 1.0);
    const double eased = (1 - std::cos(std::numbers::pi * glide)) / 2;
    Pose pose(pose_size);
    for (std::size_t part = 0; part < pose_size; ++part)
      pose[part] = std::lerp(from[part], to[part], eased);
    path.push_back(pose);
  }
  return path;
}

}  // namespace rotunda
