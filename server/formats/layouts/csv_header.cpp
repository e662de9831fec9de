#include "formats/layouts/csv_header.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/layouts/csv_cells.h"
#include "formats/quantity.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr int most_title_lines = 200;
constexpr std::size_t longest_csv_header = 4096;  // bytes

// Each begins with our name for the column. Titles are compared by their letters alone.
constexpr auto csv_titles = std::to_array<std::string_view>({
    "channel ch chan channelnumber channelno outputchannel",
    "output out patch outputpatch",
    "number no nr id",
    "name label speakername",
    "speaker loudspeaker",
    "kind role",
    "type",
    "x posx positionx xposition",
    "y posy positiony yposition",
    "z posz positionz zposition height",
    "azimuth az azi azim",
    "elevation el ele elev",
    "distance dist radius r",
    "gain trim level",
    "delay",
    "highpass hpf hp",
    "mute muted",
    "invert inverted",
    "enabled",
    "settings",
});

std::string_view column_named(std::string_view title) {
  std::string letters = lower_case(title);
  std::erase_if(letters, [](char each) {
    return std::string_view(" _-.:#*\n").find(each) != std::string_view::npos;
  });
  if (letters.empty() && title.find('#') != std::string_view::npos) return "number";
  for (const std::string_view line : csv_titles) {
    const auto names = split(line, ' ');
    if (std::ranges::find(names, letters) != names.end()) return names[0];
  }
  return {};
}

// Our name for it and its unit, from "x", "X (mm)", "x_mm", "x / mm", "x in mm" or "azimuth°".
std::pair<std::string_view, std::string> read_csv_title(std::string_view title) {
  title = without_padding(title);
  if (title.size() > 64) return {};
  if (const std::size_t bracket = title.find_first_of("(["); bracket != std::string_view::npos) {
    const std::string_view inside =
        title.substr(bracket + 1, title.find_first_of(")]") - bracket - 1);
    return {column_named(title.substr(0, bracket)), std::string(without_padding(inside))};
  }
  if (const auto name = column_named(title); !name.empty()) return {name, ""};
  if (title.ends_with("°")) return {column_named(title.substr(0, title.rfind("°"))), "°"};
  const std::size_t gap = title.find_last_of(" _/\n");
  if (gap == std::string_view::npos || !is_unit(title.substr(gap + 1))) return {};
  std::string_view stem = without_padding(title.substr(0, gap));
  if (stem.ends_with('/')) stem.remove_suffix(1);
  if (lower_case(stem).ends_with(" in")) stem.remove_suffix(3);
  return {column_named(stem), std::string(title.substr(gap + 1))};
}

// Gives what to say if a column is named twice.
std::string read_csv_titles(CsvHeader& header) {
  std::string clash;
  for (std::size_t index = 0; index < header.titles.size(); ++index) {
    const std::string& title = header.titles[index];
    const auto [name, unit] = read_csv_title(title);
    if (name.empty()) {
      if (!title.empty()) header.unknown_titles.push_back(title);
    } else if (!header.columns.emplace(name, CsvColumn{index, title, unit}).second) {
      clash = fmt::format("the columns {} and {} both give the {}; remove one",
                          quote(header.columns[name].title), quote(title), name);
    }
  }
  // These stand in only where the usual title is absent.
  for (const auto& [usual, other] : std::to_array<std::pair<std::string_view, std::string_view>>(
           {{"channel", "output"}, {"channel", "number"}, {"name", "speaker"}})) {
    const auto column = header.columns.extract(other);
    if (column && !header.columns.emplace(usual, column.mapped()).second) {
      header.unknown_titles.push_back(column.mapped().title);
    }
  }
  return clash;
}

}  // namespace

std::optional<CsvHeader> find_csv_header(std::string_view text) {
  int line_without_channel = 0;
  std::size_t offset = 0;
  for (int line = 1; line <= most_title_lines && offset < text.size(); ++line) {
    const std::string_view start = text.substr(offset, longest_csv_header);
    for (const char separator : {',', ';', '\t', '|'}) {
      CsvHeader header{.separator = separator, .line = line, .is_comment = start.starts_with('#')};
      std::string_view rest = start;
      try {
        header.titles = take_csv_row(rest, separator);
      } catch (const Refusal&) {
        continue;  // a title may hold anything
      }
      if (header.titles.size() < 2) continue;
      header.rows_offset = offset + start.size() - rest.size();
      const std::string clash = read_csv_titles(header);
      const auto has = [&header](std::string_view name) { return header.columns.contains(name); };
      if (!has("azimuth") && !(has("x") && has("y"))) continue;
      if (has("channel") && !clash.empty()) throw Refusal(fmt::format("line {}", line), clash);
      if (has("channel")) return header;
      if (!header.is_comment) line_without_channel = line;
    }
    offset = std::min(text.find('\n', offset), text.size()) + 1;
  }
  if (line_without_channel == 0) return std::nullopt;
  throw Refusal(fmt::format("line {}", line_without_channel),
                R"(the header has no "channel" column, to give each speaker its output)");
}

}  // namespace rotunda
