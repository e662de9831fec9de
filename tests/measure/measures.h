#pragma once

#include <complex>
#include <span>
#include <vector>

namespace rotunda {

using Samples = std::vector<float>;
using Channels = std::vector<Samples>;

inline constexpr double test_rate = 48000;
inline constexpr double test_tone = 852;  // Hz

double power_decibels(double ratio);

Samples sine(double frequency, double amplitude, double seconds, double rate = test_rate);
// Uniform, within `amplitude` either way.
Samples white_noise(double amplitude, double seconds, unsigned seed = 1, double rate = test_rate);
// Its power falls 3 dB an octave from 20 Hz, and it repeats without a seam.
Samples pink_noise(double root_mean_square, double seconds, unsigned seed = 1);
// 0.5 at `frame`, and silence around it.
Samples click(int frame, double seconds, double rate = test_rate);

// The part between two times.
std::span<const float> between(const Samples& samples, double from, double to,
                               double rate = test_rate);

double mean_power(std::span<const float> samples);
float peak_of(std::span<const float> samples);
int loudest_frame(std::span<const float> samples);
// The amplitude of one frequency, through a Hann window.
double tone_amplitude(std::span<const float> samples, double frequency, double rate = test_rate);
// Bins 0 to size / 2, with no window.
std::vector<std::complex<double>> spectrum_of(std::span<const double> samples);
// The other way, scaled by the size.
std::vector<double> signal_of(std::vector<std::complex<double>> bins);
// Through a Hann window, in the units of mean_power.
double band_power(std::span<const float> samples, double low, double high, double rate = test_rate);
// Of all outputs, between two times.
double total_power(const Channels& outputs, double from, double to);
// `samples`, later by some frames and cut to the same length.
Samples delayed(const Samples& samples, int frames);
// The power of the difference, in dB relative to that of `expected`.
double error_decibels(const Channels& actual, const Channels& expected);

// Clicks and zipper noise on a tone: after the first half second, the share of all outputs' power
// that is over 200 Hz from it, in dB, through one Kaiser window with a beta of 16.
double splatter(const Channels& outputs, double frequency = test_tone, double rate = test_rate);

}  // namespace rotunda
