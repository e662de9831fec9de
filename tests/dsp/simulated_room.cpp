#include "tests/dsp/simulated_room.h"

#include <bit>
#include <numbers>

#include "dsp/fft.h"

namespace rotunda {
namespace {

using SimulatedShape = SimulatedFilter::Shape;

double drawn_between(std::mt19937& random, double least, double most) {
  return least + (most - least) * (static_cast<double>(random()) / 4294967296.0);
}

// Uniform, with a variance of 1.
double unit_noise(std::mt19937& random) { return drawn_between(random, -1.732, 1.732); }

SimulatedSpeaker random_place(std::mt19937& random) {
  return {.delay = drawn_between(random, 0.004, 0.06),
          .gain = drawn_between(random, -20, 0),
          .reversed = random() % 3 == 0,
          .reflections = {{drawn_between(random, 0.003, 0.007), drawn_between(random, 0, 0.2)},
                          {drawn_between(random, 0.007, 0.02), drawn_between(random, -0.3, 0.3)}},
          .reverberation = drawn_between(random, -12, 0),
          .decay = drawn_between(random, 0.4, 1.2),
          .noise = drawn_between(random, -90, -72)};
}

}  // namespace

std::complex<double> simulated_gain(const std::vector<SimulatedFilter>& filters, double hertz,
                                    double rate) {
  const auto warp = [rate](double each) { return std::tan(std::numbers::pi * each / rate); };
  std::complex<double> gain = 1;
  for (const SimulatedFilter& filter : filters) {
    const std::complex<double> s(0, warp(hertz) / warp(filter.hertz));
    const double a = std::pow(10, filter.decibels / 40);
    const std::complex<double> slope = s / filter.quality;
    const std::complex<double> shelf = slope * std::sqrt(a);
    const std::complex<double> poles = s * s + slope + 1.0;
    if (filter.shape == SimulatedShape::peak)
      gain *= (s * s + slope * a + 1.0) / (s * s + slope / a + 1.0);
    if (filter.shape == SimulatedShape::low_shelf)
      gain *= a * (s * s + shelf + a) / (a * s * s + shelf + 1.0);
    if (filter.shape == SimulatedShape::high_shelf)
      gain *= a * (a * s * s + shelf + 1.0) / (s * s + shelf + a);
    if (filter.shape == SimulatedShape::high_pass) gain *= s * s / poles;
    if (filter.shape == SimulatedShape::low_pass) gain /= poles;
    if (filter.shape == SimulatedShape::all_pass) gain *= std::conj(poles) / poles;
  }
  return gain;
}

std::vector<std::vector<float>> simulate_recordings(const SimulatedSpeaker& speaker,
                                                    const std::vector<float>& played, double rate,
                                                    double wait, int count, std::mt19937& random) {
  // What is still ringing at the end wraps round, as it would run into the next sweep.
  const auto frames = played.size() + static_cast<std::size_t>(wait * rate);
  Fft fft(static_cast<int>(std::bit_ceil(frames)));
  fft.frame()[0] = 1;
  for (const auto& [later, gain] : speaker.reflections)
    fft.frame()[std::lround(later * rate)] += static_cast<float>(gain);
  const double fall = std::pow(10, -3 / (speaker.decay * rate));
  double height = std::sqrt(std::pow(10, speaker.reverberation / 10) * (1 - fall * fall));
  for (auto frame = static_cast<int>(0.01 * rate); frame < fft.size(); ++frame, height *= fall)
    fft.frame()[frame] += static_cast<float>(height * unit_noise(random));
  Spectrum room(fft.bins());
  fft.forward(room);
  std::fill(std::ranges::copy(played, fft.frame()).out, fft.frame() + fft.size(), 0.0F);
  Spectrum sound(fft.bins());
  fft.forward(sound);
  const double scale = (speaker.reversed ? -1 : 1) * std::pow(10, speaker.gain / 20) / fft.size();
  for (int bin = 0; bin < fft.bins(); ++bin) {
    const double hertz = std::min(bin * rate / fft.size(), 0.4999 * rate);
    const std::complex<double> heard =
        std::complex<double>(sound.real[bin], sound.imaginary[bin]) * scale *
        std::complex<double>(room.real[bin], room.imaginary[bin]) *
        std::polar(1.0, -2 * std::numbers::pi * hertz * speaker.delay) *
        simulated_gain(speaker.build, hertz, rate) *
        simulated_gain(speaker.colouration, hertz, rate);
    sound.real[bin] = static_cast<float>(heard.real());
    sound.imaginary[bin] = static_cast<float>(heard.imag());
  }
  fft.inverse(sound);
  std::vector<std::vector<float>> recordings(count, {fft.frame(), fft.frame() + frames});
  const double noise = std::pow(10, speaker.noise / 20);
  for (std::vector<float>& recording : recordings) {
    for (float& sample : recording) sample += static_cast<float>(noise * unit_noise(random));
  }
  return recordings;
}

SimulatedSpeaker random_main(std::mt19937& random) {
  SimulatedSpeaker speaker = random_place(random);
  speaker.build = {{SimulatedShape::high_pass, drawn_between(random, 35, 70)},
                   {SimulatedShape::low_pass, drawn_between(random, 15000, 20000)}};
  if (random() % 2 == 0) speaker.build.push_back(speaker.build[0]);  // a ported box
  // A peak, and a peak or a dip well apart from it.
  const double low = 150 * std::exp2(drawn_between(random, 0, 2.3));
  const double high = 1800 * std::exp2(drawn_between(random, 0, 2));
  const auto other = random() % 3;
  speaker.colouration = {
      {SimulatedShape::peak, low, (other == 0 ? -1 : 1) * drawn_between(random, 4, 7),
       drawn_between(random, 1, 2.5)},
      {SimulatedShape::peak, high, (other == 1 ? -1 : 1) * drawn_between(random, 4, 7),
       drawn_between(random, 1, 2.5)}};
  return speaker;
}

SimulatedSpeaker random_sub(std::mt19937& random) {
  SimulatedSpeaker speaker = random_place(random);
  speaker.build = {{SimulatedShape::high_pass, drawn_between(random, 20, 32)},
                   {SimulatedShape::low_pass, drawn_between(random, 110, 200)}};
  if (random() % 2 == 0) speaker.build.push_back(speaker.build[1]);
  return speaker;
}

}  // namespace rotunda
