// The scatter node's life, and the timetable of its frames.

#include "nodes/scatter/scatter.h"

#include <numeric>
#include <utility>

#include "dsp/state_list.h"
#include "mix/buses.h"
#include "nodes/node_type.h"

namespace rotunda {

Scatter::Scatter(const NodeSetup& setup)
    : rate_(setup.rate),
      framing_(framing_of(setup.values)),
      bands_(bands_of(setup.values, rate_)),
      pasts_{FrameRing(framing_), FrameRing(framing_), FrameRing(framing_)},
      spectrum_(framing_.bins()),
      modulator_(framing_.bins()),
      delays_(bands_.count()),
      delay_(framing_.bins(), std::lround(longest_band_delay / 1000 * rate_ / framing_.hop)),
      smear_(framing_, setup.source_number),
      placer_(bands_, framing_, rate_),
      curve_placer_(setup.values, rate_, setup.source_number, setup.buses.automix),
      gains_(bands_.count(), setup.buses.ambisonic_order > 0),
      image_(framing_.bins()),
      image_gains_(2, setup.buses.ambisonic_order > 0),
      band_powers_(bands_.count()),
      bin_powers_(framing_.bins()),
      shown_(std::min(bands_.count(), most_band_dots)),
      heard_(framing_.bins()) {
  spectral_bus = setup.buses.spectral(framing_);
  frame_worker = this;
  feed = &feed_;
  state_numbers = 16 + LiveCurve::state_numbers;
  feed_.unmask_voice = &curve_placer_.live().voice();
  feed_.dry = feed_.direct = &late_;
  // The last of its input passes through a whole frame, then it fades, and that frame sounds.
  tail = 2 * framing_.latency() + 2 * steps_in(fade_milliseconds, rate_) * step_frames;
}

void Scatter::prepare(const Demands& demands) {
  spectral_bus->reserve(demands.channels);
  gains_.reserve(demands.channels);
  image_gains_.reserve(demands.channels);
}

void Scatter::configure(const Settings& settings, int steps) {
  settings_ = &settings;
  level_.aim(level_of<scatter_parameters>(settings), steps);
  placer_.configure(settings, steps == 0);
  curve_placer_.configure(settings);
}

void Scatter::leave(int steps) {
  steps_until_leaving_ = steps + framing_.size / step_frames;
  curve_placer_.leave();
}

int Scatter::step(const Scene& scene) {
  scene_ = &scene;
  retuned_ = retuned_ || scene.jump_steps > 0;
  if (steps_until_leaving_ == 1) {
    presence_.aim(0, steps_in(fade_milliseconds, rate_));  // echoes must not be cut off
  }
  steps_until_leaving_ = std::max(0, steps_until_leaving_ - 1);
  if (scene.moved || feed_.moves == 0) {
    const int steps = std::max(scene.glide_steps, steps_in(fade_milliseconds, rate_));
    loss_.aim(scene.loss_at(scene.placement.position), feed_.moves == 0 ? 0 : steps);
  }
  const int patience = advance_all(level_, presence_, loss_);
  scene.tell(feed_, scene.placement.position, level_.value() * presence_.value());
  return steps_until_leaving_ > 0 ? 1 : patience;
}

void Scatter::run(Slice slice) {
  spectral_bus->remember(pasts_[0], *inlets[0], slice);
  spectral_bus->recall(pasts_[0], late_, slice);
  // A modulator's past needs no more writing once it is all silence.
  const bool modulated = inlets[1] != &silence || inlets[2] != &silence;
  unmodulated_frames_ =
      modulated ? 0 : std::min(unmodulated_frames_ + slice.size(), 4 * framing_.size);
  if (unmodulated_frames_ == 4 * framing_.size) return;
  for (const int inlet : {1, 2}) spectral_bus->remember(pasts_[inlet], *inlets[inlet], slice);
}

void Scatter::keep_state(StateList& state) {
  placer_.keep_state(state);
  curve_placer_.keep_state(state);
  smear_.keep_state(state, carrier_due_);
  // Showing is a job, and the count of jobs settles on which step each is done.
  state.keep("showing", frames_until_shown_);
}

int Scatter::begin_frame() {
  carrier_due_ = true;
  pattern_ = settings_->choice<Pattern>({scatter_parameters, "pattern"});
  const float level = feed_.level * loss_.value();
  power_ = level * level;
  const float fader = scene_->fader * loss_.value() *
                      gain_from_decibels(settings_->number({scatter_parameters, "gain"}));
  unmuted_power_ = fader * fader;
  const bool panned = curve_placer_.begin_frame(*scene_, fresh_);
  // Three time constants make the glide, and it is never so short as to click.
  const double glide =
      std::max(fade_milliseconds, 1000 * scene_->glide_steps * step_frames / rate_);
  keep_ = std::exchange(fresh_, false) ? 0 : kept_per_frame(glide / 3, framing_, rate_);
  const bool moved = placer_.begin_frame(*scene_) || panned;
  unsettled_ = std::exchange(retuned_, false) || moved ? 1 : unsettled_ * keep_;
  const float image_wanted = pattern_ == Pattern::stereo ? 1 : 0;
  image_share_ = image_wanted + (image_share_ - image_wanted) * keep_;
  if (std::abs(image_share_ - image_wanted) < 1e-10F) image_share_ = image_wanted;

  jobs_[carrier] = 1;
  jobs_[modulators] = image_share_ > 0 ? 2 : pattern_ == Pattern::cross ? 1 : 0;
  const bool settled = unsettled_ < BandGains::inaudible / 100;
  jobs_[panning] = settled ? 0 : (bands_.count() + bands_in_a_job - 1) / bands_in_a_job;
  jobs_[mixing] =
      power_ > 0 ? (scene_->rig->channel_count + speakers_in_a_job - 1) / speakers_in_a_job : 0;
  jobs_[showing] = --frames_until_shown_ <= 0 ? 1 : 0;
  return std::reduce(jobs_.begin(), jobs_.end());
}

void Scatter::work(int job) {
  int stage = carrier;
  while (job >= jobs_[stage]) job -= jobs_[stage++];
  if (stage == carrier) analyse_carrier();
  if (stage == modulators) analyse_modulator(job);
  if (stage == panning) pan_bands(job);
  if (stage == showing) show_dots();
  if (stage != mixing) return;
  // The last job also takes speakers that have gone, whose gains are still dying away.
  const int known = std::max(gains_.channel_count(), image_gains_.channel_count());
  const int end = job + 1 == jobs_[mixing] ? known : std::min(known, (job + 1) * speakers_in_a_job);
  for (int channel = job * speakers_in_a_job; channel < end; ++channel) mix_into(channel);
}

extern const NodeType scatter_node{
    .name = "scatter",
    .help = "Puts each band of a signal in its own place in the room.",
    .parameters = scatter_parameters,
    .inlets = "in modulator modulator_right",
    .joining = NodeType::Joining::separate,
    .make = make_node<Scatter>,
    .latency = framing_latency,
    .expand = scatter_preset,
};

}  // namespace rotunda
