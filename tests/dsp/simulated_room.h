#pragma once

#include <complex>
#include <random>
#include <vector>

namespace rotunda {

// Loudspeakers in rooms, from textbook formulas that share nothing with the analysis.

struct SimulatedFilter {
  enum class Shape { peak, low_shelf, high_shelf, high_pass, low_pass, all_pass };

  Shape shape;
  double hertz;
  double decibels = 0;
  double quality = 0.7071;
};

struct SimulatedSpeaker {
  double delay = 0.01;  // s
  double gain = -10;    // dB
  bool reversed = false;
  std::vector<SimulatedFilter> build = {};                  // roll-offs and crossovers
  std::vector<SimulatedFilter> colouration = {};            // what EQ should undo
  std::vector<std::pair<double, double>> reflections = {};  // seconds later, and relative gain
  double reverberation = -200;                              // dB of energy, over the direct sound
  double decay = 0.5;                                       // s, T60
  double noise = -90;                                       // dBFS RMS, white
};

std::complex<double> simulated_gain(const std::vector<SimulatedFilter>& filters, double hertz,
                                    double rate);

// What the microphone hears of each of `count` playings, with `wait` seconds after each.
std::vector<std::vector<float>> simulate_recordings(const SimulatedSpeaker& speaker,
                                                    const std::vector<float>& played, double rate,
                                                    double wait, int count, std::mt19937& random);

SimulatedSpeaker random_main(std::mt19937& random);
SimulatedSpeaker random_sub(std::mt19937& random);

}  // namespace rotunda
