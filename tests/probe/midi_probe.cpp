// A MIDI keyboard for tests/support/midi.ts.
//
//   rotunda-midi-probe NAME hardware|software
//
// Its port is NAME:out. Each line of input is one message, as bytes in decimal.

#include <jack/jack.h>
#include <jack/midiport.h>

#include <iostream>
#include <mutex>
#include <sstream>
#include <vector>

namespace {

jack_port_t* midi_port = nullptr;
std::mutex queue_mutex;
std::vector<std::vector<jack_midi_data_t>> queue;

int send_queued(jack_nframes_t frames, void* /*data*/) {
  void* buffer = jack_port_get_buffer(midi_port, frames);
  jack_midi_clear_buffer(buffer);
  const std::unique_lock lock(queue_mutex, std::try_to_lock);
  if (!lock) return 0;
  auto next = queue.begin();
  while (next != queue.end() && jack_midi_event_write(buffer, 0, next->data(), next->size()) == 0) {
    ++next;
  }
  queue.erase(queue.begin(), next);
  return 0;
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 3) return 2;
  jack_client_t* client = jack_client_open(arguments[1], JackNoStartServer, nullptr);
  if (client == nullptr) return 1;
  const int physical = std::string(arguments[2]) == "hardware" ? JackPortIsPhysical : 0;
  midi_port =
      jack_port_register(client, "out", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput | physical, 0);
  jack_set_process_callback(client, send_queued, nullptr);
  if (midi_port == nullptr || jack_activate(client) != 0) std::_Exit(1);
  std::cout << "ready\n";
  for (std::string line; std::getline(std::cin, line);) {  // reading flushes the output
    std::istringstream words(line);
    std::vector<jack_midi_data_t> message;
    for (int byte = 0; words >> byte;) message.push_back(static_cast<jack_midi_data_t>(byte));
    const std::lock_guard lock(queue_mutex);
    if (!message.empty()) queue.push_back(message);
  }
  jack_client_close(client);
}
