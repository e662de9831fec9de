#pragma once

#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace rotunda {

class MidiInput;

// Its message is a whole sentence for the user.
class JackError : public std::runtime_error {
 public:
  enum class Kind { no_server, name_taken, out_of_ports, other };

  JackError(Kind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
  Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

struct JackStatus {
  bool connected = false;  // false for good once the server has gone: make a new client
  double rate = 0;         // PipeWire can change it while the client runs
  int period = 0;          // frames
  double load = 0;         // the share of a period that JACK's whole graph takes, from 0 to 1
  int xruns = 0;           // since this client was opened
};

// Other clients' audio ports, in JACK's order.
struct JackPorts {
  std::vector<std::string> sources;  // which can feed an in_N
  std::vector<std::string> sinks;    // which an out_N can feed
};

// One connection to a JACK server, with the ports in_N, out_N, phones_L, phones_R and midi_in.
// Call it from one thread.
class JackClient {
 public:
  // Runs on the audio thread, and must fill every output. Entry k is port k + 1; none is null.
  using Process =
      std::function<void(std::span<const float* const> inputs, std::span<float* const> outputs,
                         std::span<float* const> phones, int frames)>;

  static constexpr int most_ports = 512;  // each way

  // Opens a client of exactly this name on the server that JACK_DEFAULT_SERVER names, or else the
  // default one. Never starts a server. Throws a JackError.
  explicit JackClient(const std::string& name);
  // `process` is not running, and is never called again, once this returns. A server that has died
  // or hangs holds it up for two seconds at most.
  ~JackClient();

  // Starts the audio, once. Ports may be added before or after. The phones lag the outputs by
  // `phones_latency` frames. Throws a JackError.
  void start(Process process, int phones_latency);

  // Adds ports until there are at least this many. None is ever taken away, so the user's
  // connections outlast an edit. Throws a JackError when JACK runs out, but keeps what it got,
  // outputs first and then the phones, so that as much of the show plays as can.
  void add_ports(int inputs, int outputs);

  // Entry k says where out_(k + 1) goes: "auto" for the physical playback port of the same number,
  // "" (or no entry) for nowhere, or else a port's name. Connections that the user makes or breaks
  // are left alone. Cheap when nothing has changed.
  void patch(std::vector<std::string> targets);
  // Connects the phones to the first two playback ports, or takes them off, in the same way.
  void patch_phones(bool connected);
  // Likewise, entry k says what feeds in_(k + 1); "auto" is the capture port of the same number.
  void patch_inputs(std::vector<std::string> feeds);
  JackPorts other_ports() const;
  int playback_port_count() const;
  // The outputs, from 1, whose target does not exist or takes no audio.
  std::vector<int> unpatched_outputs() const;
  std::vector<int> unpatched_inputs() const;

  // Tells JACK the least and the most frames by which the outputs lag each input; the least is
  // negative for one that is not used. Cheap when nothing has changed.
  void set_latencies(std::vector<std::pair<int, int>> frames);

  // Connects targets that have appeared since the last call. Call it some ten times a second.
  void poll();

  MidiInput& midi();

  JackStatus status() const;

 private:
  struct Parts;
  std::shared_ptr<Parts> parts_;
};

}  // namespace rotunda
