#include "control/takes/replayer.h"

#include <fmt/core.h>

#include <cmath>

#include "control/log.h"
#include "engine/state_transfer.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {
namespace {

constexpr std::array<std::string_view, 5> replayed_parts{"source", "group", "modulator", "room",
                                                         "automix"};

// Sources, groups and modulators that the take lacks stay as they are.
Value with_start_of_take(Value show, const Value& start) {
  for (const char* part : {"room", "automix"}) show.edit(part) = start[part];
  for (const char* part : {"source", "group", "modulator"}) {
    for (const auto& [key, member] : start[part].members()) show.edit(part).edit(key) = member;
  }
  return show;
}

}  // namespace

Replayer::Replayer(Editor& editor, TakeSound sound, std::filesystem::path show_folder,
                   EventLoop& loop)
    : editor_(editor),
      sound_(std::move(sound)),
      show_folder_(std::move(show_folder)),
      loader_(loop) {}

void Replayer::play(const std::string& name, bool with_inputs, const Actor& actor,
                    const std::string& address, const WhenDone& done) {
  const auto loaded = std::make_shared<std::shared_ptr<LoadedTake>>();
  const auto rate = with_inputs ? std::optional(sound_.rate()) : std::nullopt;
  loader_.run([loaded, folder = show_folder_, name,
               rate] { *loaded = std::make_shared<LoadedTake>(load_take(folder, name, rate)); },
              [this, loaded, actor, address, done, request = ++requests_](const auto& failure) {
                if (failure) return done(Refusal(address, *failure));
                const std::shared_ptr<LoadedTake> take = std::move(*loaded);
                if (request != requests_) return done({});
                begin(take, actor, done);
              });
}

void Replayer::begin(const std::shared_ptr<LoadedTake>& take, const Actor& actor,
                     const WhenDone& done) {
  const EditNote note{.label = "Replay " + take->name, .series = editor_.new_series()};
  editor_.rewrite(
      [this, request = requests_, start = move_show(take->show, take->move.from, take->move.to)](
          const Value& show, const EditRules& rules) {
        if (request != requests_) return Edited{show, {}};  // stopped while a file loaded
        return apply_edit(
            show, changes_between(show, with_start_of_take(show, start), replayed_parts), rules);
      },
      actor,
      [this, take, actor, note, done, request = requests_](const Outcome& fault) {
        if (fault || request != requests_) return done(fault);
        end();
        problem_.clear();
        take_ = take;
        next_ = 0;
        actor_ = actor;
        note_ = {EditNote::Kind::later_step, note.label, note.series};
        start_ = sound_.engine().load_state({std::move(take->state), StateList::Use::rejoin},
                                            take->inputs);
        done({});
      },
      note);
}

void Replayer::stop() {
  ++requests_;
  problem_.clear();
  end();
}

void Replayer::end() {
  if (!take_) return;
  for (const auto& input : take_->inputs) input->stop();
  take_.reset();
  start_.reset();
}

double Replayer::position() const {
  if (!start_ || !start_->done()) return 0;
  const std::int64_t frames = sound_.engine().frames() - start_->frame;
  return static_cast<double>(std::max<std::int64_t>(frames, 0)) / sound_.rate();
}

void Replayer::tend() {
  if (!take_ || !start_->done()) return;
  const double now = position();
  const std::shared_ptr<LoadedTake> take = take_;  // an edit may stop the replay
  try {
    apply(advance(now));
    if (take_ == take && now >= take->seconds) end();
  } catch (const Refusal& refusal) {
    note_problem(refusal.what());
    end();
  }
}

// The score is played on the take's own show, and only what that changes is passed on: so a score
// can fire no other command, and its paths come out right.
std::vector<Change> Replayer::advance(double seconds) {
  const Value before = take_->show;
  const EditRules rules{.origin = EditRules::Origin::file, .folder = take_->move.from};
  std::vector<Change> actions;
  for (; next_ < take_->score.size() && take_->score[next_].time <= seconds; ++next_) {
    const ScoreEdit& edit = take_->score[next_];
    try {
      Edited edited = apply_edit(take_->show, edit.changes, rules);
      take_->show = std::move(edited.show);
      std::ranges::move(edited.actions, std::back_inserter(actions));
    } catch (const Refusal& refusal) {
      throw refusal.within(fmt::format("{}: line {}", take_score_file, edit.lines.front()));
    }
  }
  std::vector<Change> changes = changes_between(before, take_->show, replayed_parts, &take_->move);
  for (Change& action : actions) {
    if (is_engine_action(action, take_->show)) changes.push_back(std::move(action));
  }
  return changes;
}

// If the show no longer has room for one change, as when its source is deleted, the rest go ahead.
void Replayer::apply(const std::vector<Change>& changes) {
  if (changes.empty()) return;
  editor_.edit(
      changes, actor_,
      [this, changes, series = note_.series](const Outcome& fault) {
        if (!fault || !take_ || series != note_.series) return;
        if (changes.size() == 1) return note_problem(fault->what());
        for (const Change& change : changes) apply({change});
      },
      note_);
}

void Replayer::note_problem(const std::string& cause) {
  if (!problem_.empty() || !take_) return;
  problem_ = fmt::format("The replay of {} is not whole: {}.", quote(take_->name), cause);
  log_warning(problem_);
}

void Replayer::report(Value& readings) const {
  readings.edit("playing") = take_ ? take_->name : "";
  readings.edit("position") =
      take_ ? std::floor(10 * std::min(position(), take_->seconds)) / 10 : 0;
  readings.edit("length") = take_ ? take_->seconds : 0;
}

}  // namespace rotunda
