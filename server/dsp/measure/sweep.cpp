#include "dsp/measure/sweep.h"

#include <bit>
#include <complex>

#include "dsp/decibels.h"
#include "dsp/fft.h"
#include "dsp/measure/response_curve.h"

namespace rotunda {
namespace {

constexpr double sweep_bottom_hertz = 14;

double sweep_top_hertz(double rate) { return std::min(22000.0, 0.47 * rate); }

Spectrum padded_spectrum(Fft& fft, std::span<const float> samples) {
  std::fill_n(fft.frame(), fft.size(), 0.0F);
  std::ranges::copy(samples, fft.frame());
  Spectrum spectrum(fft.bins());
  fft.forward(spectrum);
  return spectrum;
}

}  // namespace

Sweep make_sweep(double rate, double seconds, double level) {
  Sweep sweep{rate, std::vector<float>(std::lround(rate * seconds))};
  const double growth = seconds / std::log(sweep_top_hertz(rate) / sweep_bottom_hertz);  // s
  const double fade_in = std::max(0.03, 0.4 * growth);
  const double fade_out = std::max(0.008, 0.1 * growth);
  const double peak = gain_from_decibels(level);
  for (int frame = 0; frame < std::ssize(sweep.samples); ++frame) {
    const double time = frame / rate;
    const double turns = sweep_bottom_hertz * growth * std::expm1(time / growth);
    const double fade = cosine_rise(time / fade_in) * cosine_rise((seconds - time) / fade_out);
    sweep.samples[frame] = static_cast<float>(peak * fade * std::sin(2 * std::numbers::pi * turns));
  }
  return sweep;
}

void filter_sweep(Sweep& sweep, EqualiserBand::Shape shape, double hertz) {
  EqualiserBand band;
  band.aim(shape, hertz / sweep.rate, std::numbers::sqrt2 / 2, 0, 0);
  Signal step{};
  for (int first = 0; first < std::ssize(sweep.samples); first += step_frames) {
    const int count = std::min(step_frames, static_cast<int>(sweep.samples.size()) - first);
    std::copy_n(&sweep.samples[first], count, step.data());
    band.advance();
    band.process(step, {0, count});
    std::copy_n(step.data(), count, &sweep.samples[first]);
  }
}

Impulse deconvolve(const Sweep& sweep, std::span<const float> recording) {
  Fft fft(static_cast<int>(std::bit_ceil(recording.size() + sweep.samples.size())));
  const Spectrum played = padded_spectrum(fft, sweep.samples);
  Spectrum heard = padded_spectrum(fft, recording);
  const auto bin_of = [](const Spectrum& spectrum, int bin) {
    return std::complex<double>(spectrum.real[bin], spectrum.imaginary[bin]);
  };
  const double bin_hertz = sweep.rate / fft.size();
  const double top = sweep_top_hertz(sweep.rate);
  // The sweep is pink, so its power at 1 kHz says what to expect elsewhere. A little of that is
  // added to the divisor, or noise would be blown up where the fades leave nothing.
  const double pink = 1000 * std::norm(bin_of(played, static_cast<int>(1000 / bin_hertz)));
  for (int bin = 0; bin < fft.bins(); ++bin) {
    const double hertz = std::max(bin * bin_hertz, 1.0);
    const double band = cosine_rise((hertz - 6) / 10) * cosine_rise((top - hertz) / (0.2 * top));
    const std::complex<double> known = bin_of(played, bin);
    const std::complex<double> ratio = bin_of(heard, bin) * std::conj(known) * band /
                                       ((std::norm(known) + 1e-3 * pink / hertz) * fft.size());
    heard.real[bin] = static_cast<float>(ratio.real());
    heard.imaginary[bin] = static_cast<float>(ratio.imag());
  }
  fft.inverse(heard);
  return {sweep.rate, {fft.frame(), fft.frame() + fft.size()}};
}

std::vector<float> band_envelope(const Impulse& impulse, double lowest, double highest) {
  Fft fft(static_cast<int>(impulse.samples.size()));
  Spectrum direct = padded_spectrum(fft, impulse.samples);
  Spectrum turned(fft.bins());  // by a quarter of a cycle
  for (int bin = 0; bin < fft.bins(); ++bin) {
    const double hertz = bin * impulse.rate / fft.size();
    const auto gain = static_cast<float>(cosine_rise(hertz / (2 * lowest)) *
                                         cosine_rise(1.5 - hertz / highest) / fft.size());
    direct.real[bin] *= gain;
    direct.imaginary[bin] *= gain;
    turned.real[bin] = direct.imaginary[bin];
    turned.imaginary[bin] = -direct.real[bin];
  }
  fft.inverse(direct);
  std::vector<float> envelope(fft.frame(), fft.frame() + fft.size());
  fft.inverse(turned);
  for (int frame = 0; frame < fft.size(); ++frame)
    envelope[frame] = std::hypot(envelope[frame], fft.frame()[frame]);
  return envelope;
}

}  // namespace rotunda
