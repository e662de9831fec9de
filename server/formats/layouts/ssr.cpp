// The SoundScape Renderer's reproduction setups: single speakers, lines and arcs, in a plane.

#include <fmt/core.h>

#include "formats/layouts/readers.h"
#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// The file's x is the front, and its y is the left.
Vector ssr_position(Survey& survey, const XmlElement& holder) {
  const XmlElement& position = required_child(holder, "position");
  const auto axis = [&](std::string_view name) {
    return number_field(attribute_of(position, name), name, wanted_metres);
  };
  if (!attribute_of(position, "z").is_null() && axis("z") != 0) {
    add_remark(survey, "Heights were left out, as the SSR leaves them.");
  }
  return {-axis("y"), axis("x"), 0};
}

int ssr_count(const XmlElement& element) {
  return whole_field(attribute_of(element, "number"), "number", 1, most_speakers);
}

// The element that sets an array's spacing, and how many steps from the first speaker it lies.
std::pair<const XmlElement*, int> ssr_spacing(const XmlElement& array) {
  const XmlElement* second = find_child(array, "second");
  const XmlElement* last = find_child(array, "last");
  if (second && last) throw Refusal("", "an array takes <second> or <last>, but not both");
  return second ? std::pair(second, 1) : std::pair(last, std::max(ssr_count(array) - 1, 1));
}

std::vector<Vector> ssr_line(Survey& survey, const XmlElement& array) {
  std::vector<Vector> places(ssr_count(array),
                             ssr_position(survey, required_child(array, "first")));
  const auto [marker, steps] = ssr_spacing(array);
  if (places.size() == 1) return places;
  if (!marker) throw Refusal("", "a linear array needs <second> or <last>");
  const Vector step = (ssr_position(survey, *marker) - places[0]) * (1.0 / steps);
  for (int index = 1; index < std::ssize(places); ++index) places[index] = places[0] + step * index;
  return places;
}

std::vector<Vector> ssr_arc(Survey& survey, const XmlElement& array) {
  std::vector<Vector> places(ssr_count(array));
  const XmlElement* middle = find_child(array, "center");
  const Vector centre = middle ? ssr_position(survey, *middle) : Vector();
  const Polar first = to_polar(ssr_position(survey, required_child(array, "first")) - centre);
  double step = 360.0 / static_cast<double>(places.size());  // degrees, anticlockwise
  if (const auto [marker, steps] = ssr_spacing(array); marker) {
    const Value& angle = attribute_of(required_child(*marker, "angle"), "azimuth");
    step = number_field(angle, "azimuth", wanted_degrees) / steps;
  }
  for (int index = 0; index < std::ssize(places); ++index) {
    places[index] = centre + to_vector({first.azimuth + step * index, 0, first.distance});
  }
  return places;
}

SurveyedSpeaker ssr_speaker(const XmlElement& element) {
  SurveyedSpeaker speaker{place_of_element(element)};
  if (lower_case(attribute_of(element, "model").text()) == "subwoofer") {
    speaker.settings.edit("kind") = "sub";
  }
  set_linear_gain(speaker, attribute_of(element, "weight"), "weight");
  if (const Value& delay = attribute_of(element, "delay"); !delay.is_null()) {
    speaker.settings.edit("delay") = number_field(delay, "delay", {"ms", 500, "s"});
  }
  return speaker;
}

// `channel` is the last one that is taken.
void add_ssr_element(Survey& survey, const XmlElement& element, int& channel) {
  std::vector<Vector> places;
  if (element.name == "skip") {
    const Value& number = attribute_of(element, "number");
    channel += number.is_null() ? 1 : whole_field(number, "number", 0, most_speakers);
  } else if (element.name == "loudspeaker") {
    places = {ssr_position(survey, element)};
  } else if (element.name == "linear_array") {
    places = ssr_line(survey, element);
  } else if (element.name == "circular_array") {
    places = ssr_arc(survey, element);
  } else {
    add_remark(survey,
               fmt::format("<{}> is not known, and was left out.", printable(element.name)));
  }
  const std::string& name = attribute_of(element, "name").text();
  for (std::size_t index = 0; index < places.size(); ++index) {
    SurveyedSpeaker speaker = ssr_speaker(element);
    speaker.channel = ++channel;
    speaker.position = places[index];
    if (!name.empty()) {
      speaker.settings.edit("name") =
          places.size() > 1 ? fmt::format("{} {}", name, index + 1) : name;
    }
    add_speaker(survey, std::move(speaker));
  }
}

}  // namespace

Survey read_ssr(const XmlElement& root) {
  Survey survey{"SSR"};
  const XmlElement* setup = find_child(root, "reproduction_setup");
  if (!setup) throw Refusal("", "this SSR file has no <reproduction_setup>; it may be a scene");
  int channel = 0;
  for (const XmlElement& element : setup->children) {
    read_at(element, [&] { add_ssr_element(survey, element, channel); });
  }
  return survey;
}

}  // namespace rotunda
