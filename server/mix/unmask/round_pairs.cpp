// A round's choices, which lean towards those of the round before.

#include <complex>

#include "mix/unmask/round.h"

namespace rotunda {
namespace {

// Hysteresis: a rival must beat a partner's similarity by this factor and then by this margin.
constexpr float loyalty_factor = 1.25F;
constexpr float loyalty_margin = 0.03F;

}  // namespace

bool UnmaskRound::were_partners(int first, int second) const {
  return members_[first]->seat.partner == members_[second]->source &&
         members_[second]->seat.partner == members_[first]->source;
}

void UnmaskRound::choose_movers() {
  for (int member = 0; member < count(); ++member) {
    const UnmaskVoice& voice = *members_[member];
    const float least = voice.seat.moves ? least_similarity / 2 : least_similarity;
    tracks_[member] = {.moves = voice.part == UnmaskVoice::Part::moving &&
                                seats_[member].likeness >= least};
    if (voice.seat.partner == 0) continue;
    for (int other = 0; other < member; ++other) {
      if (!were_partners(member, other)) continue;
      const float bond = std::max(similarity(member, other), seats_[member].bond);
      similarity(member, other) = similarity(other, member) =
          bond * loyalty_factor + loyalty_margin;
    }
  }
}

void UnmaskRound::pair_next() {
  const auto [first, second] =
      pair_most_similar(std::span(tracks_).first(count()),
                        [this](int one, int other) { return similarity(one, other); });
  if (first < 0) return;
  const float alike = similarity(first, second);
  seats_[first].bond = seats_[second].bond =
      were_partners(first, second) ? (alike - loyalty_margin) / loyalty_factor : alike;
  pairs_.push_back(seat_pair(first, second));
}

// The phase that a pair would like, before all are spaced.
SeatedPair UnmaskRound::seat_pair(int first, int second) {
  const auto pull = [this](int member) {
    const bool seated = member >= 0 && seats_[member].moves;
    return std::polar(seated ? 1.0 : 0.0, seated ? seats_[member].phase : 0);
  };
  SeatedPair pair{first, second};
  // The first counts for a little more, in case both are in one place.
  std::complex<double> wanted = 1.01 * pull(first) - pull(second);
  if (wanted == 0.0) {
    // Newcomers can start anywhere unheard, so they go far from those that they are like.
    pair.weight = 0.01F;
    for (int other = 0; other < count(); ++other) {
      if (other == first || other == second) continue;
      const double alike = similarity(first, other) - (second < 0 ? 0 : similarity(second, other));
      wanted -= alike * pull(other);
    }
  }
  pair.phase = std::arg(wanted);
  for (const int member : {first, second}) {
    if (member < 0) continue;
    seats_[member].moves = true;
    seats_[member].phase = pair.phase + (member == first ? 0 : std::numbers::pi);
  }
  return pair;
}

void UnmaskRound::finish() {
  for (int member = 0; member < count(); ++member) {
    const PairedTrack& track = tracks_[member];
    if (track.moves && track.partner < 0) pairs_.push_back(seat_pair(member, -1));
    seats_[member].moves = track.moves;
    seats_[member].partner = track.partner < 0 ? 0 : members_[track.partner]->source;
  }
  space_pairs(pairs_);
  for (const SeatedPair& pair : pairs_) {
    seats_[pair.first].phase = pair.phase;
    if (pair.second >= 0) seats_[pair.second].phase = pair.phase + std::numbers::pi;
  }
  for (int member = 0; member < count(); ++member) members_[member]->seat = seats_[member];
  call_off();
}

}  // namespace rotunda
