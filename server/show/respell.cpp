#include "show/respell.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/quantity.h"
#include "protocol/refusal.h"
#include "protocol/text.h"
#include "show/locate.h"
#include "show/query.h"
#include "show/respell_values.h"
#include "show/templates.h"

namespace rotunda {

void Respeller::note_names(const Value& object, std::string_view key) {
  for (const auto& [name, member] : object.members()) {
    if (key == "node" || key == "template") names_.insert(name);
    if (member.is_object()) note_names(member, lower_case(name));
  }
}

Value Respeller::show(const Value& given) { return object(show_schema(), given, ""); }

Change Respeller::change(const Change& given) {
  if (!given.address.starts_with('/')) return given;
  const Group* shape = &show_schema();  // null past a part that is not known
  const Parameter* found = nullptr;
  bool in_collection = false;
  std::string address = given.address;
  for (const std::string_view& part : split(given.address, '/')) {
    if (!shape || found) break;
    const std::string key = lower_case(part);
    if (in_collection) {
      in_collection = false;
      // Only a last part can be /cue/go, and not the name of a cue.
      const bool last = part.end() == std::string_view(given.address).end();
      if (last && !given.value.is_object()) found = find_own(*shape, key);
      if (shape->kind == Group::Kind::named) names_.emplace(part);
      if (!found) continue;
    } else if (found = find_parameter_of_any_type(*shape, key); !found) {
      shape = shape->find_group(key);
      in_collection = shape && shape->kind != Group::Kind::single;
      if (!shape && !key.starts_with('{')) break;
    }
    address.replace(part.data() - given.address.data(), part.size(), key);
  }
  if (found) return {address, parameter(*found, given.value, address)};
  if (!shape || !given.value.is_object()) return {address, given.value};
  note_names(given.value, in_collection ? shape->key : "");
  const std::string holder = address == "/" ? "" : address;
  return {address, in_collection ? collection(*shape, given.value, {}, holder)
                                 : object(*shape, given.value, holder)};
}

// `shape` may be a collection, for one of its members.
Value Respeller::object(const Group& shape, const Value& given, const std::string& address) {
  if (!given.is_object()) return given;
  Value result = with_lower_case_keys(
      given,
      [&shape](auto key) {
        return find_parameter_of_any_type(shape, key) || shape.find_group(key);
      },
      address);
  const Group* typed = shape.find_type(lower_case(result["type"].text()));
  const Group& exact = typed ? *typed : shape;
  const Value nodes_beside =
      result.find("template") && !result["node"].members().empty()
          ? template_nodes(words(Parameter{.key = "template"}, result["template"].text()))
          : Value();
  for (auto& [key, value] : result.edit_members()) {
    const std::string inner = fmt::format("{}/{}", address, key);
    if (const Parameter* found = find_parameter_of_any_type(exact, key)) {
      value = parameter(*found, value, inner);
    } else if (const Group* group = exact.find_group(key)) {
      value = group->kind == Group::Kind::single ? object(*group, value, inner)
                                                 : collection(*group, value, nodes_beside, inner);
    }
  }
  return result;
}

// `beside` holds the nodes of the source's template, whose types the file need not repeat.
Value Respeller::collection(const Group& group, const Value& given, const Value& beside,
                            const std::string& address) {
  if (!given.is_object()) return given;
  Value result = given;
  for (auto& [name, member] : result.edit_members()) {
    const auto is_type = [](const auto& each) { return lower_case(each.first) == "type"; };
    const bool has_type = std::ranges::any_of(member.members(), is_type);
    member = object(has_type ? group : shape_of(group, beside[name]), member,
                    fmt::format("{}/{}", address, name));
  }
  return result;
}

Value Respeller::parameter(const Parameter& wanted, const Value& given,
                           const std::string& address) {
  if (wanted.type == Type::tree) {
    return wanted.key == "changes" ? cue_changes(given, address)
                                   : object(show_schema(), given, address);
  }
  if (wanted.type == Type::file || wanted.type == Type::files) return given;
  if (wanted.type != Type::choice && wanted.type != Type::text && wanted.type != Type::texts &&
      wanted.type != Type::color && wanted.type != Type::command) {
    return respelled_amount(wanted, given, address);
  }
  if (!given.is_list()) return given.is_text() ? Value(words(wanted, given.text())) : given;
  Value::Items items = given.items();
  for (Value& item : items) item = item.is_text() ? Value(words(wanted, item.text())) : item;
  return Value::list(std::move(items));
}

Value Respeller::cue_changes(const Value& given, const std::string& address) try {
  if (!given.is_list()) return given;
  Value::Items entries = given.items();
  for (Value& entry : entries) {
    entry = with_lower_case_keys(
        entry, [](auto key) { return key == "address" || key == "value" || key == "fade"; }, "");
    // A cue cannot change cues, and the edit says so.
    const std::string& target = entry["address"].text();
    if (target.empty() || lower_case(target).starts_with("/cue/")) continue;
    const Change respelled = change({target, entry["value"]});
    entry.edit("address") = respelled.address;
    if (entry.find("value")) entry.edit("value") = respelled.value;
    if (entry.find("fade")) {
      entry.edit("fade") = respelled_amount({.type = Type::boolean}, entry["fade"], "");
    }
  }
  return Value::list(std::move(entries));
} catch (const Refusal& refusal) {
  throw refusal.within(printable(address));
}

std::string Respeller::words(const Parameter& wanted, const std::string& given) {
  if (wanted.type == Type::choice) return lower_case(without_padding(given));
  std::string lower = lower_case(given);
  if (lower == given) return given;
  if (wanted.key == "template") {
    return names_.contains(given) || template_nodes(lower).is_null() ? given : lower;
  }
  if (wanted.key == "target" || wanted.key == "delete") return change({given, {}}).address;
  if (wanted.key == "connect" && lower == "auto") return lower;
  if (wanted.key != "in") return given;
  const bool from_input = lower.starts_with("input.") && !names_.contains(given.substr(0, 5));
  return from_input || given.starts_with('/') ? lower : given;
}

}  // namespace rotunda
