#pragma once

#include <functional>
#include <optional>
#include <stdexcept>

namespace rotunda {

struct SearchStep {
  double done = 0;                  // of the whole search, 0 to 1
  std::optional<double> cost = {};  // the least so far, when a round has just ended
};

// Called often, on the searching thread. Returning false cancels the search. It may be empty.
using SearchWatcher = std::function<bool(const SearchStep&)>;

class SearchCancelled : public std::runtime_error {
 public:
  SearchCancelled() : std::runtime_error("the search was cancelled") {}
};

// Throws SearchCancelled.
inline void report_step(const SearchWatcher& watcher, const SearchStep& step) {
  if (watcher && !watcher(step)) throw SearchCancelled();
}

// A watcher for the part of a longer search that runs from `from` to `to`.
inline SearchWatcher watch_part(const SearchWatcher& whole, double from, double to) {
  return [=](const SearchStep& step) {
    return !whole || whole({from + (to - from) * step.done, step.cost});
  };
}

}  // namespace rotunda
