#pragma once

#include <deque>
#include <filesystem>
#include <string_view>

#include "control/outcome.h"
#include "control/state.h"
#include "control/worker.h"

namespace rotunda {

inline constexpr std::string_view save_address = "/show/save";

// Writes show files, one after another, and knows which file the show belongs to. The show's folder
// stays the same wherever it is saved.
class Saver {
 public:
  // `state_file` is the one file under the folder that may never be saved over.
  Saver(EventLoop& loop, const State& opened, std::filesystem::path state_file);

  // The file for a client's name, or the show's own for an empty one. Throws a Refusal when a save
  // to it cannot be accepted.
  std::filesystem::path choose_file(std::string_view name) const;
  // Whatever the file holds that this server did not load or write is first copied to FILE.N.bak.
  void save(const Value& show, const std::filesystem::path& file, WhenDone done);

  const ShowHome& home() const { return home_; }
  bool is_saved(const Value& show) const { return show == saved_show_; }
  bool busy() const { return !queue_.empty(); }
  // Why the last save failed; empty when it did not.
  const std::string& problem() const { return problem_; }

 private:
  struct Save {
    Value show;
    std::filesystem::path file;
    WhenDone done;
  };

  void start_oldest();
  void finish_oldest(const std::string& fingerprint, const std::optional<std::string>& failure);

  ShowHome home_;
  std::filesystem::path state_file_;
  Value saved_show_;  // null when not known
  std::string problem_;
  std::deque<Save> queue_;
  Worker worker_;
};

}  // namespace rotunda
