#include "space/wave_array.h"

#include <algorithm>

namespace rotunda {
namespace {

Vector from_above(Vector point) { return {point.x, point.y, 0}; }

std::vector<Speaker> ear_layer(std::span<const Speaker> rig) {
  std::vector<Speaker> layer;
  double lowest = HUGE_VAL;
  double distances = 0;
  for (const Speaker& speaker : rig) {
    if (length(from_above(speaker.position)) < 0.05) continue;
    layer.push_back(speaker);
    lowest = std::min(lowest, std::abs(speaker.position.z));
    distances += length(speaker.position);
  }
  if (layer.empty()) return layer;
  const double highest = lowest + 0.2 * distances / static_cast<double>(layer.size());
  std::erase_if(layer, [=](const Speaker& one) { return std::abs(one.position.z) > highest; });
  std::ranges::sort(layer, {},
                    [](const Speaker& one) { return std::atan2(one.position.y, one.position.x); });
  return layer;
}

// Speakers that stand in one spot, seen from above.
struct Post {
  Vector position;
  int count = 1;
  Vector link = {};  // to the next post anticlockwise; zero where the array ends
};

// Returns the median length of a link.
double link_posts(std::vector<Post>& posts) {
  std::vector<double> lengths;
  for (std::size_t index = 0; index < posts.size(); ++index) {
    const Vector here = posts[index].position;
    const Vector next = posts[(index + 1) % posts.size()].position;
    if (cross(here, next).z < 1e-9) continue;  // the listener is not on its inner side
    posts[index].link = next - here;
    lengths.push_back(length(next - here));
  }
  if (lengths.empty()) return length(posts[0].position);
  std::ranges::sort(lengths);
  const double median = lengths[(lengths.size() - 1) / 2];
  for (Post& post : posts) {
    if (length(post.link) > 4 * median) post.link = {};
  }
  return median;
}

// Fades the outer sixth at each end of a run of linked posts, which would otherwise be heard as a
// source of its own.
double taper_at(std::span<const Post> posts, int index) {
  const int count = static_cast<int>(posts.size());
  const auto linked = [&](int post) { return posts[(post + count) % count].link != Vector{}; };
  int ahead = 0;
  int behind = 0;
  while (ahead < count && linked(index + ahead)) ++ahead;
  if (ahead == count) return 1;
  while (linked(index - behind - 1)) ++behind;
  const int faded = (ahead + behind + 1) / 6;
  const double part = std::min(1.0, (std::min(ahead, behind) + 1.0) / (faded + 1));
  return part * part * (3 - 2 * part);
}

}  // namespace

WaveArray find_wave_array(std::span<const Speaker> rig) {
  WaveArray array{};
  array.speakers = ear_layer(rig);
  if (array.speakers.empty()) return array;
  double farthest = 0;
  for (const Speaker& speaker : rig) farthest = std::max(farthest, length(speaker.position));

  std::vector<Post> posts;
  for (std::size_t row = 0; row < array.speakers.size(); ++row) {
    Speaker& speaker = array.speakers[row];
    const double distance = length(speaker.position);
    array.trim[row] = static_cast<float>(distance / farthest);
    array.lead[row] = static_cast<float>(farthest - distance);
    speaker.position.z = 0;
    array.x[row] = static_cast<float>(speaker.position.x);
    array.y[row] = static_cast<float>(speaker.position.y);
    array.radius[row] = static_cast<float>(length(speaker.position));
    array.reach = std::max(array.reach, length(speaker.position));
    if (!posts.empty() && length(speaker.position - posts.back().position) < 0.02) {
      ++posts.back().count;
    } else {
      posts.push_back({speaker.position});
    }
  }
  array.spacing = link_posts(posts);

  int first = 0;
  for (int index = 0; index < std::ssize(posts); ++index) {
    const Post& post = posts[index];
    const Vector behind = posts[(index + posts.size() - 1) % posts.size()].link;
    const Vector along = behind + post.link;
    const bool alone = length(along) < 1e-6;
    const Vector inward = unit(alone ? post.position * -1 : Vector{-along.y, along.x, 0});
    const int links = (behind != Vector{} ? 1 : 0) + (post.link != Vector{} ? 1 : 0);
    const double width = alone ? array.spacing : (length(behind) + length(post.link)) / links;
    const auto add = [&](WaveArray::Column& column, double value) {
      std::fill_n(&column[first], post.count, static_cast<float>(value));
    };
    add(array.inward_x, inward.x);
    add(array.inward_y, inward.y);
    add(array.width, width * taper_at(posts, index) / post.count);
    first += post.count;
  }
  return array;
}

}  // namespace rotunda
