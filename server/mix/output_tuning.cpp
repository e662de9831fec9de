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

}  // namespace

OutputTuning tune_outputs(const Value& speakers, const Value& master, const ChannelSet& direct,
                          const OutputTuning& before, double rate) {
  const Settings all = make_settings(master_parameters, master);
  const float master_level = level_of<master_parameters>(all);
  OutputTuning tuning = before;
  // Rounded down, so that no sample exceeds the figure in dB however it is checked.
  tuning.ceiling =
      std::nextafter(gain_from_decibels(all.number({master_parameters, "ceiling"})), 0.0F);
  tuning.count = 0;
  for (OutputTuning::Channel& channel : tuning.channels) channel.gain = 0;
  const auto use = [&tuning](int index) -> OutputTuning::Channel& {
    tuning.count = std::max(tuning.count, index + 1);
    tuning.channels.resize(std::max<std::size_t>(tuning.channels.size(), tuning.count));
    return tuning.channels[index];
  };

  for (int index = 0; index < most_speakers; ++index) {
    if (!direct[index]) continue;
    use(index).gain = master_level;
    use(index).delay = 0;
  }
  double farthest = 0;
  for (const Speaker& main : main_speakers_of(speakers)) {
    farthest = std::max(farthest, aligned_distance(main.position));
  }
  for (const auto& [number, speaker] : speakers.members()) {
    const Settings own = make_settings(speaker_parameters, speaker);
    OutputTuning::Channel& channel = use(std::stoi(number) - 1);
    channel.gain = master_level * level_of<speaker_parameters>(own);
    double seconds = own.number({speaker_parameters, "delay"}) / 1000;
    if (all.flag({master_parameters, "align"}) && speaker["kind"].text() == "main") {
      const double distance = aligned_distance(vector_of(speaker["xyz"]));
      channel.gain *= static_cast<float>(distance / farthest);
      seconds += (farthest - distance) / speed_of_sound;
    }
    channel.delay = static_cast<int>(std::lround(seconds * rate));
    if (channel.delay > 0 && !channel.line) {
      const double longest = longest_speaker_delay / 1000 + longest_alignment_seconds;
      channel.line = std::make_shared<DelayLine>(static_cast<int>(longest * rate));
    }
  }
  return tuning;
}

}  // namespace rotunda
