#include "show/cues/scope.h"

#include <algorithm>

#include "show/position.h"

namespace rotunda {
namespace {

bool is_among(std::string_view key, std::initializer_list<std::string_view> keys) {
  return std::ranges::find(keys, key) != keys.end();
}

std::string_view scope_in_source(const Keys& object, std::string_view key) {
  if (object.size() > 2) {
    if (object[2] == "node") return "processing";
    if (object[2] == "send") return "level";
    return object[2] == "input" ? "input" : "motion";
  }
  if (is_position_key(key) || key == "spread") return "position";
  if (is_among(key, {"gain", "mute", "reverb"})) return "level";
  return key == "group" ? "groups" : "panning";
}

}  // namespace

Keys extended(Keys keys, std::string_view key) {
  keys.emplace_back(key);
  return keys;
}

std::string address_of_keys(const Keys& keys) {
  std::string address;
  for (const std::string& key : keys) address.append("/").append(key);
  return address;
}

Value nested_under(const Keys& keys, Value value) {
  Value root;
  edit_object_at(root, keys) = std::move(value);
  return root;
}

const Value& object_at(const Value& show, const Keys& keys) {
  const Value* object = &show;
  for (const std::string& key : keys) object = &(*object)[key];
  return *object;
}

Value& edit_object_at(Value& show, const Keys& keys) {
  Value* object = &show;
  for (const std::string& key : keys) object = &object->edit(key);
  return *object;
}

std::string_view scope_of(const Keys& object, std::string_view key) {
  if (object.empty() || is_among(key, {"name", "color", "solo"})) return {};
  const std::string& top = object[0];
  if (top == "source") return scope_in_source(object, key);
  if (top == "group") return "groups";
  if (top == "modulator") return "modulators";
  if (top == "room") return "room";
  if (top == "master" && key == "gain") return "master";
  if (top == "headphones" && is_among(key, {"xyz", "ypr"})) return "listener";
  if (top == "speaker" && is_among(key, {"gain", "mute", "delay"})) return "speakers";
  return {};
}

bool is_in_snapshots(std::string_view root_key) {
  return is_among(root_key,
                  {"source", "group", "modulator", "room", "master", "headphones", "speaker"});
}

bool is_in_scope(const Value& snapshot, const Keys& object, std::string_view key) {
  const Value& scope = snapshot["scope"];
  if (!scope[scope_of(object, key)].boolean()) return false;
  const Value::Items& sources = scope["sources"].items();
  const int source = source_number_of(object);
  return source == 0 || sources.empty() ||
         std::ranges::find(sources, source, &Value::number) != sources.end();
}

bool snapshot_sets(const Value& snapshot, const Keys& object, std::string_view key) {
  if (!is_in_scope(snapshot, object, key)) return false;
  const Value& values = snapshot["values"];
  const Value& stored = object_at(values, object);
  const bool in_source = object[0] == "source";
  if (in_source && object.size() == 2 && key == "xyz") {
    return std::ranges::any_of(stored.members(), is_position_key, &Value::Member::first);
  }
  if (!snapshot["complete"].boolean()) return stored.find(key) != nullptr;
  // A source's input and motion are left out when they are all defaults.
  return in_source ? values["source"].find(object[1]) != nullptr : stored.is_object();
}

int source_number_of(const Keys& object) {
  return object.size() > 1 && object[0] == "source" ? std::stoi(object[1]) : 0;
}

bool has_position_views(const Group& shape) {
  return shape.key == "source" || shape.key == "speaker";
}

}  // namespace rotunda
