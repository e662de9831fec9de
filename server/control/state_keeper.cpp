#include "control/state_keeper.h"

#include "control/log.h"
#include "formats/atomic_file.h"

namespace rotunda {

StateKeeper::StateKeeper(EventLoop& loop, std::filesystem::path file)
    : file_(std::move(file)), worker_(loop) {}

void StateKeeper::keep(const State& state) {
  if (writing_ || state == written_) return;
  worker_.run(
      [file = file_, text = state_to_text(state, printed_)] { write_file_atomically(file, text); },
      [this, state](const std::optional<std::string>& failure) {
        writing_ = false;
        written_ = failure ? State() : state;
        const std::string problem =
            failure ? "Edits would not survive a restart (" + *failure + ")." : "";
        if (problem == problem_) return;
        problem_ = problem;
        failure ? log_warning(problem) : log_info("The state is being kept again");
      });
  writing_ = true;
}

}  // namespace rotunda
