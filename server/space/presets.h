#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "space/vector.h"

namespace rotunda {

struct PresetSpeaker {
  std::string name;  // such as "M+030"; may be empty
  Polar position;
  bool is_sub = false;
};

// The speakers of a preset in channel order, `radius` metres away; nothing for an unknown name.
std::optional<std::vector<PresetSpeaker>> find_preset(std::string_view name, double radius);

// The nominal place of an ITU-R BS.2051 label, such as "U-045"; nothing for any other text.
std::optional<PresetSpeaker> find_labelled_speaker(std::string_view label, double radius);

// Names to offer people. "ring8" stands for every ringN.
std::vector<std::string_view> preset_names();

}  // namespace rotunda
