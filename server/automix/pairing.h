#pragma once

// Which tracks are panned against each other. Nothing here allocates or needs linking, so the audio
// thread shares it.

#include <algorithm>
#include <numbers>
#include <span>

namespace rotunda {

// A track that is less like every other than this stays where it is.
inline constexpr float least_similarity = 0.05F;

struct PairedTrack {
  int partner = -1;    // none for a track that stays, and for the odd one out
  bool moves = false;  // false if it is pinned, or unlike all others
  double phase = 0;    // radians
};

// The phase of one side (0 or 1) of a pair: sides differ by pi, and pairs by pi / `pairs`.
inline double pair_phase(int pair, int side, int pairs) {
  return std::numbers::pi * (side + static_cast<double>(pair) / std::max(1, pairs));
}

// Pairs the tracks, most similar first, and returns how many pairs there are. A track that is like
// some other but is left with no partner counts as a pair by itself.
// `similarity(i, j)` is from 0 to 1, and `pinned(i)` says whether a track must stay.
template <typename Similarity, typename Pinned>
int pair_tracks(std::span<PairedTrack> tracks, Similarity similarity, Pinned pinned) {
  const auto count = static_cast<int>(tracks.size());
  for (int track = 0; track < count; ++track) {
    tracks[track] = {};
    for (int other = 0; other < count && !pinned(track); ++other) {
      if (other != track && similarity(track, other) >= least_similarity)
        tracks[track].moves = true;
    }
  }
  const auto is_free = [&](int track) { return tracks[track].moves && tracks[track].partner < 0; };
  const auto moving = static_cast<int>(std::ranges::count(tracks, true, &PairedTrack::moves));
  const int pairs = (moving + 1) / 2;
  for (int pair = 0; pair < moving / 2; ++pair) {
    int first = 0;
    int second = 0;
    double most = -1;
    for (int track = 0; track < count; ++track) {
      for (int other = track + 1; other < count && is_free(track); ++other) {
        if (!is_free(other) || similarity(track, other) <= most) continue;
        most = similarity(track, other);
        first = track;
        second = other;
      }
    }
    tracks[first] = {second, true, pair_phase(pair, 0, pairs)};
    tracks[second] = {first, true, pair_phase(pair, 1, pairs)};
  }
  for (int track = 0; track < count; ++track) {
    if (is_free(track)) tracks[track].phase = pair_phase(pairs - 1, 0, pairs);
  }
  return pairs;
}

}  // namespace rotunda
