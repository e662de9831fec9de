#include "control/saver.h"

#include <utility>

#include "control/log.h"
#include "control/show_folder.h"
#include "formats/atomic_file.h"
#include "show/show_file.h"

namespace rotunda {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t most_queued_saves = 16;

void back_up_if_foreign(const fs::path& file, const ShowHome& known) {
  if (!fs::is_regular_file(file)) return;
  std::error_code missing;
  if (fs::equivalent(file, known.file, missing) && fingerprint_of_file(file) == known.fingerprint) {
    return;
  }
  fs::path backup;
  for (int count = 1; backup.empty() || fs::exists(fs::symlink_status(backup)); ++count) {
    backup = file.native() + "." + std::to_string(count) + ".bak";
  }
  fs::copy_file(file, backup);
  log_info("What " + file.string() + " held is kept as " + backup.string());
}

}  // namespace

Saver::Saver(EventLoop& loop, const State& opened, fs::path state_file)
    : home_(opened.home),
      state_file_(std::move(state_file)),
      saved_show_(opened.unsaved ? Value() : opened.show),
      worker_(loop) {}

fs::path Saver::choose_file(std::string_view name) const {
  try {
    if (queue_.size() == most_queued_saves) throw Refusal("", "too many saves await the disk");
    const fs::path& own =
        busy() && queue_.back().is_of_running_show ? queue_.back().file : home_.file;
    if (name.empty() && !own.empty()) return own;
    fs::path file = resolve_show_name(home_.folder, name.empty() ? "show" : name);
    if (file == state_file_) throw Refusal("", "that is the server's own state file");
    return file;
  } catch (const Refusal& refusal) {
    throw Refusal(std::string(save_address), refusal.cause(), refusal.kind());
  }
}

void Saver::save(const Value& show, const fs::path& file, WhenDone done) {
  queue_.push_back({show, file, std::move(done)});
  if (queue_.size() == 1) start_oldest();
}

void Saver::adopt(Filing filing) {
  home_ = std::move(filing.home);
  saved_show_ = std::move(filing.saved_show);
  for (Save& save : queue_) save.is_of_running_show = false;
}

void Saver::readopt(Filing filing) {
  const auto last = written_.find(filing.home.file);
  if (last != written_.end() && last->second != filing.home.fingerprint) filing.saved_show = {};
  adopt(std::move(filing));
}

void Saver::when_idle(std::function<void()> task) {
  if (busy()) return idle_tasks_.push_back(std::move(task));
  task();
}

void Saver::start_oldest() {
  const Save& save = queue_.front();
  std::string text;
  try {
    text = show_to_text(move_show(save.show, home_.folder, save.file.parent_path()));
  } catch (const std::exception& error) {
    return finish_oldest({}, error.what());
  }
  const std::string fingerprint = fingerprint_of_text(text);
  worker_.run(
      [file = save.file, text = std::move(text), known = home_] {
        back_up_if_foreign(file, known);
        write_file_atomically(file, text);
      },
      [this, fingerprint](const auto& failure) { finish_oldest(fingerprint, failure); });
}

void Saver::finish_oldest(const std::string& fingerprint,
                          const std::optional<std::string>& failure) {
  const Save save = std::move(queue_.front());
  queue_.pop_front();
  if (failure) {
    problem_ = "The show was not saved (" + *failure + ").";
    log_warning(problem_);
  } else {
    problem_.clear();
    written_[save.file] = fingerprint;
    if (save.is_of_running_show) {
      home_.file = save.file;
      home_.fingerprint = fingerprint;
      saved_show_ = save.show;
    } else if (save.file == home_.file) {
      saved_show_ = {};
    }
    log_info("Saved " + save.file.string());
  }
  if (busy()) start_oldest();
  save.done(failure ? Outcome(Refusal(std::string(save_address), *failure)) : std::nullopt);
  for (auto& task : std::exchange(idle_tasks_, {})) when_idle(std::move(task));
}

}  // namespace rotunda
