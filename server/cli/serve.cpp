#include "cli/serve.h"

#include <algorithm>
#include <cmath>
#include <csignal>
#include <utility>

#include "cli/serve_banner.h"
#include "cli/serve_endpoints.h"
#include "cli/serve_listeners.h"
#include "cli/serve_mappings.h"
#include "cli/serve_playback.h"
#include "control/automix/automixer.h"
#include "control/cues/conductor.h"
#include "control/measure/measurer.h"
#include "control/opening.h"
#include "control/osc/memory.h"
#include "control/people/people.h"
#include "control/rig/rig_check.h"
#include "control/shows/show_keeping.h"
#include "control/state_keeper.h"
#include "control/takes/takes.h"

namespace rotunda {
namespace {

using namespace std::chrono_literals;

// The whole running server. Each member may use those above it.
class ShowServer {
 public:
  explicit ShowServer(const ServeOptions& options)
      : folder_(options.state.empty() ? default_state_folder(options.name) : options.state),
        playback_(options.name, options.monitor),
        opening_(choose_opening(
            options.show, folder_,
            [this](const State& state) { playback_.load(state.show, state.home.folder); })),
        saver_(loop_, opening_.state, folder_.state_file()),
        keeper_(loop_, folder_.state_file()),
        files_(loop_, saver_.home().folder),
        editor_(opening_.state.show, saver_.home().folder,
                std::bind_front(&Playback::play, &playback_), saver_, loop_),
        cues_(
            editor_, opening_.state.cue,
            {[this] { return playback_.seconds(); }, [this] { return people_.holds().sources(); }}),
        takes_(editor_, playback_.take_sound(), saver_.home().folder, loop_),
        services_{
            .editor = editor_,
            .files = files_,
            .uploads = {saver_.home().folder, std::make_shared<Worker>(loop_)},
            .access = {folder_.token(), options.trust_local, options.open, machine_names()},
            .readings = [this] { return readings(); },
            .meters = [this](int focus) { return playback_.engine().meters(focus); },
            .wire_levels = [this] { return playback_.engine().wire_levels(); },
            .spectrum =
                [this](const std::string& address) { return playback_.engine().spectrum(address); },
            .ports = [this] { return playback_.ports(); }},
        show_keeping_(services_, saver_, loop_),
        listeners_(loop_, services_, options),
        people_(loop_, services_, folder_, {options.bind, listeners_.http_port()}),
        opening_problem_(settle_opening(opening_, folder_)) {
    services_.osc->time_next_edit = [this](OscMemory::WhenHeard when_heard) {
      playback_.engine().time_next_update(std::move(when_heard));
    };
    playback_.before_a_break(std::bind_front(&Takes::interrupt, &takes_));
    services_.methods.push_back(takes_.list_method());
    services_.methods.push_back(rig_check_method(loop_));
    loop_.on_stop_signal([this] { begin_stopping(); });
    loop_.every(15ms, [this] { cues_.tick(); });
    loop_.every(20ms, [this] { pass_on_sound(); });
    loop_.every(100ms, [this] { tend(); });
    loop_.every(250ms, [this] { keeper_.keep(state()); });
    keeper_.keep(state());
    tend();
    services_.methods.push_back(osc_endpoints_method(options.bind, listeners_.osc_ports()));
    print_banner(options.bind, listeners_.http_port(), listeners_.osc_ports(),
                 services_.access.token);
  }

  int run() {
    for (;;) {
      try {
        loop_.run();
        return keeper_.holds(state()) ? 0 : 1;
      } catch (const std::exception& error) {
        // Edits are whole or nothing, so the show is sound, and it must go on.
        services_.refusal_log.warn(std::string("Internal error: ") + error.what());
      }
    }
  }

 private:
  void pass_on_sound() {
    playback_.keep_time();
    RpcSessions& sessions = listeners_.sessions();
    sessions.send_audio(playback_.take_audio(sessions.has_listener()));
  }

