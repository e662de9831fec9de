#include "mix/outputs/speaker_mix.h"

namespace rotunda {

void SpeakerMix::aim(std::span<const float> weights, int steps) {
  count_ = std::max(count_, weights.size());
  for (std::size_t index = 0; index < count_; ++index)
    weights_[index].aim(index < weights.size() ? weights[index] : 0, steps);
  moving_ = true;
}

void SpeakerMix::advance() {
  if (!moving_) return;
  moving_ = false;
  for (Smoother& weight : std::span(weights_).first(count_)) {
    weight.advance();
    moving_ = moving_ || !weight.settled();
  }
  while (!moving_ && count_ > 0 && weights_[count_ - 1].value() == 0) --count_;
}

void SpeakerMix::add_to(Signal& sum, const SpeakerSignals& bus, Slice slice) const {
  for (std::size_t index = 0; index < count_; ++index) {
    const Ramp weight = weights_[index].ramp();
    if (weight.start != 0 || weight.slope != 0) kernels.add_scaled(bus[index], weight, sum, slice);
  }
}

}  // namespace rotunda
