#include "space/widening.h"

namespace rotunda {

Widener::Widener(std::span<const Speaker> speakers) {
  for (const Speaker& speaker : speakers) {
    const Vector direction = direction_of(speaker);
    channels_.push_back(speaker.channel);
    x_.push_back(static_cast<float>(direction.x));
    y_.push_back(static_cast<float>(direction.y));
    z_.push_back(static_cast<float>(direction.z));
    sum_ = sum_ + direction;
    products_[0] = products_[0] + direction * direction.x;
    products_[1] = products_[1] + direction * direction.y;
    products_[2] = products_[2] + direction * direction.z;
  }
}

void Widener::write_gains(Vector place, float total, const Powers& powers, Gains& gains) const {
  // A speaker's gain in the lobe is 1 + lean . direction, which stays clear of zero.
  const Vector lean = place * 0.9;
  const int count = static_cast<int>(channels_.size());
  const Vector product = products_[0] * lean.x + products_[1] * lean.y + products_[2] * lean.z;
  const float scale = total / static_cast<float>(count + dot(lean, sum_ * 2 + product));
  const auto x = static_cast<float>(lean.x);
  const auto y = static_cast<float>(lean.y);
  const auto z = static_cast<float>(lean.z);
  Gains::Entry* __restrict entries = gains.entries.data();
  for (int speaker = 0; speaker < count; ++speaker) {
    const float lobe = 1 + x * x_[speaker] + y * y_[speaker] + z * z_[speaker];
    entries[speaker].channel = channels_[speaker];
    entries[speaker].gain = std::sqrt(powers[speaker] + scale * lobe * lobe);
  }
  gains.count = count;
}

}  // namespace rotunda
