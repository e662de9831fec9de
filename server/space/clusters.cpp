#include "space/clusters.h"

#include <algorithm>
#include <numeric>

namespace rotunda {
namespace {

bool is_within(Vector a, Vector b, double chord) { return dot(a - b, a - b) <= chord * chord; }

bool fits_within(std::span<const Vector> directions, const Cluster& cluster, double chord) {
  for (const int a : cluster) {
    for (const int b : cluster) {
      if (!is_within(directions[a], directions[b], chord)) return false;
    }
  }
  return true;
}

// Chains together what is within `link` of each other. A chain that grows too wide, as along a
// dense array, is taken apart again with shorter links.
void add_chains(std::span<const Vector> directions, Cluster loose, double link, double widest,
                std::vector<Cluster>& clusters) {
  while (!loose.empty()) {
    Cluster chain = {loose.back()};
    loose.pop_back();
    for (std::size_t next = 0; next < chain.size(); ++next) {
      const Vector end = directions[chain[next]];
      const auto linked = std::partition(loose.begin(), loose.end(), [&](int index) {
        return !is_within(directions[index], end, link);
      });
      chain.insert(chain.end(), linked, loose.end());
      loose.erase(linked, loose.end());
    }
    if (fits_within(directions, chain, widest)) {
      clusters.push_back(std::move(chain));
    } else {
      add_chains(directions, std::move(chain), link / 2, widest, clusters);
    }
  }
}

}  // namespace

std::vector<Cluster> cluster_directions(std::span<const Vector> directions, double widest) {
  Cluster all(directions.size());
  std::iota(all.begin(), all.end(), 0);
  const double chord = 2 * std::sin(radians(widest) / 2);
  std::vector<Cluster> clusters;
  add_chains(directions, std::move(all), chord, chord, clusters);
  return clusters;
}

Vector mean_direction(std::span<const Vector> directions, const Cluster& cluster) {
  Vector sum;
  for (const int index : cluster) sum = sum + directions[index];
  return unit(sum);
}

}  // namespace rotunda
