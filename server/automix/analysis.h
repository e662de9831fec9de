#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "automix/similarity.h"
#include "dsp/fft.h"

namespace rotunda {

// The masking measure's grid: a Hann window, and Zwicker's critical bands.
inline constexpr int analysis_size = 2048;
inline constexpr int analysis_hop = 1024;
inline constexpr int analysis_bins = analysis_size / 2 + 1;
inline constexpr int bark_bands = 24;
// In Hz. The last band runs on to half the rate.
inline constexpr std::array<double, bark_bands> bark_lower_edges{
    0,    100,  200,  300,  400,  510,  630,  770,  920,  1080, 1270, 1480,
    1720, 2000, 2320, 2700, 3150, 3700, 4400, 5300, 6400, 7700, 9500, 12000};

using BarkValues = std::array<float, bark_bands>;

// Band b holds the bins from entry b up to entry b + 1.
std::array<int, bark_bands + 1> bark_bin_edges(double rate);

// What is kept of one signal: about 4 kB a second.
struct Energies {
  std::vector<BarkValues> frames = {};
  std::vector<double> spectrum = std::vector<double>(analysis_bins);  // power, summed over frames
};

// Adds the power of a signal with as many frames, or with none.
void add_energies(Energies& sum, const Energies& more);
double total_energy(const Energies& energies);

struct Analysis {
  double rate = 48000;
  std::vector<Energies> tracks = {};                 // all have the same number of frames
  std::vector<std::vector<double>> similarity = {};  // 0 to 1; 0 beside a silent track
};

// Takes signals of any length a block at a time, on any one thread but the audio thread.
class Analyser {
 public:
  // Comparing takes time with the square of the number of signals; without it there is no
  // similarity.
  Analyser(int signals, double rate, bool compare = true);

  // One pointer for each signal. A sample that is not finite counts as silence.
  void add(std::span<const float* const> signals, int frames);
  // Pads the last frame with silence. Call it once.
  Analysis finish();

  // If set, it is shown each frame: the magnitude of each bin of each signal.
  std::function<void(const std::vector<std::vector<float>>&)> on_frame;

 private:
  void analyse_frame();
  void analyse_signal(std::size_t signal);

  Analysis analysis_;
  std::array<int, bark_bands + 1> edges_;
  Fft fft_{analysis_size};
  Spectrum bins_{analysis_bins};
  std::vector<float> window_;
  std::vector<std::vector<float>> pending_;
  std::vector<std::vector<float>> magnitudes_;
  SimilarityMeter similarity_;
  int filled_ = 0;
  int fresh_ = 0;  // samples that no frame has held yet
};

}  // namespace rotunda
