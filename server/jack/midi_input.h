#pragma once

#include <jack/types.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace rotunda {

// A channel message; a short one is padded with 0.
using MidiMessage = std::array<std::uint8_t, 3>;

// Other clients' MIDI outputs.
struct MidiPorts {
  std::vector<std::string> offered;
  std::vector<std::string> connected;  // to midi_in, by anyone
};

// The port midi_in, its connections, and a ring with no lock from the audio thread.
class MidiInput {
 public:
  // ---- Audio thread.

  void collect(jack_nframes_t frames) noexcept;

  // ---- JACK's notification thread.

  void note_port(const char* name);  // it came or went
  void note_connection() { changed_ = true; }

  // ---- Control thread.

  // Each is a port's name, or "auto" for every hardware port.
  void set_feeds(std::vector<std::string> feeds);
  // Adds the port when JACK has one to spare. It connects a feed only when that is first named or
  // appears, so whatever the user then does in a patchbay stands.
  void tend(jack_client_t* client);
  const MidiPorts& ports() const { return ports_; }

  std::optional<MidiMessage> take();
  int take_lost_count() { return lost_.exchange(0); }  // to a full ring

 private:
  static constexpr std::uint32_t capacity = 4096;  // four seconds of a MIDI cable

  std::atomic<jack_port_t*> port_ = nullptr;
  std::array<MidiMessage, capacity> ring_ = {};
  std::atomic<std::uint32_t> written_ = 0;  // these counts wrap
  std::atomic<std::uint32_t> taken_ = 0;
  std::atomic<int> lost_ = 0;
  std::atomic<bool> changed_ = true;

  std::vector<std::string> feeds_;
  std::set<std::string> patched_;  // the ports that the feeds last stood for
  std::mutex mutex_;               // shared with the notification thread, never the audio thread
  std::set<std::string> noted_ports_;
  MidiPorts ports_;
};

}  // namespace rotunda
