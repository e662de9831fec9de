#pragma once

#include <deque>

#include "control/takes/differences.h"
#include "control/takes/recording_thread.h"
#include "engine/engine.h"
#include "formats/take_folder.h"

namespace rotunda {

// What makes a recording a take: the starting state, and a score of how the show then changed.
// It writes results and not requests, so a fade is its steps and no cue is fired again. Control
// thread.
class TakeWriter {
 public:
  // `show` is the one that the engine was last given; `move` leads from its folder to the take's.
  TakeWriter(Engine& engine, int rate, Value show, PathMove move, RecordingThread& disk);

  // Straight after the engine was given this show.
  void note(const Value& show, std::span<const Change> actions);
  // Writes what has reached the sound. Throws a Refusal when the take cannot go on.
  void tend();
  void finish(std::int64_t end);

  // The engine's frame, once it has begun.
  std::optional<std::int64_t> start() const { return start_; }

 private:
  struct Unlanded {
    std::uint64_t edit;
    Value show;
    std::vector<Change> actions;
  };

  void begin();
  std::vector<Change> land(std::uint64_t edits);
  void write_facts();

  Engine& engine_;
  RecordingThread& disk_;
  PathMove move_;
  TakeFacts facts_;
  std::shared_ptr<StateTransfer> state_;  // until it has begun
  std::optional<std::int64_t> start_;
  Value show_;  // as of the last landing
  std::deque<Unlanded> unlanded_;
  std::size_t score_bytes_ = 0;
};

}  // namespace rotunda
