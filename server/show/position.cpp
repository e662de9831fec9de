#include "show/position.h"

#include "mix/common_parameters.h"
#include "protocol/json.h"
#include "protocol/refusal.h"
#include "show/check_value.h"

namespace rotunda {
namespace {

constexpr auto position_table = position_parameters(Role::viewer);

// A view is `count` entries of one of the two stored lists.
struct View {
  std::string_view key;
  std::string_view stored;
  int first;
  int count;
};

constexpr std::array views = std::to_array<View>({{"xyz", "xyz", 0, 3},
                                                  {"xy", "xyz", 0, 2},
                                                  {"x", "xyz", 0, 1},
                                                  {"y", "xyz", 1, 1},
                                                  {"z", "xyz", 2, 1},
                                                  {"aed", "aed", 0, 3},
                                                  {"azimuth", "aed", 0, 1},
                                                  {"elevation", "aed", 1, 1},
                                                  {"distance", "aed", 2, 1}});

const View& view_of(std::string_view key) { return *std::ranges::find(views, key, &View::key); }

// To the nanometre, so that the front is 0 and not 1.8e-16.
double tidied(double derived) { return std::round(derived * 1e9) / 1e9 + 0.0; }

Vector vector_from_angles(const Value& aed) {
  const Vector three = vector_of(aed);
  const Vector point = to_vector({three.x, three.y, three.z});
  return {tidied(point.x), tidied(point.y), tidied(point.z)};
}

bool same_place(const Value& xyz, const Value& aed, double metres) {
  return length(vector_of(xyz) - vector_from_angles(aed)) < metres;
}

// On the vertical axis the azimuth is free, and at the centre the elevation too: those stay.
Value angles_from_vector(Vector point, const Value& before) {
  const Vector old = vector_of(before);
  const Polar polar = to_polar(point);
  return value_of({point.x == 0 && point.y == 0 ? old.x : wrap_azimuth(tidied(polar.azimuth)),
                   polar.distance == 0 ? old.y : tidied(polar.elevation), tidied(polar.distance)});
}

}  // namespace

bool is_position_key(std::string_view key) {
  return std::ranges::find(views, key, &View::key) != views.end();
}

void set_position(Value& object, std::string_view key, const Value& checked, const EditRules& rules,
                  const std::string& address) {
  const View& view = view_of(key);
  Value three = object[view.stored];
  Value::Items& items = three.edit_items();
  for (int index = 0; index < view.count; ++index) {
    items[view.first + index] = view.count > 1 ? checked.items()[index] : checked;
  }
  if (key == "aed") {
    constexpr Slot azimuth{position_table, "azimuth"};
    for (std::size_t index = 0; index < 3; ++index) {
      items[index] =
          check_value(position_table[azimuth.index + index], items[index], rules, address);
    }
  }
  if (view.stored == "aed") {
    // A far corner can be further than a distance may be set.
    items[2] = std::min(items[2].number(), farthest_metres);
    object.edit("xyz") = value_of(vector_from_angles(three));
  } else if (!same_place(three, object["aed"], 1e-8)) {
    object.edit("aed") = angles_from_vector(vector_of(three), object["aed"]);
  }
  object.edit(view.stored) = std::move(three);
}

Value get_position(const Value& object, std::string_view key) {
  const View& view = view_of(key);
  const auto first = object[view.stored].items().begin() + view.first;
  return view.count > 1 ? Value::list({first, first + view.count}) : *first;
}

std::string_view stale_position_key(const Value& object, const Value& given,
                                    const std::string& address) {
  const Value& xyz = given["xyz"];
  const Value& aed = given["aed"];
  if (xyz.items().size() != 3 || aed.items().size() != 3 || same_place(xyz, aed, 1e-3)) return {};
  if (xyz == object["xyz"]) return "xyz";
  if (aed == object["aed"]) return "aed";
  throw Refusal(address, "xyz and aed name different places; give only one of them");
}

void keep_one_position(Value& object) {
  const Vector point = vector_of(object["xyz"]);
  const bool angles_free = point.x == 0 && point.y == 0;
  const bool angles_typed = vector_from_angles(object["aed"]) == point &&
                            to_json(object["aed"]).size() <= to_json(object["xyz"]).size() + 8;
  const bool in_range = vector_of(object["aed"]).z <= farthest_metres;
  object.erase(in_range && (angles_free || angles_typed) ? "xyz" : "aed");
}

}  // namespace rotunda
