#include "control/takes/takes.h"

#include <fmt/core.h>

#include <cmath>

#include "control/rpc_methods.h"
#include "control/takes/take_list.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

void ignore_take_outcome(const Outcome& /*fault*/) {}

std::vector<TapBus> buses_named(const Change& command) {
  std::string words = command.value.text();
  std::ranges::replace(words, ',', ' ');
  std::vector<TapBus> buses;
  for (const std::string_view word : split(words, ' ')) {
    const auto* found = std::ranges::find(tap_bus_names, word);
    if (found == tap_bus_names.end()) {
      throw Refusal(command.address,
                    quote(word) + " cannot be recorded; name inputs, outputs or headphones");
    }
    buses.push_back(static_cast<TapBus>(found - tap_bus_names.begin()));
  }
  return buses.empty() ? std::vector{TapBus::inputs, TapBus::outputs} : buses;
}

}  // namespace

Takes::Takes(Editor& editor, TakeSound sound, std::filesystem::path show_folder, EventLoop& loop)
    : editor_(editor),
      sound_(std::move(sound)),
      show_folder_(std::move(show_folder)),
      replayer_(editor, sound_, show_folder_, loop),
      worker_(loop) {
  editor.watch(*this);
  loop.every(std::chrono::milliseconds(5), [this] {
    replayer_.tend();
    take_deck_.tend();
    audio_deck_.tend();
  });
  loop.every(std::chrono::seconds(2), [this] { measure_room(); });
  measure_room();
}

void Takes::follow(const DraftedEdit& edit) {
  for (const Deck* deck : {&take_deck_, &audio_deck_}) {
    if (deck->running()) deck->running()->follow(edit.after, edit.actions);
  }
  // After an undo, the replay's next move would only do it again.
  if (edit.note.kind == EditNote::Kind::open || edit.note.kind == EditNote::Kind::undo)
    replayer_.stop();
  for (const Change& action : edit.actions) {
    if (!action.address.starts_with("/take/") && !action.address.starts_with("/record/")) continue;
    editor_.afterwards([this, action, actor = edit.actor](const WhenDone& done) {
      carry_out(action, actor, done);
    });
  }
}

void Takes::carry_out(const Change& command, const Actor& actor, const WhenDone& done) {
  const std::string& address = command.address;
  const std::string& text = command.value.text();
  if (address == "/record/start") {
    const std::vector<TapBus> buses = buses_named(command);
    if (std::ranges::count(buses, TapBus::headphones) > 0 &&
        editor_.show()["headphones"]["mode"].text() == "off")
      throw Refusal(address, "the headphones are off; set /headphones/mode first");
    start(audio_deck_, {show_folder_, recordings_folder_name, name_for_now(), buses}, address,
          done);
  } else if (address == "/record/stop") {
    audio_deck_.stop(done);
  } else if (address == "/take/record") {
    const std::string name = text.empty() ? name_for_now() : checked_take_name(text, address);
    start(take_deck_, {show_folder_, takes_folder_name, name, {TapBus::inputs}, true}, address,
          done);
  } else if (address == "/take/stop") {
    if (!text.empty() && text != "record" && text != "play")
      throw Refusal(address, "expected record, play or nothing, not " + quote(text));
    if (text != "record") replayer_.stop();
    if (text == "play") return done({});
    take_deck_.stop(done);
  } else {
    // Its edits are its own and not the sender's, who must hear of them like everyone else.
    Actor replay(actor.role);
    replay.name = "Replay";
    replayer_.play(checked_take_name(text, address), address == "/take/audition", replay, address,
                   done);
  }
}

void Takes::start(Deck& deck, const RecordingRequest& request, const std::string& address,
                  const WhenDone& done) {
  if (deck.running()) throw Refusal(address, "it is already recording");
  if (!sound_.connected()) throw Refusal(address, "there is nothing to record without JACK");
  const auto rate = static_cast<int>(sound_.rate());
  deck.start(std::make_unique<Recorder>(sound_.engine(), rate, editor_.show(), request), done);
}

void Takes::interrupt(const std::string& cause) {
  replayer_.stop();
  take_deck_.abandon(cause);
  audio_deck_.abandon(cause);
}

void Takes::stop() {
  replayer_.stop();
  take_deck_.stop(ignore_take_outcome);
  audio_deck_.stop(ignore_take_outcome);
}

void Takes::measure_room() {
  if (std::exchange(measuring_, true)) return;
  const auto bytes = std::make_shared<std::uintmax_t>();
  const bool take_alone = take_deck_.running() && !audio_deck_.running();
  const auto folder = show_folder_ / (take_alone ? takes_folder_name : recordings_folder_name);
  worker_.run([bytes, folder] { *bytes = room_for_recordings(folder); },
              [this, bytes](const auto& /*failure*/) {
                free_bytes_ = static_cast<double>(*bytes);
                measuring_ = false;
              });
}

void Takes::report(Value& readings) const {
  Value take = take_deck_.readings();
  replayer_.report(take);
  if (take["problem"].text().empty()) take.edit("problem") = replayer_.problem();
  readings.edit("take") = std::move(take);

  double bytes_a_second = 0;
  for (const Deck* deck : {&take_deck_, &audio_deck_})
    bytes_a_second += deck->running() ? deck->running()->bytes_a_second() : 0;
  Value record = audio_deck_.readings();
  record.edit("free") = std::floor(free_bytes_ / 1e7) / 100;
  record.edit("left") = bytes_a_second > 0 ? std::floor(free_bytes_ / bytes_a_second) : 0;
  readings.edit("record") = std::move(record);
  readings.edit("status").edit("recording") = bytes_a_second > 0;
}

std::string Takes::problem() const {
  std::string all;
  for (const std::string& each : {take_deck_.alarm(), audio_deck_.alarm(), replayer_.problem()}) {
    if (!each.empty()) all += (all.empty() ? "" : " ") + each;
  }
  return all;
}

RpcMethod Takes::list_method() {
  const auto answer = [this](const MethodCall& call) {
    const auto takes = std::make_shared<std::vector<ListedTake>>();
    worker_.run([takes, folder = show_folder_] { *takes = list_takes(folder); },
                [takes, reply = call.reply](const auto& /*failure*/) {
                  Value::Items items;
                  for (const ListedTake& take : *takes) items.push_back(describe_take(take));
                  reply(Value::list(std::move(items)));
                });
  };
  return {"takes", answer, Role::engineer};
}

}  // namespace rotunda
