#include "dsp/partitioned_response.h"

#include "dsp/fft.h"

namespace rotunda {

PartitionedResponse::PartitionedResponse(std::span<const float> samples)
    : frames(static_cast<int>(samples.size())) {
  std::copy_n(samples.data(), std::min(frames, step_frames), head.data());
  // Each later stage starts two of its blocks in: one to fill, and one to be worked on.
  constexpr std::array blocks{step_frames, 8 * step_frames, 64 * step_frames};
  int start = step_frames;
  for (std::size_t index = 0; start < frames; ++index) {
    const int block = blocks[index];
    const int end = index + 1 < blocks.size() ? std::min(frames, 2 * blocks[index + 1]) : frames;
    Stage& stage = stages.emplace_back(Stage{block, {}});
    Fft fft(2 * block);
    for (; start < end; start += block) {
      std::fill_n(fft.frame(), fft.size(), 0.0F);
      for (int frame = 0; frame < std::min(block, end - start); ++frame) {
        fft.frame()[frame] = samples[start + frame] / static_cast<float>(fft.size());
      }
      fft.forward(stage.parts.emplace_back(fft.bins()));
    }
  }
}

}  // namespace rotunda