  // The headphones are switched on when the sound card is given to them; after that, the mode is
  // the engineer's.
  void tend() {
    playback_.tend();
    const bool before = std::exchange(monitored_headphones_, playback_.monitors_headphones());
    if (before || !monitored_headphones_) return;
    if (editor_.show()["headphones"]["mode"].text() != "off") return;
    editor_.edit(std::array{Change{"/headphones/mode", "hrtf"}}, Role::engineer,
                 [](const Outcome& fault) {
                   if (fault) log_warning(fault->what());
                 },
                 {.kind = EditNote::Kind::automatic});
  }

  State state() const {
    const Value show = editor_.lasting_show();
    return {show, saver_.home(), !saver_.is_saved(show), cues_.position()};
  }

  std::string problems() const {
    // The lost state stops being news once the engineer has saved a show in its place.
    const bool saved_since = saver_.home() != opening_.state.home;
    std::string all;
    for (const std::string& problem :
         {playback_.problem(), keeper_.problem(), people_.problem(), saver_.problem(),
          takes_.problem(), saved_since ? "" : opening_problem_}) {
      if (!problem.empty()) all += (all.empty() ? "" : " ") + problem;
    }
    return all;
  }

  Value readings() {
    const JackStatus jack = playback_.status();
    const ShowHome& home = saver_.home();
    Value readings = playback_.engine().readings();
    readings.edit("status") =
        Value::object({{"jack", jack.connected},
                       {"rate", jack.rate},
                       {"period", jack.period},
                       {"load", std::round(1000 * std::clamp(jack.load, 0.0, 1.0)) / 1000},
                       {"xruns", jack.xruns},
                       {"simd", simd_name()},
                       {"unsaved", !saver_.is_saved(editor_.show())},
                       {"show", home.file.lexically_relative(home.folder).string()},
                       {"problem", problems()}});
    editor_.report(readings);
    return readings;
  }

  // A second signal changes nothing: a terminal and a wrapping script often send one each.
  void begin_stopping() {
    if (stopping_) return;
    stopping_ = true;
    log_info("Stopping");
    people_.stop();
    editor_.close();
    takes_.stop();
    automixer_.stop();
    measurer_.stop();
    playback_.fade_out();
    loop_.every(50ms, [this, give_up = std::chrono::steady_clock::now() + 3s] {
      // A turn later than the fade's end, so that JACK has played its last period.
      if (silent_ && finish_writing()) loop_.stop();
      silent_ = playback_.engine().faded_out() || std::chrono::steady_clock::now() > give_up;
    });
  }

  // True once the last state is on disk, or a last try to put it there has failed.
  bool finish_writing() {
    if (saver_.busy() || keeper_.writing() || people_.writing()) return false;
    if (keeper_.holds(state()) || tried_last_write_) return true;
    tried_last_write_ = true;
    keeper_.keep(state());
    return false;
  }

  EventLoop loop_;
  StateFolder folder_;
  Playback playback_;
  Opening opening_;
  Saver saver_;
  StateKeeper keeper_;
  FileFinder files_;
  Editor editor_;
  CueConductor cues_;
  Takes takes_;
  Services services_;
  ServedMappings mappings_{loop_, services_, playback_};
  Automixer automixer_{loop_, services_, playback_.take_sound()};
  Measurer measurer_{loop_, services_, playback_.take_sound()};
  ShowKeeping show_keeping_;
  Listeners listeners_;
  People people_;
  std::string opening_problem_;  // after the listeners: a busy port must not displace the state
  bool monitored_headphones_ = false;
  bool stopping_ = false;
  bool silent_ = false;
  bool tried_last_write_ = false;
};

}  // namespace

int serve(const ServeOptions& options) {
  std::signal(SIGPIPE, SIG_IGN);  // a closed terminal or pipe must not end the show
  std::signal(SIGXFSZ, SIG_IGN);  // nor a recording that reaches the limit on a file's size
  return ShowServer(options).run();
}

}  // namespace rotunda
