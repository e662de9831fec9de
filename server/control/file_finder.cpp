#include "control/file_finder.h"

#include <memory>
#include <utility>

#include "control/show_folder.h"

namespace rotunda {

FileFinder::FileFinder(EventLoop& loop, std::filesystem::path folder)
    : folder_(std::move(folder)), worker_(loop) {}

void FileFinder::find(Found found) {
  constexpr std::size_t most_waiting = 256;
  if (waiting_.size() == most_waiting) return found({}, Refusal("", "the disk is busy; ask again"));
  waiting_.push_back(std::move(found));
  if (waiting_.size() > 1) return;

  const auto names = std::make_shared<std::vector<std::string>>();
  worker_.run([names, folder = folder_] { *names = list_audio_files(folder); },
              [this, names](const std::optional<std::string>& failure) {
                const Value files = Value::list({names->begin(), names->end()});
                const Outcome outcome = failure ? Outcome(Refusal("", *failure)) : std::nullopt;
                for (const Found& tell : std::exchange(waiting_, {})) tell(files, outcome);
              });
}

}  // namespace rotunda
