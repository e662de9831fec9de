#pragma once

#include <deque>
#include <filesystem>
#include <map>
#include <string_view>
#include <vector>

#include "control/outcome.h"
#include "control/state.h"
#include "control/worker.h"

namespace rotunda {

inline constexpr std::string_view save_address = "/show/save";

// Which file a show belongs to, and what that holds.
struct Filing {
  ShowHome home = {};
  Value saved_show = {};  // null when not known
};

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

  // Another show has taken the running one's place. Saves under way still go to their own files.
  void adopt(Filing filing);
  // The same for a show that ran earlier, whose file may have been saved over since.
  void readopt(Filing filing);
  // Runs the task once no save is under way: now, if none is.
  void when_idle(std::function<void()> task);

  Filing filing() const { return {home_, saved_show_}; }
  const std::filesystem::path& state_file() const { return state_file_; }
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
    bool is_of_running_show = true;
  };

  void start_oldest();
  void finish_oldest(const std::string& fingerprint, const std::optional<std::string>& failure);

  ShowHome home_;
  std::filesystem::path state_file_;
  Value saved_show_;  // null when not known
  std::string problem_;
  std::deque<Save> queue_;
  std::vector<std::function<void()>> idle_tasks_;
  std::map<std::filesystem::path, std::string> written_;  // each file's last fingerprint
  Worker worker_;
};

}  // namespace rotunda
