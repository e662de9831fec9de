#pragma once

#include <vector>

namespace rotunda {

// 2 sum(|Si| |Sj|) / sum(|Si|^2 + |Sj|^2) over bins and frames, for each two tracks.
class SimilarityMeter {
 public:
  explicit SimilarityMeter(int tracks) : products_(tracks, std::vector<double>(tracks)) {}

  // One frame: the magnitude of each bin of each track.
  void add(const std::vector<std::vector<float>>& magnitudes);
  std::vector<std::vector<double>> similarity() const;

 private:
  std::vector<std::vector<double>> products_;  // up to the diagonal
};

}  // namespace rotunda
