#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "protocol/value.h"

namespace rotunda {

struct CtlArguments {
  enum class Verb {
    get,
    set,
    remove,
    watch,
    call,
    people,
    admit,
    invite,
    revoke,
    completion,
    complete,
    help,
    version
  };

  Verb verb = Verb::help;
  std::string server = "127.0.0.1:4000";
  std::string token = {};
  bool json = false;
  std::string address = {};  // or whatever else the verb acts on
  Value value = {};
  std::vector<std::string> words = {};  // the value as it was typed
  Value grant = Value::object();        // from --name, --role and --cap
};

struct CtlVerb {
  std::string_view name;
  CtlArguments::Verb verb;
  std::string_view needs = {};  // what must follow it
  bool takes_values = false;
};

inline constexpr std::array ctl_verbs = std::to_array<CtlVerb>({
    {"get", CtlArguments::Verb::get, "an address"},
    {"set", CtlArguments::Verb::set, "an address", true},
    {"delete", CtlArguments::Verb::remove, "an address"},
    {"watch", CtlArguments::Verb::watch, "an address"},
    {"call", CtlArguments::Verb::call, "a method", true},
    {"people", CtlArguments::Verb::people},
    {"admit", CtlArguments::Verb::admit, "an IP address", true},
    {"invite", CtlArguments::Verb::invite, "a name", true},
    {"revoke", CtlArguments::Verb::revoke, "a name or an IP address"},
    {"completion", CtlArguments::Verb::completion, "bash, zsh or fish"},
});

// Those that take a value.
inline constexpr std::array ctl_options =
    std::to_array<std::string_view>({"--server", "--token", "--name", "--role", "--cap"});

// `words` leaves out the program's name. Only a word that starts with two dashes is an option, so
// that negative numbers need no quoting. Throws a Refusal for a wrong call.
CtlArguments parse_ctl_arguments(std::span<const std::string> words);

}  // namespace rotunda
