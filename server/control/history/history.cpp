// Which edits become steps.

#include "control/history/history.h"

#include <algorithm>

#include "control/history/wording.h"

namespace rotunda {
namespace {

bool changes_only_values(const Patch& patch) {
  return std::ranges::none_of(patch, [](const auto& each) { return each.second.collection; });
}

// Whether the patch moves numbers that the step has moved, as the next moment of a drag does.
bool drags_on(const HistoryStep& step, const Patch& patch) {
  return std::ranges::all_of(patch, [&](const auto& each) {
    const Value& value = each.second.after;
    const Value& one = value.items().empty() ? value : value.items()[0];
    return one.is_number() && step.patch.contains(each.first);
  });
}

}  // namespace

bool HistoryStep::is_empty() const {
  return !displaced && std::ranges::all_of(patch, [](const auto& each) {
    return each.second.before == each.second.after;
  });
}

EditHistory::EditHistory(Editor& editor, Saver& saver, Clock clock)
    : editor_(editor), saver_(saver), clock_(std::move(clock)) {
  editor.watch(*this);
}

void EditHistory::follow(const DraftedEdit& edit) {
  const EditNote& note = edit.note;
  const bool reopens = note.kind == EditNote::Kind::open && journey_ && journey_->step.displaced &&
                       note.series == journey_->step.series;
  if (journey_ && (note.kind == EditNote::Kind::undo || reopens)) return arrive(edit);
  if (edit.actor.role != Role::engineer) return;
  if (note.kind == EditNote::Kind::open) {
    undone_.clear();
    return add(done_, {.label = note.label,
                       .displaced = {{edit.before, saver_.filing()}},
                       .series = note.series,
                       .gesture = note.gesture});
  }
  if (note.kind != EditNote::Kind::automatic) record(edit);
  for (const Change& action : edit.actions) {
    if (action.address != "/show/undo" && action.address != "/show/redo") continue;
    const Way way = action.address == "/show/undo" ? Way::undo : Way::redo;
    editor_.afterwards([this, way, actor = edit.actor](const WhenDone& done) {
      travel(way, "", actor, [done](const Value&, const Outcome& fault) { done(fault); });
    });
  }
}

void EditHistory::record(const DraftedEdit& edit) {
  const EditNote& note = edit.note;
  Patch patch = compare_shows(edit.before, edit.after);
  if (patch.empty() && note.series == 0) return;
  const StreamFinder::Time now = clock_();
  const bool is_unexplained =
      note.series == 0 && note.gesture.empty() && note.label.empty() && changes_only_values(patch);
  const std::string sender = is_unexplained ? "from " + edit.actor.id : "";
  if (is_unexplained) {
    const StreamFinder::Verdict verdict = streams_.count(sender, now);
    const auto is_its = [&](const HistoryStep& step) {
      return step.sender == sender && step.began >= verdict.since;
    };
    if (verdict.is_news) std::erase_if(done_, is_its);
    if (verdict.is_stream) return;
  }

  HistoryStep* step = step_to_extend(edit, patch, now);
  if (!step && note.kind == EditNote::Kind::later_step) return;  // its first has been undone
  if (!patch.empty() && (!step || step->is_empty())) undone_.clear();
  if (!step) {
    add(done_, {.patch = patch,
                .series = note.series,
                .gesture = note.gesture,
                .sender = sender,
                .began = now});
    step = &done_.back();
  } else {
    extend_patch(step->patch, patch);
    step->bytes = weigh_patch(step->patch);
  }
  step->touched = now;
  if (!note.label.empty() && (!step->has_label || note.kind == EditNote::Kind::ordinary)) {
    step->label = note.label;
    step->has_label = true;
  }
  if (!step->has_label && !step->is_empty()) step->label = describe_patch(step->patch, edit.after);
}

// A step that grows keeps its place, so a long fade or drag never buries what was done meanwhile.
HistoryStep* EditHistory::step_to_extend(const DraftedEdit& edit, const Patch& patch,
                                         StreamFinder::Time now) {
  constexpr auto longest_pause = std::chrono::milliseconds(500);
  const EditNote& note = edit.note;
  const std::string sender = "from " + edit.actor.id;
  for (auto step = done_.rbegin(); step != done_.rend() && !step->displaced; ++step) {
    if (note.series != 0) {
      if (step->series == note.series) return &*step;
    } else if (!note.gesture.empty()) {
      if (step->gesture == note.gesture) return &*step;
    } else if (!note.label.empty()) {
      break;
    } else if (step->sender == sender && now - step->touched < longest_pause) {
      if (drags_on(*step, patch)) return &*step;
    }
  }
  return nullptr;
}

// The newest step is kept, however large it is.
void EditHistory::add(Steps& list, HistoryStep step) {
  step.bytes = step.displaced ? weigh_value(step.displaced->show) +
                                    weigh_value(step.displaced->filing.saved_show)
                              : weigh_patch(step.patch);
  list.push_back(std::move(step));
  for (std::size_t total = bytes();
       list.size() > most_steps || (total > most_bytes && list.size() > 1); list.pop_front()) {
    total -= list.front().bytes;
  }
}

std::size_t EditHistory::bytes() const {
  std::size_t total = 0;
  for (const Steps* list : {&done_, &undone_}) {
    for (const HistoryStep& step : *list) total += step.bytes;
  }
  return total;
}

std::string EditHistory::next_label(Way way) const {
  const Steps& list = way == Way::undo ? done_ : undone_;
  const auto next =
      std::find_if_not(list.rbegin(), list.rend(), std::mem_fn(&HistoryStep::is_empty));
  return next == list.rend() ? "" : next->label;
}

void EditHistory::report(Value& readings) const {
  readings.edit("status").edit("undo") = next_label(Way::undo);
  readings.edit("status").edit("redo") = next_label(Way::redo);
}

}  // namespace rotunda
