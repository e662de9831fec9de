#include "control/mappings/mappings.h"

#include <algorithm>

namespace rotunda {
namespace {

Value::Items arguments_of_message(const Change& message) {
  if (message.value.is_list() || message.value.is_null()) return message.value.items();
  return {message.value};
}

// Performers whose devices have the same layout send the same address, and each means their own
// source. The editor still judges what is left; if that would be nothing, it refuses it all.
void drop_what_is_others(const Value& show, const Actor& sender, std::size_t first,
                         std::vector<Change>& changes) {
  if (sender.role != Role::performer || changes.size() < first + 2) return;
  const auto is_forbidden = [&](const Change& change) {
    try {
      apply_edit(show, {&change, 1}, {.role = sender.role, .allowance = sender.allowance});
      return false;
    } catch (const Refusal& refusal) {
      return refusal.kind() == Refusal::Kind::forbidden;
    }
  };
  const auto others = std::stable_partition(changes.begin() + static_cast<std::ptrdiff_t>(first),
                                            changes.end(), std::not_fn(is_forbidden));
  if (others - changes.begin() > static_cast<std::ptrdiff_t>(first)) {
    changes.erase(others, changes.end());
  }
}

}  // namespace

Mappings::Mappings(Editor& editor, Clock clock)
    : editor_(editor), clock_(std::move(clock)), learning_(editor) {
  midi_.id = midi_.party = "midi";
  midi_.name = "MIDI";
  table_.follow(editor.show());
  editor.watch(*this);
}

bool Mappings::translate(const Change& message, const Value& show, const Actor& sender,
                         OscTranslation& translation) {
  if (show["mapping"].members().empty()) return false;
  if (message.value.is_null() && is_server_address(show, message.address)) return false;  // a query
  const ControlEvent event{{.address = message.address}, arguments_of_message(message)};
  const ControlTime now = clock_();
  const std::string learning = learning_.hear(event, sender, now);
  const std::size_t first = translation.changes.size();
  const MappingTable::Result result =
      table_.apply(event, show, sender, now, learning, translation.changes);
  drop_what_is_others(show, sender, first, translation.changes);
  if (!learning.empty()) return true;
  if (!result.idle) return result.heard;
  if (is_server_address(show, message.address)) return false;
  // Told of afterwards, so that the rest of its bundle still stands.
  const auto refuse = [idle = *result.idle](const Value& /*show*/) -> std::vector<std::string> {
    throw Refusal(idle);
  };
  translation.answers.push_back({.packets = refuse});
  return true;
}

void Mappings::receive_midi(std::array<std::uint8_t, 3> message) {
  const ControlTime now = clock_();
  std::vector<Change> changes;
  for (const ControlEvent& event : decoder_.decode(message)) {
    table_.apply(event, editor_.show(), midi_, now, learning_.hear(event, midi_, now), changes);
    last_midi_ = event;
  }
  if (changes.empty()) return;
  editor_.edit(changes, midi_, [this](const Outcome& fault) {
    if (fault) midi_log_.warn(std::string("MIDI refused: ") + fault->what());
  });
}

void Mappings::follow(const DraftedEdit& edit) {
  table_.follow(edit.after);
  learning_.follow(edit, clock_());
}

void Mappings::report(Value& readings) const {
  Value mappings = table_.readings(editor_.show());
  learning_.report(mappings);
  readings.edit("mapping") = std::move(mappings);
  if (!last_midi_) return;
  std::string last = describe_control(last_midi_->control);
  for (const Value& value : last_midi_->arguments) last += ": " + std::to_string(value.integer());
  readings.edit("midi").edit("last") = last;
}

}  // namespace rotunda
