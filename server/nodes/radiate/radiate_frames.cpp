// What the radiate node does with one frame.

#include <numeric>
#include <utility>

#include "nodes/radiate/radiate.h"

namespace rotunda {
namespace {

constexpr int radiated_speakers_in_a_job = 4;

}  // namespace

// Moves the radiator on to the middle of this frame. True if the responses must be made again.
bool Radiate::follow_changes() {
  path_.begin_frame(*scene_, scene_->latency - framing_.latency() + framing_.size / 2);
  const float depth = automix_depth();
  Radiator radiator = radiator_of(*settings_);
  radiator.position = scene_->placement.position + path_.offset() * depth;
  radiator.rolloff = scene_->rolloff;
  radiator.weight *= depth;
  steering_.steer(*settings_, path_, buses_.listener.position, radiator);

  Placement placement = scene_->placement;
  placement.position = radiator.position;
  const bool panned =
      radiator.weight < 1 && pan_filter_.begin_frame(*settings_, std::exchange(edited_, false),
                                                     buses_.automix.depth(), placement);
  if (!std::exchange(retuned_, false) && !panned && radiator == radiator_) return false;
  radiator_ = radiator;
  speakers_.begin(radiator, *scene_->rig, scene_->loss_at(radiator.position));
  show(radiator);
  return true;
}

int Radiate::begin_frame() {
  gain_ = feed_.level;
  keep_ =
      gliding_frames_ > 0 ? glide_keep_ : kept_per_frame(fade_milliseconds / 3, framing_, rate_);
  gliding_frames_ = std::max(0, gliding_frames_ - 1);
  if (std::exchange(fresh_, false)) keep_ = 0;

  const bool changed = follow_changes();
  const int channels = speakers_.channel_count();
  const ListeningPoint::Seat head{buses_.listener.present, buses_.listener.position, feed_.solo};
  jobs_[analysis] = 1;
  jobs_[panning] = changed && radiator_.weight < 1 ? PanFilter::jobs : 0;
  jobs_[shaping] = changed ? channels : 0;
  jobs_[balancing] = changed ? 1 : 0;
  jobs_[phones] = phones_.begin_frame(head, changed) ? 1 : 0;
  jobs_[ambisonics] = centre_ && centre_->begin_frame({true, {}, false}, changed) ? 1 : 0;
  jobs_[mixing] = (channels + radiated_speakers_in_a_job - 1) / radiated_speakers_in_a_job;
  return std::reduce(jobs_.begin(), jobs_.end());
}

void Radiate::work(int job) {
  int stage = analysis;
  while (job >= jobs_[stage]) job -= jobs_[stage++];
  if (stage == analysis) spectral_bus->analyse(past_, spectrum_);
  if (stage == panning) pan_filter_.pan(job, *scene_, speakers_.pan_points());
  if (stage == shaping) speakers_.shape(job, pan_filter_);
  if (stage == balancing) speakers_.balance();
  if (stage == phones || stage == ambisonics) {
    ListeningPoint& point = stage == ambisonics && centre_ ? *centre_ : phones_;
    point.work(radiator_, speakers_.correction(), spectrum_, keep_, *spectral_bus);
  }
  if (stage == mixing) mix(job);
}

void Radiate::mix(int job) {
  // The level goes in once, and after the listeners, who apply it for themselves.
  if (const float gain = gain_; job == 0 && gain != 1) {
    for (float* part : {spectrum_.real.data(), spectrum_.imaginary.data()}) {
      for (float& value : std::span(part, spectrum_.bins)) value *= gain;
    }
  }
  const int first = job * radiated_speakers_in_a_job;
  const int end = std::min(speakers_.channel_count(), first + radiated_speakers_in_a_job);
  for (int channel = first; channel < end; ++channel) {
    speakers_.mix(channel, gain_ > 0 ? &spectrum_ : nullptr, keep_, *spectral_bus);
  }
}

}  // namespace rotunda
