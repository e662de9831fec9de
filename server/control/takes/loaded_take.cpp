#include "control/takes/loaded_take.h"

#include "control/takes/take_list.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/show_file.h"

namespace rotunda {

LoadedTake load_take(const std::filesystem::path& show_folder, std::string name,
                     std::optional<double> input_rate) {
  if (name.empty()) {
    const std::vector<ListedTake> takes = list_takes(show_folder);
    if (takes.empty()) throw Refusal("", "this show's folder has no takes");
    const auto stopped = std::ranges::find(takes, true, &ListedTake::stopped);
    name = (stopped == takes.end() ? takes.front() : *stopped).name;
  }
  const std::filesystem::path folder = show_folder / takes_folder_name / name;
  if (!is_take_folder(folder)) throw Refusal("", "there is no take called " + quote(name));

  const TakeFacts facts = load_take_facts(folder);
  const std::vector<TakeInput> inputs = find_take_inputs(folder);
  LoadedTake take{.name = name,
                  .move = {folder, show_folder},
                  .show = load_show(folder / take_show_file),
                  .score = load_take_score(folder),
                  .state = load_take_state(folder)};
  take.seconds = static_cast<double>(take_length(facts, inputs, take.score)) / facts.rate;
  if (!input_rate) return take;
  if (inputs.empty()) throw Refusal("", quote(name) + " has no recorded inputs");
  for (const TakeInput& input : inputs)
    take.inputs.push_back(std::make_shared<InputReplay>(input.file, input.first_port, *input_rate));
  return take;
}

}  // namespace rotunda
