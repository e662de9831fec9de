#include "control/measure/report.h"

namespace rotunda {
namespace {

constexpr int shown_point_stride = 2;

double to_places(double value, int places) {
  return std::round(value * std::pow(10, places)) / std::pow(10, places) + 0.0;  // never -0
}

// About its own level, and only where it stood clear of the noise.
Value shown_curve(const SpeakerResponse& response, std::span<const CorrectionBand> bands,
                  double level) {
  const DecibelCurve curve = corrected_curve(response, bands);
  Value::Items points;
  for (int point = response.clear.first; point <= response.clear.last; point += shown_point_stride)
    points.push_back(
        Value::list({std::round(curve_hertz(point)), to_places(curve[point] - level, 1)}));
  return Value::list(std::move(points));
}

Value describe_tuning(const MeasuredSpeaker& speaker, const MeasuredTuning& tuning, double lag,
                      bool with_curve) {
  const SpeakerResponse& response = speaker.heard->response;
  Value::Items bands;
  for (const CorrectionBand& band : tuning.bands) {
    using Shape = EqualiserBand::Shape;
    const char* shape = band.shape == Shape::peak        ? "peak"
                        : band.shape == Shape::low_shelf ? "low_shelf"
                                                         : "high_shelf";
    bands.push_back(Value::object({{"shape", shape},
                                   {"frequency", band.hertz},
                                   {"gain", band.decibels},
                                   {"q", to_places(band.quality, 2)}}));
  }
  Value described =
      Value::object({{"delay", to_places(1000 * tuning.delay, 3)},
                     {"gain", tuning.gain},
                     {"invert", tuning.invert},
                     {"bands", Value::list(std::move(bands))},
                     {"arrival", to_places(1000 * (tuned_arrival(speaker, tuning) + lag), 3)},
                     {"level", to_places(tuned_level(speaker, tuning), 2)},
                     {"error", to_places(corrected_error(response, tuning.bands), 2)}});
  if (with_curve)
    described.edit("curve") =
        shown_curve(response, tuning.bands, corrected_level(response, tuning.bands));
  return described;
}

void add_advice(Value& row, const MeasuredSpeaker& speaker, const SpeakerProposal& proposal,
                bool with_curves) {
  const Measurement& heard = *speaker.heard;
  const PointSpan range = heard.response.range;
  row.edit("delay") = to_places(1000 * heard.delay, 3);
  row.edit("level") = to_places(heard.level, 2);
  row.edit("range") =
      Value::list({std::round(curve_hertz(range.first)), std::round(curve_hertz(range.last))});
  row.edit("weak") = proposal.too_weak;
  if (with_curves) row.edit("curve") = shown_curve(heard.response, {}, heard.level);
  row.edit("before") = describe_tuning(speaker, speaker.tuning, proposal.lag, with_curves);
  row.edit("after") = describe_tuning(speaker, proposal.tuning, proposal.lag, with_curves);
}

}  // namespace

Value describe_survey(const MicrophoneSurvey& survey, const Value& show,
                      const MeasureChoice& choice, bool with_curves) {
  const RigAdvice advice = advise_on_rig(survey, show, choice);
  Value::Items rows;
  int changes = 0;
  for (const auto& [number, entry] : survey.speakers) {
    const Value* speaker = show["speaker"].find(std::to_string(number));
    if (speaker == nullptr) continue;
    Value row = Value::object({{"speaker", number},
                               {"finding", finding_name(entry, *speaker)},
                               {"clearance", std::round(entry.heard.clearance)}});
    const auto found = std::ranges::find(advice.speakers, number, &MeasuredSpeaker::number);
    if (found != advice.speakers.end()) {
      const SpeakerProposal& proposal = advice.proposals[found - advice.speakers.begin()];
      add_advice(row, *found, proposal, with_curves);
      for (const char* key : {"delay", "gain", "invert", "bands"})
        changes += row["before"][key] == row["after"][key] ? 0 : 1;
    }
    rows.push_back(std::move(row));
  }
  return Value::object(
      {{"input", survey.input}, {"changes", changes}, {"speakers", Value::list(std::move(rows))}});
}

}  // namespace rotunda
