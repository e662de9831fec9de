// What the scatter node does with one frame.

#include "dsp/kernels.h"
#include "nodes/scatter/scatter.h"

namespace rotunda {

void Scatter::analyse_carrier() {
  carrier_due_ = false;
  spectral_bus->analyse(pasts_[0], spectrum_);
  if (jobs_[panning] > 0 && !placer_.pattern_known()) {
    const auto frames_per_millisecond = static_cast<float>(rate_ / (1000 * framing_.hop));
    for (int band = 0; band < bands_.count(); ++band) {
      delays_[band] =
          static_cast<int>(std::lrint(placer_.delay_milliseconds(band) * frames_per_millisecond));
    }
  }
  delay_.process(spectrum_, bands_, delays_, settings_->number({scatter_parameters, "feedback"}));
  constexpr double time_constants_in_60_decibels = 13.8;
  const double smear = settings_->number({scatter_parameters, "smear"});
  smear_.process(spectrum_, kept_per_frame(smear / time_constants_in_60_decibels, framing_, rate_));
  if (pattern_ == Pattern::self) placer_.listen(spectrum_, spectral_bus->frame_end());
  if (curve_placer_.in_use()) {
    curve_placer_.live().listen(spectrum_, unmuted_power_ * spectral_bus->power_scale(),
                                heard_.data());
  }
}

void Scatter::analyse_modulator(int side) {
  spectral_bus->analyse(pasts_[1 + side], modulator_);
  if (pattern_ == Pattern::cross && side == 0)
    placer_.listen(modulator_, spectral_bus->frame_end());
  if (image_share_ == 0) return;
  const double response = settings_->number({scatter_parameters, "response"});
  image_.follow(side, modulator_, kept_per_frame(response, framing_, rate_));
  if (side == 0) return;
  image_.work_out_shares(settings_->number({scatter_parameters, "exaggerate"}),
                         settings_->number({scatter_parameters, "gate"}));
  const std::array sides{placer_.to_room(placer_.in_image(1)),
                         placer_.to_room(placer_.in_image(-1))};
  image_gains_.aim(0, sides, scene_->rig->panner(scene_->panner), scene_->placement, keep_);
  image_gains_.end_frame();
}

void Scatter::pan_bands(int run) {
  if (image_share_ == 1) return;
  const int first = run * bands_in_a_job;
  const int count = std::min(bands_in_a_job, bands_.count() - first);
  std::array<Vector, bands_in_a_job> positions;
  const Panner* panner = &scene_->rig->panner(scene_->panner);
  if (curve_placer_.in_use()) {
    curve_placer_.set_stage(*scene_);
    panner = &curve_placer_.panner();
    for (int index = 0; index < count; ++index)
      positions[index] = curve_placer_.position(first + index);
  } else {
    placer_.place(first, std::span(positions).first(count));
  }
  gains_.aim(first, std::span(positions).first(count), *panner, scene_->placement, keep_);
  if (run + 1 == jobs_[panning]) gains_.end_frame();
}

void Scatter::mix_into(int channel) {
  const bool by_band = image_share_ < 1 && gains_.sounds_on(channel);
  const bool by_image = image_share_ > 0 && image_gains_.sounds_on(channel);
  if (!by_band && !by_image) return;
  float* __restrict powers = bin_powers_.data();
  if (by_band) {
    gains_.write_powers(channel, power_ * (1 - image_share_), band_powers_.data());
    kernels.fill_bands(band_powers_.data(), bands_.edges(), powers);
  } else {
    std::fill_n(powers, spectrum_.bins, 0.0F);
  }
  if (by_image) {
    std::array<float, 2> sides = {};
    image_gains_.write_powers(channel, power_ * image_share_, sides.data());
    // Gains of opposite signs would cancel here, so only their sizes count.
    const float to_left = std::abs(sides[0]);
    const float to_right = std::abs(sides[1]);
    const float* __restrict left = image_.shares(0);
    const float* __restrict right = image_.shares(1);
    for (int bin = 0, bins = spectrum_.bins; bin < bins; ++bin) {
      powers[bin] += left[bin] * to_left + right[bin] * to_right;
    }
  }
  Spectrum& sum = spectral_bus->speaker(channel);
  if (by_image) {
    kernels.add_by_powers(spectrum_, bin_powers_.padded(), sum, 0, spectrum_.bins);
    return;
  }
  // Most bands are usually on other speakers.
  bands_.for_each_run(band_powers_.data(), [&](int first_bin, int end_bin) {
    kernels.add_by_powers(spectrum_, bin_powers_.padded(), sum, first_bin, end_bin);
  });
}

Vector Scatter::shown_position(int band) {
  if (curve_placer_.in_use()) return curve_placer_.position(band);
  if (pattern_ != Pattern::stereo) return placer_.to_room(placer_.in_pattern(band));
  return placer_.to_room(
      placer_.in_image(bands_.mean(image_.shares(0), band) - bands_.mean(image_.shares(1), band)));
}

// With more bands than dots, each dot stands for a run of them.
void Scatter::show_dots() {
  constexpr double pictures_a_second = 25;
  frames_until_shown_ = static_cast<int>(std::lround(rate_ / (pictures_a_second * framing_.hop)));
  kernels.follow_power(spectrum_, 0, heard_.data());
  if (curve_placer_.in_use()) curve_placer_.set_stage(*scene_);
  curve_placer_.show();
  const auto count = static_cast<int>(shown_.size());
  for (int dot = 0; dot < count; ++dot) {
    const int first = dot * bands_.count() / count;
    const int end = (dot + 1) * bands_.count() / count;
    float energy = 0;
    for (int band = first; band < end; ++band) {
      energy += bands_.mean(heard_.data(), band) * bands_.width(band);
    }
    const Vector point = shown_position((first + end) / 2);
    ShownDot& shown = shown_[dot];
    shown.x.set(static_cast<float>(point.x));
    shown.y.set(static_cast<float>(point.y));
    shown.z.set(static_cast<float>(point.z));
    shown.level.rise_or_fall(std::sqrt(energy * power_ * spectral_bus->power_scale()), 0.7F);
  }
  shown_turns_.set(static_cast<float>(placer_.turns()));
}

BandDots Scatter::dots() const {
  BandDots picture{.turns = shown_turns_.get()};
  for (const auto& [x, y, z, level] : shown_) {
    picture.dots.push_back({x.get(), y.get(), z.get(), level.get()});
  }
  return picture;
}

}  // namespace rotunda
