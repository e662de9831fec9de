#include "control/automix/run_request.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "control/automix/hearing.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::uint64_t whole_number_in(std::string_view text, std::string_view what, std::uint64_t least,
                              std::uint64_t most, const std::string& address) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error == std::errc() && end == text.end() && number >= least && number <= most) return number;
  throw Refusal(address, fmt::format("{} must be a whole number from {} to {}, not {}", what, least,
                                     most, quote(text)));
}

double weight_in(std::string_view text, const std::string& address) {
  double weight = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), weight);
  if (error == std::errc() && end == text.end() && weight >= 0 && weight <= 1) return weight;
  throw Refusal(address, "the weight must be from 0 to 1, not " + quote(text));
}

std::vector<int> sources_listed(std::string_view text, const Value& show,
                                const std::string& address) {
  std::vector<int> sources;
  for (const std::string_view word : split(text, ',')) {
    const auto number =
        static_cast<int>(whole_number_in(word, "a source", 1, most_sources, address));
    if (!show["source"].find(std::to_string(number)))
      throw Refusal(address, fmt::format("there is no source {}", number));
    if (std::ranges::count(sources, number) == 0) sources.push_back(number);
  }
  if (sources.empty()) throw Refusal(address, "sources= needs numbers, such as sources=1,2,5");
  if (std::ssize(sources) > most_heard_sources)
    throw Refusal(address, fmt::format("a run takes at most {} sources", most_heard_sources));
  return sources;
}

}  // namespace

RunRequest read_run_request(const Change& command, const Value& show) {
  const std::string& address = command.address;
  RunRequest request;
  for (const std::string_view word : split(command.value.text(), ' ')) {
    const std::string_view value = word.substr(word.find('=') + 1);
    const auto* method = std::ranges::find(automix_method_names, word);
    if (method != automix_method_names.end()) {
      request.method = static_cast<AutomixMethod>(method - automix_method_names.begin());
    } else if (word.starts_with("seed=")) {
      request.seed = whole_number_in(value, "the seed", 0, UINT32_MAX, address);
    } else if (word.starts_with("seconds=")) {
      request.seconds =
          static_cast<int>(whole_number_in(value, "seconds", 1, most_heard_seconds, address));
    } else if (word.starts_with("weight=")) {
      request.weight = weight_in(value, address);
    } else if (word.starts_with("sources=")) {
      request.sources = sources_listed(value, show, address);
    } else {
      throw Refusal(
          address,
          "expected pairs, swarm, refine, directivity, weight=W, seed=N, sources=1,2,5 or "
          "seconds=N, not " +
              quote(word));
    }
  }
  if (request.weight && request.method != AutomixMethod::directivity)
    throw Refusal(address, "weight= goes with directivity");
  return request;
}

bool read_on_or_off(const Change& command) {
  const std::string& text = command.value.text();
  if (text.empty() || text == "on" || text == "off") return text != "off";
  throw Refusal(command.address, "expected on, off or nothing, not " + quote(text));
}

}  // namespace rotunda
