#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "control/outcome.h"
#include "control/worker.h"
#include "protocol/value.h"

namespace rotunda {

// Lists the show's audio files on a thread of its own, so that a slow disk holds up neither edits
// nor saving. Those who ask during a search share its result.
class FileFinder {
 public:
  using Found = std::function<void(const Value& files, const Outcome&)>;

  FileFinder(EventLoop& loop, std::filesystem::path folder);

  void find(Found found);

 private:
  std::filesystem::path folder_;
  std::vector<Found> waiting_;
  Worker worker_;
};

}  // namespace rotunda
