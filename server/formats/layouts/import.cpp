// Tells the formats apart by their contents.

#include "formats/layouts/import.h"

#include <algorithm>

#include "formats/layouts/readers.h"
#include "formats/layouts/yaml_value.h"
#include "formats/typed_json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

std::string_view past_opening_comments(std::string_view text) {
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const std::string_view end = text.starts_with("/*") ? "*/" : "\n";
    if (end == "\n" && !text.starts_with('#') && !text.starts_with("//")) return text;
    const std::size_t at = text.find(end);
    text.remove_prefix(at == std::string_view::npos ? text.size() : at + end.size());
  }
}

// Whether it has a key of the ADM Renderer's, unquoted as JSON never has it.
bool has_yaml_keys(std::string_view text) {
  const std::string lower = lower_case(text.substr(0, std::size_t{1} << 16));
  return std::ranges::any_of(split("speakers:,channel:,names:,channel :", ','),
                             [&](auto key) { return lower.find(key) != std::string::npos; });
}

Survey read_xml_layout(std::string_view text) {
  const XmlElement root = parse_xml(text);
  if (root.name == "speakersetup") return read_legacy_spatgris(root);
  if (root.name == "speaker_setup") return read_spatgris(root);
  if (root.name == "asdf") return read_ssr(root);
  throw Refusal("",
                "this XML is neither a SpatGRIS speaker setup nor an SSR reproduction setup: "
                "its root is " +
                    quote(root.name));
}

ImportedLayout import_json_layout(Value document, double radius) {
  if (member_in_any_case(document, "speaker").is_null()) {
    if (is_iem_document(document)) return finish_survey(read_iem(document), radius);
    if (document.is_list() || member_in_any_case(document, "speakers").is_list()) {
      return finish_survey(read_adm_renderer(document), radius);
    }
  }
  return {.format = "Rotunda", .own_document = std::move(document)};
}

}  // namespace

ImportedLayout import_layout(std::string_view text, double radius) {
  const std::string_view body = past_opening_comments(text);
  if (without_padding(text).empty()) throw Refusal("", "the file is empty");
  if (body.starts_with('<')) return finish_survey(read_xml_layout(text), radius);
  const bool yaml = has_yaml_keys(body);
  // A title may be in square brackets, and a comment in YAML may read like a header.
  const auto header = body.starts_with('{') ? std::nullopt : find_csv_header(text);
  if (header && !(yaml && header->is_comment)) {
    return finish_survey(read_spreadsheet(text, *header), radius);
  }
  if (body.starts_with('{') || body.starts_with('[')) {
    std::optional<Value> document;
    try {
      document = parse_typed_json(text);
    } catch (const Refusal&) {
      if (!yaml || body.find("\":") != std::string_view::npos) throw;
    }
    if (document) return import_json_layout(std::move(*document), radius);
  }
  if (yaml) return finish_survey(read_adm_renderer(parse_yaml(text)), radius);
  throw Refusal("",
                "this is not a layout from Rotunda, SpatGRIS, the SSR, IEM, SPARTA or the EBU ADM "
                "Renderer, nor CSV with a header that names channel and either x, y, z or "
                "azimuth, elevation, distance");
}

}  // namespace rotunda
