#include "mix/spectral_bus.h"

namespace rotunda {

void SpectralBus::reserve(Layer& layer, int channels) {
  for (auto& channel : std::span(layer.channels).first(channels)) {
    if (!channel) channel = std::make_unique<Channel>(framing_);
  }
}

void SpectralBus::step(std::int64_t step, std::span<FrameWorker* const> workers) {
  step_ = step;
  const int hop_steps = framing_.hop / step_frames;
  const int steps_left = hop_steps - static_cast<int>(step % hop_steps);
  if (steps_left == hop_steps) {
    frame_end_ = step * step_frames;
    expected_ = synthesised_;
    synthesised_ = 0;
    for (FrameWorker* worker : workers) {
      worker->jobs_ = worker->begin_frame();
      worker->done_ = 0;
    }
  }

  int jobs = 0;
  for (const FrameWorker* worker : workers) jobs += worker->jobs_ - worker->done_;
  jobs += jobs > 0 ? std::max(expected_, touched_) : touched_;
  int budget = steps_left == 1 ? INT32_MAX : (jobs + steps_left - 1) / steps_left;
  for (FrameWorker* worker : workers) {
    for (; budget > 0 && worker->done_ < worker->jobs_; --budget) worker->work(worker->done_++);
  }
  // Any budget that is left means that every source has been added in.
  finish(field_, budget);
  finish(points_, budget);
}

void SpectralBus::finish(Layer& layer, int& budget) {
  for (int index = 0; budget > 0 && touched_ > 0 && index < layer.count; ++index) {
    Channel& channel = *layer.channels[index];
    if (!channel.touched) continue;
    synthesise(channel.sum, channel.future);
    channel.sum.clear();
    channel.touched = false;
    channel.sounds_until = frame_end_ + framing_.latency();
    --touched_;
    --budget;
    ++synthesised_;
  }
}

Spectrum& SpectralBus::touch(Layer& layer, int channel) {
  Channel& found = *layer.channels[channel];
  touched_ += found.touched ? 0 : 1;
  found.touched = true;
  layer.count = std::max(layer.count, channel + 1);
  return found.sum;
}

void SpectralBus::run(Layer& layer, Signal* speakers, Slice slice) {
  for (int index = 0; index < layer.count; ++index) {
    Channel& channel = *layer.channels[index];
    if (step_ * step_frames < channel.sounds_until) drain(channel.future, speakers[index], slice);
  }
}

}  // namespace rotunda
