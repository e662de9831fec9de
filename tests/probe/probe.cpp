// Plays sines into JACK ports and records others, for tests/support/probe.ts.
//
//   rotunda-probe NAME TONES CHANNELS
//
// The ports are NAME-play:1... and NAME-record:1... They belong to two clients, so that what is
// played can be recorded in the same period. Each line of input gets one line in answer:
//
//   tone NUMBER HERTZ AMPLITUDE   record   frames   save "FILE" (interleaved floats; ends the take)

#include <jack/jack.h>

#include <atomic>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <memory>
#include <numbers>
#include <sstream>
#include <vector>

namespace {

struct Tone {
  std::atomic<double> turns_per_frame = 0;
  std::atomic<double> amplitude = 0;
  double turns = 0;
};

constexpr std::size_t take_samples = std::size_t{1} << 26;

std::vector<jack_port_t*> play_ports;
std::vector<jack_port_t*> record_ports;
std::vector<Tone> tones;
const auto take = std::make_unique_for_overwrite<float[]>(take_samples);
std::atomic<std::size_t> take_frames = 0;
std::atomic<int> take_wanted = 0;  // its number, or 0 for none
std::atomic<int> take_running = 0;

int play(jack_nframes_t frames, void* /*data*/) {
  for (std::size_t index = 0; index < play_ports.size(); ++index) {
    auto* samples = static_cast<float*>(jack_port_get_buffer(play_ports[index], frames));
    Tone& tone = tones[index];
    const double amplitude = tone.amplitude;
    for (jack_nframes_t frame = 0; frame < frames; ++frame) {
      samples[frame] = static_cast<float>(amplitude * std::sin(2 * std::numbers::pi * tone.turns));
      tone.turns += tone.turns_per_frame;
    }
    tone.turns -= std::floor(tone.turns);
  }
  return 0;
}

int record(jack_nframes_t frames, void* /*data*/) {
  const int wanted = take_wanted;
  if (wanted != 0 && wanted != take_running) take_frames = 0;
  take_running = wanted;
  const std::size_t channels = record_ports.size();
  const std::size_t first = take_frames;
  if (wanted == 0 || (first + frames) * channels > take_samples) return 0;
  for (std::size_t channel = 0; channel < channels; ++channel) {
    const auto* samples = static_cast<float*>(jack_port_get_buffer(record_ports[channel], frames));
    for (jack_nframes_t frame = 0; frame < frames; ++frame) {
      take[(first + frame) * channels + channel] = samples[frame];
    }
  }
  take_frames = first + frames;
  return 0;
}

jack_client_t* start_client(const std::string& name, int count, JackPortFlags direction,
                            std::vector<jack_port_t*>& ports, JackProcessCallback process) {
  jack_client_t* client = jack_client_open(name.c_str(), JackNoStartServer, nullptr);
  if (client == nullptr) return nullptr;
  for (int number = 1; number <= count; ++number) {
    ports.push_back(jack_port_register(client, std::to_string(number).c_str(),
                                       JACK_DEFAULT_AUDIO_TYPE, direction, 0));
    if (ports.back() == nullptr) return nullptr;
  }
  jack_set_process_callback(client, process, nullptr);
  return jack_activate(client) == 0 ? client : nullptr;
}

std::string answer(std::istringstream words, double rate) {
  static int takes = 0;
  std::string command;
  words >> command;
  const std::size_t frames = take_running == take_wanted ? take_frames.load() : 0;
  if (command == "frames") return std::to_string(frames);
  if (command == "record") {
    take_wanted = ++takes;
    return "ok";
  }
  if (std::string file; command == "save" && words >> std::quoted(file)) {
    take_wanted = 0;
    std::ofstream stream(file, std::ios::binary);
    stream.write(reinterpret_cast<const char*>(take.get()),
                 static_cast<std::streamsize>(frames * record_ports.size() * sizeof(float)));
    return stream.flush() ? "ok" : "error: cannot write the file";
  }
  std::size_t number = 0;
  double hertz = 0;
  double amplitude = 0;
  if (command == "tone" && words >> number >> hertz >> amplitude && number - 1 < tones.size()) {
    tones[number - 1].turns_per_frame = hertz / rate;
    tones[number - 1].amplitude = amplitude;
    return "ok";
  }
  return "error: not understood";
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 4) return 2;
  const std::string name = arguments[1];
  tones = std::vector<Tone>(std::strtol(arguments[2], nullptr, 10));
  jack_client_t* player = start_client(name + "-play", static_cast<int>(tones.size()),
                                       JackPortIsOutput, play_ports, play);
  jack_client_t* recorder = start_client(name + "-record", std::strtol(arguments[3], nullptr, 10),
                                         JackPortIsInput, record_ports, record);
  if (player == nullptr || recorder == nullptr) std::_Exit(1);
  std::cout << "ready\n";
  for (std::string line; std::getline(std::cin, line);) {  // reading flushes the last answer
    std::cout << answer(std::istringstream(line), jack_get_sample_rate(player)) << '\n';
  }
  jack_client_close(recorder);
  jack_client_close(player);
}
