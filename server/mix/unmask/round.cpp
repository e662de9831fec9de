// A round's timetable, and its measuring.

#include "mix/unmask/round.h"

#include <cmath>

namespace rotunda {
namespace {

// What stays of a remembered similarity from round to round. With a round for each glimpse it
// halves in 14 s, so a part keeps its seat through a rest.
constexpr float similarity_kept = 0.99F;

}  // namespace

UnmaskRound::UnmaskRound()
    : energies_(most_voices),
      similarities_(std::size_t{most_voices} * most_voices),
      seats_(most_voices),
      tracks_(most_voices) {
  members_.reserve(most_voices);
  pairs_.reserve(most_voices);
}

void UnmaskRound::begin(std::span<UnmaskVoice* const> voices, std::int64_t first_step,
                        std::int64_t newest) {
  first_step_ = first_step;
  newest_ = newest;
  done_ = 0;
  pairs_.clear();
  meter_.clear();
  for (UnmaskVoice* voice : voices) {
    if (voice->round != first_step) continue;
    if (count() < most_voices) {
      members_.push_back(voice);
    } else {
      voice->round = -1;
      voice->seat = {};
    }
  }
}

void UnmaskRound::work_until(std::int64_t step) {
  const auto has_left = [this](const UnmaskVoice* voice) { return voice->round != first_step_; };
  if (std::ranges::any_of(members_, has_left)) call_off();
  while (running() && first_step_ + done_ <= step) work(done_++);
}

void UnmaskRound::call_off() {
  for (UnmaskVoice* voice : members_) voice->round = -1;
  members_.clear();
}

void UnmaskRound::keep_to(std::span<UnmaskVoice* const> voices) {
  const auto is_gone = [voices](const UnmaskVoice* voice) {
    return std::ranges::find(voices, voice) == voices.end();
  };
  if (std::erase_if(members_, is_gone) > 0) call_off();
}

void UnmaskRound::work(int job) {
  if (job < count()) {
    weigh(job);
  } else if (job < 2 * count()) {
    compare(job - count());
  } else if (job == 2 * count()) {
    choose_movers();
  } else if (job <= 2 * count() + count() / 2) {
    pair_next();
  } else {
    finish();
  }
}

void UnmaskRound::weigh(int member) {
  const UnmaskVoice& voice = *members_[member];
  energies_[member] = shared_magnitude(voice, voice, newest_);
  meter_.add(voice, newest_);
  seats_[member] = voice.seat;
  seats_[member].likeness *= similarity_kept;
  seats_[member].bond *= similarity_kept;
}

// With the half of the others that follow it, so that each of these jobs is as long.
void UnmaskRound::compare(int member) {
  constexpr float silent_energy = 1e-8F;  // hiss under about -95 dBFS is like nothing
  const UnmaskVoice& voice = *members_[member];
  for (int ahead = 1; ahead <= count() / 2; ++ahead) {
    const int other = (member + ahead) % count();
    const float alike = 2 * shared_magnitude(voice, *members_[other], newest_) /
                        (energies_[member] + energies_[other] + silent_energy);
    similarity(member, other) = similarity(other, member) = std::isfinite(alike) ? alike : 0;
    for (const int each : {member, other})
      seats_[each].likeness = std::max(seats_[each].likeness, similarity(member, other));
  }
  meter_.measure(voice, newest_, seats_[member].masked);
}

}  // namespace rotunda
