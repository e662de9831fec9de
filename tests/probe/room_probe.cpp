// Loudspeakers, a room and a microphone, for tests/support/room.ts.
//
//   rotunda-room-probe NAME
//
// The ports are NAME:speaker_1... and NAME:microphone. It reads the room from its input, as
// numbers, and then plays until that is closed:
//
//   NOISE_RMS SPEAKERS, and for each: FILTERS (b0 b1 b2 a1 a2)... TAPS (FRAMES GAIN)...

#include <jack/jack.h>

#include <algorithm>
#include <array>
#include <iostream>
#include <random>
#include <vector>

namespace {

struct Biquad {
  double b0 = 1, b1 = 0, b2 = 0, a1 = 0, a2 = 0;
  double first = 0, second = 0;
};

struct Loudspeaker {
  jack_port_t* port = nullptr;
  std::vector<Biquad> filters;
  std::vector<std::pair<std::size_t, float>> taps;
};

constexpr std::size_t longest_period = 8192;
constexpr std::size_t longest_tap = 65536;

std::vector<Loudspeaker> loudspeakers;
jack_port_t* microphone = nullptr;
float noise_level = 0;
std::vector<float> air(longest_tap + longest_period);  // what is on its way to the microphone

void radiate(Loudspeaker& speaker, std::size_t frames) {
  static std::array<float, longest_period> sound;
  const auto* feed = static_cast<float*>(jack_port_get_buffer(speaker.port, frames));
  bool sounds = false;
  for (std::size_t frame = 0; frame < frames; ++frame) {
    double sample = feed[frame] + 1e-20;  // keeps the filters clear of denormals
    for (Biquad& filter : speaker.filters) {
      const double in = sample;
      sample = filter.b0 * in + filter.first;
      filter.first = filter.b1 * in - filter.a1 * sample + filter.second;
      filter.second = filter.b2 * in - filter.a2 * sample;
    }
    sound[frame] = std::abs(sample) > 1e-9 ? static_cast<float>(sample) : 0;
    sounds = sounds || sound[frame] != 0;
  }
  if (!sounds) return;
  for (const auto& [delay, gain] : speaker.taps) {
    float* later = &air[delay];
    for (std::size_t frame = 0; frame < frames; ++frame) later[frame] += gain * sound[frame];
  }
}

int process(jack_nframes_t frames, void* /*data*/) {
  static std::minstd_rand random(1);
  static std::normal_distribution<float> noise;
  for (Loudspeaker& speaker : loudspeakers) radiate(speaker, frames);
  auto* heard = static_cast<float*>(jack_port_get_buffer(microphone, frames));
  for (std::size_t frame = 0; frame < frames; ++frame)
    heard[frame] = air[frame] + noise_level * noise(random);
  std::fill(std::shift_left(air.begin(), air.end(), frames), air.end(), 0.0F);
  return 0;
}

std::size_t read_count() {
  std::size_t count = 0;
  std::cin >> count;
  return count;
}

bool read_room() {
  std::cin >> noise_level;
  loudspeakers.resize(read_count());
  for (Loudspeaker& speaker : loudspeakers) {
    speaker.filters.resize(read_count());
    for (Biquad& each : speaker.filters)
      std::cin >> each.b0 >> each.b1 >> each.b2 >> each.a1 >> each.a2;
    speaker.taps.resize(read_count());
    for (auto& [delay, gain] : speaker.taps) {
      if (!(std::cin >> delay >> gain) || delay > longest_tap) return false;
    }
  }
  return !std::cin.fail();
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2 || !read_room()) return 2;
  jack_client_t* client = jack_client_open(arguments[1], JackNoStartServer, nullptr);
  if (client == nullptr) return 1;
  const auto add_port = [client](const std::string& name, JackPortFlags direction) {
    jack_port_t* port =
        jack_port_register(client, name.c_str(), JACK_DEFAULT_AUDIO_TYPE, direction, 0);
    if (port == nullptr) std::_Exit(1);
    return port;
  };
  for (std::size_t index = 0; index < loudspeakers.size(); ++index)
    loudspeakers[index].port = add_port("speaker_" + std::to_string(index + 1), JackPortIsInput);
  microphone = add_port("microphone", JackPortIsOutput);
  jack_set_process_callback(client, process, nullptr);
  if (jack_activate(client) != 0) std::_Exit(1);
  std::cout << "ready\n";
  std::cin.ignore(std::numeric_limits<std::streamsize>::max());  // reading flushes the answer
  jack_client_close(client);
}
