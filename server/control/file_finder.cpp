#include "control/file_finder.h"

#include <memory>
#include <utility>

namespace rotunda {

FileFinder::FileFinder(EventLoop& loop, std::filesystem::path folder)
    : folder_(std::move(folder)), worker_(loop) {}

void FileFinder::find(FileKind kind, Found found) {
  constexpr std::size_t most_waiting = 256;
  std::vector<Found>& waiting = waiting_[kind];
  if (waiting.size() == most_waiting) return found({}, Refusal("", "the disk is busy; ask again"));
  waiting.push_back(std::move(found));
  if (waiting.size() > 1) return;

  const auto names = std::make_shared<std::vector<std::string>>();
  worker_.run([names, kind, folder = folder_] { *names = list_files(folder, kind); },
              [this, names, kind](const std::optional<std::string>& failure) {
                const Value files = Value::list({names->begin(), names->end()});
                const Outcome outcome = failure ? Outcome(Refusal("", *failure)) : std::nullopt;
                for (const Found& tell : std::exchange(waiting_[kind], {})) tell(files, outcome);
              });
}

}  // namespace rotunda
