#include "mix/outputs/noise_walk.h"

namespace rotunda {
namespace {

// Unlike any source's, so that the two add by power.
constexpr std::uint32_t walk_seed = 0x70696e6b;

bool has_speaker(const OutputTuning& tuning, int channel) {
  return channel >= 0 && channel < tuning.count &&
         tuning.channels[channel].use == OutputTuning::Channel::Use::speaker;
}

}  // namespace

NoiseWalk::NoiseWalk(double rate)
    : generator_(make_pink_noise(rate, walk_seed)),
      fade_steps_(steps_in(fade_milliseconds, rate)) {}

void NoiseWalk::obey(NoiseCommand command) {
  channel_ = command.speaker - 1;
  walking_ = command.walk;
  busy_ = true;
}

void NoiseWalk::move_on(const OutputTuning& tuning) {
  steps_stayed_ = 0;
  for (int tried = 0; walking_ && tried < most_speakers; ++tried) {
    channel_ = (channel_ + 1) % most_speakers;
    if (has_speaker(tuning, channel_)) return;
  }
  channel_ = -1;
  walking_ = false;
}

void NoiseWalk::advance(const OutputTuning& tuning) {
  if (!busy_) return;
  if (!has_speaker(tuning, channel_) || (walking_ && ++steps_stayed_ >= tuning.walk_steps))
    move_on(tuning);
  sounding.set(static_cast<float>(channel_ + 1));
  walking.set(walking_ ? 1 : 0);

  const auto gain = static_cast<float>(tuning.noise_level / generator_level);
  busy_ = channel_ >= 0;
  count_ = tuning.channels.size();
  for (std::size_t index = 0; index < count_; ++index) {
    gains_[index].aim(static_cast<int>(index) == channel_ ? gain : 0, fade_steps_);
    gains_[index].advance();
    busy_ = busy_ || !gains_[index].settled();
  }
  generator_->render(noise_);
}

void NoiseWalk::add_to(Buses& buses, Slice slice) const {
  for (std::size_t index = 0; busy_ && index < count_; ++index) {
    const Ramp gain = gains_[index].ramp();
    if (gain.start != 0 || gain.slope != 0)
      kernels.add_scaled(noise_, gain, buses.speakers[index], slice);
  }
}

}  // namespace rotunda
