#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rotunda {

struct CsvColumn {
  std::size_t index = 0;
  std::string title;  // as written
  std::string unit;   // from the title, if it has one
};

struct CsvHeader {
  char separator = ',';
  int line = 1;
  std::size_t rows_offset = 0;  // in the text, of what follows the header
  bool is_comment = false;      // its line starts with #
  std::vector<std::string> titles = {};
  std::map<std::string_view, CsvColumn> columns = {};  // by our name for each
  std::vector<std::string> unknown_titles = {};
};

// The first line that names a channel and a position, whatever stands above it. Throws a Refusal
// if that line names a column twice, or if a line names a position and none adds a channel.
std::optional<CsvHeader> find_csv_header(std::string_view text);

}  // namespace rotunda
