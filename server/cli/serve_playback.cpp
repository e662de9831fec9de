#include "cli/serve_playback.h"

#include <fmt/format.h>

#include <algorithm>
#include <thread>
#include <utility>

#include "control/log.h"
#include "mix/headphones/parameters.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr double reconnection_fade_seconds = 0.05;
constexpr const char* new_rate_cause = "the sample rate has changed";

}  // namespace

Playback::Playback(std::string client_name, Monitor monitor)
    : client_name_(std::move(client_name)), monitor_(monitor) {
  try {
    if (await_client(std::chrono::seconds(1))) options_.rate = jack_->status().rate;
  } catch (const JackError&) {
    jack_.reset();  // `tend` tries again, and says what is wrong
  }
}

void Playback::load(const Value& show, const std::filesystem::path& folder) {
  options_.folder = folder;
  engine_ = std::make_unique<Engine>(show, options_);
  show_ = show;
}

void Playback::play(const Value& show, std::span<const Change> actions) {
  engine_->update(show, actions);
  const bool same_rig = show["speaker"].shares(show_["speaker"]) && show["input"] == show_["input"];
  show_ = show;
  if (started_ && (!same_rig || engine_->input_count() != followed_inputs_)) follow_show();
}

void Playback::tend() {
  engine_->tidy();
  if (started_) {
    const JackStatus now = jack_->status();
    if (!now.connected) note_problem(connection_problem_, "The JACK server has gone.");
    if (!now.connected || now.rate != options_.rate) {
      before_a_break_(now.connected ? new_rate_cause : "the JACK server has gone");
      disconnect();
    }
  }
  if (!started_ && !fading_out_ && Clock::now() >= next_attempt_) connect();
  if (!started_) return;
  // A deleted source keeps its inputs until it has faded out.
  if (engine_->input_count() != followed_inputs_ ||
      should_monitor_headphones() != monitors_headphones_) {
    follow_show();
  }
  jack_->poll();
  jack_->set_latencies(engine_->input_latencies());
  report_unpatched();
}

// Opening waits for as long as the server hangs, so it has a thread that nobody has to join.
bool Playback::await_client(std::chrono::milliseconds patience) {
  if (jack_) return true;
  if (!opening_.valid()) {
    std::packaged_task<std::unique_ptr<JackClient>()> open(
        [name = client_name_] { return std::make_unique<JackClient>(name); });
    opening_ = open.get_future();
    std::thread(std::move(open)).detach();
  }
  if (opening_.wait_for(patience) != std::future_status::ready) return false;
  jack_ = opening_.get();
  return true;
}

void Playback::connect() {
  try {
    if (!await_client(std::chrono::milliseconds(0))) {
      if (Clock::now() < next_attempt_ + std::chrono::seconds(3)) return;
      return note_problem(connection_problem_, "No sound. The JACK server does not answer.");
    }
    const JackStatus found = jack_->status();
    if (found.rate != options_.rate) {
      EngineOptions options = options_;
      options.rate = found.rate;
      before_a_break_(new_rate_cause);
      const double played = seconds();
      engine_ = std::make_unique<Engine>(show_, options);
      earlier_seconds_ = played;
      options_ = options;
    }
    patched_ = false;
    fade_in_ = 0;
    repatcher_.reset(show_["speaker"]);
    jack_->start(
        [this](auto inputs, auto outputs, auto phones, int frames) {
          process({.inputs = inputs, .outputs = outputs, .frames = frames, .phones = phones});
        },
        headphone_latency);
    started_ = true;
    follow_show();
    patched_ = true;
    connection_problem_.clear();
    log_info(fmt::format("Playing through JACK as {}, at {} Hz with a period of {} frames",
                         quote(client_name_), found.rate, found.period));
  } catch (const std::exception& error) {
    disconnect();
    next_attempt_ = Clock::now() + std::chrono::milliseconds(300);
    note_problem(connection_problem_, fmt::format("No sound; still trying. {}", error.what()));
  }
}

void Playback::disconnect() {
  if (started_) {
    earlier_xruns_ += jack_->status().xruns;
    kept_time_until_ = next_attempt_ = Clock::now();
  }
  jack_.reset();
  started_ = false;
  unpatched_.clear();
  unfed_.clear();
  port_problem_.clear();
}

void Playback::keep_time() {
  if (started_ && repatcher_.advance()) follow_show();
  if (started_) return;
  const Clock::time_point now = Clock::now();
  const double seconds = std::chrono::duration<double>(now - kept_time_until_).count();
  kept_time_until_ = now;
  // A late turn is made up for, as someone may be listening. But a turn's work is capped, so that a
  // show too heavy for this thread runs slow and leaves it time for clients.
  frames_owed_ = std::min(frames_owed_ + seconds * options_.rate, 0.5 * options_.rate);
  while (frames_owed_ >= 1 && Clock::now() < now + std::chrono::milliseconds(15)) {
    const AudioBlock block{.inputs = {},
                           .outputs = {},
                           .frames = std::min(static_cast<int>(frames_owed_), stand_in_frames),
                           .phones = stand_in_phones_.channels()};
    engine_->process(block);
    share_phones(block);
    frames_owed_ -= block.frames;
  }
}

void Playback::fade_out() {
  fading_out_ = true;
  engine_->fade_out();
}

// The engine has been running without JACK, so its own fade-in may be long over.
void Playback::process(const AudioBlock& block) noexcept {
  if (!patched_.load(std::memory_order_acquire)) {
    for (float* output : block.outputs) std::fill_n(output, block.frames, 0.0F);
    for (float* output : block.phones) std::fill_n(output, block.frames, 0.0F);
    return;
  }
  engine_->process(block);
  repatcher_.fade(block.outputs, block.frames, options_.rate);
  const auto step = static_cast<float>(1 / (reconnection_fade_seconds * options_.rate));
  for (int frame = 0; frame < block.frames && fade_in_ < 1; ++frame) {
    const float gain = fade_in_ * fade_in_ * (3 - 2 * fade_in_);
    for (float* output : block.outputs) output[frame] *= gain;
    for (float* output : block.phones) output[frame] *= gain;
    fade_in_ += step;
  }
  share_phones(block);
}

void Playback::share_phones(const AudioBlock& block) noexcept {
  if (block.phones.size() == 2) listen_ring_.write(block.phones[0], block.phones[1], block.frames);
}

std::string Playback::take_audio(bool wanted) {
  if (wanted) return listen_ring_.take_frame(static_cast<int>(options_.rate));
  listen_ring_.discard();
  return {};
}

TakeSound Playback::take_sound() {
  return {.engine = [this]() -> Engine& { return *engine_; },
          .rate = [this] { return options_.rate; },
          .connected = [this] { return status().connected; }};
}

JackStatus Playback::status() const {
  JackStatus status = started_ ? jack_->status() : JackStatus();
  status.xruns += earlier_xruns_;
  return status;
}

}  // namespace rotunda
