#include "control/shows/show_keeping.h"

#include <array>

#include "control/shows/errand.h"

namespace rotunda {
namespace {

const std::string& show_name_param(const Value& params) {
  const std::string& name = params["name"].text();
  if (name.empty()) throw Refusal("", R"("name" must be the name of a show)");
  return name;
}

}  // namespace

ShowKeeping::ShowKeeping(Services& services, Saver& saver, EventLoop& loop,
                         EditHistory::Clock clock)
    : saver_(saver),
      history_(services.editor, saver, std::move(clock)),
      opener_(services.editor, saver, loop),
      worker_(loop) {
  const auto offer = [&](const char* name, auto... method) {
    services.methods.push_back({name, std::bind_front(method...), Role::engineer});
  };
  offer("undo", &ShowKeeping::travel, this, EditHistory::Way::undo);
  offer("redo", &ShowKeeping::travel, this, EditHistory::Way::redo);
  offer("shows", &ShowKeeping::list, this);
  offer("check_show", &ShowKeeping::check, this);
  offer("save_show", &ShowKeeping::save_as, this);
  offer("download_show", &ShowKeeping::download, this);
}

void ShowKeeping::travel(EditHistory::Way way, const MethodCall& call) {
  history_.travel(way, read_edit_note(call.params).gesture, *call.client.actor,
                  [reply = call.reply](const Value& result, const Outcome& fault) {
                    fault ? reply(to_rpc_error(*fault)) : reply(result);
                  });
}

void ShowKeeping::list(const MethodCall& call) {
  ask_disk(call, [shelf = opener_.shelf()] { return list_shows(shelf); });
}

void ShowKeeping::check(const MethodCall& call) {
  ask_disk(call, [shelf = opener_.shelf(), name = show_name_param(call.params)] {
    const StoredShow stored = read_stored_show(shelf, find_show(shelf, name));
    return Value::object({{"sources", stored.show["source"].members().size()},
                          {"speakers", stored.show["speaker"].members().size()},
                          {"missing", Value::list({stored.missing.begin(), stored.missing.end()})},
                          {"missing_later", Value::list({stored.missing_later.begin(),
                                                         stored.missing_later.end()})}});
  });
}

void ShowKeeping::save_as(const MethodCall& call) {
  const std::string& name = show_name_param(call.params);
  const std::filesystem::path file = saver_.choose_file(name);
  const auto result = [chosen = name_on_shelf(opener_.shelf(), file)](bool saved) {
    return Value::object({{"name", chosen}, {"saved", saved}});
  };
  std::error_code absent;
  if (!call.params["replace"].boolean() && file != saver_.home().file &&
      std::filesystem::exists(file, absent)) {
    return call.reply(result(false));
  }
  call.services.editor.edit(std::array{Change{std::string(save_address), name}}, *call.client.actor,
                            [reply = call.reply, result](const Outcome& fault) {
                              fault ? reply(to_rpc_error(*fault)) : reply(result(true));
                            });
}

void ShowKeeping::ask_disk(const MethodCall& call, std::function<Value()> job,
                           std::function<Value(Value)> then) {
  constexpr int most_errands = 32;
  if (errands_ == most_errands) throw Refusal("", "the disk is busy; ask again");
  ++errands_;
  run_errand<Value>(worker_, std::move(job),
                    [this, reply = call.reply, then = std::move(then)](const Value& result,
                                                                       const Outcome& fault) {
                      --errands_;
                      fault ? reply(to_rpc_error(*fault)) : reply(then ? then(result) : result);
                    });
}

}  // namespace rotunda
