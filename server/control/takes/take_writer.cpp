#include "control/takes/take_writer.h"

#include <fmt/chrono.h>

#include "engine/state_transfer.h"
#include "protocol/json.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

// Cues, snapshots and mappings stay behind: what they do is in the score.
std::string starting_show_text(const Value& show, const PathMove& move) {
  Value kept = Value::object({{"rotunda", show["rotunda"]}});
  for (const std::string_view part : sounding_parts()) kept.edit(part) = show[part];
  return show_to_text(move_show(kept, move.from, move.to));
}

std::string score_line(double seconds, const Change& change) {
  Value entry = Value::object({{"time", seconds}, {"address", change.address}});
  if (!change.value.is_null()) entry.edit("value") = change.value;
  return to_json(entry) + "\n";
}

}  // namespace

TakeWriter::TakeWriter(Engine& engine, int rate, Value show, PathMove move, RecordingThread& disk)
    : engine_(engine),
      disk_(disk),
      move_(std::move(move)),
      facts_{.rate = rate, .started = fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)))},
      state_(engine.save_state()),
      show_(std::move(show)) {
  engine_.note_landings(true);
}

void TakeWriter::note(const Value& show, std::span<const Change> actions) {
  // Each holds a copy of the show, so while the audio stands still they cannot pile up for ever.
  constexpr std::size_t most_unlanded = 4096;
  if (unlanded_.size() < most_unlanded) unlanded_.emplace_back();
  Unlanded& last = unlanded_.back();
  last.edit = engine_.edits();
  last.show = show;
  for (const Change& action : actions) {
    if (is_engine_action(action, show)) last.actions.push_back(action);
  }
}

// Brings `show_` up to those edits, and gives their actions.
std::vector<Change> TakeWriter::land(std::uint64_t edits) {
  std::vector<Change> actions;
  for (; !unlanded_.empty() && unlanded_.front().edit <= edits; unlanded_.pop_front()) {
    show_ = std::move(unlanded_.front().show);
    std::ranges::move(unlanded_.front().actions, std::back_inserter(actions));
  }
  std::erase_if(actions, [this](const Change& each) { return !is_engine_action(each, show_); });
  return actions;
}

void TakeWriter::tend() {
  if (state_ && !state_->done()) return;
  std::string lines;
  for (const Landing& landing : engine_.take_landings()) {
    if (state_ && landing.frame >= state_->frame) begin();
    const Value before = show_;
    const std::vector<Change> actions = land(landing.edits);
    if (!start_) continue;  // it is part of how the take starts
    const double seconds = static_cast<double>(landing.frame - *start_) / facts_.rate;
    for (const Change& change : changes_between(before, show_, sounding_parts(), &move_))
      lines += score_line(seconds, change);
    for (const Change& action : actions) lines += score_line(seconds, action);
  }
  if (state_) begin();
  if (lines.empty()) return;
  score_bytes_ += lines.size();
  if (score_bytes_ > most_take_score_bytes)
    throw Refusal("", fmt::format("its score has reached {} MiB", most_take_score_bytes >> 20));
  disk_.order([&lines](DiskOrders& orders) {
    if (!orders.score) orders.score.emplace();
    *orders.score += lines;
  });
}

void TakeWriter::begin() {
  if (state_->list.overflowed()) throw Refusal("", "the show grew too fast as it began");
  start_ = facts_.clock = state_->frame;
  std::string show = starting_show_text(show_, move_);
  disk_.order([&](DiskOrders& orders) {
    orders.score.emplace();
    orders.documents[take_show_file] = [text = std::move(show)] { return text; };
    orders.documents[take_state_file] = [state = std::move(state_)] {
      return saved_state_text(state->list.saved());
    };
  });
  write_facts();
}

void TakeWriter::finish(std::int64_t end) {
  engine_.note_landings(false);
  if (!start_) return;
  facts_.frames = std::max<std::int64_t>(end - *start_, 0);
  write_facts();
}

void TakeWriter::write_facts() {
  disk_.order([this](DiskOrders& orders) {
    orders.documents[take_facts_file] = [facts = facts_] { return take_facts_text(facts); };
  });
}

}  // namespace rotunda
