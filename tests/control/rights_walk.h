#pragma once

#include <set>

#include "control/automix/automixer.h"
#include "control/measure/measurer.h"
#include "protocol/text.h"
#include "tests/control/company.h"

namespace rotunda {

// One of each kind of person, with a way in by token and by address.
struct Walker {
  enum class Kind { engineer, performer_of_all, performer_of_one, viewer, stranger };

  Kind kind;
  std::string ip;
  std::string token = "no token that was ever given";
  std::unique_ptr<Tablet> tablet = {};
};

// The rights that are meant, from the manual and not from the parameter tables. Whatever is added
// to the schema is the engineer's until it is listed here.
inline bool is_meant_for(Walker::Kind kind, const std::string& address) {
  if (kind == Walker::Kind::engineer) return true;
  const bool of_all = kind == Walker::Kind::performer_of_all;
  if (!of_all && kind != Walker::Kind::performer_of_one) return false;
  if (address == "/headphones/xyz" || address == "/headphones/ypr") return of_all;
  const auto parts = split(address, '/');
  if (parts[0] != "source" || (!of_all && parts[1] != "1")) return false;
  const auto among = [&parts](const std::string& keys) {
    return (" " + keys + " ").find(" " + std::string(parts.back()) + " ") != std::string::npos;
  };
  if (parts[2] == "send") return false;
  if (parts[2] == "motion") return true;
  if (parts[2] == "input") return among("playing loop seek next previous jump frequency");
  if (parts[2] == "node") return !among("type in solo output outputs outlets file");
  return among(
      "name color gain mute reverb xyz xy x y z aed azimuth elevation distance spread glide panner "
      "blur order weights wave precedence rolloff reach reference air doppler spatgris");
}

// Notes each edit that gets past the rights, and turns it back, so that the show stays as it is.
struct Turnstile : EditWatcher {
  void check(const DraftedEdit& edit) override {
    if (open) return;
    passed = true;
    Value changed = Value::object();
    collect_changes(edit.before, edit.after, "/", changed);
    for (const auto& [address, value] : changed.members()) touched.insert(address);
    for (const Change& action : edit.actions) touched.insert(action.address);
    throw Refusal("", "turned back");
  }

  bool open = true;
  bool passed = false;
  std::set<std::string> touched;
};

// A show with everything that the schema has, and a change that works for each of its addresses.
struct RightsWalk : Company {
  using Route = std::function<void(Walker&, const Change&)>;

  RightsWalk();

  bool passes(const Route& route, Walker& walker, const Change& change);
  // Each walker gets through with exactly the changes that are meant for it, of those that the
  // route can carry at all. Returns how many it can.
  std::size_t walk(const Route& route);

  HttpResponse request(const Walker& walker, HttpRequest asked);
  void send_packet(const Walker& walker, std::string_view packet);

  Automixer automixer{loop, services, {}};  // for its methods; nothing that needs sound gets by
  Measurer measurer{loop, services, {}};    // likewise
  Turnstile turnstile;
  std::vector<Walker> walkers;  // the engineer first
  std::vector<Change> changes;
  std::vector<std::string> readings;
  int replies_to_strangers = 0;

 private:
  void fill_show();
  void list_addresses(const Group& shape, const Value& object, const std::string& address);
  void list_parameter(const Parameter& parameter, const std::string& address);
};

}  // namespace rotunda
