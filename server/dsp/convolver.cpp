#include "dsp/convolver.h"

#include "dsp/kernels.h"
#include "dsp/reverb_kernels.h"

namespace rotunda {

Convolver::Stage::Stage(const PartitionedResponse::Stage& cut)
    : parts(cut.parts),
      steps(cut.block / step_frames),
      fft(2 * cut.block),
      past(parts.size(), Spectrum(fft.bins())),
      sum(fft.bins()),
      output(steps) {}

// 19 has no factor in common with any block, and keeps the first dozen turns' FFTs apart.
Convolver::Convolver(std::shared_ptr<const PartitionedResponse> response, int turn)
    : response_(std::move(response)), clock_(19U * turn) {
  for (const auto& cut : response_->stages) stages_.push_back(std::make_unique<Stage>(cut));
  history_.resize(stages_.empty() ? 1 : 2 * stages_.back()->steps);
}

void Convolver::run(const Signal& in, Signal& out, Slice slice) {
  if (slice.begin == 0) begin_step();
  float* now = recent_[1].data();
  kernels.admit(in.data() + slice.begin, recent_[1], slice);
  if (std::any_of(now + slice.begin, now + slice.end, [](float sample) { return sample != 0; })) {
    // By then every stage holds only zeros, so it may stop and start anywhere in its round.
    steps_to_sleep_ = response_->frames / step_frames + 2 * static_cast<int>(history_.size()) + 2;
  }
  if (asleep()) {
    out = {};
  } else {
    reverb_kernels.filter(now, response_->head, rest_, out, slice);
  }
}

void Convolver::begin_step() {
  history_[clock_++ & (history_.size() - 1)] = recent_[0] = recent_[1];
  rest_ = {};
  if (asleep()) return;
  --steps_to_sleep_;
  for (const auto& each : stages_) {
    Stage& stage = *each;
    const auto parts = static_cast<int>(stage.parts.size());
    if (stage.steps == 1) {
      analyse(stage);
      multiply(stage, 0, parts);
      synthesise(stage);
      rest_ = stage.output[0];
      continue;
    }
    // While one block plays, the next is made: an FFT, the products, and an inverse FFT.
    const auto phase = static_cast<int>(clock_ & (stage.steps - 1));
    kernels.add_scaled(stage.output[phase], {1, 0}, rest_, {});
    if (phase == 0) {
      analyse(stage);
    } else if (phase == stage.steps - 1) {
      synthesise(stage);
    } else {
      const int shares = stage.steps - 2;
      multiply(stage, parts * (phase - 1) / shares, parts * phase / shares);
    }
  }
}

void Convolver::analyse(Stage& stage) {
  const unsigned first = clock_ - 2 * stage.steps;
  for (int step = 0; step < 2 * stage.steps; ++step) {
    std::ranges::copy(history_[(first + step) & (history_.size() - 1)].samples,
                      stage.fft.frame() + step * step_frames);
  }
  stage.newest = (stage.newest == 0 ? static_cast<int>(stage.past.size()) : stage.newest) - 1;
  stage.fft.forward(stage.past[stage.newest]);
}

void Convolver::multiply(Stage& stage, int first_part, int end_part) {
  const auto count = static_cast<int>(stage.past.size());
  for (int part = first_part; part < end_part; ++part) {
    const int index = stage.newest + part;
    reverb_kernels.add_product(stage.past[index < count ? index : index - count], stage.parts[part],
                               stage.sum);
  }
}

// Overlap-save: the frame's first half has wrapped round, and its second is the block.
void Convolver::synthesise(Stage& stage) {
  stage.fft.inverse(stage.sum);
  stage.sum.clear();
  for (int step = 0; step < stage.steps; ++step) {
    std::copy_n(stage.fft.frame() + (stage.steps + step) * step_frames, step_frames,
                stage.output[step].data());
  }
}

}  // namespace rotunda
