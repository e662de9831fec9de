#include "dsp/delay_network.h"

#include <numbers>
#include <random>

#include "dsp/kernels.h"

namespace rotunda {
namespace {

constexpr double shortest_line = 0.023;  // seconds
constexpr double longest_line = 0.101;
constexpr double shortest_diffuser = 0.0019;
constexpr double longest_diffuser = 0.013;
constexpr float diffuser_gain = 0.62F;
constexpr double lower_crossover = 250;  // Hz
constexpr double upper_crossover = 5000;
constexpr double decay_frequency = 1000;
constexpr float died_away = 1e-7F;  // -140 dBFS

bool is_prime(int number) {
  for (int divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) return false;
  }
  return true;
}

// Rising primes, one somewhere in each equal ratio of the range, so that echoes seldom coincide.
void draw_lengths(double shortest, double longest, std::minstd_rand& random,
                  std::span<int> lengths) {
  int least = step_frames;
  for (std::size_t index = 0; index < lengths.size(); ++index) {
    const double place = static_cast<double>(index) + 0.1 + 0.0008 * (random() % 1000);
    const double frames = shortest * std::pow(longest / shortest, place / lengths.size());
    least = std::max(least, static_cast<int>(frames));
    while (!is_prime(least)) ++least;
    lengths[index] = least++;
  }
}

// Tunes a crossover, and returns what its low side makes of 1 kHz.
std::complex<float> tune_crossover(LineCrossover& crossover, double frequency, double rate) {
  const double warped = std::tan(std::numbers::pi * std::min(frequency / rate, 0.4));
  crossover.pull = static_cast<float>(2 * warped / (1 + warped));
  const double ratio = std::tan(std::numbers::pi * decay_frequency / rate) / warped;
  return 1.0F / std::complex<float>(1, static_cast<float>(ratio));
}

bool is_audible(const float* samples) {
  return std::any_of(samples, samples + step_frames,
                     [](float sample) { return std::abs(sample) > died_away; });
}

}  // namespace

DelayNetwork::DelayNetwork(double rate, unsigned seed, int longest_tap)
    : rate_(static_cast<float>(rate)) {
  std::minstd_rand random(seed * 2654435761U + 1);
  draw_lengths(shortest_line * rate, longest_line * rate, random, lengths_);
  draw_lengths(shortest_diffuser * rate, longest_diffuser * rate, random, diffuser_lengths_);
  for (int line = 0; line < network_lines; ++line) {
    lines_[line] = StepRing(std::max(lengths_[line], longest_tap));
  }
  for (int index = 0; index < diffuser_count; ++index) {
    diffusers_[index] = StepRing(diffuser_lengths_[index]);
  }
  low_share_ = tune_crossover(step_.lower, lower_crossover, rate);
  high_share_ = 1.0F - tune_crossover(step_.upper, upper_crossover, rate);
}

// With all three gains between 0 and 1, no frequency gains, so the network is always stable.
void DelayNetwork::set_decay(const DecayTimes& decay) {
  decay_ = decay;
  const std::complex<float> middle_share = 1.0F - low_share_ - high_share_;
  const float share_power = std::norm(middle_share);
  LineGains& gains = step_.after;
  float kept = 0;
  for (int line = 0; line < network_lines; ++line) {
    const float loss = -3 * std::numbers::ln10_v<float> * lengths_[line] / rate_;
    const float wanted = std::exp(loss / decay.middle);
    gains.low[line] = std::exp(loss / decay.low);
    gains.high[line] = std::exp(loss / decay.high);
    // The outer bands reach 1 kHz too: solve |middle x its share + theirs| = wanted.
    const std::complex<float> outer = low_share_ * gains.low[line] + high_share_ * gains.high[line];
    const float along = outer.real() * middle_share.real() + outer.imag() * middle_share.imag();
    const float square = along * along + share_power * (wanted * wanted - std::norm(outer));
    const float middle = (std::sqrt(std::max(square, 0.0F)) - along) / share_power;
    gains.middle[line] = std::clamp(middle, 0.0F, 0.75F + 0.25F * wanted);
    kept += wanted * wanted / network_lines;
  }
  input_gain_ = std::sqrt(1 - kept);
}

bool DelayNetwork::process(const Signal& in, bool silent, const DecayTimes& decay) {
  const bool waking = steps_to_sleep_ == 0;
  if (waking && silent) return false;

  float gain_before = input_gain_;
  const bool retuned = decay != decay_;
  if (retuned) set_decay(decay);
  if (waking) {
    gain_before = input_gain_;
    step_.before = step_.after;
  }

  Signal thick;
  kernels.scale(in, Ramp::between(gain_before, input_gain_), thick, {});
  for (int index = 0; index < diffuser_count; ++index) {
    StepRing& ring = diffusers_[index];
    reverb_kernels.all_pass(ring.ahead(diffuser_lengths_[index]), diffuser_gain, thick,
                            ring.next());
    ring.commit();
  }
  for (int line = 0; line < network_lines; ++line) {
    step_.from[line] = lines_[line].ahead(lengths_[line]);
    // Shuffled, since the matrix alone is its own inverse.
    step_.to[line] = lines_[(5 * line + 3) % network_lines].next().data();
  }
  reverb_kernels.circulate(step_, thick);
  for (StepRing& line : lines_) line.commit();
  if (retuned) step_.before = step_.after;

  // Every line feeds this one, so it cannot stay quiet for long while another sounds.
  const bool sounding = !silent || is_audible(lines_[0].past(0));
  steps_to_sleep_ = sounding ? 2 * lines_.back().steps() : steps_to_sleep_ - 1;
  return true;
}

}  // namespace rotunda
