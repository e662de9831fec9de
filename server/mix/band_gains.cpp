#include "mix/band_gains.h"

#include <algorithm>

namespace rotunda {

void BandGains::reserve(int channels) {
  for (auto& row : std::span(rows_).first(channels)) {
    if (!row) row = std::make_unique<Row>(Row{std::vector<float>(bands_)});
  }
}

void BandGains::aim(int first, std::span<const Vector> positions, const Panner& panner,
                    Placement placement, float keep) {
  const auto count = static_cast<int>(positions.size());
  const auto for_each_sounding = [&](auto visit) {
    for (int channel = 0; channel < channel_count_; ++channel) {
      if (sounds_on(channel)) visit(rows_[channel]->gains.data() + first);
    }
  };
  keep_ = keep;
  for_each_sounding([=](float* gains) {
    for (int band = 0; band < count; ++band) {
      gains[band] = std::abs(gains[band]) < inaudible ? 0 : gains[band] * keep;
    }
  });

  Gains answer;
  for (int band = first; band < first + count; ++band) {
    placement.position = positions[band - first];
    panner.pan(placement, hints_[band], answer);
    for (const auto& [channel, gain] : answer) {
      Row& row = *rows_[channel];
      row.gains[band] += gain * (1 - keep);
      row.residue = 2;  // marks this frame
      channel_count_ = std::max(channel_count_, channel + 1);
    }
  }

  float* __restrict scales = scales_.data() + first;
  std::fill_n(scales, count, 1e-20F);
  for_each_sounding([=](const float* __restrict gains) {
    for (int band = 0; band < count; ++band) scales[band] += gains[band] * gains[band];
  });
  for (int band = 0; in_phase_ && band < count; ++band) {
    float sum = 0;
    for_each_sounding([&sum, band](const float* gains) { sum += gains[band]; });
    scales[band] = std::max(scales[band], sum * sum);
  }
  for (int band = 0; band < count; ++band) scales[band] = 1 / scales[band];
}

void BandGains::end_frame() {
  for (int channel = 0; channel < channel_count_; ++channel) {
    Row& row = *rows_[channel];
    if (row.residue == 0) continue;
    row.residue = row.residue > 1 ? 1 : row.residue * keep_;
    if (row.residue >= inaudible) continue;
    row.residue = 0;
    std::ranges::fill(row.gains, 0.0F);
  }
}

void BandGains::write_powers(int channel, float power, float* __restrict out) const {
  const float* __restrict gains = rows_[channel]->gains.data();
  const float* __restrict scales = scales_.data();
  for (int band = 0, bands = bands_; band < bands; ++band) {
    out[band] = gains[band] * std::abs(gains[band]) * scales[band] * power;
  }
}

}  // namespace rotunda
