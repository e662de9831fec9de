#include "control/takes/take_list.h"

#include <fmt/chrono.h>

#include <algorithm>

#include "formats/take_folder.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string as_shell_word(const std::string& text) {
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || std::string_view("/._-").find(letter) != std::string::npos;
  };
  if (std::ranges::all_of(text, is_plain)) return text;
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

}  // namespace

std::vector<ListedTake> list_takes(const std::filesystem::path& show_folder) {
  std::vector<std::pair<std::int64_t, ListedTake>> found;  // with their clocks
  std::error_code missing;
  for (const auto& entry :
       std::filesystem::directory_iterator(show_folder / takes_folder_name, missing)) {
    const std::string name = entry.path().filename().string();
    try {
      if (checked_take_name(name, "") != name) continue;
      const TakeFacts facts = load_take_facts(entry.path());
      const std::int64_t frames =
          facts.frames ? *facts.frames : take_length(facts, find_take_inputs(entry.path()), {});
      found.push_back({facts.clock,
                       {name, facts.started, static_cast<double>(frames) / facts.rate,
                        facts.frames.has_value(), std::filesystem::absolute(entry.path())}});
    } catch (const Refusal&) {
      continue;
    }
  }
  // The clock tells apart those of one second.
  std::ranges::sort(found, std::greater(),
                    [](const auto& each) { return std::tie(each.second.started, each.first); });
  std::vector<ListedTake> takes;
  takes.reserve(found.size());
  for (auto& each : found) takes.push_back(std::move(each.second));
  return takes;
}

Value describe_take(const ListedTake& take) {
  const std::string output = (take.name.starts_with('-') ? "./" : "") + take.name + ".wav";
  return Value::object(
      {{"name", take.name},
       {"started", take.started},
       {"seconds", take.seconds},
       {"stopped", take.stopped},
       {"render", fmt::format("rotunda render {} -o {}",
                              as_shell_word(take.folder.lexically_normal().string()),
                              as_shell_word(output))}});
}

std::string checked_take_name(const std::string& name, const std::string& address) {
  constexpr std::size_t longest_name = 200;  // bytes; file systems allow 255
  std::string text = valid_utf8(name);
  if (text.size() > longest_name)
    throw Refusal(address, fmt::format("a take's name has at most {} bytes", longest_name));
  const auto is_barred = [](unsigned char letter) { return letter < ' ' || letter == '/'; };
  if (text.starts_with('.') || std::ranges::any_of(text, is_barred)) {
    throw Refusal(address, quote(text) +
                               " cannot name a take's folder: it begins with a dot, or holds a "
                               "slash or a control character");
  }
  return text;
}

std::string name_for_now() {
  return fmt::format("{:%F_%H-%M-%S}", fmt::localtime(std::time(nullptr)));
}

}  // namespace rotunda
