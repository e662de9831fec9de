#include "cli/audition.h"

#include <algorithm>

#include "cli/alone.h"
#include "cli/offline.h"
#include "formats/descriptor.h"
#include "mix/rig.h"
#include "show/automix_show.h"

namespace rotunda {
namespace {

constexpr int audition_block = 1024;  // frames

struct Soloist {
  std::unique_ptr<Engine> engine;
  ChannelBuffers outputs;
};

// Of two speakers, one is the left wherever they stand.
std::vector<float> left_shares_of_rig(std::span<const Speaker> mains) {
  const double middle = mains.size() == 2 ? (mains[0].position.x + mains[1].position.x) / 2 : 0;
  std::vector<float> shares;
  for (const Speaker& speaker : mains) {
    const double across = speaker.position.x - middle;
    const float side = across < 0 ? 1 : 0;
    shares.push_back(std::abs(across) < 0.01 ? 0.5F : side);
  }
  return shares;
}

// Every source is held back by `latency`, so that their frames line up.
std::unique_ptr<Engine> make_solo_engine(const Multitrack& multitrack, const Value& show,
                                         int source, int latency) {
  try {
    return std::make_unique<Engine>(show_of_one_source(show, std::to_string(source)),
                                    EngineOptions{.rate = static_cast<double>(multitrack.rate),
                                                  .folder = multitrack.folder,
                                                  .common_latency = latency});
  } catch (const Refusal& refusal) {
    throw refusal.within(file_place(multitrack.given));
  }
}

}  // namespace

MeasuredMix audition(const Multitrack& multitrack, const Value& show,
                     const SearchWatcher& watcher) {
  const std::vector<Speaker> mains = main_speakers_of(show["speaker"]);
  if (mains.empty()) throw Refusal(file_place(multitrack.given), "has no main speakers");
  const int channels = std::ranges::max(mains, {}, &Speaker::channel).channel + 1;
  const int latency = show_latency(show);
  std::vector<Soloist> soloists;
  std::vector<const float*> signals;
  for (const AutomixTrack& track : automix_tracks(show)) {
    soloists.push_back(
        {make_solo_engine(multitrack, show, track.source, latency), {channels, audition_block}});
    for (const Speaker& speaker : mains) {
      signals.push_back(soloists.back().outputs.channels()[speaker.channel]);
    }
  }
  MixMeter meter(static_cast<int>(soloists.size()), left_shares_of_rig(mains), multitrack.rate);
  for (std::int64_t frame = -latency; frame < multitrack.frames;) {
    const std::int64_t left = frame < 0 ? -frame : multitrack.frames - frame;
    const int count = static_cast<int>(std::min<std::int64_t>(left, audition_block));
    for (const auto& [engine, outputs] : soloists) {
      engine->process({.inputs = {}, .outputs = outputs.channels(), .frames = count});
      engine->tidy();
    }
    if (frame >= 0) meter.add(signals, count);
    frame += count;
    report_step(watcher, {static_cast<double>(frame + latency) /
                          static_cast<double>(multitrack.frames + latency)});
  }
  return meter.finish();
}

}  // namespace rotunda
