#include "formats/layouts/xml_tree.h"

#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>

#include "formats/quantity.h"
#include "protocol/limits.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

// A full rig takes about 2,000 tags. Counting first keeps a file of millions from filling memory.
constexpr std::ptrdiff_t most_xml_tags = 100'000;
constexpr std::size_t most_xml_attributes = 64;  // of one element

std::string plain_xml_name(std::string_view name) {
  return lower_case(name.substr(name.rfind(':') + 1));
}

// Offsets are asked for in rising order.
struct LineCounter {
  std::string_view text;
  std::size_t counted = 0;
  int line = 1;

  int line_at(std::ptrdiff_t offset) {
    const auto end = std::min<std::size_t>(std::max<std::ptrdiff_t>(offset, 0), text.size());
    for (; counted < end; ++counted) line += text[counted] == '\n' ? 1 : 0;
    return line;
  }
};

XmlElement copied_element(pugi::xml_node node, int depth, LineCounter& lines) {
  XmlElement element{plain_xml_name(node.name()), lines.line_at(node.offset_debug())};
  const auto refuse = [&element](const std::string& cause) {
    throw Refusal(place_of_element(element), cause);
  };
  if (depth > most_nesting) refuse(fmt::format("nested deeper than {} levels", most_nesting));
  for (const pugi::xml_attribute attribute : node.attributes()) {
    const std::string name = lower_case(attribute.name());
    const std::string_view value = without_padding(attribute.value());
    if (element.attributes.find(name)) refuse(quote(attribute.name()) + " is given twice");
    if (element.attributes.members().size() == most_xml_attributes) {
      refuse(fmt::format("an element can have at most {} attributes", most_xml_attributes));
    }
    if (!value.empty()) element.attributes.edit(name) = value;
  }
  for (const pugi::xml_node child : node.children()) {
    if (child.type() != pugi::node_element) continue;
    element.children.push_back(copied_element(child, depth + 1, lines));
  }
  return element;
}

}  // namespace

XmlElement parse_xml(std::string_view text) {
  if (std::ranges::count(text, '<') > most_xml_tags) {
    throw Refusal("", fmt::format("it has over {} XML tags, too many for a layout", most_xml_tags));
  }
  pugi::xml_document document;
  const pugi::xml_parse_result result =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  LineCounter lines{text};
  const auto place = [&lines](std::ptrdiff_t offset) {
    return fmt::format("line {}", lines.line_at(offset));
  };
  if (!result)
    throw Refusal(place(result.offset), "not valid XML: " + lower_case(result.description()));
  for (auto next = document.document_element().next_sibling(); next; next = next.next_sibling()) {
    if (next.type() != pugi::node_element) continue;
    throw Refusal(place(next.offset_debug()), "a second document begins here; a file can hold one");
  }
  return copied_element(document.document_element(), 1, lines);
}

const Value& attribute_of(const XmlElement& element, std::string_view name) {
  return element.attributes[lower_case(name)];
}

const XmlElement* find_child(const XmlElement& element, std::string_view name) {
  const auto found = std::ranges::find(element.children, lower_case(name), &XmlElement::name);
  return found == element.children.end() ? nullptr : &*found;
}

const XmlElement& required_child(const XmlElement& element, std::string_view name) {
  if (const XmlElement* child = find_child(element, name)) return *child;
  throw Refusal("", fmt::format("<{}> has no <{}>", printable(element.name), name));
}

std::string place_of_element(const XmlElement& element) {
  return fmt::format("line {}", element.line);
}

}  // namespace rotunda
