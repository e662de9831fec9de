#pragma once

#include <memory>
#include <vector>

#include "mix/common_parameters.h"
#include "space/bounds.h"
#include "space/wave_field.h"

namespace rotunda {

inline constexpr double longest_speaker_delay = 500;  // ms

inline constexpr std::array speaker_parameters = join(
    std::to_array<Parameter>({
        {.key = "name", .type = Type::text, .role = Role::engineer, .help = "A label."},
        {.key = "kind",
         .type = Type::choice,
         .choices = "main sub aux",
         .role = Role::engineer,
         .help = "Only mains take part in panning; a direct node reaches the others."},
    }),
    position_parameters(Role::engineer), level_parameters(Role::engineer),
    std::to_array<Parameter>({
        {.key = "solo",
         .type = Type::boolean,
         .role = Role::engineer,
         .help = "The headphones hear its feed, before its gain and delay."},
        {.key = "delay",
         .unit = "ms",
         .maximum = longest_speaker_delay,
         .role = Role::engineer,
         .help = "Added to what alignment gives it."},
        {.key = "connect",
         .type = Type::text,
         .initial_text = "auto",
         .longest = 320,
         .role = Role::engineer,
         .advanced = true,
         .help = "The JACK port that it feeds: a name, auto for the playback port with its number, "
                 "or nothing."},
    }));

inline constexpr std::array rig_parameters = std::to_array<Parameter>({
    {.key = "radius",
     .unit = "m",
     .minimum = 0.1,
     .maximum = farthest_metres,
     .initial = 3,
     .scale = Scale::logarithmic,
     .role = Role::engineer,
     .help = "R: new sources start here, and sound fades beyond it. Loading a layout sets it to "
             "the mains' mean distance."},
});

enum class PannerKind { vbap, dbap, ambisonic, wfs, box };
inline constexpr std::string_view panner_names = "vbap dbap ambisonic wfs box";

// The main speakers and the panners built for them. Never changes once made.
struct Rig {
  explicit Rig(std::vector<Speaker> main_speakers);

  // Gains alone: `dbap` stands in for `wfs`.
  const Panner& panner(PannerKind kind) const { return *panners[static_cast<int>(kind)]; }

  std::vector<Speaker> mains;
  int channel_count = 0;  // up to the highest main
  double radius = 3;
  Bounds bounds;
  std::array<Vector, most_speakers> positions = {};  // by channel
  std::array<std::shared_ptr<const Panner>, 5> panners;
  std::shared_ptr<const WaveField> wave_field;
};

// From the show's `speaker` object.
std::vector<Speaker> main_speakers_of(const Value& speakers);

}  // namespace rotunda
