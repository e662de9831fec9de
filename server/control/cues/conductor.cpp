#include "control/cues/conductor.h"

#include <fmt/core.h>

#include <utility>

#include "control/log.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// The server itself, so that feedback also reaches whoever pressed GO.
Actor cue_actor() {
  Actor actor(Role::engineer);
  actor.name = "Cues";
  return actor;
}

std::string label_of_command(const Value& show, const Change& command, int next) {
  const auto parts = split(command.address, '/');
  if (parts.back() == "back") return "Back one cue";
  const std::string number = parts.size() == 2 ? std::to_string(next) : std::string(parts[1]);
  const std::string& name = show[parts[0]][number]["name"].text();
  return fmt::format("{} {}{}{}", parts[0] == "cue" ? "GO" : "Recall", number,
                     name.empty() ? "" : ", ", name);
}

// 0 if it names none.
int source_at_fault(const Refusal& refusal) {
  const auto parts = split(refusal.place(), '/');
  const bool named = parts.size() > 1 && parts[0] == "source" && parts[1].size() < 4 &&
                     parts[1].find_first_not_of("0123456789") == std::string_view::npos;
  const int number = named ? std::stoi(std::string(parts[1])) : 0;
  return number <= most_sources ? number : 0;
}

// A GO that has waited for a file would otherwise fire after a stop, or fire whichever cue had
// become the next.
bool calls_off(const std::string& later, const std::string& waiting) {
  if (later == "/cue/stop") return true;
  if (later == "/cue/back") return waiting != later;
  return waiting == "/cue/go" && later != waiting && later.starts_with("/cue/");
}

}  // namespace

CueConductor::CueConductor(Editor& editor, CuePosition position, Senses senses)
    : editor_(editor), senses_(std::move(senses)), player_(position) {
  editor_.watch(*this);
}

void CueConductor::tick() {
  const double now = senses_.seconds();
  if (std::exchange(stepped_at_, now) == now) return;  // a long period has not ended yet
  if (player_.fading()) {
    const auto halt = [this](const Outcome& fault) {
      if (!fault) return;
      player_.stop();
      player_.add_problem(fault->what());
      log_problems();
    };
    submit(&CuePlayer::step, {.kind = EditNote::Kind::later_step, .series = series_}, halt, {});
  }
  if (!starting_ && player_.next_due().value_or(now + 1) <= now) start_due();
}

void CueConductor::start_due() {
  starting_ = true;
  const auto started = [this](const Outcome& fault) {
    starting_ = false;
    if (fault && player_.next_due()) player_.abandon_due(fault->what());
    log_problems();
  };
  submit(&CuePlayer::start_due, {.kind = EditNote::Kind::later_step, .series = series_}, started,
         {});
}

void CueConductor::follow(const DraftedEdit& edit) {
  // A draft that had to wait for a file is stale, and is made again then.
  std::optional<CuePlayer> drafted = std::exchange(drafted_, {});
  if (drafted && edit.note.series == drafted_series_ && edit.note.kind != EditNote::Kind::undo) {
    player_ = std::move(*drafted);
    series_ = std::max(series_, edit.note.series);
    return;
  }
  if (edit.note.kind == EditNote::Kind::open) player_ = CuePlayer();
  // Undoing a GO must not leave its follow to fire, or half of its fade to run on.
  if (edit.note.kind == EditNote::Kind::undo && edit.note.series == series_) player_.stop();
  player_.notice(edit.after, edit.changes);
  for (const Change& action : edit.actions) {
    if (is_cue_command(action))
      editor_.afterwards([this, action](const WhenDone& done) { obey(action, done); });
  }
}

void CueConductor::obey(const Change& command, const WhenDone& done) {
  for (Pending& earlier : pending_) {
    if (calls_off(command.address, earlier.address)) earlier.called_off_by = command.address;
  }
  // These change no value, so they need not wait for anything.
  if (command.address.ends_with("/stop") || command.address.ends_with("/standby")) {
    player_.obey(editor_.show(), command, {});
    return done({});
  }
  const int next = next_cue(editor_.show(), player_.position());
  const EditNote note{.label = label_of_command(editor_.show(), command, next),
                      .series = editor_.new_series()};
  const auto pending = pending_.insert(pending_.end(), {command.address});
  const auto move = [command, pending](CuePlayer& player, const Value& show,
                                       const CueSetting& setting) {
    if (!pending->called_off_by.empty()) {
      throw Refusal(command.address, pending->called_off_by + " came while this waited for a file");
    }
    return player.obey(show, command, setting);
  };
  const auto obeyed = [this, done, pending](const Outcome& fault) {
    pending_.erase(pending);
    log_problems();
    done(fault);
  };
  submit(move, note, obeyed, {});
}

void CueConductor::submit(const Move& move, const EditNote& note, const WhenDone& done,
                          const LeftOut& left_out) {
  const auto rewrite = [this, move, left_out, series = note.series](const Value& show,
                                                                    const EditRules& rules) {
    CuePlayer trial = player_;
    Edited edited = move(trial, show,
                         {senses_.seconds(), senses_.held(), left_out.sources, rules.origin,
                          rules.folder, rules.known_files});
    for (const std::string& cause : left_out.causes) trial.add_problem(cause);
    drafted_ = std::move(trial);
    drafted_series_ = series;
    return edited;
  };
  // One source that cannot be played, such as for a file that is not audio, must not stop the rest.
  const auto made = [this, move, note, done, left_out](const Outcome& fault) {
    const bool refused = std::exchange(drafted_, {}).has_value();
    const int source = fault && refused ? source_at_fault(*fault) : 0;
    if (source == 0 || left_out.sources[source]) return done(fault);
    LeftOut more = left_out;
    more.sources.set(source);
    more.causes.emplace_back(fault->what());
    submit(move, note, done, more);
  };
  editor_.rewrite(rewrite, cue_actor(), made, note);
}

void CueConductor::log_problems() {
  if (logged_ == player_.problems()) return;
  logged_ = player_.problems();
  for (const std::string& problem : logged_) log_warning("A cue left out " + problem);
}

void CueConductor::report(Value& readings) const {
  readings.edit("cue") = player_.readings(editor_.show(), senses_.seconds());
}

}  // namespace rotunda
