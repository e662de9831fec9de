#pragma once

#include <random>

#include "dsp/generators/generator.h"
#include "dsp/generators/note.h"
#include "dsp/random_state.h"

namespace rotunda {

// The demo piece counts sixteenth notes, at 80 beats a minute.
inline constexpr double tick_seconds = 60.0 / 80 / 4;

// One musician of the demo piece: asks its part for notes on every tick, and sounds them.
class Player final : public Generator {
 public:
  using Part = void (*)(Player& player, std::int64_t tick);

  Player(Part part, double rate, std::uint32_t seed) : part_(part), rate_(rate) {
    std::seed_seq seeds{seed};
    random_.seed(seeds);
  }

  void render(Signal& output) override {
    if (static_cast<double>(frame_) >= static_cast<double>(tick_) * tick_seconds * rate_) {
      part_(*this, tick_++);
    }
    frame_ += step_frames;
    output = silence;
    for (Note& note : notes_) {
      if (note.is_sounding()) note.add_step_to(output);
    }
  }

  // It plays on unheard, so that it comes back in time with the others.
  void skip() override {
    Signal unheard;
    render(unheard);
  }

  void keep_state(StateList& state) override {
    keep_random(state, random_);
    if (state.keep("time", frame_, tick_)) tick_ = std::max<std::int64_t>(tick_, 0);
    state.keep("notes");
    for (Note& note : notes_) note.keep_state(state);
  }
  int state_numbers() const override {
    return static_cast<int>(notes_.size()) * Note::state_numbers + 3;
  }

  // With every note busy, the new one goes unheard: cutting an old one off would click.
  Note& start_note(Envelope envelope) {
    const auto idle = std::ranges::find(notes_, false, &Note::is_sounding);
    Note& note = idle == notes_.end() ? spare_ : *idle;
    note.start(envelope, rate_);
    return note;
  }

  double random(double lowest = 0, double highest = 1) {
    return lowest + (highest - lowest) * static_cast<double>(random_()) / std::minstd_rand::modulus;
  }

 private:
  Part part_;
  double rate_;
  std::minstd_rand random_;
  std::int64_t frame_ = 0, tick_ = 0;
  std::array<Note, 16> notes_;
  Note spare_;
};

}  // namespace rotunda
