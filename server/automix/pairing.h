#pragma once

// Which tracks are panned against each other. Nothing here allocates or needs linking, so the audio
// thread shares it.

#include <algorithm>
#include <numbers>
#include <span>
#include <utility>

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

// Makes partners of the two most similar tracks that move and have none, and returns them; or -1.
template <typename Similarity>
std::pair<int, int> pair_most_similar(std::span<PairedTrack> tracks, Similarity similarity) {
  const auto count = static_cast<int>(tracks.size());
  const auto is_free = [&](int track) { return tracks[track].moves && tracks[track].partner < 0; };
  std::pair best{-1, -1};
  double most = -1;
  for (int track = 0; track < count; ++track) {
    if (!is_free(track)) continue;
    for (int other = track + 1; other < count; ++other) {
      if (!is_free(other) || similarity(track, other) <= most) continue;
      most = similarity(track, other);
      best = {track, other};
    }
  }
  if (best.first < 0) return best;
  tracks[best.first].partner = best.second;
  tracks[best.second].partner = best.first;
  return best;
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
  const auto moving = static_cast<int>(std::ranges::count(tracks, true, &PairedTrack::moves));
  const int pairs = (moving + 1) / 2;
  for (int pair = 0; pair < moving / 2; ++pair) {
    const auto [first, second] = pair_most_similar(tracks, similarity);
    if (first < 0) break;
    tracks[first].phase = pair_phase(pair, 0, pairs);
    tracks[second].phase = pair_phase(pair, 1, pairs);
  }
  for (PairedTrack& track : tracks) {
    if (track.moves && track.partner < 0) track.phase = pair_phase(pairs - 1, 0, pairs);
  }
  return pairs;
}

}  // namespace rotunda
