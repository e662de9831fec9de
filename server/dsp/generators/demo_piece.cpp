// A calm, endless piece in D major: four chords of two bars each, with tunes drawn by chance.

#include <numbers>
#include <string_view>

#include "dsp/generators/player.h"

namespace rotunda {
namespace {

constexpr int bar_ticks = 16;
constexpr int chord_ticks = 2 * bar_ticks;

// Pitches are MIDI note numbers.
struct Chord {
  int root;
  std::array<int, 4> tones;
};

const Chord& chord_at(std::int64_t tick) {
  static constexpr auto chords = std::to_array<Chord>({
      {38, {50, 57, 64, 66}},  // D add 9
      {35, {47, 57, 62, 66}},  // B minor 7
      {31, {50, 55, 59, 66}},  // G major 7
      {33, {52, 57, 59, 64}},  // A sus 2
  });
  return chords[tick / chord_ticks % std::ssize(chords)];
}

double hertz_of(double pitch) { return 440 * std::exp2((pitch - 69) / 12); }

// A rhythm has a character for each tick: a digit is a strength out of 9, and a dot is a rest.
double strength_at(std::string_view rhythm, std::int64_t tick) {
  const char mark = rhythm[tick % std::ssize(rhythm)];
  return mark == '.' ? 0 : (mark - '0') / 9.0;
}

void play_bells(Player& player, std::int64_t tick) {
  const double strength = strength_at("9.....7.....6...8...6.....7.....", tick);
  if (strength == 0 || (strength < 0.8 && player.random() < 0.3)) return;
  constexpr std::array pentatonic = {69, 71, 74, 76, 78, 81, 83};
  constexpr std::array modes = {0.5, 1.0, 2.0,  3.01, 4.02, 5.4, 6.03,
                                8.1, 9.2, 10.9, 13.3, 16.2, 19.1};
  const double frequency = hertz_of(pentatonic[static_cast<int>(player.random(0, 7))]);
  Note& note = player.start_note({0.004, 4, 2});
  for (const double mode : modes) {
    const double amplitude = 0.035 * strength * (mode < 1 ? 0.3 : std::pow(mode, -0.85));
    const double decay = 7 / std::sqrt(std::max(1.0, mode));
    // A bell's modes come in close pairs, which beat.
    note.add({frequency * mode, amplitude, decay, player.random()});
    note.add(
        {frequency * mode + player.random(0.7, 2.5), 0.35 * amplitude, decay, player.random()});
  }
}

void play_pad(Player& player, std::int64_t tick) {
  // A chord's eight strings enter one to a tick.
  const int string = static_cast<int>(tick % chord_ticks);
  if (string >= 8) return;
  const double detune = (string < 4 ? 1 : -1) * player.random(0.03, 0.07);
  const double frequency = hertz_of(chord_at(tick).tones[string % 4] + detune);
  Note& note = player.start_note({1.2, chord_ticks * tick_seconds - 1, 2.2});
  for (int harmonic = 1; harmonic <= Note::most_partials; ++harmonic) {
    const double amplitude = 0.0145 * std::pow(harmonic, -1.25) * player.random(0.7, 1.2);
    note.add({frequency * harmonic, amplitude, 120, player.random()});
  }
}

void play_pluck(Player& player, std::int64_t tick) {
  const double strength = strength_at("9.6.7.68..6.8.5.", tick);
  if (strength == 0 || (strength < 0.7 && player.random() < 0.25)) return;
  constexpr std::array figure = {0, 1, 2, 3, 1, 2, 3, 2, 0, 2, 1, 3};
  const int pitch = chord_at(tick).tones[figure[(tick + 1) / 2 % std::ssize(figure)]] + 12;
  const double place = player.random(0.16, 0.24);  // along the string
  Note& note = player.start_note({0.003, 1.2, 0.5});
  for (int harmonic = 1; harmonic <= 16; ++harmonic) {
    const double shape = std::sin(std::numbers::pi * harmonic * place) * std::pow(harmonic, -1.6);
    note.add({hertz_of(pitch) * harmonic, 0.1 * strength * std::abs(shape),
              2.4 / (1 + 0.35 * harmonic), shape < 0 ? 0.5 : 0});
  }
}

void play_bass(Player& player, std::int64_t tick) {
  constexpr std::string_view rhythm = "9.........7.....8.....7.....6...";
  const double strength = strength_at(rhythm, tick);
  if (strength == 0) return;
  int ticks = 1;
  while (strength_at(rhythm, tick + ticks) == 0) ++ticks;
  const int leap = strength > 0.7 ? 0 : player.random() < 0.5 ? 7 : 12;
  const double frequency = hertz_of(chord_at(tick).root + leap);
  Note& note = player.start_note({0.012, ticks * tick_seconds - 0.15, 0.16});
  for (int harmonic = 1; harmonic <= 10; ++harmonic) {
    note.add({frequency * harmonic, 0.11 * strength * std::pow(harmonic, -1.4), 7.0 / harmonic});
  }
}

void strike_skin(Player& player, double frequency, double amplitude, double decay) {
  if (amplitude == 0) return;
  Note& note = player.start_note({0.003, decay, 0.1});
  for (const double mode : {1.0, 1.59, 2.14, 2.65, 3.6}) {
    note.add({frequency * mode, amplitude / (mode * mode), decay / (mode * mode)});
  }
}

// Short sines at random across a band merge into a burst of noise.
void strike_rattle(Player& player, double lowest, double highest, double amplitude, double decay) {
  if (amplitude == 0) return;
  Note& note = player.start_note({0.008, decay, 0.05});
  for (int index = 0; index < Note::most_partials; ++index) {
    const double part = (index + player.random()) / Note::most_partials;
    note.add({lowest * std::pow(highest / lowest, part), amplitude, decay, player.random()});
  }
}

void play_drums(Player& player, std::int64_t tick) {
  strike_skin(player, hertz_of(33), 0.09 * strength_at("9......5..7.....", tick), 0.6);
  const double hand = strength_at("...4..........5....4.......6.57.", tick);
  strike_skin(player, hertz_of(player.random() < 0.5 ? 57 : 62), 0.06 * hand, 0.4);
  strike_rattle(player, 900, 5000, 0.005 * strength_at("....8.......9...", tick), 0.25);
  const double shake = strength_at("5.835.9.", tick) * player.random(0.7, 1);
  strike_rattle(player, 5000, 12000, 0.0025 * shake, 0.14);
}

}  // namespace

std::unique_ptr<Generator> make_demo_voice(Instrument instrument, double rate, std::uint32_t seed) {
  constexpr std::array parts = {play_bells, play_pad, play_pluck, play_bass, play_drums};
  return std::make_unique<Player>(parts[static_cast<int>(instrument)], rate, seed);
}

}  // namespace rotunda
