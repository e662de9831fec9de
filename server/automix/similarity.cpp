#include "automix/similarity.h"

namespace rotunda {

void SimilarityMeter::add(const std::vector<std::vector<float>>& magnitudes) {
  for (std::size_t track = 0; track < products_.size(); ++track) {
    const float* own = magnitudes[track].data();
    const std::size_t bins = magnitudes[track].size();
    for (std::size_t other = 0; other <= track; ++other) {
      const float* theirs = magnitudes[other].data();
      float sum = 0;
#pragma omp simd reduction(+ : sum)
      for (std::size_t bin = 0; bin < bins; ++bin) sum += own[bin] * theirs[bin];
      products_[track][other] += sum;
    }
  }
}

std::vector<std::vector<double>> SimilarityMeter::similarity() const {
  auto matrix = products_;
  for (std::size_t track = 0; track < matrix.size(); ++track) {
    for (std::size_t other = 0; other <= track; ++other) {
      const double power = products_[track][track] + products_[other][other];
      matrix[track][other] = power > 0 ? 2 * products_[track][other] / power : 0;
      matrix[other][track] = matrix[track][other];
    }
  }
  return matrix;
}

}  // namespace rotunda
