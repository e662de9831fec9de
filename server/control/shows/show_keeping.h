#pragma once

#include <deque>

#include "control/history/history.h"
#include "control/rpc_methods.h"
#include "control/shows/opener.h"

namespace rotunda {

// Undo, and all that is done with whole shows, joined to the editor and the WebSocket. It must last
// as long as they are used. Control thread.
class ShowKeeping {
 public:
  ShowKeeping(Services& services, Saver& saver, EventLoop& loop,
              EditHistory::Clock clock = std::chrono::steady_clock::now);

  const EditHistory& history() const { return history_; }

 private:
  struct Download {
    int number;
    std::string name;
    std::string text;
  };

  void travel(EditHistory::Way way, const MethodCall& call);
  void list(const MethodCall& call);
  void check(const MethodCall& call);
  void save_as(const MethodCall& call);
  void download(const MethodCall& call);
  Value begin_download(std::string name, std::string text);
  Value piece_of_download(int number, double offset);

  // Answers with the job's result, once it has run on the worker.
  void ask_disk(const MethodCall& call, std::function<Value()> job,
                std::function<Value(Value)> then = {});

  Saver& saver_;
  EditHistory history_;
  Opener opener_;
  std::deque<Download> downloads_;  // those with pieces still to be fetched
  int last_download_ = 0;
  int errands_ = 0;
  Worker worker_;
};

}  // namespace rotunda
