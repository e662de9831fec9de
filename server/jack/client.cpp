#include "jack/client.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <algorithm>
#include <chrono>
#include <mutex>
#include <optional>
#include <thread>

#include "jack/connection.h"
#include "jack/midi_input.h"
#include "jack/patch.h"
#include "jack/ports.h"

namespace rotunda {

struct JackClient::Parts {
  std::atomic<jack_client_t*> client = nullptr;
  PortList inputs{PortList::Kind::inputs};
  PortList outputs{PortList::Kind::outputs};
  PortList phones{PortList::Kind::phones};
  Patch patch;
  Patch phones_patch;
  Patch input_patch;
  MidiInput midi;
  Process process;
  bool started = false;

  std::atomic<bool> connected = true;
  std::atomic<bool> may_process = false;
  std::atomic<bool> processing = false;
  std::atomic<int> rate = 0;
  std::atomic<int> period = 0;
  std::atomic<int> xruns = 0;
  std::atomic<int> phones_latency = 0;

  std::mutex latency_mutex;  // shared with JACK's notification thread, never its audio thread
  std::vector<std::pair<int, int>> latencies;

  // Audio thread. JACK may move a buffer between periods.
  std::array<const float*, most_ports> input_buffers = {};
  std::array<float*, most_ports> output_buffers = {};
  std::array<float*, 2> phones_buffers = {};

