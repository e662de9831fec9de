#include "control/automix/evidence.h"

#include <cmath>

#include "control/automix/background.h"
#include "control/automix/present_mix.h"

namespace rotunda {
namespace {

Value goniometer_points(const MixHearing& hearing) {
  constexpr int points = 512;
  constexpr int stride = 4;  // frames, so that they span a few cycles of the bass
  const std::vector<float> samples = hearing.latest_sides(points * stride);
  Value::Items items;
  for (std::size_t index = 0; index < samples.size(); index += std::size_t{2} * stride) {
    for (const float sample : {samples[index], samples[index + 1]})
      items.emplace_back(std::round(1e5 * sample) / 1e5);
  }
  return Value::list(std::move(items));
}

Value evidence_to_json(const MixReport& report, const Lineup& lineup, const MixHearing& hearing) {
  Value all = report_to_json(report, lineup.tracks);
  for (const char* key : {"before", "after", "costs"}) all.erase(key);
  all.edit("seconds") = hearing.seconds();
  all.edit("skipped") = skipped_to_json(lineup.skipped);
  all.edit("now") = figures_to_json(report.after, report.mono);
  all.edit("goniometer") = goniometer_points(hearing);
  return all;
}

}  // namespace

MixEvidence::MixEvidence(EventLoop& loop, const MixHearing& hearing, TakeSound sound)
    : hearing_(hearing), sound_(std::move(sound)), worker_(loop) {
  lower_priority(worker_);
}

void MixEvidence::answer(const Value& show, const RpcReply& reply) {
  constexpr std::size_t most_waiting = 64;
  if (hearing_.passages().empty()) return reply(Value::object({{"seconds", 0}}));
  if (waiting_.size() >= most_waiting) throw Refusal("", "too many are waiting for the evidence");
  waiting_.push_back(reply);
  if (waiting_.size() > 1) return;

  Lineup lineup = line_up(show, hearing_);
  std::vector<OutputShares> shares;
  for (std::size_t track = 0; track < lineup.tracks.size(); ++track) {
    const int source = lineup.tracks[track].source;
    if (show["source"][std::to_string(source)]["mute"].boolean()) lineup.heard[track].gain = 0;
    shares.push_back(present_shares(sound_.engine(), source));
  }
  const auto report = std::make_shared<MixReport>();
  worker_.run(
      [report, passages = hearing_.passages(), heard = lineup.heard, shares = std::move(shares),
       rate = hearing_.rate()] { *report = measure_present_mix(passages, heard, shares, rate); },
      [this, report, lineup](const auto& failure) {
        const RpcAnswer whole = failure ? RpcAnswer(to_rpc_error(Refusal("", *failure)))
                                        : evidence_to_json(*report, lineup, hearing_);
        for (const RpcReply& each : std::exchange(waiting_, {})) each(whole);
      });
}

}  // namespace rotunda
