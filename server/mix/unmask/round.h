#pragma once

#include <vector>

#include "automix/pairing.h"
#include "mix/unmask/hearing.h"
#include "mix/unmask/seating.h"
#include "protocol/limits.h"

namespace rotunda {

// One decision for all voices: who is like whom, who is paired, at what phases, and how masked each
// is. It is cut into jobs, one for each step, and changes no seat until the last. Audio thread.
class UnmaskRound {
 public:
  static constexpr int most_voices = most_sources;
  static constexpr int most_jobs = 2 * most_voices + most_voices / 2 + 2;

  UnmaskRound();

  // Among the voices whose `round` is `first_step`. `newest` is the last glimpse before it.
  void begin(std::span<UnmaskVoice* const> voices, std::int64_t first_step, std::int64_t newest);
  bool running() const { return !members_.empty(); }
  // Does the jobs that are due by `step`, unless a member has dropped out.
  void work_until(std::int64_t step);
  void call_off();
  // Calls it off, without touching a member that is not among `voices`, if there is one.
  void keep_to(std::span<UnmaskVoice* const> voices);

 private:
  int count() const { return static_cast<int>(members_.size()); }
  float& similarity(int first, int second) { return similarities_[first * count() + second]; }
  bool were_partners(int first, int second) const;

  void work(int job);
  void weigh(int member);
  void compare(int member);
  void choose_movers();
  void pair_next();
  SeatedPair seat_pair(int first, int second);
  void finish();

  std::int64_t first_step_ = 0;
  std::int64_t newest_ = 0;
  int done_ = 0;
  std::vector<UnmaskVoice*> members_;
  std::vector<float> energies_;
  std::vector<float> similarities_;
  std::vector<UnmaskSeat> seats_;  // the new ones
  std::vector<PairedTrack> tracks_;
  std::vector<SeatedPair> pairs_;
  MaskingMeter meter_;
};

}  // namespace rotunda
