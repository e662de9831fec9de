#include "control/measure/survey.h"

#include <fmt/format.h>

namespace rotunda {
namespace {

using SurveyFinding = Measurement::Finding;

constexpr double crosstalk_decibels = 45;
constexpr double most_timing_drift = 40e-6;  // s

template <typename Condition>
std::vector<int> speakers_where(const MicrophoneSurvey& survey, const Condition& holds) {
  std::vector<int> numbers;
  for (const auto& [number, entry] : survey.speakers) {
    if (holds(entry.heard)) numbers.push_back(number);
  }
  return numbers;
}

std::vector<int> speakers_found(const MicrophoneSurvey& survey, SurveyFinding finding) {
  return speakers_where(survey, [finding](const auto& heard) { return heard.finding == finding; });
}

}  // namespace

void discount_crosstalk(MicrophoneSurvey& survey) {
  const std::vector<int> good = speakers_found(survey, SurveyFinding::good);
  double loudest = -1000;
  for (const int number : good) loudest = std::max(loudest, survey.speakers[number].heard.level);
  for (const int number : good) {
    Measurement& heard = survey.speakers[number].heard;
    if (heard.level < loudest - crosstalk_decibels) heard = {};
  }
}

int count_heard(const MicrophoneSurvey& survey) {
  return static_cast<int>(speakers_found(survey, SurveyFinding::good).size());
}

int timing_witness(const MicrophoneSurvey& survey) {
  const std::vector<int> good = speakers_found(survey, SurveyFinding::good);
  const auto found = std::ranges::find_if(good, [&survey](int number) {
    return survey.speakers.at(number).speaker["kind"].text() == "main";
  });
  return found == good.end() ? 0 : *found;
}

void judge_timing(MicrophoneSurvey& survey, int witness, const Measurement& again) {
  const double drift = std::abs(again.delay - survey.speakers[witness].heard.delay);
  if (again.finding != SurveyFinding::good) {
    survey.timing_fault = fmt::format(
        "No delays are proposed: speaker {} was not heard clearly when its timing was checked at "
        "the end.",
        witness);
  } else if (drift > most_timing_drift) {
    survey.timing_fault = fmt::format(
        "No delays are proposed: speaker {} had shifted by {:.2f} ms at the end. The microphone "
        "moved, or the sound card's latency did.",
        witness, 1000 * drift);
  }
}

std::string summarise_survey(const MicrophoneSurvey& survey) {
  if (speakers_found(survey, SurveyFinding::silent).size() == survey.speakers.size()) {
    return fmt::format(
        "No microphone signal: no sweep was heard on in_{}. Check what feeds that input, the "
        "microphone's power and gain, and the amplifiers. Nothing has changed.",
        survey.input);
  }
  const int heard = count_heard(survey);
  std::string summary = fmt::format("Measured {} of {}.", heard, survey.speakers.size());
  const auto mention = [&summary](const char* what, const std::vector<int>& numbers,
                                  const char* advice) {
    if (!numbers.empty())
      summary += fmt::format(" {}: {}{}.", what, fmt::join(numbers, ", "), advice);
  };
  const std::vector<int> reversed =
      speakers_where(survey, [](const auto& each) { return each.reversed; });
  mention("Silent", speakers_found(survey, SurveyFinding::silent), "");
  mention("Reversed", reversed,
          heard > 1 && std::ssize(reversed) == heard ? "; it may be the microphone that is" : "");
  mention("Clipped", speakers_found(survey, SurveyFinding::clipped),
          "; lower the microphone's gain or the level");
  mention("Too much noise", speakers_found(survey, SurveyFinding::noisy),
          "; quieten the room, raise the level or lengthen the sweep");
  return survey.timing_fault.empty() ? summary : summary + " " + survey.timing_fault;
}

}  // namespace rotunda
