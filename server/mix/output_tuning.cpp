#include "mix/output_tuning.h"

namespace rotunda {
namespace {

// Alignment treats a speaker nearer than this as being this near, or it would trim it to nothing.
constexpr double nearest_aligned_metres = 0.5;
// The corner of the space that positions may fill.
constexpr double longest_alignment_seconds = 1.74 * farthest_metres / speed_of_sound;

double aligned_distance(Vector position) {
  return std::max(length(position), nearest_aligned_metres);
}

void set_delay(OutputTuning::Delay& delay, double seconds, double longest_seconds, double rate) {
  delay.frames = static_cast<int>(std::lround(seconds * rate));
  if (delay.frames == 0 || delay.line) return;
  delay.line = std::make_shared<DelayLine>(static_cast<int>(longest_seconds * rate) + 1);
}

}  // namespace

OutputTuning tune_outputs(const Value& speakers, bool align, const ChannelSet& direct,
                          const OutputTuning& before, double rate) {
  using Use = OutputTuning::Channel::Use;
  OutputTuning tuning = before;
  tuning.count = 0;
  for (OutputTuning::Channel& channel : tuning.channels) channel.use = Use::none;
  const auto start = [&tuning](int index, Use use) -> OutputTuning::Channel& {
    tuning.count = std::max(tuning.count, index + 1);
    tuning.channels.resize(std::max<std::size_t>(tuning.channels.size(), tuning.count));
    OutputTuning::Channel& channel = tuning.channels[index];
    channel = {use, 1, {0, channel.alignment.line}, {0, channel.own.line}};
    return channel;
  };

  for (int index = 0; index < most_speakers; ++index) {
    if (direct[index]) start(index, Use::direct);
  }
  double farthest = 0;
  for (const Speaker& main : main_speakers_of(speakers)) {
    farthest = std::max(farthest, aligned_distance(main.position));
  }
  for (const auto& [number, speaker] : speakers.members()) {
    OutputTuning::Channel& channel = start(std::stoi(number) - 1, Use::speaker);
    set_delay(channel.own, speaker["delay"].number() / 1000, longest_speaker_delay / 1000, rate);
    if (!align || speaker["kind"].text() != "main") continue;
    const double distance = aligned_distance(vector_of(speaker["xyz"]));
    channel.trim = static_cast<float>(distance / farthest);
    set_delay(channel.alignment, (farthest - distance) / speed_of_sound, longest_alignment_seconds,
              rate);
  }
  return tuning;
}

}  // namespace rotunda
