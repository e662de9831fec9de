#include "cli/serve_mappings.h"

#include "jack/midi_input.h"

namespace rotunda {

ServedMappings::ServedMappings(EventLoop& loop, Services& services, Playback& playback)
    : editor_(services.editor), playback_(playback), mappings_(services.editor) {
  // First, so that the engineer can map an address that a dialect would take.
  services.dialects.insert(services.dialects.begin(), &mappings_);
  editor_.watch(*this);
  // The ring is polled, as waking this thread would cost the audio thread a system call.
  loop.every(std::chrono::milliseconds(2), [this] { take_midi(); });
  loop.every(std::chrono::milliseconds(100), [this] { tend(); });
}

void ServedMappings::take_midi() {
  constexpr int most_in_a_turn = 64;  // so that a flood leaves time for everyone else
  for (int count = 0; count < most_in_a_turn; ++count) {
    MidiInput* input = playback_.midi();
    const std::optional<MidiMessage> message = input ? input->take() : std::nullopt;
    if (!message) return;
    mappings_.receive_midi(*message);
  }
}

void ServedMappings::tend() {
  mappings_.tend();
  MidiInput* input = playback_.midi();
  if (!input) return;
  std::vector<std::string> feeds;
  for (const Value& feed : editor_.show()["midi"]["connect"].items()) feeds.push_back(feed.text());
  input->set_feeds(std::move(feeds));
  if (const int lost = input->take_lost_count(); lost > 0) {
    loss_log_.warn(std::to_string(lost) + " MIDI messages came too fast, and were lost");
  }
}

void ServedMappings::report(Value& readings) const {
  const MidiInput* input = playback_.midi();
  if (!input) return;
  const auto listed = [](const std::vector<std::string>& names) {
    return Value::list({names.begin(), names.end()});
  };
  readings.edit("midi").edit("ports") = listed(input->ports().offered);
  readings.edit("midi").edit("connected") = listed(input->ports().connected);
}

}  // namespace rotunda
