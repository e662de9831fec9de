#pragma once

#include <optional>

#include "show/cues/cue_list.h"
#include "show/cues/fades.h"
#include "show/cues/recall.h"

namespace rotunda {

// How often a fade should be stepped. The engine's ramps join the steps into a curve.
inline constexpr double fade_step_seconds = 0.016;

// Whether `CuePlayer::obey` takes this action.
bool is_cue_command(const Change& action);

// Runs cues, recalls and their fades by giving the show's next values. It knows no threads and no
// clock but the one that it is given. To try something that may be refused, use a copy.
class CuePlayer {
 public:
  explicit CuePlayer(CuePosition position = {}) : position_(position) {}

  // Throws a Refusal where there is nothing to go to.
  Edited obey(const Value& show, const Change& command, const CueSetting& setting);
  // Call it after everybody else's edits, whose result `show` is.
  void notice(const Value& show, std::span<const Change> changes);
  void stop();

  // When a wait or a follow next ends; `start_due` then begins that one cue.
  std::optional<double> next_due() const;
  Edited start_due(const Value& show, const CueSetting& setting);
  // For when its sound was refused: drops that cue and whatever would have followed it.
  void abandon_due(const std::string& problem);

  bool fading() const { return fades_.running(); }
  Edited step(const Value& show, const CueSetting& setting) {
    return fades_.step(show, setting.seconds, setting.held);
  }

  const CuePosition& position() const { return position_; }
  const std::vector<std::string>& problems() const { return problems_; }
  void add_problem(std::string problem) { problems_.push_back(std::move(problem)); }
  Value readings(const Value& show, double seconds) const;  // those under /cue

 private:
  struct Span {
    double start = 0;  // seconds
    double end = 0;
  };
  struct Waiting {
    int cue;
    Span span;
  };

  Edited go(const Value& show, int cue, const CueSetting& setting);
  Edited back(const Value& show, const CueSetting& setting);
  Edited begin_cue(const Value& show, int number, const CueSetting& setting);
  Edited begin(const Value& show, const Value& snapshot, std::span<const Value> cues, double fade,
               const CueSetting& setting);

  CuePosition position_;
  Fades fades_;
  std::vector<Waiting> waiting_;  // soonest first
  Span fade_;                     // the last one begun
  std::optional<Span> follow_;
  std::vector<std::string> problems_;
};

}  // namespace rotunda
