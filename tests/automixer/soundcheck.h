#pragma once

#include <fmt/core.h>

#include "control/automix/automixer.h"
#include "control/history/history.h"
#include "tests/control/desk.h"
#include "tests/measure/player.h"

namespace rotunda {

// A server with no sockets, whose sound is played by hand. Sources 1 to 3 play unrelated noises
// from the centre, each quieter than the last.
struct Soundcheck : testing::Test {
  static constexpr const char* first_show = R"({"layout": "stereo", "source": {
      "1": {"azimuth": 0}, "2": {"azimuth": 0, "gain": -8}, "3": {"azimuth": 0, "gain": -12}}})";

  static Channels noises() {
    return {white_noise(0.1, 2, 1), white_noise(0.1, 2, 2), white_noise(0.1, 2, 3)};
  }

  // The refusal; empty if it was done.
  std::string set(const std::string& address, const Value& value = {}) {
    std::string refusal = "no answer";
    editor.edit(std::array{Change{address, value}}, Role::engineer,
                [&refusal](const Outcome& fault) { refusal = fault ? fault->what() : ""; });
    return refusal;
  }
  Value reading(std::string_view key, std::string_view group = "automix") const {
    Value readings;
    editor.report(readings);
    return readings[group][key];
  }
  const Value& emitter(int source) const {
    return editor.show()["source"][std::to_string(source)]["node"]["out"];
  }
  Value ask(std::string_view method) {
    std::optional<RpcAnswer> answer;
    RpcClient client{.actor = Role::engineer};
    call_method(services, client, {.method = std::string(method)},
                [&answer](const RpcAnswer& given) { answer = given; });
    EXPECT_TRUE(answer || loop.run_until([&answer] { return answer.has_value(); }));
    return std::get<Value>(answer.value_or(Value()));
  }

  // Plays passages one by one, and waits for each to be analysed.
  void hear(int passages) {
    if (reading("heard").number() == 0) player->play(0.05);  // a passage reads a hop past its end
    for (int count = 0; count < passages; ++count) {
      const double before = reading("heard").number();
      player->play(passage_seconds(rate));
      ASSERT_TRUE(loop.run_until([&] { return reading("heard").number() > before; }));
    }
  }
  // After this a run of one second searches at once, and cannot land until the loop runs.
  void listen() {
    EXPECT_EQ(set("/automix/listen"), "");
    hear(1);
  }
  std::string ending() {
    EXPECT_TRUE(loop.run_until([this] {
      return reading("state").text() != "listening" && reading("state").text() != "searching";
    }));
    return reading("state").text();
  }

  ScratchFolder folder;
  DrivenLoop loop;
  double rate = test_rate;
  bool connected = true;
  std::unique_ptr<ShowPlayer> player = std::make_unique<ShowPlayer>(first_show, noises());
  State opened{player->show(), {.folder = folder.path}};
  Saver saver{loop, opened, folder.path / "state.json"};
  FileFinder files{loop, folder.path};
  Editor editor{opened.show, folder.path,
                [this](const Value& show, std::span<const Change> actions) {
                  player->engine().update(show, actions);
                },
                saver, loop};
  EditHistory history{editor, saver};
  Services services{.editor = editor, .files = files, .access = {}, .readings = {}, .meters = {}};
  Automixer automixer{loop,
                      services,
                      {.engine = [this]() -> Engine& { return player->engine(); },
                       .rate = [this] { return rate; },
                       .connected = [this] { return connected; }}};
};

}  // namespace rotunda
