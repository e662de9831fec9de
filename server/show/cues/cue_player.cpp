#include "show/cues/cue_player.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/cues/check.h"
#include "show/cues/cue_changes.h"

namespace rotunda {
namespace {

// Going back mends a mistake, so it is quick, however slow the cue was.
constexpr double longest_back_seconds = 1;

const Value& snapshot_of(const Value& show, const Value& cue) {
  return show["snapshot"][std::to_string(cue["snapshot"].integer())];
}

double fade_of(const Value& show, const Value& cue) {
  const double own = cue["fade"].number();
  return own >= 0 ? own : snapshot_of(show, cue)["fade"].number();
}

}  // namespace

bool is_cue_command(const Change& action) {
  return is_cue_address(action.address) && !action.address.ends_with("/store");
}

Edited CuePlayer::obey(const Value& show, const Change& command, const CueSetting& setting) {
  const auto parts = split(command.address, '/');
  const std::string_view verb = parts.back();
  if (verb == "stop") {
    stop();
    return {show, {}};
  }
  if (verb == "back") return back(show, setting);
  if (parts.size() == 2) {
    const int next = next_cue(show, position_);
    if (next == 0) throw Refusal(command.address, "there is no next cue");
    return go(show, next, setting);
  }
  const Value& member = show[parts[0]][parts[1]];
  if (member.is_null()) throw Refusal(command.address, "it has been deleted");
  const int number = std::stoi(std::string(parts[1]));
  if (verb == "go") return go(show, number, setting);
  if (verb == "standby") {
    position_.standby = number;
    return {show, {}};
  }
  problems_.clear();
  return begin(show, member, {}, member["fade"].number(), setting);
}

// A cue that is still waiting keeps its time, but a follow gives way to the GO that came first.
Edited CuePlayer::go(const Value& show, int cue, const CueSetting& setting) {
  position_ = position_at(show, cue);
  follow_.reset();
  problems_.clear();
  std::erase_if(waiting_, [cue](const Waiting& each) { return each.cue == cue; });
  const double wait = find_cue(show, cue)["wait"].number();
  if (wait == 0) return begin_cue(show, cue, setting);
  waiting_.push_back({cue, {setting.seconds, setting.seconds + wait}});
  std::ranges::stable_sort(waiting_, {}, [](const Waiting& each) { return each.span.end; });
  return {show, {}};
}

Edited CuePlayer::back(const Value& show, const CueSetting& setting) {
  if (position_.current == 0) throw Refusal("/cue/back", "the list is at its top");
  const int previous = previous_cue(show, position_);
  stop();
  problems_.clear();
  position_ = position_at(show, previous);
  if (previous == 0) return {show, {}};
  // What that cue left is the last snapshot up to it, and the changes since.
  const std::vector<int> list = cue_list(show);
  std::vector<Value> cues;
  for (auto cue = std::ranges::find(list, previous);; --cue) {
    cues.insert(cues.begin(), find_cue(show, *cue));
    if (cue == list.begin() || !snapshot_of(show, cues.front()).is_null()) break;
  }
  Edited edited = begin(show, snapshot_of(show, cues.front()), cues,
                        std::min(fade_of(show, cues.back()), longest_back_seconds), setting);
  edited.actions.clear();
  return edited;
}

Edited CuePlayer::begin_cue(const Value& show, int number, const CueSetting& setting) {
  const Value& cue = find_cue(show, number);
  const Value& snapshot = snapshot_of(show, cue);
  if (snapshot.is_null() && cue["snapshot"].integer() > 0) {
    problems_.push_back(fmt::format("/cue/{}/snapshot: there is no snapshot {}", number,
                                    cue["snapshot"].integer()));
  }
  Edited edited = begin(show, snapshot, {&cue, 1}, fade_of(show, cue), setting);
  if (cue["follow"].boolean() && number == position_.current)
    follow_ = {fade_.end, fade_.end + cue["follow_after"].number()};
  return edited;
}

Edited CuePlayer::begin(const Value& show, const Value& snapshot, std::span<const Value> cues,
                        double fade, const CueSetting& setting) {
  Edited edited{recall_snapshot(show, snapshot, setting, problems_), {}};
  fades_.yield_to_snapshot(edited.show, snapshot, setting);
  // Of several cues, all but the last are only passed through, so all their changes fade.
  for (const Value& cue : cues) {
    const auto made = apply_cue_changes(edited, cue, true, setting, problems_);
    fades_.yield_to_changes(edited.show, made);
    if (&cue != &cues.back()) apply_cue_changes(edited, cue, false, setting, problems_);
  }
  fade_ = {setting.seconds, setting.seconds + fade};
  edited.show =
      fades_.begin(show, edited.show, {setting.seconds, fade, snapshot["path"].text() != "line"});
  if (!cues.empty()) {
    const auto made = apply_cue_changes(edited, cues.back(), false, setting, problems_);
    fades_.yield_to_changes(edited.show, made);
  }
  return edited;
}

void CuePlayer::notice(const Value& show, std::span<const Change> changes) {
  fades_.release_edited(show, changes);
  if (position_.current > 0 && !find_cue(show, position_.current).is_null())
    position_.order = position_at(show, position_.current).order;
}

void CuePlayer::stop() {
  fades_.stop();
  waiting_.clear();
  follow_.reset();
  fade_ = {};
}

std::optional<double> CuePlayer::next_due() const {
  if (waiting_.empty()) return follow_ ? std::optional(follow_->end) : std::nullopt;
  return std::min(waiting_.front().span.end, follow_.value_or(waiting_.front().span).end);
}

Edited CuePlayer::start_due(const Value& show, const CueSetting& setting) {
  const std::optional<double> due = next_due();
  if (!due || *due > setting.seconds + 1e-9) return {show, {}};
  // It counts from when it was due, so that a chain of follows does not drift.
  CueSetting then = setting;
  then.seconds = *due;
  if (!waiting_.empty() && waiting_.front().span.end == *due) {
    const int cue = waiting_.front().cue;
    waiting_.erase(waiting_.begin());
    return find_cue(show, cue).is_null() ? Edited{show, {}} : begin_cue(show, cue, then);
  }
  follow_.reset();
  const int next = next_cue(show, position_);
  return next == 0 ? Edited{show, {}} : go(show, next, then);
}

void CuePlayer::abandon_due(const std::string& problem) {
  if (!waiting_.empty() && waiting_.front().span.end == next_due()) {
    waiting_.erase(waiting_.begin());
  } else {
    follow_.reset();
  }
  problems_ = {problem};
}

Value CuePlayer::readings(const Value& show, double seconds) const {
  const auto [phase, span] = [&]() -> std::pair<const char*, Span> {
    if (!waiting_.empty()) return {"waiting", waiting_.front().span};
    if (seconds < fade_.end) return {"fading", fade_};
    if (follow_) return {"following", *follow_};
    return {fades_.running() ? "fading" : "idle", {}};
  }();
  const double remaining = std::max(0.0, span.end - seconds);
  const double progress =
      remaining > 0 ? std::max(0.0, 1 - remaining / (span.end - span.start)) : 1;
  constexpr std::size_t most_told = 8;
  const auto told = std::span(problems_).first(std::min(problems_.size(), most_told));
  return Value::object({{"current", position_.current},
                        {"next", next_cue(show, position_)},
                        {"phase", phase},
                        {"progress", std::floor(progress * 1000) / 1000},
                        {"remaining", std::ceil(remaining * 10) / 10},
                        {"problem", fmt::format("{}", fmt::join(told, "; "))}});
}

}  // namespace rotunda
