#pragma once

#include <gtest/gtest.h>

#include "mix/common_parameters.h"
#include "protocol/json.h"
#include "show/layout.h"
#include "tests/formats/scratch_folder.h"

namespace rotunda {

// What has no size of its own is given a radius of 2 m.
inline Layout layout_of(std::string_view bytes) { return read_layout_bytes(bytes, {}, 2); }

inline std::string channels_of(const Layout& layout) {
  std::string list;
  for (const auto& member : layout.speakers.members()) list += member.first + " ";
  return list;
}

inline testing::AssertionResult stands_at(const Layout& layout, int channel, Vector place) {
  const Value& xyz = layout.speakers[std::to_string(channel)]["xyz"];
  if (xyz.is_list() && length(vector_of(xyz) - place) < 1e-3) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "speaker " << channel << " is at " << to_json(xyz);
}

inline testing::AssertionResult has_words(const std::string& text, std::string_view words) {
  if (text.find(words) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << words << "' in: " << text.substr(0, 400);
}

inline std::string remarks_of(const Layout& layout) {
  return to_json(Value::list({layout.remarks.begin(), layout.remarks.end()}));
}

inline std::string layout_fault(std::string_view bytes) {
  return refusal_message([bytes] { layout_of(bytes); });
}

inline std::string repeated(std::string_view text, int times) {
  std::string all;
  for (int count = 0; count < times; ++count) all += text;
  return all;
}

}  // namespace rotunda
