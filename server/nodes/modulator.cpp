#include "nodes/modulator.h"

#include <numbers>

#include "dsp/state_list.h"

namespace rotunda {
namespace {

enum class ModulatorType { lfo, level, brightness };
enum class LfoShape { sine, triangle, saw, square, random, steps };

// Brightness runs from 0 to 1 over these, in octaves.
constexpr double dullest_hertz = 100;
constexpr double brightest_hertz = 10000;

consteval Slot modulator_slot(std::string_view key) { return {modulator_parameters, key}; }

// From -1 to 1, and the same for the same cycle.
double random_in_cycle(std::int64_t cycle, std::uint32_t seed) {
  std::uint64_t bits = static_cast<std::uint64_t>(cycle) + (std::uint64_t{seed} << 32);
  for (int round = 0; round < 3; ++round) bits = (bits ^ bits >> 29) * 0x9E3779B97F4A7C15ULL + 1;
  return static_cast<double>(bits >> 11) * 0x1p-52 - 1;
}

}  // namespace

void Modulator::restart(int number) {
  value_ = offset_ = cycles_ = 0;
  heard_ = powers_ = {};
  seed_ = number;
}

void Modulator::keep_state(StateList& state) {
  state.keep("cycles", cycles_);
  if (state.use() == StateList::Use::rejoin) return;  // the rest follows, with ramps
  state.keep("value", value_, offset_, leapt_);
  state.keep("heard", last_sample_, heard_, powers_);
}

void Modulator::listen(std::span<const Signal* const> channels, Slice slice) {
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    double sample = 0;
    for (const Signal* channel : channels) sample += (*channel)[frame];
    sample /= static_cast<double>(channels.size());
    heard_[0] += sample * sample;
    heard_[1] += (sample - last_sample_) * (sample - last_sample_);
    last_sample_ = sample;
  }
}

void Modulator::advance(const Settings& settings, double rate) {
  const double seconds = modulation_stride * step_frames / rate;
  const bool is_lfo = settings.choice<ModulatorType>(modulator_slot("type")) == ModulatorType::lfo;
  const double before = value_;
  value_ = is_lfo ? oscillate(settings, seconds) : follow(settings, seconds, rate);
  heard_ = {};
  leapt_ = std::abs(value_ - before) > 0.4;
  offset_ = settings.flag(modulator_slot("enabled"))
                ? value_ * settings.number(modulator_slot("depth"))
                : 0;
  shown.set(static_cast<float>(value_));
}

double Modulator::oscillate(const Settings& settings, double seconds) {
  const double cycles = cycles_ + settings.number(modulator_slot("phase")) / 360;
  cycles_ += settings.number(modulator_slot("rate")) * seconds;
  const auto cycle = static_cast<std::int64_t>(std::floor(cycles));
  const double part = cycles - static_cast<double>(cycle);
  switch (settings.choice<LfoShape>(modulator_slot("shape"))) {
    case LfoShape::sine:
      return std::sin(2 * std::numbers::pi * part);
    case LfoShape::triangle:
      return 1 - 4 * std::abs(std::remainder(part - 0.25, 1));
    case LfoShape::saw:
      return 2 * std::remainder(part, 1);
    case LfoShape::square:
      return part < 0.5 ? 1 : -1;
    case LfoShape::random:
      return std::lerp(random_in_cycle(cycle, seed_), random_in_cycle(cycle + 1, seed_),
                       part * part * (3 - 2 * part));
    case LfoShape::steps:
      break;
  }
  return random_in_cycle(cycle, seed_);
}

double Modulator::follow(const Settings& settings, double seconds, double rate) {
  constexpr double averaging_seconds = 0.01;  // evens out a low note's cycles
  for (int kind = 0; kind < 2; ++kind) {
    powers_[kind] += (heard_[kind] / (seconds * rate) - powers_[kind]) *
                     std::min(1.0, seconds / averaging_seconds);
  }
  double wanted =
      1 - 10 * std::log10(powers_[0] + 1e-20) / settings.number(modulator_slot("floor"));
  if (settings.choice<ModulatorType>(modulator_slot("type")) == ModulatorType::brightness) {
    if (wanted <= 0) return std::max(value_, 0.0);
    // The frequency of the sine that changes as fast as this sound does.
    const double hertz =
        rate / std::numbers::pi * std::asin(std::min(1.0, std::sqrt(powers_[1] / powers_[0]) / 2));
    wanted = std::log(hertz / dullest_hertz + 1e-9) / std::log(brightest_hertz / dullest_hertz);
  }
  wanted = std::clamp(wanted, 0.0, 1.0);
  const double milliseconds = wanted > value_ ? settings.number(modulator_slot("attack"))
                                              : settings.number(modulator_slot("release"));
  return wanted + (value_ - wanted) * std::exp(-1000 * seconds / milliseconds);
}

}  // namespace rotunda
