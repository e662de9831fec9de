#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/refusal.h"
#include "protocol/value.h"

namespace rotunda {

// Names of elements and attributes are in lower case, with no namespace prefix.
struct XmlElement {
  std::string name;
  int line = 0;
  Value attributes = Value::object();  // texts; those that are empty are left out
  std::vector<XmlElement> children = {};
};

// The root of text in UTF-8. Entities that a DOCTYPE declares are not expanded. Throws a Refusal
// for bad syntax, and for more nesting or elements than a layout can need.
XmlElement parse_xml(std::string_view text);

// These take a name in any letter case. Null when absent.
const Value& attribute_of(const XmlElement& element, std::string_view name);
const XmlElement* find_child(const XmlElement& element, std::string_view name);

// The same, but throws a Refusal with no place when it is absent.
const XmlElement& required_child(const XmlElement& element, std::string_view name);

std::string place_of_element(const XmlElement& element);  // "line 7"

// Calls `read`, and places any Refusal at the element.
template <typename Read>
void read_at(const XmlElement& element, const Read& read) {
  try {
    read();
  } catch (const Refusal& refusal) {
    throw refusal.within(place_of_element(element));
  }
}

}  // namespace rotunda
