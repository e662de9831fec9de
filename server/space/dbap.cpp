#include <algorithm>
#include <vector>

#include "space/bounds.h"

namespace rotunda {
namespace {

class Dbap final : public Panner {
 public:
  explicit Dbap(std::span<const Speaker> speakers)
      : size_(std::max(0.1, length(bounds_of(speakers).half))) {
    for (const auto& [channel, position] : speakers) {
      x_[channels_.size()] = static_cast<float>(position.x);
      y_[channels_.size()] = static_cast<float>(position.y);
      z_[channels_.size()] = static_cast<float>(position.z);
      channels_.push_back(channel);
    }
  }

  void pan(const Placement& placement, PanHint& /*hint*/, Gains& gains) const override {
    // Spread adds size x spread / (1 - spread) to the blur. All is multiplied by the denominator,
    // so that a spread of 1 is even. A millimetre keeps a source on a speaker finite.
    const double narrow = (1 - placement.spread) * (1 - placement.spread);
    const double added = size_ * placement.spread;
    const auto blur =
        static_cast<float>(narrow * placement.blur * placement.blur + added * added + 1e-6);
    const auto scale = static_cast<float>(narrow);
    const auto bounded = [](double metres) {
      return static_cast<float>(std::clamp(metres, -1e6, 1e6));
    };
    const float x = bounded(placement.position.x);
    const float y = bounded(placement.position.y);
    const float z = bounded(placement.position.z);

    const int count = static_cast<int>(channels_.size());
    std::array<float, most_speakers> powers;
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (int speaker = 0; speaker < count; ++speaker) {
      const float across = x - x_[speaker];
      const float along = y - y_[speaker];
      const float up = z - z_[speaker];
      powers[speaker] = 1 / (scale * (across * across + along * along + up * up) + blur);
      total += powers[speaker];
    }
    const float share = count > 0 ? 1 / total : 0;
    Gains::Entry* __restrict entries = gains.entries.data();
    for (int speaker = 0; speaker < count; ++speaker) {
      entries[speaker].channel = channels_[speaker];
      entries[speaker].gain = std::sqrt(powers[speaker] * share);
    }
    gains.count = count;
  }

 private:
  double size_;  // metres from the rig's middle to a corner of its box
  std::vector<int> channels_;
  std::array<float, most_speakers> x_ = {}, y_ = {}, z_ = {};
};

}  // namespace

std::unique_ptr<Panner> make_dbap(std::span<const Speaker> speakers) {
  return std::make_unique<Dbap>(speakers);
}

}  // namespace rotunda
