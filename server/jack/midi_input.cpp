#include "jack/midi_input.h"

#include <jack/jack.h>
#include <jack/midiport.h>

#include <algorithm>

namespace rotunda {
namespace {

std::vector<std::string> midi_outputs(jack_client_t* client, unsigned long flags) {
  const char** names =
      jack_get_ports(client, nullptr, JACK_DEFAULT_MIDI_TYPE, flags | JackPortIsOutput);
  std::vector<std::string> ports;
  for (const char** name = names; name != nullptr && *name != nullptr; ++name) {
    ports.emplace_back(*name);
  }
  if (names != nullptr) jack_free(static_cast<void*>(names));
  return ports;
}

std::set<std::string> wanted_midi_ports(jack_client_t* client,
                                        const std::vector<std::string>& feeds) {
  std::set<std::string> wanted;
  for (const std::string& feed : feeds) {
    if (feed == "auto") {
      for (const std::string& name : midi_outputs(client, JackPortIsPhysical)) wanted.insert(name);
    } else if (!feed.empty()) {
      // This also finds a port by its alias.
      const jack_port_t* port = jack_port_by_name(client, feed.c_str());
      if (port != nullptr) wanted.insert(jack_port_name(port));
    }
  }
  return wanted;
}

}  // namespace

void MidiInput::collect(jack_nframes_t frames) noexcept {
  jack_port_t* port = port_;
  void* buffer = port != nullptr ? jack_port_get_buffer(port, frames) : nullptr;
  if (buffer == nullptr) return;
  std::uint32_t written = written_.load(std::memory_order_relaxed);
  const std::uint32_t count = jack_midi_get_event_count(buffer);
  for (std::uint32_t index = 0; index < count; ++index) {
    jack_midi_event_t event = {};
    if (jack_midi_event_get(&event, buffer, index) != 0 || event.size < 2) continue;
    const int kind = event.buffer[0] / 16;
    const std::size_t size = kind == 0xC || kind == 0xD ? 2 : 3;
    if (kind < 0x8 || kind == 0xF || event.size != size) continue;  // clocks and SysEx
    if (written - taken_.load(std::memory_order_acquire) == capacity) {
      ++lost_;
      continue;
    }
    MidiMessage& slot = ring_[written++ % capacity];
    slot = {};
    std::copy_n(event.buffer, size, slot.begin());
  }
  written_.store(written, std::memory_order_release);
}

std::optional<MidiMessage> MidiInput::take() {
  const std::uint32_t taken = taken_.load(std::memory_order_relaxed);
  if (taken == written_.load(std::memory_order_acquire)) return std::nullopt;
  const MidiMessage message = ring_[taken % capacity];
  taken_.store(taken + 1, std::memory_order_release);
  return message;
}

void MidiInput::set_feeds(std::vector<std::string> feeds) {
  if (feeds == feeds_) return;
  feeds_ = std::move(feeds);
  changed_ = true;
}

void MidiInput::note_port(const char* name) {
  const std::lock_guard lock(mutex_);
  noted_ports_.insert(name);
  changed_ = true;
}

void MidiInput::tend(jack_client_t* client) {
  if (!changed_.exchange(false)) return;
  if (port_ == nullptr) {
    port_ = jack_port_register(client, "midi_in", JACK_DEFAULT_MIDI_TYPE, JackPortIsInput, 0);
  }
  if (port_ == nullptr) return;
  std::set<std::string> noted;
  {
    const std::lock_guard lock(mutex_);
    noted.swap(noted_ports_);
  }
  const char* own = jack_port_name(port_);
  const std::set<std::string> wanted = wanted_midi_ports(client, feeds_);
  for (const std::string& name : patched_) {
    if (!wanted.contains(name)) jack_disconnect(client, name.c_str(), own);
  }
  for (const std::string& name : wanted) {
    if (!patched_.contains(name) || noted.contains(name)) jack_connect(client, name.c_str(), own);
  }
  patched_ = wanted;
  ports_ = {.offered = midi_outputs(client, 0), .connected = {}};
  for (const std::string& name : ports_.offered) {
    if (jack_port_connected_to(port_, name.c_str()) != 0) ports_.connected.push_back(name);
  }
}

}  // namespace rotunda
