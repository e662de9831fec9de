#pragma once

#include <deque>

#include "control/editor.h"
#include "control/shows/stored_show.h"

namespace rotunda {

// Carries out /show/open, /show/new and /show/revert, one after another: reads the new show, backs
// up unsaved changes, and only then swaps the two in one edit. Control thread.
class Opener : public EditWatcher {
 public:
  Opener(Editor& editor, Saver& saver, EventLoop& loop);

  const ShowShelf& shelf() const { return shelf_; }

  void check(const DraftedEdit& edit) override;
  void follow(const DraftedEdit& edit) override;

 private:
  struct Request {
    Change command;
    Actor actor;
    EditNote note;
    WhenDone done;
    Filing next = {};
    Value backed_up = {};  // the show as its backup has it
    Value displaced = {};  // the show at the swap, if it was unsaved then
    std::filesystem::path displaced_file = {};
    std::filesystem::path backup = {};
  };

  void read();
  void take(StoredShow stored);
  void back_up(const Value& show, const std::filesystem::path& own_file, const WhenDone& then);
  void swap();
  void finish(const Outcome& fault);

  Editor& editor_;
  Saver& saver_;
  ShowShelf shelf_;
  std::deque<Request> requests_;  // the first is under way
  Worker worker_;
};

}  // namespace rotunda