  static Parts& of(void* data) { return *static_cast<Parts*>(data); }
  void listen();
  void report_latency(jack_latency_callback_mode_t mode);
  void run_period(jack_nframes_t frames);
};

void JackClient::Parts::run_period(jack_nframes_t frames) {
  const auto fetch = [frames](const PortList& list, auto& buffers) {
    std::size_t count = 0;
    for (jack_port_t* port : list.ports()) {
      buffers[count] = static_cast<float*>(jack_port_get_buffer(port, frames));
      if (buffers[count] == nullptr) break;
      ++count;
    }
    return std::span(buffers.data(), count);
  };
  const std::span<float*> wanted = fetch(outputs, output_buffers);
  const std::span<float*> ears = fetch(phones, phones_buffers);
  midi.collect(frames);
  processing = true;
  if (may_process) {
    process(fetch(inputs, input_buffers), wanted, ears, static_cast<int>(frames));
  } else {
    for (float* buffer : wanted) std::fill_n(buffer, frames, 0.0F);
    for (float* buffer : ears) std::fill_n(buffer, frames, 0.0F);
  }
  processing = false;
}

// An input has its own sources' latency, and an output may carry any of them.
void JackClient::Parts::report_latency(jack_latency_callback_mode_t mode) {
  const std::lock_guard lock(latency_mutex);
  const bool forwards = mode == JackCaptureLatency;
  const auto own_latency = [&](int port) {
    std::optional<std::pair<int, int>> range;
    for (int input = 0; input < std::ssize(latencies); ++input) {
      const auto [least, most] = latencies[input];
      if (least < 0 || (!forwards && input != port)) continue;
      range = {range ? std::min(least, range->first) : least,
               range ? std::max(most, range->second) : most};
    }
    const auto [least, most] = range.value_or(std::pair(0, 0));
    return jack_latency_range_t{static_cast<jack_nframes_t>(least),
                                static_cast<jack_nframes_t>(most)};
  };
  LatencyRange beyond;
  gather_latency(forwards ? inputs : outputs, mode, 0, beyond);
  if (!forwards) gather_latency(phones, mode, phones_latency, beyond);
  pass_on_latency(forwards ? outputs : inputs, mode, beyond, own_latency);
  if (!forwards) return;
  pass_on_latency(phones, mode, beyond, [&](int port) {
    const auto [least, most] = own_latency(port);
    return jack_latency_range_t{least + phones_latency, most + phones_latency};
  });
}

// Under PipeWire the xrun callback runs on the audio thread, and the shutdown callback has the
// rules of a signal handler, so these touch only atomics.
void JackClient::Parts::listen() {
  const auto on_period = [](jack_nframes_t frames, void* data) {
    of(data).run_period(frames);
    return 0;
  };
  const auto on_period_size = [](jack_nframes_t frames, void* data) {
    of(data).period = static_cast<int>(frames);
    return 0;
  };
  const auto on_rate = [](jack_nframes_t hertz, void* data) {
    of(data).rate = static_cast<int>(hertz);
    return 0;
  };
  const auto on_xrun = [](void* data) {
    ++of(data).xruns;
    return 0;
  };
  const auto on_shutdown = [](void* data) { of(data).connected = false; };
  const auto on_latency = [](jack_latency_callback_mode_t mode, void* data) {
    of(data).report_latency(mode);
  };
  const auto on_port = [](jack_port_id_t id, int /*registered*/, void* data) {
    const jack_port_t* port = jack_port_by_id(of(data).client, id);
    const char* name = port != nullptr ? jack_port_name(port) : nullptr;
    of(data).patch.note_port(name != nullptr ? name : "");
    of(data).input_patch.note_port(name != nullptr ? name : "");
    of(data).phones_patch.note_port(name != nullptr ? name : "");
    of(data).midi.note_port(name != nullptr ? name : "");
  };
  const auto on_connection = [](jack_port_id_t /*from*/, jack_port_id_t /*to*/, int /*made*/,
                                void* data) { of(data).midi.note_connection(); };
  jack_set_process_callback(client, on_period, this);
  jack_set_buffer_size_callback(client, on_period_size, this);
  jack_set_sample_rate_callback(client, on_rate, this);
  jack_set_xrun_callback(client, on_xrun, this);
  jack_on_shutdown(client, on_shutdown, this);
  jack_set_latency_callback(client, on_latency, this);
  jack_set_port_registration_callback(client, on_port, this);
  jack_set_port_connect_callback(client, on_connection, this);
}

JackClient::JackClient(const std::string& name) : parts_(std::make_shared<Parts>()) {
  parts_->client = open_jack(name);
  parts_->rate = static_cast<int>(jack_get_sample_rate(parts_->client));
  parts_->period = static_cast<int>(jack_get_buffer_size(parts_->client));
  parts_->listen();
}

JackClient::~JackClient() {
  // JACK2 ends its audio thread by cancelling it, which must not happen inside `process`.
  parts_->may_process = false;
  while (parts_->processing) std::this_thread::sleep_for(std::chrono::microseconds(200));
  parts_->process = nullptr;
  close_jack(parts_->client, parts_);
}

void JackClient::start(Process process, int phones_latency) {
  parts_->phones_latency = phones_latency;
  parts_->process = std::move(process);
  parts_->may_process = true;
  if (!parts_->connected || jack_activate(parts_->client) != 0) {
    throw JackError(JackError::Kind::other, "The JACK server did not start the audio.");
  }
  parts_->started = true;
  poll();
}

void JackClient::add_ports(int inputs, int outputs) {
  Parts& parts = *parts_;
  if (!parts.connected) return;
  if (parts.outputs.grow_to(parts.client, outputs) && parts.phones.grow_to(parts.client, 2) &&
      parts.inputs.grow_to(parts.client, inputs))
    return;
  if (!parts.connected) throw JackError(JackError::Kind::no_server, "The JACK server has stopped.");
  throw JackError(JackError::Kind::out_of_ports,
                  fmt::format("JACK has too few ports left for {} inputs and {} outputs. Start "
                              "jackd with a larger --port-max.",
                              inputs, outputs));
}

void JackClient::patch(std::vector<std::string> targets) {
  parts_->patch.set_targets(std::move(targets));
  poll();
}

void JackClient::patch_phones(bool connected) {
  parts_->phones_patch.set_targets(std::vector<std::string>(connected ? 2 : 0, "auto"));
  poll();
}

void JackClient::patch_inputs(std::vector<std::string> feeds) {
  parts_->input_patch.set_targets(std::move(feeds));
  poll();
}

JackPorts JackClient::other_ports() const {
  if (!parts_->connected) return {};
  const std::string own = std::string(jack_get_client_name(parts_->client)) + ":";
  const auto others = [&](JackPortFlags direction) {
    std::vector<std::string> names = audio_ports(parts_->client, direction);
    std::erase_if(names, [&](const std::string& name) { return name.starts_with(own); });
    return names;
  };
  return {.sources = others(JackPortIsOutput), .sinks = others(JackPortIsInput)};
}

int JackClient::playback_port_count() const {
  return parts_->connected ? static_cast<int>(playback_ports(parts_->client).size()) : 0;
}

std::vector<int> JackClient::unpatched_outputs() const { return parts_->patch.unpatched(); }

std::vector<int> JackClient::unpatched_inputs() const { return parts_->input_patch.unpatched(); }

void JackClient::set_latencies(std::vector<std::pair<int, int>> frames) {
  {
    const std::lock_guard lock(parts_->latency_mutex);
    if (frames == parts_->latencies) return;
    parts_->latencies = std::move(frames);
  }
  if (parts_->started && parts_->connected) jack_recompute_total_latencies(parts_->client);
}

void JackClient::poll() {
  if (parts_->started && parts_->connected) {
    parts_->patch.apply(parts_->client, parts_->outputs.ports());
    parts_->input_patch.apply(parts_->client, parts_->inputs.ports());
    parts_->phones_patch.apply(parts_->client, parts_->phones.ports());
    parts_->midi.tend(parts_->client);
  }
}

MidiInput& JackClient::midi() { return parts_->midi; }

JackStatus JackClient::status() const {
  const bool connected = parts_->connected;
  return {.connected = connected,
          .rate = static_cast<double>(parts_->rate),
          .period = parts_->period,
          .load = connected ? std::clamp(jack_cpu_load(parts_->client) / 100.0, 0.0, 1.0) : 0,
          .xruns = parts_->xruns};
}

}  // namespace rotunda
