#pragma once

#include <deque>
#include <optional>

#include "control/editor.h"
#include "control/history/patch.h"
#include "control/history/streams.h"

namespace rotunda {

// One thing that an engineer did, or undid.
struct HistoryStep {
  // All of a show that another took the place of.
  struct Displaced {
    Value show;
    Filing filing;
  };

  std::string label = {};
  Patch patch = {};
  std::optional<Displaced> displaced = {};  // in place of the patch
  std::uint64_t series = 0;
  std::string gesture = {};
  std::string sender = {};  // of values that came with no note, which may turn out to be a stream
  StreamFinder::Time began = {};
  StreamFinder::Time touched = {};
  std::size_t bytes = 0;
  bool has_label = false;  // given, and not told from the patch
  bool has_failed = false;

  // So is a fade that has yet to move anything, and a drag that ended where it began.
  bool is_empty() const;
};

// The engineers' edits, in one list for them all. It carries out /show/undo and /show/redo, and
// reports /status/undo and /status/redo. Control thread.
class EditHistory : public EditWatcher {
 public:
  enum class Way { undo, redo };
  // {"label": ..., "restored": [the addresses of members that came back]}
  using Answer = std::function<void(const Value& result, const Outcome&)>;
  using Clock = std::function<StreamFinder::Time()>;

  static constexpr std::size_t most_steps = 1000;
  static constexpr std::size_t most_bytes = std::size_t{64} << 20;

  // It must watch before whatever gives the saver a newly opened show.
  EditHistory(Editor& editor, Saver& saver, Clock clock = std::chrono::steady_clock::now);

  // Takes back the latest step, or else the one made with this gesture.
  void travel(Way way, const std::string& gesture, const Actor& actor, const Answer& answer);

  void check(const DraftedEdit& edit) override;
  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

  std::size_t bytes() const;

 private:
  using Steps = std::deque<HistoryStep>;  // oldest first
  // An undo or redo on its way through the editor.
  struct Journey {
    Way way;
    HistoryStep step;
    std::size_t place;  // that the step had in its list
    Value result = {};
  };

  Steps& steps(Way way) { return way == Way::undo ? done_ : undone_; }
  std::string next_label(Way way) const;

  void record(const DraftedEdit& edit);
  HistoryStep* step_to_extend(const DraftedEdit& edit, const Patch& patch, StreamFinder::Time now);
  void add(Steps& list, HistoryStep step);

  Journey set_out(Way way, const std::string& gesture);
  void arrive(const DraftedEdit& edit);
  void turn_back(Journey journey);

  Editor& editor_;
  Saver& saver_;
  Clock clock_;
  Steps done_;
  Steps undone_;
  StreamFinder streams_;
  std::optional<Journey> journey_;
};

}  // namespace rotunda
