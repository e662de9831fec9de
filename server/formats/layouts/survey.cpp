#include "formats/layouts/survey.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "protocol/limits.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

constexpr std::size_t most_remarks = 20;
constexpr double unit_radius_tolerance = 0.01;  // (0.71, 0.71) is still a direction

// To the nanometre, so that three times 0.1 is 0.3.
double to_nanometre(double metres) { return std::round(metres * 1e9) / 1e9 + 0.0; }

std::optional<double> surveyed_distance(const SurveyedSpeaker& speaker) {
  if (const auto* polar = std::get_if<Polar>(&speaker.position)) return polar->distance;
  if (const auto* point = std::get_if<Vector>(&speaker.position)) return length(*point);
  return std::nullopt;
}

bool has_only_directions(const Survey& survey) {
  return std::ranges::all_of(survey.speakers, [](const SurveyedSpeaker& speaker) {
    return std::abs(surveyed_distance(speaker).value_or(1) - 1) <= unit_radius_tolerance;
  });
}

// Of the mains whose distance is given; else of any speakers; else 1.
double usual_distance(const Survey& survey) {
  for (const bool mains_only : {true, false}) {
    double sum = 0;
    int count = 0;
    for (const SurveyedSpeaker& speaker : survey.speakers) {
      const std::string& kind = speaker.settings["kind"].text();
      const auto distance = surveyed_distance(speaker);
      if (!distance || (mains_only && !kind.empty() && kind != "main")) continue;
      sum += *distance;
      ++count;
    }
    if (count > 0) return sum / count;
  }
  return 1;
}

Value placed_settings(const SurveyedSpeaker& speaker, double scale, double usual) {
  Value settings = speaker.settings;
  if (const auto* point = std::get_if<Vector>(&speaker.position)) {
    const Vector metres = *point * scale;
    settings.edit("xyz") =
        Value::list({to_nanometre(metres.x), to_nanometre(metres.y), to_nanometre(metres.z)});
    return settings;
  }
  const auto* bearing = std::get_if<Bearing>(&speaker.position);
  const Polar polar = bearing ? Polar{bearing->azimuth, bearing->elevation, usual}
                              : std::get<Polar>(speaker.position);
  settings.edit("aed") = Value::list(
      {wrap_azimuth(polar.azimuth) + 0.0, polar.elevation, to_nanometre(polar.distance * scale)});
  return settings;
}

}  // namespace

void add_speaker(Survey& survey, SurveyedSpeaker speaker) {
  if (std::ssize(survey.speakers) == most_speakers) {
    throw Refusal("", fmt::format("a layout can have at most {} speakers", most_speakers));
  }
  survey.speakers.push_back(std::move(speaker));
}

void add_remark(Survey& survey, const std::string& remark) {
  if (survey.remarks.size() > most_remarks) return;
  if (std::ranges::find(survey.remarks, remark) != survey.remarks.end()) return;
  survey.remarks.push_back(survey.remarks.size() < most_remarks ? remark
                                                                : "Further remarks are left out.");
}

void remark_on_channels(Survey& survey, std::string_view text, std::span<const int> channels) {
  std::string list;
  for (const int channel : channels) list += fmt::format("{}{}", list.empty() ? "" : ", ", channel);
  if (!list.empty()) add_remark(survey, fmt::format("{}: {}.", text, list));
}

ImportedLayout finish_survey(Survey survey, double radius) {
  if (survey.speakers.empty()) {
    throw Refusal("", fmt::format("this {} file holds no speakers", survey.format));
  }
  const auto is_bearing = [](const SurveyedSpeaker& each) { return !surveyed_distance(each); };
  const bool normalised = survey.lengths == Survey::Lengths::normalised;
  const bool scaled = normalised || std::ranges::all_of(survey.speakers, is_bearing) ||
                      (survey.lengths != Survey::Lengths::metres && has_only_directions(survey));
  const double usual = usual_distance(survey);
  std::ranges::stable_sort(survey.speakers, {}, &SurveyedSpeaker::channel);
  Value::Members speakers;
  std::vector<int> unmeasured;
  const SurveyedSpeaker* previous = nullptr;
  for (const SurveyedSpeaker& speaker : survey.speakers) {
    if (speaker.channel > most_speakers) {
      throw Refusal(speaker.place, fmt::format("this would be channel {}, and the highest is {}",
                                               speaker.channel, most_speakers));
    }
    if (previous && previous->channel == speaker.channel) {
      throw Refusal(speaker.place, fmt::format("output {} is given twice; the first is at {}",
                                               speaker.channel, previous->place));
    }
    previous = &speaker;
    if (!scaled && is_bearing(speaker)) unmeasured.push_back(speaker.channel);
    speakers.emplace_back(std::to_string(speaker.channel),
                          placed_settings(speaker, scaled ? radius : 1, usual));
  }
  remark_on_channels(survey, "Speakers with no distance were put at the mains' mean", unmeasured);
  if (scaled) {
    const char* cause = normalised ? "has no size of its own" : "gives only directions";
    survey.remarks.insert(survey.remarks.begin(),
                          fmt::format("The file {}; its radius was taken as {} m.", cause, radius));
  }
  return {survey.format, scaled, Value::object(std::move(speakers)), std::move(survey.remarks)};
}

}  // namespace rotunda
