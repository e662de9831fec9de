#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <memory>
#include <string>

#include "cli/offline.h"
#include "cli/serve.h"
#include "cli/serve_repatcher.h"
#include "control/listen_ring.h"
#include "control/takes/take_sound.h"
#include "engine/engine.h"
#include "jack/client.h"

namespace rotunda {

// Keeps an engine playing into JACK, whether the server is there from the start, comes late or
// comes back. Control thread only.
class Playback {
 public:
  Playback(std::string client_name, Monitor monitor);

  // Makes the engine, before any other call. Nothing sounds until `tend`. Throws a Refusal.
  void load(const Value& show, const std::filesystem::path& folder);
  // Throws a Refusal, and then changes nothing.
  void play(const Value& show, std::span<const Change> actions);

  // Tidies the engine, and connects, patches and notices a loss. Call it ten times a second.
  void tend();
  // Stands in for JACK while that is away, so that the show's clock runs, the page moves and what
  // edits replace is freed. With JACK, it moves faded outputs to their new ports. Call it some
  // fifty times a second.
  void keep_time();

  // Fades to silence for good: no later connection starts the sound again.
  void fade_out();

  // Whether the sound card has been given the headphone mix in place of the speakers' feeds.
  bool monitors_headphones() const { return monitors_headphones_; }
  // The headphone mix since the last call, as a binary frame; "" if there is none or it is
  // unwanted.
  std::string take_audio(bool wanted);

  // The show's clock, in seconds of sound made since the server started. It moves a period at a
  // time, runs on while JACK is away, and never goes back, even when a new rate restarts
  // `engine().frames()`.
  double seconds() const {
    return earlier_seconds_ + static_cast<double>(engine_->frames()) / options_.rate;
  }
  double rate() const { return options_.rate; }

  // `call` is told the cause before JACK is given up, and before the engine is replaced.
  void before_a_break(std::function<void(const std::string& cause)> call) {
    before_a_break_ = std::move(call);
  }
  TakeSound take_sound();

  Engine& engine() { return *engine_; }
  JackStatus status() const;  // with the xruns of every connection so far
  std::string problem() const;
  // What the `ports` method answers; both lists are empty without JACK.
  Value ports() const;
  MidiInput* midi() { return started_ ? &jack_->midi() : nullptr; }  // until the next `tend`

 private:
  using Clock = std::chrono::steady_clock;

  // Logs a problem when it begins, not each time that it is met.
  static void note_problem(std::string& current, const std::string& problem);

  bool await_client(std::chrono::milliseconds patience);
  void connect();
  void disconnect();
  bool should_monitor_headphones() const;
  void follow_show();
  void report_unpatched();
  void process(const AudioBlock& block) noexcept;  // audio thread
  void share_phones(const AudioBlock& block) noexcept;

  std::string client_name_;
  Monitor monitor_;
  bool monitors_headphones_ = false;
  Value show_;
  EngineOptions options_{.live = true};
  std::unique_ptr<Engine> engine_;  // replaced only while `started_` is false

  std::atomic<bool> patched_ = false;  // lets the audio thread begin
  float fade_in_ = 0;                  // from 0 to 1; the audio thread's while `started_`
  Repatcher repatcher_;

  ListenRing listen_ring_;
  static constexpr int stand_in_frames = 1024;
  ChannelBuffers stand_in_phones_{2, stand_in_frames};
  double frames_owed_ = 0;

  std::function<void(const std::string&)> before_a_break_ = [](const std::string& /*cause*/) {};
  bool started_ = false;
  bool fading_out_ = false;
  int earlier_xruns_ = 0;
  double earlier_seconds_ = 0;  // played by engines at other rates
  std::future<std::unique_ptr<JackClient>> opening_;
  Clock::time_point next_attempt_ = Clock::now();
  Clock::time_point kept_time_until_ = Clock::now();
  std::vector<int> unpatched_;
  std::vector<int> unfed_;  // inputs whose port is missing
  std::string connection_problem_;
  std::string port_problem_;
  int followed_inputs_ = 0;
  std::unique_ptr<JackClient> jack_;  // last, so that the audio stops first
};

}  // namespace rotunda
