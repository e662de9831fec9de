#pragma once

#include <span>
#include <string>
#include <vector>

#include "protocol/schema.h"

namespace rotunda {

// The way from the root to an object: {"source", "3", "node", "out"}.
using Keys = std::vector<std::string>;

Keys extended(Keys keys, std::string_view key);
std::string address_of_keys(const Keys& keys);
Value nested_under(const Keys& keys, Value value);            // {"source": {"3": value}}
const Value& object_at(const Value& show, const Keys& keys);  // null when there is none
Value& edit_object_at(Value& show, const Keys& keys);

// The switch in a snapshot's `scope` that governs one key of an object; empty where snapshots never
// hold it.
std::string_view scope_of(const Keys& object, std::string_view key);
// Whether snapshots hold anything under this key of the root.
bool is_in_snapshots(std::string_view root_key);

// Whether the snapshot's scope lets it recall this key.
bool is_in_scope(const Value& snapshot, const Keys& object, std::string_view key);
// Whether recalling the snapshot sets it. A position goes by the key "xyz".
bool snapshot_sets(const Value& snapshot, const Keys& object, std::string_view key);

// The number of the source that the object is, or is part of; otherwise 0.
int source_number_of(const Keys& object);
// Sources and speakers, whose one position is seen in several ways.
bool has_position_views(const Group& shape);

}  // namespace rotunda
