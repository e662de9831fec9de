#pragma once

#include "automix/analysis.h"

namespace rotunda {

// The masking measure, simplified from Ronan et al. 2018. A cell is one band of one frame of one
// track. Its threshold on an output is the other tracks' energy there, spread by Schroeder's
// function and lowered 6 dB. It scores from 0, at or over the threshold, to 1, 20 dB under it, on
// its least masked output. Cells over 40 dB under their track's loudest do not count.

struct Masking {
  std::vector<double> tracks = {};  // the mean of each one's cells; 0 for a silent one
  double total = 0;                 // the mean of all tracks' cells
  double range = 0;                 // the most masked track that is not silent, less the least
};

// A track as the rig plays it: one entry for each output. An entry with no frames is silent.
using HeardTrack = std::vector<Energies>;

Masking measure_masking(std::span<const HeardTrack> tracks);
// With every track's outputs summed into one.
Masking measure_mono_masking(std::span<const HeardTrack> tracks);

// The share of the mono sum's masking that is gone; 0 if there was none.
double masking_release(double mono, double placed);

// The share of a track's power that each output gets, in each band.
using OutputShares = std::vector<BarkValues>;

// The same measure for tracks that are yet to be placed, made to be asked many times.
class MaskingModel {
 public:
  // Keeps at most `most_frames`, evenly spread, so that an answer's cost has a bound.
  explicit MaskingModel(const Analysis& analysis, int most_frames = 256);

  // One entry for each track, all with the same number of outputs.
  Masking masking(std::span<const OutputShares> shares) const;
  // For shares that move: only the part of the sound from `from` to `to`, which run from 0 to 1.
  Masking masking(std::span<const OutputShares> shares, double from, double to) const;
  Masking mono() const;
  // How masked each track is in each band of the mono sum.
  std::vector<BarkValues> mono_bands() const;

  int tracks() const { return tracks_; }
  int frames() const { return frames_; }  // made up to a multiple of 8 with silent ones
  int sounding_frames() const { return sounding_frames_; }
  bool silent(int track) const { return counted_cells_[track] == 0; }
  double counted_cells(int track) const { return counted_cells_[track]; }
  // For each frame: the energy, in units of the loudest cell of all, and 1 if the cell counts.
  const float* energy(int track, int band) const { return energy_.data() + row(track, band); }
  const float* counts(int track, int band) const { return counts_.data() + row(track, band); }

 private:
  std::size_t row(int track, int band) const {
    return static_cast<std::size_t>(track * bark_bands + band) * frames_;
  }

  // Sums each track's scores in each band, over frames `first` up to `end`.
  std::vector<BarkValues> score(std::span<const OutputShares> shares, int first, int end) const;

  int tracks_;
  int sounding_frames_ = 0;
  int frames_ = 0;
  std::vector<float> energy_;
  std::vector<float> counts_;
  std::vector<double> counted_cells_;
};

}  // namespace rotunda
