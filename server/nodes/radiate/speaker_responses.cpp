#include "nodes/radiate/speaker_responses.h"

#include <utility>

namespace rotunda {
namespace {

void add_products(const std::vector<float>& first, const std::vector<float>& second,
                  std::vector<float>& sums) {
  float* __restrict out = sums.data();
  for (std::size_t bin = 0; bin < sums.size(); ++bin) out[bin] += first[bin] * second[bin];
}

}  // namespace

SpeakerResponses::SpeakerResponses(Framing framing, double rate, bool in_phase)
    : bins_(framing.bins()), bin_hertz_(rate / framing.size), in_phase_(in_phase) {
  for (auto* values : {&uneven_, &direct_power_, &shared_power_, &panned_power_, &correction_,
                       &direct_scale_, &panned_scale_}) {
    values->assign(bins_, 1);
  }
}

void SpeakerResponses::reserve(int channels) {
  for (auto& row : std::span(rows_).first(channels)) {
    if (!row) row = std::make_unique<Row>(bins_);
  }
}

void SpeakerResponses::begin(const Radiator& radiator, const Rig& rig, float loss) {
  radiator_ = radiator;
  loss_ = loss;
  channel_count_ = std::max(channel_count_, rig.channel_count);
  for (const auto& row : std::span(rows_).first(channel_count_)) row->present = false;
  pan_points_ = {};
  const double scale = rig_scale(radiator, rig.mains);
  float power = 0;
  for (const auto& [channel, position] : rig.mains) {
    Row& row = *rows_[channel];
    row.present = true;
    row.position = position;
    row.level = static_cast<float>(scale * distance_gain(radiator, position));
    power += row.level * row.level / static_cast<float>(rig.mains.size());
    if (radiator.weight == 1) continue;
    row.points = {};
    pan_points_[channel] = &row.points;
  }
  even_ = std::sqrt(power);
  if (std::exchange(uneven_for_, radiator.even_below) != radiator.even_below) {
    for (int bin = 0; bin < bins_; ++bin) {
      uneven_[bin] = static_cast<float>(uneven_share(radiator, bin * bin_hertz_));
    }
  }
  for (auto* sums : {&direct_power_, &shared_power_, &panned_power_}) std::ranges::fill(*sums, 0);
}

void SpeakerResponses::shape(int channel, const PanFilter& filter) {
  Row& row = *rows_[channel];
  const bool direct = row.present && radiator_.weight > 0;
  const bool panned =
      pan_points_[channel] && std::ranges::any_of(row.points, [](float gain) { return gain != 0; });
  row.direct_gains.aim(direct);
  row.panned_gains.aim(panned);
  if (direct) {
    directivity_sweep(radiator_, row.position, bin_hertz_, row.direct);
    const float lowest = radiator_.normalise ? static_cast<float>(lowest_normalised_response) : 0;
    const float level = row.level;
    const float even = even_;
    float* __restrict gains = row.direct.data();
    for (int bin = 0, bins = bins_; bin < bins; ++bin) {
      const float own = level * (gains[bin] > lowest ? gains[bin] : lowest);
      gains[bin] = own * uneven_[bin] + even * (1 - uneven_[bin]);
    }
  }
  if (panned) filter.fill_bins(row.points, row.panned.data());
  if (!radiator_.normalise) return;
  if (direct) add_products(row.direct, row.direct, direct_power_);
  if (panned) add_products(row.panned, row.panned, panned_power_);
  if (direct && panned) add_products(row.direct, row.panned, shared_power_);
}

void SpeakerResponses::balance() {
  const auto weight = static_cast<float>(radiator_.weight);
  const float rest = 1 - weight;
  if (!radiator_.normalise) {
    std::ranges::fill(direct_scale_, weight);
    std::ranges::fill(panned_scale_, rest * loss_);
    return;
  }
  for (int bin = 0; bin < bins_; ++bin) {
    correction_[bin] = direct_power_[bin] > 0 ? 1 / std::sqrt(direct_power_[bin]) : 1;
    const float direct = weight * correction_[bin];
    const float power =
        weight * weight + 2 * direct * rest * shared_power_[bin] + rest * rest * panned_power_[bin];
    // In AmbiX the two shares add in phase, and already come to the whole.
    const float scale = in_phase_ ? loss_ : loss_ / std::sqrt(std::max(power, 0.25F));
    direct_scale_[bin] = direct * scale;
    panned_scale_[bin] = rest * scale;
  }
}

void SpeakerResponses::mix(int channel, const Spectrum* sound, float keep, SpectralBus& bus) {
  Row& row = *rows_[channel];
  row.direct_gains.glide(row.direct.data(), direct_scale_.data(), keep);
  row.panned_gains.glide(row.panned.data(), panned_scale_.data(), keep);
  if (!sound) return;
  if (row.direct_gains.sounding()) row.direct_gains.add(*sound, bus.point_speaker(channel));
  if (row.panned_gains.sounding()) row.panned_gains.add(*sound, bus.speaker(channel));
}

}  // namespace rotunda
