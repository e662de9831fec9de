#pragma once

#include "control/mappings/mappings.h"
#include "tests/control/desk.h"

namespace rotunda {

// A desk with mappings, on a clock that the test moves.
struct MappingDesk : Desk, EditWatcher {
  MappingDesk() {
    editor.watch(*this);
    services.readings = [this] {
      Value readings;
      editor.report(readings);
      return readings;
    };
  }

  void follow(const DraftedEdit& edit) override {
    for (const Change& action : edit.actions) fired.push_back(action.address);
  }

  // These give the refusal, or "".
  std::string submit(std::span<const Change> changes, const Actor& actor) {
    std::string said;
    editor.edit(changes, actor, [&](const Outcome& fault) { said = fault ? fault->what() : ""; });
    return said;
  }
  std::string try_set(const std::string& address, std::string_view json,
                      const Actor& actor = Role::engineer) {
    return submit(std::array{Change{address, parse_json(json)}}, actor);
  }
  std::string send(const std::string& address, const Value& value,
                   const Actor& sender = Role::engineer) {
    OscTranslation request;
    try {
      if (!mappings.translate({address, value}, editor.show(), sender, request)) return "unmapped";
      for (const auto& answer : request.answers) answer.packets(editor.show());
    } catch (const Refusal& refusal) {
      return refusal.what();
    }
    return request.changes.empty() ? "" : submit(request.changes, sender);
  }

  void set(const std::string& address, std::string_view json) {
    EXPECT_EQ(try_set(address, json), "");
  }
  void push(const std::string& address) { EXPECT_EQ(send(address, 1) + send(address, 0), ""); }
  void midi(std::uint8_t status, std::uint8_t first, std::uint8_t second = 0) {
    mappings.receive_midi({status, first, second});
  }
  void pass(int milliseconds) {
    now += std::chrono::milliseconds(milliseconds);
    mappings.tend();
  }
  double number(std::string_view address) const { return read(address).number(); }
  std::string text(std::string_view address) const { return read(address).text(); }

  ControlTime now = ControlTime() + std::chrono::hours(1);
  std::vector<std::string> fired;
  Mappings mappings{editor, [this] { return now; }};
};

}  // namespace rotunda
