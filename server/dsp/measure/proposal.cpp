#include "dsp/measure/proposal.h"

#include "dsp/measure/sub_lag.h"

namespace rotunda {
namespace {

// Smaller differences than these are not worth a change. Bass is harder to measure.
constexpr double main_delay_slack = 10e-6;  // s
constexpr double sub_delay_slack = 300e-6;
constexpr double main_gain_slack = 0.15;  // dB
constexpr double sub_gain_slack = 0.3;
constexpr double eq_slack = 0.25;  // dB of RMS error

constexpr double most_proposed_gain = 6;  // dB
constexpr double weakest_trimmed = 18;    // dB under the middle speaker

using MeasuredKind = MeasuredSpeaker::Kind;

// One of the values, so that bringing some of the others to it does not move it.
double middle_value(std::vector<double> values) {
  std::ranges::sort(values);
  return values[(values.size() - 1) / 2];
}

// The mains set the standard, or the subs if there are no others.
template <typename Function>
std::vector<double> of_leaders(std::span<const MeasuredSpeaker> speakers,
                               const Function& value_of) {
  std::vector<double> values;
  for (const MeasuredKind kind : {MeasuredKind::main, MeasuredKind::sub}) {
    for (const MeasuredSpeaker& speaker : speakers) {
      if (speaker.kind == kind) values.push_back(value_of(speaker));
    }
    if (!values.empty()) break;
  }
  return values;
}

void propose_gains(std::span<const MeasuredSpeaker> speakers,
                   std::span<SpeakerProposal> proposals) {
  const auto level_of = [&](const MeasuredSpeaker& speaker) {
    return tuned_level(speaker, proposals[&speaker - speakers.data()].tuning);
  };
  const auto untrimmed = [&](const MeasuredSpeaker& speaker) {
    return level_of(speaker) - speaker.tuning.gain;
  };
  std::vector<double> usual = of_leaders(speakers, untrimmed);
  if (usual.empty()) return;
  std::ranges::sort(usual);
  const double weakest = usual[usual.size() / 2] - weakest_trimmed;
  std::vector<double> levels = of_leaders(
      speakers, [&](const auto& each) { return untrimmed(each) < weakest ? NAN : level_of(each); });
  std::erase_if(levels, [](double level) { return std::isnan(level); });
  double target = middle_value(levels);
  std::vector<double> bare;
  for (std::size_t index = 0; index < speakers.size(); ++index) {
    bare.push_back(untrimmed(speakers[index]));
    if (speakers[index].kind == MeasuredKind::aux) continue;
    proposals[index].too_weak = bare[index] < weakest;
    if (!proposals[index].too_weak) target = std::min(target, bare[index] + most_proposed_gain);
  }
  for (std::size_t index = 0; index < speakers.size(); ++index) {
    if (speakers[index].kind == MeasuredKind::aux || proposals[index].too_weak) continue;
    const double slack =
        speakers[index].kind == MeasuredKind::sub ? sub_gain_slack : main_gain_slack;
    double& gain = proposals[index].tuning.gain;
    const double wanted = target - bare[index];
    if (std::abs(wanted - gain) > slack) gain = std::round(10 * wanted) / 10;
  }
}

void propose_delays(std::span<const MeasuredSpeaker> speakers, std::span<SpeakerProposal> proposals,
                    bool whole_rig) {
  const std::vector<double> arrivals =
      of_leaders(speakers, [](const auto& each) { return tuned_arrival(each, each.tuning); });
  if (arrivals.empty()) return;
  const auto soonest = [&](std::size_t index) {
    return tuned_arrival(speakers[index], {}) + proposals[index].lag;
  };
  const auto slack = [&](std::size_t index) {
    return speakers[index].kind == MeasuredKind::sub ? sub_delay_slack : main_delay_slack;
  };
  double latest = 0;
  double surely_latest = 0;
  double common = longest_proposed_delay;  // what all have, as for a picture's sake, is kept
  for (std::size_t index = 0; index < speakers.size(); ++index) {
    if (speakers[index].kind == MeasuredKind::aux) continue;
    latest = std::max(latest, soonest(index));
    surely_latest = std::max(surely_latest, soonest(index) - slack(index));
    common = std::min(common, speakers[index].tuning.delay);
  }
  const double present = middle_value(arrivals);
  const bool may_stay =
      present >= surely_latest && (!whole_rig || present < latest + common + sub_delay_slack);
  const double target = may_stay ? present : latest + common;
  for (std::size_t index = 0; index < speakers.size(); ++index) {
    if (speakers[index].kind == MeasuredKind::aux) continue;
    const double wanted = std::clamp(target - soonest(index), 0.0, longest_proposed_delay);
    double& delay = proposals[index].tuning.delay;
    if (std::abs(wanted - delay) > slack(index)) delay = std::round(1e6 * wanted) / 1e6;
  }
}

}  // namespace

double tuned_arrival(const MeasuredSpeaker& speaker, const MeasuredTuning& tuning) {
  return speaker.heard->delay + speaker.alignment_delay + tuning.delay;
}

double tuned_level(const MeasuredSpeaker& speaker, const MeasuredTuning& tuning) {
  return corrected_level(speaker.heard->response, tuning.bands) + speaker.alignment_gain +
         tuning.gain;
}

std::vector<SpeakerProposal> propose_tuning(std::span<const MeasuredSpeaker> speakers,
                                            const ProposalTerms& terms) {
  std::vector<SpeakerProposal> proposals;
  for (const MeasuredSpeaker& speaker : speakers) {
    const Measurement& heard = *speaker.heard;
    MeasuredTuning tuning = speaker.tuning;
    if (terms.kinds.polarity) tuning.invert = heard.reversed;
    if (terms.kinds.eq && corrected_error(heard.response, heard.correction) + eq_slack <
                              corrected_error(heard.response, tuning.bands)) {
      tuning.bands = heard.correction;
    }
    proposals.push_back({tuning});
  }
  if (terms.crossover > 0) find_sub_lags(speakers, proposals, terms.crossover);
  if (terms.kinds.gain) propose_gains(speakers, proposals);
  if (terms.kinds.delay) propose_delays(speakers, proposals, terms.whole_rig);
  return proposals;
}

}  // namespace rotunda
