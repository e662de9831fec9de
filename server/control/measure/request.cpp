#include "control/measure/request.h"

#include <fmt/core.h>

#include <charconv>

#include "control/measure/obstacles.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

template <typename Number>
Number measure_number(std::string_view text, std::string_view what, Number least, Number most,
                      const Change& command) {
  Number number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error == std::errc() && end == text.end() && number >= least && number <= most) return number;
  throw Refusal(command.address,
                fmt::format("{} must be a {}number from {} to {}, not {}", what,
                            std::is_integral_v<Number> ? "whole " : "", least, most, quote(text)));
}

std::vector<int> speakers_listed(std::string_view text, const Value& show, const Change& command) {
  std::vector<int> speakers;
  for (const std::string_view word : split(text, ',')) {
    const int number = measure_number<int>(word, "a speaker", 1, most_speakers, command);
    if (!show["speaker"].find(std::to_string(number)))
      throw Refusal(command.address, fmt::format("there is no speaker {}", number));
    if (std::ranges::count(speakers, number) == 0) speakers.push_back(number);
  }
  if (speakers.empty())
    throw Refusal(command.address, "speakers= needs numbers, such as speakers=1,2,5");
  return speakers;
}

// An aux may be a broadcast feed, so it is swept only when it is named.
std::vector<int> usual_speakers(const Value& show, const Change& command) {
  std::vector<int> speakers;
  for (const auto& [number, speaker] : show["speaker"].members()) {
    if (speaker["kind"].text() != "aux" && is_audible_speaker(speaker))
      speakers.push_back(std::stoi(number));
  }
  if (speakers.empty())
    throw Refusal(command.address, "there is no main or sub that is enabled and not muted");
  std::ranges::sort(speakers);
  return speakers;
}

}  // namespace

MeasureRequest read_measure_request(const Change& command, const Value& show) {
  MeasureRequest request;
  for (const std::string_view word : split(command.value.text(), ' ')) {
    const std::string_view value = word.substr(word.find('=') + 1);
    if (word.starts_with("input=")) {
      request.input = measure_number<int>(value, "the input", 1, most_inputs, command);
    } else if (word.starts_with("level=")) {
      request.level = measure_number(value, "the level", -60.0, -6.0, command);
    } else if (word.starts_with("seconds=")) {
      request.seconds = measure_number(value, "seconds", 0.25, 10.0, command);
    } else if (word.starts_with("wait=")) {
      request.wait = measure_number(value, "the wait", 0.15, 5.0, command);
    } else if (word.starts_with("speakers=")) {
      request.speakers = speakers_listed(value, show, command);
    } else if (word == "keep") {
      request.keep = true;
    } else {
      throw Refusal(command.address,
                    "expected input=N, level=DB, speakers=1,2,5, seconds=S, wait=S or keep, not " +
                        quote(word));
    }
  }
  if (request.input == 0)
    throw Refusal(command.address, "say which input has the microphone, such as input=9");
  if (request.speakers.empty()) request.speakers = usual_speakers(show, command);
  return request;
}

MeasureChoice read_measure_choice(const Change& command, const Value& show) {
  MeasureChoice choice;
  TuningKinds named{false, false, false, false};
  for (const std::string_view word : split(command.value.text(), ' ')) {
    if (word.starts_with("speakers=")) {
      choice.speakers = speakers_listed(word.substr(word.find('=') + 1), show, command);
      continue;
    }
    bool* kind = word == "delay"      ? &named.delay
                 : word == "gain"     ? &named.gain
                 : word == "polarity" ? &named.polarity
                 : word == "eq"       ? &named.eq
                                      : nullptr;
    if (kind == nullptr) {
      throw Refusal(command.address,
                    "expected delay, gain, polarity, eq or speakers=1,2,5, not " + quote(word));
    }
    *kind = true;
    choice.kinds = named;
  }
  return choice;
}

}  // namespace rotunda
