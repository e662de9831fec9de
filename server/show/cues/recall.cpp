#include "show/cues/recall.h"

#include <map>
#include <utility>

#include "protocol/refusal.h"
#include "show/check_value.h"
#include "show/cues/scope.h"
#include "show/defaults.h"
#include "show/graph.h"
#include "show/locate.h"
#include "show/modulation.h"
#include "show/position.h"
#include "show/query.h"

namespace rotunda {
namespace {

class Recall {
 public:
  Recall(const Value& show, const Value& snapshot, const CueSetting& setting,
         std::vector<std::string>& problems)
      : show_(show),
        snapshot_(snapshot),
        setting_(setting),
        rules_(setting.rules()),
        problems_(problems) {}

  Value run() {
    for (const Group& group : show_schema().groups) {
      const std::string top(group.key);
      const Value* stored = snapshot_["values"].find(top);
      if (!stored) continue;
      if (group.kind == Group::Kind::single) {
        attempt([&] { show_.edit(top) = merged(show_[top], group, *stored, {top}); });
        continue;
      }
      for (const auto& member : stored->members()) {
        if (show_[top].find(member.first)) recall_member(group, {top, member.first}, member.second);
      }
    }
    return show_;
  }

 private:
  template <typename Part>
  void attempt(const Part& part) {
    try {
      part();
    } catch (const Refusal& refusal) {
      problems_.emplace_back(refusal.what());
    }
  }

  void recall_member(const Group& group, const Keys& keys, const Value& stored) {
    const int source = source_number_of(keys);
    if (source > 0 && setting_.left_out[source]) return;
    const Value old = object_at(show_, keys);
    Value member = old;
    attempt([&] { member = merged(old, group, stored, keys); });
    for (const Group& part : group.groups) {
      const Keys inner = extended(keys, part.key);
      attempt([&] {
        const Value& now = old[part.key];
        const Value& kept = stored[part.key];
        const Value next = part.key == "node"   ? graph(now, part, kept, inner)
                           : part.key == "send" ? sends(now, part, kept, inner)
                                                : merged(now, part, kept, inner);
        if (next != now) member.edit(part.key) = next;
      });
    }
    if (member.shares(old)) return;
    if (keys[0] == "modulator") attempt([&] { check_aim(keys[1], member, old); });
    show_.edit(keys[0]).edit(keys[1]) = std::move(member);
  }

  // A modulator whose stored target has gone stays as it is.
  void check_aim(const std::string& number, Value& member, const Value& old) const {
    if (member["target"] == old["target"] && member["entry"] == old["entry"]) return;
    Value trial = show_;
    trial.edit("modulator") = Value::object({{number, std::exchange(member, old)}});
    settle_modulators(show_, trial);
    member = trial["modulator"][number];
  }

  // An object's own parameters. It is written to only where it changes, and so stays shared.
  Value merged(Value object, const Group& shape, const Value& stored, const Keys& keys) {
    for (const Parameter& parameter : shape.parameters) {
      const std::string_view key = parameter.key;
      const bool position = has_position_views(shape) && is_position_key(key);
      const Value* value = stored.find(key);
      if (!value && !position && is_stored(parameter) && snapshot_["complete"].boolean())
        value = defaults_of(shape).find(key);
      if (!value || *value == object[key] || !is_in_scope(snapshot_, keys, key)) continue;
      if (setting_.spares(keys, key)) continue;
      const std::string address = address_of_keys(extended(keys, key));
      Value checked = check_value(parameter, *value, rules_, address);
      if (position) {
        set_position(object, key, checked, rules_, address);
      } else {
        object.edit(key) = std::move(checked);
      }
    }
    return object;
  }

  // As with sources, a snapshot neither makes nor deletes one.
  Value sends(Value all, const Group& group, const Value& stored, const Keys& keys) {
    for (const auto& [number, values] : stored.members()) {
      if (!all.find(number)) continue;
      Value send = merged(all[number], group, values, extended(keys, number));
      all.edit(number) = std::move(send);
    }
    return all;
  }

  Value graph(const Value& old, const Group& group, const Value& stored, const Keys& keys) {
    if (!stored.is_object() || !is_in_scope(snapshot_, keys, "type")) return old;
    Value nodes = snapshot_["complete"].boolean() ? Value::object() : old;
    for (const auto& [name, values] : stored.members()) {
      const Value& type = values.find("type") ? values["type"] : old[name]["type"];
      const Group* shape = group.find_type(type.text());
      if (!shape) continue;
      Value node = merged(type == old[name]["type"] ? old[name] : defaults_of(*shape), *shape,
                          values, extended(keys, name));
      if (node["in"] != old[name]["in"]) cut_lost_wires(node);
      nodes.edit(name) = std::move(node);
    }
    if (nodes == old) return old;
    if (std::ssize(nodes.members()) > most_nodes)
      throw Refusal(address_of_keys(keys), "the source would have too many nodes");
    Value trial = show_;
    trial.edit("source").edit(keys[1]).edit("node") = nodes;
    check_graphs(show_, trial);
    return nodes;
  }

  void cut_lost_wires(Value& node) const {
    for (Value& wire : node.edit("in").edit_items()) {
      const int source = parse_outlet(wire.text()).value_or(Outlet()).source;
      if (source > 0 && !show_["source"].find(std::to_string(source))) wire = "";
    }
  }

  const Value& defaults_of(const Group& shape) {
    Value& defaults = defaults_[&shape];
    if (defaults.is_null()) defaults = default_object(shape);
    return defaults;
  }

  Value show_;
  const Value& snapshot_;
  const CueSetting& setting_;
  EditRules rules_;
  std::vector<std::string>& problems_;
  std::map<const Group*, Value> defaults_;
};

}  // namespace

// A hold is no more than that, or a tracker's stream would keep its source out of every blackout.
bool CueSetting::spares(const Keys& object, std::string_view key) const {
  const int source = source_number_of(object);
  if (source == 0) return false;
  const bool steers = object.size() == 2 ? is_position_key(key) : object[2] == "motion";
  return left_out[source] || (held[source] && steers);
}

Value recall_snapshot(const Value& show, const Value& snapshot, const CueSetting& setting,
                      std::vector<std::string>& problems) {
  Value recalled = Recall(show, snapshot, setting, problems).run();
  // Frees each modulator whose target went with a graph.
  const Value unsettled = recalled;
  settle_modulators(unsettled, recalled);
  return recalled;
}

}  // namespace rotunda
