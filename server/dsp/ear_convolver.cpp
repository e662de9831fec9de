#include "dsp/ear_convolver.h"

#include <numbers>

#include "dsp/kernels.h"

namespace rotunda {

EarInput::EarInput(const EarFraming& framing)
    : frames_(framing.size), stride_hops_(framing.stride() / ear_hop) {
  const int hops = (most_ear_partitions - 1) * stride_hops_ + 1;
  spectra_.assign(hops, Spectrum(framing.bins()));
  memory_steps_ = framing.size / step_frames + (hops + 1) * ear_hop_steps;
}

void EarInput::write(const Signal& in, Ramp gain, std::int64_t step, Slice slice) {
  if (gain.start == 0 && gain.slope == 0 && !sounding(step)) return;
  Signal scaled = in;
  if (kernels.scale_guarded(scaled, gain, slice) > 0) silent_from_ = step + 1 + memory_steps_;
  float* place = frames_.data() + ((step * step_frames) & (frames_.size() - 1));
  std::copy_n(scaled.data() + slice.begin, slice.size(), place + slice.begin);
}

std::array<const Spectrum*, most_ear_partitions> EarInput::analyse(PairFft& fft,
                                                                   const Spectrum& turns) {
  const auto count = static_cast<int>(spectra_.size());
  newest_ = (newest_ == 0 ? count : newest_) - 1;
  ear_kernels.untangle(fft.forward(frames_), turns, spectra_[newest_]);
  std::array<const Spectrum*, most_ear_partitions> inputs = {};
  for (int partition = 0; partition < most_ear_partitions; ++partition) {
    const int index = newest_ + partition * stride_hops_;
    inputs[partition] = &spectra_[index < count ? index : index - count];
  }
  return inputs;
}

EarBus::EarBus(const EarFraming& framing)
    : analyser_(framing.bins()),
      turns_(framing.bins()),
      fft_(framing.size),
      sums_(framing, 2),
      spectrum_(fft_.bins()) {
  for (int bin = 0; bin < turns_.bins; ++bin) {
    const double angle = std::numbers::pi * bin / turns_.bins;
    turns_.real[bin] = static_cast<float>(-0.5 * std::sin(angle));
    turns_.imaginary[bin] = static_cast<float>(-0.5 * std::cos(angle));
  }
}

void EarBus::add(EarInput& input, EarPass pass) {
  pass.inputs = input.analyse(analyser_, turns_);
  sums_.use(2);
  kernels_.convolve(pass, sums_);
}

void EarBus::synthesise(std::int64_t step) {
  outputs_ = {};
  const int bins = fft_.size() / 2;
  const float* newest = fft_.frame() + ((step * step_frames - ear_hop) & (fft_.size() - 1));
  // What the filters of the hop's start give fades into what those of its end give.
  constexpr std::array<Ramp, 2> fades{{{1, -1.0F / ear_hop}, {0, 1.0F / ear_hop}}};
  for (int side = 0; side < sums_.partitions; ++side) {
    for (int ear = 0; ear < 2; ++ear) {
      std::copy_n(sums_.row(side, ear), bins, spectrum_.real.data());
      std::copy_n(sums_.row(side, ear) + bins, bins, spectrum_.imaginary.data());
      fft_.inverse(spectrum_);
      for (int part = 0; part < ear_hop_steps; ++part) {
        Signal frames;
        std::copy_n(newest + part * step_frames, step_frames, frames.data());
        const Ramp fade{fades[side].at(part * step_frames), fades[side].slope};
        kernels.add_scaled(frames, fade, outputs_[ear][part], {});
      }
    }
  }
  sums_.use(0);
}

}  // namespace rotunda
