#pragma once

#include <gtest/gtest.h>

#include "protocol/json.h"
#include "protocol/refusal.h"
#include "show/edit.h"
#include "show/query.h"
#include "show/show_file.h"

namespace rotunda {

// A show to edit, with everything spelled as JSON.
class Editing : public testing::Test {
 protected:
  Edited set(const std::string& address, std::string_view json) {
    const Change change{address, parse_json(json)};
    Edited edited = apply_edit(show, {&change, 1}, rules);
    show = edited.show;
    return edited;
  }

  std::string get(std::string_view address) const {
    return to_json(read_address(show, address, [] { return Value(); }));
  }

  // The message; empty if nothing was refused.
  template <typename Action>
  static std::string refusal_of(Action action) {
    try {
      action();
    } catch (const Refusal& refusal) {
      return refusal.what();
    }
    return {};
  }

  std::string refusal(const std::string& address, std::string_view json) {
    return refusal_of([&] { set(address, json); });
  }

  EditRules rules;
  Value show = parse_show(
      R"({"layout": "ring8", "source": {"1": {"name": "Voice"}, "12": {"name": "A"}}})", {});
};

}  // namespace rotunda
