// The result as flat lists and lines of text, which OSC and rotunda-ctl can carry.

#include <fmt/format.h>

#include "control/measure/report.h"
#include "dsp/decibels.h"

namespace rotunda {
namespace {

std::string proposals_in_words(const Value& before, const Value& after) {
  std::vector<std::string> parts;
  const auto differs = [&](const char* key) { return !(before[key] == after[key]); };
  if (differs("delay")) parts.push_back(fmt::format("delay {} ms", after["delay"].number()));
  if (differs("gain")) parts.push_back(fmt::format("gain {:+} dB", after["gain"].number()));
  if (differs("invert")) parts.emplace_back(after["invert"].boolean() ? "invert on" : "invert off");
  if (differs("bands")) {
    parts.push_back(fmt::format("EQ of {} bands (error {:.1f} to {:.1f} dB)",
                                after["bands"].items().size(), before["error"].number(),
                                after["error"].number()));
  }
  return parts.empty() ? "nothing" : fmt::format("{}", fmt::join(parts, ", "));
}

std::string report_line(const Value& row) {
  std::string line = fmt::format("{}: {}", row["speaker"].integer(), row["finding"].text());
  if (!row.find("after")) return line;
  const Value::Items& range = row["range"].items();
  return fmt::format("{}, {:.3f} ms, {:.1f} dB{}, {} to {} Hz; proposes {}", line,
                     row["delay"].number(), row["level"].number(),
                     row["weak"].boolean() ? " (too weak to trim)" : "", range[0].integer(),
                     range[1].integer(), proposals_in_words(row["before"], row["after"]));
}

}  // namespace

Value survey_readings(const Value& result) {
  Value readings = Value::object({{"changes", result["changes"].integer()}});
  for (const char* key : {"speakers", "findings", "delays", "levels", "report"})
    readings.edit(key) = Value::list();
  const auto add = [&readings](const char* key, const Value& value) {
    readings.edit(key).edit_items().push_back(value);
  };
  for (const Value& row : result["speakers"].items()) {
    add("speakers", row["speaker"]);
    add("findings", row["finding"]);
    add("delays", row["delay"].number());
    add("levels", row.find("level") ? row["level"].number() : off_decibels);
    add("report", report_line(row));
  }
  return readings;
}

}  // namespace rotunda
