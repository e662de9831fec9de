#pragma once

#include <filesystem>
#include <functional>
#include <span>

#include "control/outcome.h"
#include "control/saver.h"
#include "protocol/change.h"
#include "protocol/parameter.h"

namespace rotunda {

// Owns the running show, and is the only way to change it. Whoever wants to know of changes keeps
// a copy of `show()` and compares it later. Control thread only.
class Editor {
 public:
  // Hands a checked show to the sound. Throws a Refusal, and then has changed nothing.
  using Play = std::function<void(const Value& show, std::span<const Change> actions)>;

  Editor(Value show, std::filesystem::path folder, Play play, Saver& saver);

  const Value& show() const { return show_; }

  // Applies all the changes or none. An edit that saves is done when the file is on disk; if only
  // the writing fails, its other changes stand.
  void edit(std::span<const Change> changes, Role role, const WhenDone& done);

  // Refuses every edit from now on, so that none is acknowledged after the last state is written.
  void close() { closed_ = true; }

 private:
  Value show_;
  std::filesystem::path folder_;
  Play play_;
  Saver& saver_;
  bool closed_ = false;
};

}  // namespace rotunda
