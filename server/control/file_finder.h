#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <vector>

#include "control/outcome.h"
#include "control/show_folder.h"
#include "control/worker.h"
#include "protocol/value.h"

namespace rotunda {

// Lists the show's files on a thread of its own, so that a slow disk holds up neither edits
// nor saving. Those who ask during a search for the same kind share its result.
class FileFinder {
 public:
  using Found = std::function<void(const Value& files, const Outcome&)>;

  FileFinder(EventLoop& loop, std::filesystem::path folder);

  void find(FileKind kind, Found found);

 private:
  std::filesystem::path folder_;
  std::map<FileKind, std::vector<Found>> waiting_;
  Worker worker_;
};

}  // namespace rotunda
