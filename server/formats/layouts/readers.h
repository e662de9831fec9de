#pragma once

#include "formats/layouts/csv_header.h"
#include "formats/layouts/survey.h"
#include "formats/layouts/xml_tree.h"

// One for each format. They throw a Refusal placed at the line or entry.

namespace rotunda {

Survey read_legacy_spatgris(const XmlElement& root);
Survey read_spatgris(const XmlElement& root);
Survey read_ssr(const XmlElement& root);
Survey read_iem(const Value& document);
Survey read_adm_renderer(const Value& document);
Survey read_spreadsheet(std::string_view text, const CsvHeader& found);

// Whether JSON has any of that format's top keys.
bool is_iem_document(const Value& document);

}  // namespace rotunda
