#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "control/edit_watcher.h"
#include "control/oscquery/query_node.h"

namespace rotunda {

// What one client listens to, and what it last knew of each. Nothing is queued, so a client that
// falls behind costs no memory, and is told the latest values when it catches up.
class ListenedPaths {
 public:
  // Throws a Refusal for a path that does not exist. One that is deleted later may come back.
  // `compared` is the show that the next suspects will be found from.
  void listen(const Value& show, const Value& compared, const std::string& path,
              const Readings& readings);
  void ignore(const Value& show, const std::string& path);

  // The values at and under these are to be looked at again.
  void suspect(const std::vector<std::string>& paths);
  // Takes new readings, if any are listened to.
  void measure(const Readings& readings);

  // The client knows what it has set, so it is not told.
  void note_own_edit(const DraftedEdit& edit);

  // An OSC message for each suspect whose value is news. After a large edit it takes several calls.
  std::vector<std::string> take_news(const Value& show);

 private:
  struct Listened {
    std::string spelling;  // the client's, which may hold a source's name
    Value::Items known;
    bool measured;
  };

  std::vector<std::string> listened_under(const std::vector<std::string>& paths) const;

  std::map<std::string, Listened> listened_;  // with numbers in place of names
  std::set<std::string> suspects_;
  std::string last_suspect_;  // they take turns
  Value readings_;            // null until one is listened to
};

}  // namespace rotunda
