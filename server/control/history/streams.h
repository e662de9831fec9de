#pragma once

#include <chrono>
#include <map>
#include <string>

namespace rotunda {

// Tells a hand from a sequencer, among senders that have the engineer's rights and do not say which
// of their edits belong together: a hand soon rests.
class StreamFinder {
 public:
  using Time = std::chrono::steady_clock::time_point;

  struct Verdict {
    bool is_stream = false;
    bool is_news = false;  // it has only now shown itself to be one
    Time since = {};       // when the sender last began after a rest
  };

  // Counts one edit of values.
  Verdict count(const std::string& sender, Time now);

 private:
  struct Spell {
    Time first;
    Time last;
    int edits = 0;
    bool is_stream = false;
  };

  std::map<std::string, Spell> spells_;
};

}  // namespace rotunda
