#include "control/oscquery/tree_writer.h"

#include "control/oscquery/attributes.h"
#include "protocol/json.h"

namespace rotunda {

TreeWriter::TreeWriter(QueryNode top, Actor reader, bool contents_only)
    : top_(std::move(top)), reader_(std::move(reader)), contents_only_(contents_only) {}

std::string TreeWriter::next_piece() {
  constexpr std::size_t piece_bytes = std::size_t{16} << 10;
  std::string out;
  if (!started_ && contents_only_) begin_contents(top_, out += '{');
  if (!started_ && !contents_only_) begin_node(top_, out);
  started_ = true;
  while (!open_.empty() && out.size() < piece_bytes) {
    Container& container = open_.back();
    if (container.written == container.children.size()) {
      out += "}}";
      open_.pop_back();
      continue;
    }
    if (container.written > 0) out += ',';
    const QueryNode child = std::move(container.children[container.written++]);
    out.append(to_json(child.path.substr(child.path.rfind('/') + 1))).append(":");
    begin_node(child, out);
  }
  return out;
}

// A method is written whole, and a container up to its first child.
void TreeWriter::begin_node(const QueryNode& node, std::string& out) {
  // A stored tree can be as large as the show, so its value is given only when it is asked for.
  const bool is_tree = node.parameter && node.parameter->type == Type::tree;
  const bool has_value = is_readable(node) && (!is_tree || open_.empty());
  Value::Items values = has_value ? values_of(node) : Value::Items();
  const std::size_t arguments = is_tree ? 1 : argument_count(node, values);
  const void* declared = node.parameter ? static_cast<const void*>(node.parameter) : node.group;
  std::string& fixed = fixed_[{declared, arguments}];
  if (fixed.empty()) {
    const std::string object = to_json(fixed_attributes(node, arguments));
    fixed = object.substr(1, object.size() - 2);
  }
  out.append("{\"FULL_PATH\":").append(to_json(node.path));
  out.append(",\"ACCESS\":").append(std::to_string(access_to(node, reader_)));
  out.append(",").append(fixed);
  if (has_value) out.append(",\"VALUE\":").append(to_json(value_attribute(std::move(values))));
  if (node.parameter) {
    out += '}';
  } else {
    begin_contents(node, out += ',');
  }
}

void TreeWriter::begin_contents(const QueryNode& node, std::string& out) {
  out += "\"CONTENTS\":{";
  open_.push_back({children_of(node)});
}

}  // namespace rotunda
