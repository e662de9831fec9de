#include "mix/room/response_shaping.h"

#include <bit>
#include <complex>
#include <numbers>
#include <numeric>
#include <random>

#include "dsp/fft.h"
#include "mix/room/response_file.h"

namespace rotunda {
namespace {

constexpr double direct_seconds = 0.0025;  // then as long again to fade in
constexpr double scramble_seconds = 0.01;

// From each frame's power, to the energy that is left from each frame on.
void integrate_backwards(std::vector<double>& powers) {
  std::partial_sum(powers.rbegin(), powers.rend(), powers.rbegin());
}

int first_below(const std::vector<double>& remaining, double share) {
  const double level = remaining[0] * share;
  const auto found = std::ranges::find_if(remaining, [=](double left) { return left < level; });
  return static_cast<int>(found - remaining.begin());
}

}  // namespace

void keep_reverberation(std::vector<std::vector<float>>& channels, double rate) {
  std::vector<double> powers(channels[0].size());
  for (const auto& samples : channels) {
    for (std::size_t frame = 0; frame < powers.size(); ++frame) {
      powers[frame] += static_cast<double>(samples[frame]) * samples[frame];
    }
  }
  const double threshold = 0.01 * std::ranges::max(powers);
  const auto loud = std::ranges::find_if(powers, [=](double power) { return power >= threshold; });
  const auto onset = static_cast<int>(loud - powers.begin());
  integrate_backwards(powers);
  const int end = std::max(onset + 1, first_below(powers, 1e-8));
  const auto direct = static_cast<int>(direct_seconds * rate);
  const bool reverberant =
      onset + 2 * direct < end && powers[onset + 2 * direct] > 0.02 * powers[0];

  for (auto& samples : channels) {
    samples.resize(end);
    samples.erase(samples.begin(), samples.begin() + onset);
    for (int frame = 0; reverberant && frame < 2 * direct; ++frame) {
      const double angle = std::numbers::pi * std::max(0, frame - direct) / direct;
      samples[frame] *= static_cast<float>(0.5 - 0.5 * std::cos(angle));
    }
  }
}

void scramble_phases(std::vector<float>& samples, double rate, unsigned seed) {
  const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(scramble_seconds * rate)));
  const auto frames = static_cast<int>(samples.size());
  std::vector<float> window(size);
  std::vector<std::complex<float>> turns(size);
  for (int index = 0; index < size; ++index) {
    const float angle = std::numbers::pi_v<float> * index / size;
    window[index] = std::sin(angle);
    turns[index] = std::polar(1.0F, 2 * angle);
  }

  Fft fft(size);
  Spectrum spectrum(fft.bins());
  std::mt19937 random(seed);
  std::vector<float> scrambled(frames + size);
  for (int start = -size / 2; start < frames; start += size / 2) {
    for (int index = 0; index < size; ++index) {
      const int frame = start + index;
      fft.frame()[index] = frame >= 0 && frame < frames ? samples[frame] * window[index] : 0;
    }
    fft.forward(spectrum);
    for (int bin = 0; bin < fft.bins(); ++bin) {
      const auto turned =
          std::complex(spectrum.real[bin], spectrum.imaginary[bin]) * turns[random() & (size - 1)];
      spectrum.real[bin] = turned.real();
      spectrum.imaginary[bin] = turned.imag();
    }
    fft.inverse(spectrum);
    for (int index = std::max(0, -start); index < size; ++index) {
      scrambled[start + index] += fft.frame()[index] * window[index];
    }
  }
  const double gain = std::sqrt(response_energy(samples) / (response_energy(scrambled) + 1e-30));
  for (float& sample : scrambled) sample *= static_cast<float>(gain);
  samples = std::move(scrambled);
}

double measured_decay(const std::vector<std::vector<float>>& channels, double rate) {
  // Two resonators in a row, which together are about an octave wide.
  const double angle = 2 * std::numbers::pi * 1000 / rate;
  const double width = std::sin(angle) / 2;
  std::vector<double> powers(channels[0].size());
  for (const auto& samples : channels) {
    std::array<std::array<double, 2>, 2> states = {};
    for (std::size_t frame = 0; frame < powers.size(); ++frame) {
      double value = samples[frame];
      for (auto& [last, before] : states) {
        const double now =
            (value + 2 * std::cos(angle) * last - (1 - width) * before) / (1 + width);
        value = width * (now - before);
        before = last;
        last = now;
      }
      powers[frame] += value * value;
    }
  }
  integrate_backwards(powers);
  const auto frame_at = [&](double level) { return first_below(powers, std::pow(10, level / 10)); };
  return 3 * (frame_at(-25) - frame_at(-5)) / rate;
}

}  // namespace rotunda
