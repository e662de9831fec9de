#include "formats/layouts/csv_row.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/layouts/csv_cells.h"
#include "formats/typed_json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

bool has_cell(const CsvRow& row, std::string_view column) { return !cell_of(row, column).empty(); }

double number_in_cell(const CsvRow& row, std::string_view column, WantedQuantity wanted) {
  if (!has_cell(row, column)) throw Refusal("", fmt::format("{} is missing", column));
  wanted.assumed_unit = row.header.columns.at(column).unit;
  wanted.points_may_group = row.header.separator == ';';
  return number_field(cell_of(row, column), column, wanted);
}

// A height or an elevation. Its column may be absent, for a rig in one plane.
double rise_in_cell(Survey& survey, const CsvRow& row, std::string_view column,
                    const WantedQuantity& wanted) {
  if (has_cell(row, column)) return number_in_cell(row, column, wanted);
  add_remark(survey, fmt::format("Where no {} is given, it was taken as 0.", column));
  return 0;
}

void set_csv_position(Survey& survey, const CsvRow& row, SurveyedSpeaker& speaker) {
  std::optional<Vector> point;
  if (has_cell(row, "x") || has_cell(row, "y") || !row.header.columns.contains("azimuth")) {
    point = {number_in_cell(row, "x", wanted_metres), number_in_cell(row, "y", wanted_metres),
             rise_in_cell(survey, row, "z", wanted_metres)};
    speaker.position = *point;
    if (!has_cell(row, "azimuth")) return;
  } else if (has_cell(row, "z") && !has_cell(row, "elevation")) {
    throw Refusal("", "a height goes with x and y; with an azimuth, give an elevation");
  }
  const Bearing bearing{number_in_cell(row, "azimuth", wanted_degrees),
                        point && !has_cell(row, "elevation")
                            ? to_polar(*point).elevation
                            : rise_in_cell(survey, row, "elevation", wanted_degrees)};
  const bool measured = has_cell(row, "distance");
  const Polar polar{
      bearing.azimuth, bearing.elevation,
      measured ? number_in_cell(row, "distance", wanted_metres) : length(point.value_or(Vector()))};
  if (!point) {
    speaker.position = polar;
    if (!measured) speaker.position = bearing;
    return;
  }
  // Room for rounding to a decimetre and a degree.
  const double apart = length(to_vector(polar) - *point);
  if (apart <= 0.1 + 0.015 * length(*point)) return;
  throw Refusal("", fmt::format("x, y, z and azimuth, elevation, distance name places {:.2f} m "
                                "apart; give only one of them",
                                apart));
}

std::string_view kind_named(std::string_view cell) {
  const std::string word = lower_case(cell);
  if (word == "main" || word == "mains") return "main";
  if (word == "sub" || word == "subwoofer" || word == "lfe") return "sub";
  return word == "aux" || word == "direct" || word == "direct out" ? "aux" : "";
}

Value csv_settings(Survey& survey, const CsvRow& row) {
  Value settings = Value::object();
  if (has_cell(row, "settings")) settings = parse_typed_json(cell_of(row, "settings"));
  if (!settings.is_object()) throw Refusal("", "settings should be a JSON object");
  if (has_cell(row, "name")) {
    settings.edit("name") = text_of_cell(row.cells[row.header.columns.at("name").index]);
  }
  // A column named `type` may as well hold the maker's model.
  const std::string_view given = cell_of(row, has_cell(row, "kind") ? "kind" : "type");
  if (const std::string_view kind = kind_named(given); !kind.empty()) {
    settings.edit("kind") = kind;
  } else if (has_cell(row, "kind")) {
    throw Refusal("", "kind should be main, sub or aux, not " + quote(given));
  } else if (!given.empty()) {
    add_remark(survey, fmt::format("The type {} was taken as a main.", quote(given)));
  }
  if (has_cell(row, "gain")) settings.edit("gain") = number_in_cell(row, "gain", wanted_decibels);
  if (has_cell(row, "delay")) settings.edit("delay") = number_in_cell(row, "delay", {"ms", 500});
  if (has_cell(row, "highpass") && read_switch(cell_of(row, "highpass")).value_or(true)) {
    const double hertz = number_in_cell(row, "highpass", wanted_hertz);
    if (hertz != 0) settings.edit("eq").edit("highpass") = hertz;
  }
  for (const std::string_view key : {"mute", "invert", "enabled"}) {
    const std::string_view cell = cell_of(row, key);
    if (!cell.empty()) settings.edit(key) = lower_case(cell) == "x" || switch_field(cell, key);
  }
  return settings;
}

}  // namespace

std::string_view cell_of(const CsvRow& row, std::string_view column) {
  const auto found = row.header.columns.find(column);
  if (found == row.header.columns.end() || found->second.index >= row.cells.size()) return {};
  return without_padding(row.cells[found->second.index]);
}

bool has_position(const CsvRow& row) {
  return std::ranges::any_of(split("x y z azimuth elevation distance", ' '),
                             [&row](std::string_view column) { return has_cell(row, column); });
}

void add_csv_speaker(Survey& survey, const CsvRow& row) {
  const Value channel = has_cell(row, "channel") ? Value(cell_of(row, "channel")) : Value();
  SurveyedSpeaker speaker{row.place, whole_field(channel, "channel", 1, most_speakers)};
  speaker.settings = csv_settings(survey, row);
  const std::string& kind = speaker.settings["kind"].text();
  if (has_position(row) || kind.empty() || kind == "main") {
    set_csv_position(survey, row, speaker);
  } else {
    add_remark(survey, fmt::format("The {} on channel {} has no position, and was put in front.",
                                   kind, speaker.channel));
  }
  add_speaker(survey, std::move(speaker));
}

}  // namespace rotunda
