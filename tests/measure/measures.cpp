#include "tests/measure/measures.h"

#include <fftw3.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace rotunda {
namespace {

constexpr double two_pi = 2 * std::numbers::pi;

std::size_t frames_in(double seconds, double rate) { return std::lround(seconds * rate); }

double bessel_zero(double x) {
  double sum = 1;
  double term = 1;
  for (int order = 1; term > 1e-17 * sum; ++order) {
    term *= x * x / (4.0 * order * order);
    sum += term;
  }
  return sum;
}

}  // namespace

double power_decibels(double ratio) { return 10 * std::log10(ratio + 1e-30); }

Samples sine(double frequency, double amplitude, double seconds, double rate) {
  Samples samples(frames_in(seconds, rate));
  for (std::size_t frame = 0; frame < samples.size(); ++frame) {
    samples[frame] = static_cast<float>(amplitude * std::sin(two_pi * frequency * frame / rate));
  }
  return samples;
}

Samples white_noise(double amplitude, double seconds, unsigned seed, double rate) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> uniform(-amplitude, amplitude);
  Samples samples(frames_in(seconds, rate));
  for (float& sample : samples) sample = static_cast<float>(uniform(random));
  return samples;
}

Samples pink_noise(double root_mean_square, double seconds, unsigned seed) {
  const Samples white = white_noise(1, seconds, seed);
  std::vector<double> frames(white.begin(), white.end());
  auto bins = spectrum_of(frames);
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    bins[bin] *= bin / seconds < 20 ? 0 : 1 / std::sqrt(static_cast<double>(bin));
  }
  frames = signal_of(bins);
  Samples pink(frames.begin(), frames.end());
  const auto scale = static_cast<float>(root_mean_square / std::sqrt(mean_power(pink)));
  for (float& sample : pink) sample *= scale;
  return pink;
}

Samples delayed(const Samples& samples, int frames) {
  Samples later(samples.size());
  std::copy(samples.begin(), samples.end() - frames, later.begin() + frames);
  return later;
}

Samples click(int frame, double seconds, double rate) {
  Samples samples(frames_in(seconds, rate));
  samples.at(frame) = 0.5F;
  return samples;
}

std::span<const float> between(const Samples& samples, double from, double to, double rate) {
  return {&samples.at(frames_in(from, rate)), &samples.at(frames_in(to, rate) - 1) + 1};
}

double mean_power(std::span<const float> samples) {
  double sum = 0;
  for (const double sample : samples) sum += sample * sample;
  return sum / static_cast<double>(samples.size());
}

int loudest_frame(std::span<const float> samples) {
  const auto magnitude = [](float sample) {
    return std::isnan(sample) ? INFINITY : std::abs(sample);
  };
  return static_cast<int>(std::ranges::max_element(samples, {}, magnitude) - samples.begin());
}

float peak_of(std::span<const float> samples) { return std::abs(samples[loudest_frame(samples)]); }

double tone_amplitude(std::span<const float> samples, double frequency, double rate) {
  const auto size = static_cast<double>(samples.size());
  std::complex<double> sum;
  for (std::size_t frame = 0; frame < samples.size(); ++frame) {
    const double window = 1 - std::cos(two_pi * frame / size);
    sum += window * samples[frame] * std::polar(1.0, -two_pi * frequency * frame / rate);
  }
  return 2 * std::abs(sum) / size;
}

std::vector<std::complex<double>> spectrum_of(std::span<const double> samples) {
  std::vector<double> input(samples.begin(), samples.end());
  std::vector<std::complex<double>> bins(samples.size() / 2 + 1);
  fftw_plan plan =
      fftw_plan_dft_r2c_1d(static_cast<int>(input.size()), input.data(),
                           reinterpret_cast<fftw_complex*>(bins.data()), FFTW_ESTIMATE);
  fftw_execute(plan);
  fftw_destroy_plan(plan);
  return bins;
}

std::vector<double> signal_of(std::vector<std::complex<double>> bins) {
  std::vector<double> frames(2 * (bins.size() - 1));
  fftw_plan plan = fftw_plan_dft_c2r_1d(static_cast<int>(frames.size()),
                                        reinterpret_cast<fftw_complex*>(bins.data()), frames.data(),
                                        FFTW_ESTIMATE);
  fftw_execute(plan);
  fftw_destroy_plan(plan);
  return frames;
}

double band_power(std::span<const float> samples, double low, double high, double rate) {
  const auto size = static_cast<double>(samples.size());
  std::vector<double> windowed(samples.begin(), samples.end());
  for (std::size_t at = 0; at < windowed.size(); ++at)
    windowed[at] *= 1 - std::cos(two_pi * at / size);
  const auto bins = spectrum_of(windowed);
  double sum = 0;
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    if (bin * rate / size >= low && bin * rate / size < high) sum += std::norm(bins[bin]);
  }
  return 2 * sum / (1.5 * size * size);
}

double total_power(const Channels& outputs, double from, double to) {
  double sum = 0;
  for (const Samples& output : outputs) sum += mean_power(between(output, from, to));
  return sum;
}

double error_decibels(const Channels& actual, const Channels& expected) {
  double error = 0;
  double power = 0;
  for (std::size_t channel = 0; channel < expected.size(); ++channel) {
    for (std::size_t frame = 0; frame < expected[channel].size(); ++frame) {
      const double wanted = expected[channel][frame];
      const double difference = actual.at(channel).at(frame) - wanted;
      error += difference * difference;
      power += wanted * wanted;
    }
  }
  return power_decibels(error / power);
}

double splatter(const Channels& outputs, double frequency, double rate) {
  const std::size_t skipped = frames_in(0.5, rate);
  const std::size_t size = outputs.at(0).size() - skipped;
  static std::vector<double> window;
  if (window.size() != size) {
    window.resize(size);
    for (std::size_t frame = 0; frame < size; ++frame) {
      const double across = 2.0 * frame / (size - 1) - 1;
      window[frame] = bessel_zero(16 * std::sqrt(1 - across * across));
    }
  }
  double far = 0;
  double all = 0;
  std::vector<double> windowed(size);
  for (const Samples& output : outputs) {
    if (peak_of(output) == 0) continue;
    for (std::size_t at = 0; at < size; ++at) windowed[at] = window[at] * output[skipped + at];
    const auto bins = spectrum_of(windowed);
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
      all += std::norm(bins[bin]);
      if (std::abs(bin * rate / size - frequency) > 200) far += std::norm(bins[bin]);
    }
  }
  return power_decibels(far / all);  // NaN for silence, which passes no comparison
}

}  // namespace rotunda
