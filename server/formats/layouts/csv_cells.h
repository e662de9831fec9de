#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rotunda {

// Takes one row off the front of `text`, as RFC 4180 has it, less the spaces around each cell and
// the empty cells at its end. Throws a Refusal with no place for a quote that is never closed.
std::vector<std::string> take_csv_row(std::string_view& text, char separator);

// A cell that a spreadsheet takes as text, and never as a formula, a number or a date.
std::string text_cell(std::string_view text);

// What was given to text_cell, from that cell as take_csv_row gives it.
std::string text_of_cell(std::string_view cell);

}  // namespace rotunda
