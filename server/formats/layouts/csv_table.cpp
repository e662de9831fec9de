// A spreadsheet's rows: which of them are speakers.

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/layouts/csv_cells.h"
#include "formats/layouts/csv_row.h"
#include "formats/layouts/readers.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr int most_csv_notes = 1000;  // rows that are neither empty nor speakers

constexpr auto csv_units =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"x", "m"},
                                                                  {"y", "m"},
                                                                  {"z", "m"},
                                                                  {"distance", "m"},
                                                                  {"azimuth", "°"},
                                                                  {"elevation", "°"},
                                                                  {"gain", "dB"},
                                                                  {"delay", "ms"},
                                                                  {"highpass", "Hz"}});

void check_column_units(const CsvHeader& header) {
  for (const auto& [name, unit] : csv_units) {
    const auto found = header.columns.find(name);
    if (found == header.columns.end() || found->second.unit.empty()) continue;
    if (converts_to(found->second.unit, unit)) continue;
    throw Refusal("", fmt::format("the column {} is in {}, which cannot be converted to {}",
                                  quote(found->second.title), quote(found->second.unit), unit));
  }
}

bool starts_with_digit(std::string_view cell) { return cell.find_first_of("0123456789") == 0; }

// Takes a row such as ",m,m,(mm)" as the header's units. False for any other row.
bool take_unit_row(CsvHeader& header, const CsvRow& row) {
  auto columns = header.columns;
  for (const auto& measured : csv_units) {
    std::string_view cell = cell_of(row, measured.first);
    if (cell.empty() || cell == "-") continue;
    if (cell.size() > 2 && cell.find_first_of("([") == 0) cell = cell.substr(1, cell.size() - 2);
    if (!is_unit(cell)) return false;
    columns[measured.first].unit = cell;
  }
  if (!has_position(row) || starts_with_digit(cell_of(row, "channel"))) return false;
  header.columns = std::move(columns);
  check_column_units(header);
  return true;
}

// A length that comes with a unit is a measurement, even if it is 1.
bool has_length_unit(const CsvRow& row) {
  return std::ranges::any_of(csv_units, [&row](const auto& measured) {
    const std::string_view cell = cell_of(row, measured.first);
    return measured.second == "m" && !cell.empty() &&
           (!row.header.columns.at(measured.first).unit.empty() || cell.back() > '9');
  });
}

void check_row_width(const CsvRow& row) {
  if (row.cells.size() <= row.header.titles.size()) return;
  // A note may stand beside the table, but anything else there has been pushed out of place.
  const auto extra = std::span(row.cells).subspan(row.header.titles.size());
  const bool commas = row.header.separator == ',';
  const auto is_number = [](const std::string& cell) {
    return cell.find_first_of("0123456789+-") == 0;
  };
  if (std::ranges::none_of(extra, is_number) && (!commas || extra[0].empty())) return;
  throw Refusal("", fmt::format("the row has {} cells and the header {}{}", row.cells.size(),
                                row.header.titles.size(),
                                commas ? "; if its numbers have decimal commas, put them in quotes "
                                         "or save the file with semicolons"
                                       : ""));
}

// False if the row is no speaker.
bool read_csv_row(Survey& survey, CsvHeader& header, const CsvRow& row) {
  if (row.cells == header.titles) return false;  // as on each page of a printed table
  if (survey.speakers.empty() && take_unit_row(header, row)) return false;
  const bool numbered = starts_with_digit(cell_of(row, "channel"));
  const bool is_comment = row.cells[0].starts_with('#') || row.cells[0].starts_with("//");
  const auto filled =
      std::ranges::count_if(row.cells, [](const auto& cell) { return !cell.empty(); });
  // A name may start with #; a channel cannot.
  if (is_comment && (!numbered || cell_of(row, "name") != row.cells[0])) return false;
  if (numbered ? filled == 1 : !has_position(row)) {
    const std::string& first =
        *std::ranges::find_if(row.cells, [](auto& cell) { return !cell.empty(); });
    add_remark(survey, fmt::format("The row {} at {} has no position, and was left out.",
                                   quote(first), row.place));
    return false;
  }
  check_row_width(row);
  add_csv_speaker(survey, row);
  if (has_length_unit(row)) survey.lengths = Survey::Lengths::metres;
  return true;
}

}  // namespace

Survey read_spreadsheet(std::string_view text, const CsvHeader& found) {
  CsvHeader header = found;
  Survey survey{"CSV", Survey::Lengths::metres_unless_all_one};
  for (const std::string& title : header.unknown_titles) {
    add_remark(survey, fmt::format("The column {} was left out.", quote(title)));
  }
  const std::string blanks{' ', '\t', '\n', header.separator};
  std::string_view rest = text.substr(header.rows_offset);
  int line = header.line;
  try {
    check_column_units(header);
    std::size_t counted = 0;
    line = 1;
    for (int notes = 0; notes <= most_csv_notes;) {
      // Empty rows are passed in one step: a spreadsheet may write a million of them.
      const std::size_t filled = rest.find_first_not_of(blanks);
      if (filled == std::string_view::npos) return survey;
      rest.remove_prefix(rest.rfind('\n', filled) + 1);
      const std::string_view passed = text.substr(counted, text.size() - rest.size() - counted);
      line += static_cast<int>(std::ranges::count(passed, '\n'));
      counted += passed.size();
      const CsvRow row{header, take_csv_row(rest, header.separator), fmt::format("line {}", line)};
      if (!row.cells.empty() && !read_csv_row(survey, header, row)) ++notes;
    }
    throw Refusal("", fmt::format("over {} rows are not speakers", most_csv_notes));
  } catch (const Refusal& refusal) {
    throw refusal.within(fmt::format("line {}", line));
  }
}

}  // namespace rotunda
