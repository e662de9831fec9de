#include "automix/directivity_mix.h"

#include <algorithm>

namespace rotunda {
namespace {

// Inside the promised tolerance, since the bands' edges blur in the rendered sound.
constexpr double free_imbalance = 0.7 * balance_tolerance;
constexpr double imbalance_fine = 0.5;
// Headphones and AmbiX hear a track from the centre, where it should keep half its treble.
constexpr double least_centre_treble = 0.5;
constexpr double dullness_fine = 0.5;

double dullness_at_centre(const Radiator& radiator) {
  constexpr int first_band = 14;  // from 2.3 kHz, where the lobes begin to tell
  double power = 0;
  for (int band = first_band; band < bark_bands; ++band) {
    power += std::pow(directivity_response(radiator, {}, hertz_in_band(band, 0.5)), 2);
  }
  const double ahead = std::pow(directivity_response(radiator, {}, 0), 2);
  const double mean = power / (bark_bands - first_band) / ahead;
  return radiator.weight * std::max(0.0, least_centre_treble - mean);
}

}  // namespace

void SideEnergies::add(const BarkValues& energy, const BarkValues& left_shares) {
  for (int band = 0; band < bark_bands; ++band) {
    left[band] += energy[band] * left_shares[band];
    right[band] += energy[band] * (1 - left_shares[band]);
  }
}

void SideEnergies::add(const SideEnergies& other) {
  for (int band = 0; band < bark_bands; ++band) {
    left[band] += other.left[band];
    right[band] += other.right[band];
  }
}

Balance SideEnergies::balance() const {
  const auto between = [this](double from, double to) {
    double on_left = 0;
    double on_right = 0;
    for (int band = 0; band < bark_bands; ++band) {
      if (bark_lower_edges[band] < from || bark_lower_edges[band] >= to) continue;
      on_left += left[band];
      on_right += right[band];
    }
    return balance_of(on_left, on_right);
  };
  Balance result{.overall = between(0, HUGE_VAL)};
  for (std::size_t index = 0; index < balance_edges.size(); ++index) {
    const bool is_last = index + 1 == balance_edges.size();
    result.bands[index] =
        between(balance_edges[index], is_last ? HUGE_VAL : balance_edges[index + 1]);
  }
  return result;
}

BarkValues energy_between(const Energies& track, double from, double to) {
  const auto frame_at = [&](double share) {
    return static_cast<std::size_t>(share * static_cast<double>(track.frames.size()));
  };
  BarkValues sum{};
  for (std::size_t frame = frame_at(from); frame < frame_at(to); ++frame) {
    for (int band = 0; band < bark_bands; ++band) sum[band] += track.frames[frame][band];
  }
  return sum;
}

DirectivityMix::DirectivityMix(const Analysis& analysis, const MaskingModel& model,
                               const DirectivityRig& rig, int stretch, int count)
    : rig_(&rig),
      score_(model, model.sounding_frames() * stretch / count,
             model.sounding_frames() * (stretch + 1) / count, rig.outputs()) {
  for (const Energies& track : analysis.tracks) {
    tracks_.push_back({energy_between(track, 1.0 * stretch / count, (stretch + 1.0) / count)});
  }
}

void DirectivityMix::place(int track, const RadiatedTrack& radiated) {
  const OutputShares shares = rig_->shares(radiated);
  score_.place(track, shares);
  tracks_[track].left_shares = rig_->left_shares(shares);
  tracks_[track].dullness = dullness_at_centre(radiated.radiator);
}

SideEnergies DirectivityMix::sides() const {
  SideEnergies sum;
  for (const Track& track : tracks_) sum.add(track.energy, track.left_shares);
  return sum;
}

double DirectivityMix::cost(const SideEnergies& elsewhere) const {
  double sum = score_.total();
  for (const Track& track : tracks_) sum += dullness_fine * track.dullness;
  if (!rig_->has_two_sides()) return sum;
  SideEnergies whole = sides();
  whole.add(elsewhere);
  const Balance balance = whole.balance();
  const auto fine = [](double figure) {
    return imbalance_fine * std::max(0.0, std::abs(figure - 0.5) - free_imbalance);
  };
  for (const double figure : balance.bands) sum += fine(figure);
  return sum + fine(balance.overall);
}

}  // namespace rotunda
