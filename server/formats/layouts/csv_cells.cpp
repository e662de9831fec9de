#include "formats/layouts/csv_cells.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/quantity.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr std::size_t most_csv_columns = 1024;

// `text` starts just inside the opening quote.
std::string take_quoted_cell(std::string_view& text) {
  std::string cell;
  while (true) {
    const std::size_t end = text.find('"');
    if (end == std::string_view::npos) throw Refusal("", "a cell's opening quote is never closed");
    cell += text.substr(0, end);
    text.remove_prefix(end + 1);
    if (!text.starts_with('"')) return cell;
    cell += '"';
    text.remove_prefix(1);
  }
}

// Apostrophes are looked past, so that one which belongs to the name is told from one added.
bool tempts_spreadsheets(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
  if (text.starts_with('\t') || text.starts_with('\r') || text.starts_with('\n')) return true;
  const std::string lower = lower_case(without_padding(text));
  if (lower.find_first_of("=+-@0123456789.,($#%") == 0 || lower == "true" || lower == "false") {
    return true;
  }
  const auto starts_with = [&lower](std::string_view start) { return lower.starts_with(start); };
  const auto months = split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');
  const bool has_digit = lower.find_first_of("0123456789") != std::string::npos;
  return std::ranges::any_of(split("＝ ＋ － ＠ € £", ' '), starts_with) ||
         (has_digit && std::ranges::any_of(months, starts_with));
}

}  // namespace

std::vector<std::string> take_csv_row(std::string_view& text, char separator) {
  const std::string ends{separator, '\n'};
  std::vector<std::string> cells;
  for (std::size_t column = 0;; ++column) {
    while (text.starts_with(' ')) text.remove_prefix(1);
    std::string cell;
    // ="007" is how some programs keep a cell as text.
    if (text.starts_with('"') || text.starts_with("=\"")) {
      text.remove_prefix(text.find('"') + 1);
      cell = take_quoted_cell(text);
    }
    const std::string_view bare = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(bare.size());
    if (!bare.empty()) cell += without_padding(bare);
    if (!cell.empty()) {
      if (column >= most_csv_columns) {
        throw Refusal("", fmt::format("a row can have at most {} cells", most_csv_columns));
      }
      cells.resize(column);
      cells.push_back(std::move(cell));
    }
    const bool more = text.starts_with(separator);
    if (!text.empty()) text.remove_prefix(1);
    if (!more) return cells;
  }
}

std::string text_cell(std::string_view text) {
  std::string cell = tempts_spreadsheets(text) ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  const bool plain =
      text.find_first_of(",;|\t\r\n\"") == std::string_view::npos && without_padding(text) == text;
  return plain ? cell : '"' + cell + '"';
}

std::string text_of_cell(std::string_view cell) {
  return std::string(cell.substr(cell.starts_with('\'') && tempts_spreadsheets(cell) ? 1 : 0));
}

}  // namespace rotunda
