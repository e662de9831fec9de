#include "show/defaults.h"

#include "mix/outputs/parameters.h"
#include "mix/rig.h"
#include "show/locate.h"
#include "show/position.h"

namespace rotunda {
namespace {

constexpr std::array source_colors{"#ffb454", "#5ccfe6", "#c39bff", "#ff7a93",
                                   "#8fdc7a", "#f0e07a", "#7aa2ff", "#ff9be0",
                                   "#5fe0c0", "#ff9166", "#b8c4d9", "#c8e66b"};

constexpr const Parameter& radius_parameter = rig_parameters[Slot{rig_parameters, "radius"}.index];

}  // namespace

Value default_object(const Group& shape) {
  Value object = Value::object();
  Value::Members& members = object.edit_members();
  for (const Parameter& parameter : shape.parameters) {
    if (is_stored(parameter)) members.emplace_back(parameter.key, default_value(parameter));
  }
  for (const Group& group : shape.groups) {
    if (!is_stored(group)) continue;
    const bool single = group.kind == Group::Kind::single;
    members.emplace_back(group.key, single ? default_object(group) : Value::object());
  }
  return object;
}

Value new_numbered_member(const Group& collection, int number, double radius) {
  Value member = default_object(collection);
  if (member.find("xyz")) set_position(member, "distance", radius, {}, {});
  if (collection.key == "source") {
    member.edit("color") = source_colors[(number - 1) % source_colors.size()];
    member.edit("input").edit("channels") = Value::list({number});
  }
  return member;
}

double mean_radius(const Value& speakers) {
  const std::vector<Speaker> mains = main_speakers_of(speakers);
  if (mains.empty()) return radius_parameter.initial;
  double sum = 0;
  for (const Speaker& main : mains) sum += length(main.position);
  const double mean = std::round(sum / static_cast<double>(mains.size()) * 1e6) / 1e6;
  return std::clamp(mean, radius_parameter.minimum, radius_parameter.maximum);
}

}  // namespace rotunda
