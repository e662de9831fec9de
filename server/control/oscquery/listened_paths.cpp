#include "control/oscquery/listened_paths.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "control/oscquery/attributes.h"
#include "control/oscquery/differences.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// Some clients listen to every path that they find.
constexpr std::size_t most_listened_paths = 65536;
constexpr int most_suspects_in_a_turn = 256;

std::optional<QueryNode> query_node_if_any(const Value& show, const std::string& path,
                                           const Readings& readings) {
  try {
    return find_query_node(show, path, readings);
  } catch (const Refusal&) {
    return std::nullopt;
  }
}

Value no_query_readings() { return {}; }

}  // namespace

void ListenedPaths::listen(const Value& show, const Value& compared, const std::string& path,
                           const Readings& readings) {
  const Readings kept = [&] {
    if (readings_.is_null()) readings_ = readings();
    return readings_;
  };
  const QueryNode node = find_query_node(show, path, kept);
  if (!is_readable(node)) return;
  if (listened_.size() >= most_listened_paths && !listened_.contains(node.path)) {
    throw Refusal(printable(path),
                  "a client may listen to " + std::to_string(most_listened_paths) + " paths");
  }
  listened_.try_emplace(node.path,
                        Listened{path, values_of(node), node.parameter->flow == Flow::reading});
  // Should it go back to what it was, no comparison would find that.
  const auto earlier = query_node_if_any(compared, node.path, kept);
  if (!earlier || values_of(*earlier) != values_of(node)) suspects_.insert(node.path);
}

void ListenedPaths::ignore(const Value& show, const std::string& path) {
  if (listened_.erase(path) > 0) return;
  const auto node = query_node_if_any(show, path, no_query_readings);
  if (node && listened_.erase(node->path) > 0) return;
  if (node && !is_readable(*node)) return;
  // It was listened to by a name that its source has lost.
  std::erase_if(listened_, [&path](const auto& each) { return each.second.spelling == path; });
}

std::vector<std::string> ListenedPaths::listened_under(
    const std::vector<std::string>& paths) const {
  std::vector<std::string> found;
  for (const std::string& path : paths) {
    if (listened_.contains(path)) found.push_back(path);
    const std::string prefix = path + "/";
    for (auto each = listened_.lower_bound(prefix);
         each != listened_.end() && each->first.starts_with(prefix); ++each) {
      found.push_back(each->first);
    }
  }
  return found;
}

void ListenedPaths::suspect(const std::vector<std::string>& paths) {
  for (std::string& path : listened_under(paths)) suspects_.insert(std::move(path));
}

void ListenedPaths::measure(const Readings& readings) {
  if (readings_.is_null()) return;
  const Value before = std::exchange(readings_, readings());
  for (std::string& path : listened_under(compare_readings(before, readings_))) {
    if (listened_.at(path).measured) suspects_.insert(std::move(path));
  }
}

void ListenedPaths::note_own_edit(const DraftedEdit& edit) {
  // What a command, such as GO, sets off is news to the client too.
  if (listened_.empty() || edit.changes.empty() || edit.note.kind == EditNote::Kind::later_step)
    return;
  for (const std::string& path : listened_under(compare_trees(edit.before, edit.after).values)) {
    Listened& listened = listened_.at(path);
    const auto before = query_node_if_any(edit.before, path, no_query_readings);
    const auto after = query_node_if_any(edit.after, path, no_query_readings);
    const bool named = std::ranges::any_of(edit.changes, [&](const Change& change) {
      return change.address == path || change.address == listened.spelling;
    });
    // If it sets x before it has heard of somebody's y, it still has to be told xyz.
    const bool up_to_date = before && values_of(*before) == listened.known;
    if (after && !listened.measured && (named || up_to_date)) listened.known = values_of(*after);
    suspects_.insert(path);  // another may put it back before the next comparison
  }
}

std::vector<std::string> ListenedPaths::take_news(const Value& show) {
  std::vector<std::string> packets;
  for (int count = 0; count < most_suspects_in_a_turn && !suspects_.empty(); ++count) {
    const auto next = suspects_.upper_bound(last_suspect_);
    last_suspect_ = suspects_.extract(next == suspects_.end() ? suspects_.begin() : next).value();
    const std::string& path = last_suspect_;
    const auto entry = listened_.find(path);
    if (entry == listened_.end()) continue;
    Listened& listened = entry->second;
    auto node = query_node_if_any(show, path, [this] { return readings_; });
    Value::Items values = node ? values_of(*node) : Value::Items();
    if (values == listened.known) continue;
    listened.known = std::move(values);
    if (!node || !is_readable(*node)) continue;
    node->path = listened.spelling;
    packets.push_back(encode_query_value(*node, listened.known));
  }
  return packets;
}

}  // namespace rotunda
