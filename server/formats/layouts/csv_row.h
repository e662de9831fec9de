#pragma once

#include "formats/layouts/csv_header.h"
#include "formats/layouts/survey.h"

namespace rotunda {

struct CsvRow {
  const CsvHeader& header;
  std::vector<std::string> cells;
  std::string place;  // "line 7"
};

// Empty where the column or the cell is absent.
std::string_view cell_of(const CsvRow& row, std::string_view column);

bool has_position(const CsvRow& row);

// Throws a Refusal with no place.
void add_csv_speaker(Survey& survey, const CsvRow& row);

}  // namespace rotunda
