#include "control/measure/advice.h"

#include "control/measure/obstacles.h"
#include "control/measure/show_tuning.h"

namespace rotunda {

RigAdvice advise_on_rig(const MicrophoneSurvey& survey, const Value& show,
                        const MeasureChoice& choice) {
  ProposalTerms terms{choice.kinds, acting_crossover(show)};
  if (!survey.timing_fault.empty()) terms.kinds.delay = false;
  RigAdvice advice;
  for (const auto& [key, speaker] : show["speaker"].members()) {
    const auto found = survey.speakers.find(std::stoi(key));
    if (found != survey.speakers.end() &&
        found->second.heard.finding == Measurement::Finding::good &&
        same_speaker_setup(found->second.speaker, speaker) && is_audible_speaker(speaker)) {
      advice.speakers.push_back(read_measured_speaker(show, found->first, found->second.heard));
    } else if (speaker["kind"].text() != "aux") {
      terms.whole_rig = false;
    }
  }
  advice.proposals = propose_tuning(advice.speakers, terms);
  // Those that are not chosen still set the standard, so that the rest can follow one by one.
  for (std::size_t index = 0; index < advice.speakers.size() && !choice.speakers.empty(); ++index) {
    if (std::ranges::count(choice.speakers, advice.speakers[index].number) == 0)
      advice.proposals[index].tuning = advice.speakers[index].tuning;
  }
  return advice;
}

std::vector<Change> advised_changes(const RigAdvice& advice) {
  std::vector<Change> changes;
  for (std::size_t index = 0; index < advice.speakers.size(); ++index) {
    const MeasuredSpeaker& speaker = advice.speakers[index];
    std::ranges::move(
        tuning_changes(speaker.number, speaker.tuning, advice.proposals[index].tuning),
        std::back_inserter(changes));
  }
  return changes;
}

std::string_view finding_name(const MicrophoneSurvey::Entry& entry, const Value& speaker) {
  if (!same_speaker_setup(entry.speaker, speaker) || !is_audible_speaker(speaker)) return "changed";
  constexpr std::array<std::string_view, 4> names{"good", "silent", "clipped", "noisy"};
  return entry.heard.reversed ? "reversed" : names[static_cast<int>(entry.heard.finding)];
}

}  // namespace rotunda
