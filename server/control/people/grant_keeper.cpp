#include "control/people/grant_keeper.h"

#include <utility>

#include "control/log.h"
#include "control/people/grant_file.h"
#include "formats/atomic_file.h"
#include "formats/text_file.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr auto grant_file_mode =
    std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;

}  // namespace

GrantKeeper::GrantKeeper(EventLoop& loop, const StateFolder& folder)
    : folder_(folder), worker_(loop) {}

std::vector<Grant> GrantKeeper::load() {
  const std::filesystem::path file = folder_.people_file();
  std::error_code ignored;
  if (!std::filesystem::exists(file, ignored)) return {};
  if (std::filesystem::is_regular_file(file, ignored)) {
    std::filesystem::permissions(file, grant_file_mode, ignored);
  }
  try {
    return grants_from_text(read_text_file(file, most_file_bytes));
  } catch (const Refusal& damage) {
    problem_ = std::string("Invitations and admissions could not be read (") + damage.what() + ").";
  }
  try {
    problem_ += " Their file is now " + folder_.set_aside(file).string() + ".";
  } catch (const Refusal& refusal) {
    problem_ += std::string(" ") + refusal.what() + ".";
  }
  log_warning(problem_);
  return {};
}

void GrantKeeper::keep(const std::vector<Grant>& grants, std::function<void()> then) {
  text_ = grants_to_text(grants);
  unwritten_ = true;
  if (then) waiting_.push_back(std::move(then));
  retry();
}

void GrantKeeper::retry() {
  if (unwritten_ && !writing_) start_writing();
}

void GrantKeeper::start_writing() {
  unwritten_ = false;
  writing_ = true;
  const auto write = [file = folder_.people_file(), text = text_] {
    write_file_atomically(file, text, grant_file_mode);
  };
  worker_.run(write, [this, served = std::exchange(waiting_, {})](const auto& failure) {
    writing_ = false;
    const std::string problem =
        failure ? "Changes of access would not survive a restart (" + *failure + ")." : "";
    if (failure && problem != problem_) log_warning(problem);
    problem_ = problem;
    retry();  // what has changed meanwhile
    unwritten_ = unwritten_ || (failure && !writing_);
    for (const auto& then : served) then();
  });
}

}  // namespace rotunda
