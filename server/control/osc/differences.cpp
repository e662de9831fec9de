#include "control/osc/differences.h"

#include <algorithm>

#include "protocol/text.h"
#include "show/locate.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

// One object, and the patterns that have matched so far.
struct ComparedPlace {
  const Value& shown;
  const Value& before;
  const Value& after;
  std::string address;
  std::size_t depth;
  std::vector<const OscPattern*> patterns;
};

// `member` is for its name, which stands for its number as it does in an edit.
bool pattern_passes(const OscPattern& pattern, std::size_t depth, std::string_view key,
                    const Value& member = {}) {
  if (depth >= pattern.size()) return true;
  const std::string& part = pattern[depth];
  if (part == key || part == "*") return true;
  const bool wild = has_wildcards(part);
  if (wild && matches_part(part, key)) return true;
  if (wild && part[0] != '{') return false;
  const std::string& name = member["name"].text();
  return name.find_first_not_of("0123456789") != std::string::npos && is_legal_part(name) &&
         (wild ? matches_part(part, name) : part == name);
}

bool is_derived_view(std::string_view key) {
  return is_position_key(key) && key != "xyz" && key != "aed";
}

struct DifferenceFinder {
  void visit_object(const Group& shape, const ComparedPlace& place) {
    for (const Parameter& parameter : shape.parameters) visit_parameter(parameter, place);
    for (const Group& group : shape.groups) {
      descend(place, group.key, [&](const ComparedPlace& inner) {
        group.kind == Group::Kind::single ? visit_object(group, inner)
                                          : visit_members(group, inner);
      });
    }
  }

  void visit_members(const Group& collection, const ComparedPlace& place) {
    for (const Parameter& parameter : collection.own) visit_parameter(parameter, place);
    for (const auto& [key, member] : place.shown.members()) {
      const Group& shape = shape_of(collection, member);
      descend(place, key, [&](const ComparedPlace& inner) { visit_object(shape, inner); });
    }
  }

  template <typename Visit>
  void descend(const ComparedPlace& place, std::string_view key, const Visit& visit) {
    std::vector<const OscPattern*> patterns;
    const Value& shown = place.shown[key];
    for (const OscPattern* pattern : place.patterns) {
      if (pattern_passes(*pattern, place.depth, key, shown)) patterns.push_back(pattern);
    }
    if (patterns.empty()) return;
    const Value& before = place.before[key];
    const Value& after = place.after[key];
    if (!comparison.everything && (after.is_null() || before.shares(after))) return;
    visit({shown, before, after, (place.address + "/").append(key), place.depth + 1,
           std::move(patterns)});
  }

  void visit_parameter(const Parameter& parameter, const ComparedPlace& place) {
    const bool reading = parameter.flow == Flow::reading;
    const bool view = parameter.flow == Flow::view;
    if (reading != comparison.measured || !(reading || view || is_stored(parameter))) return;
    // An object that stores nothing, as /status, has only its readings to give.
    const bool by_name = reading ? !place.shown.is_null() : view && is_derived_view(parameter.key);
    bool named = false;
    for (const OscPattern* pattern : place.patterns) {
      if (!pattern_passes(*pattern, place.depth, parameter.key)) continue;
      if (pattern->size() == place.depth + 2) visit_entry(parameter, place, pattern->back());
      named |= pattern->size() == place.depth + 1 || (pattern->size() <= place.depth && !by_name);
    }
    if (!named) return;
    const auto value_in = [&](const Value& object) {
      return view && object.find("aed") ? get_position(object, parameter.key)
                                        : object[parameter.key];
    };
    if (!comparison.everything && value_in(place.before) == value_in(place.after)) return;
    found.emplace((place.address + "/").append(parameter.key), &parameter);
  }

  void visit_entry(const Parameter& list, const ComparedPlace& place, const std::string& number) {
    if (list.stretched_to.empty()) return;
    const auto entry_in = [&, index = std::strtoul(number.c_str(), nullptr, 10) -
                                      1](const Value& object) {
      const Value full = object.find(list.key) ? full_list(object, list) : Value();
      return index < full.items().size() ? full.items()[index] : Value();
    };
    if (!comparison.everything && entry_in(place.before) == entry_in(place.after)) return;
    found.emplace((place.address + "/").append(list.key) + "/" + number, &list);
  }

  const OscComparison& comparison;
  OscAddresses& found;
};

}  // namespace

void find_osc_differences(const OscComparison& comparison, std::vector<const OscPattern*> patterns,
                          OscAddresses& found) {
  if (!comparison.everything && comparison.before.shares(comparison.after)) return;
  DifferenceFinder{comparison, found}.visit_object(
      show_schema(),
      {comparison.show, comparison.before, comparison.after, "", 0, std::move(patterns)});
}

bool names_osc_address(const OscPattern& pattern, const Value& show, const std::string& address) {
  const std::vector<std::string_view> keys = split(address, '/');
  if (pattern.size() > keys.size()) return false;
  const Value* place = &show;
  for (std::size_t depth = 0; depth < pattern.size(); ++depth) {
    place = &(*place)[keys[depth]];
    if (!pattern_passes(pattern, depth, keys[depth], *place)) return false;
  }
  return pattern.size() == keys.size() || !is_derived_view(keys.back());
}

}  // namespace rotunda
