#pragma once

#include <span>
#include <string>

#include "protocol/value.h"

namespace rotunda {

struct CtlArguments {
  enum class Verb { get, set, remove, watch, help, version };

  Verb verb = Verb::help;
  std::string server = "127.0.0.1:4000";
  std::string token = {};
  std::string address = {};
  Value value = {};
  std::string word = {};  // the value as typed, if it was one word
};

// `words` leaves out the program's name. Only a word that starts with two dashes is an option, so
// that negative numbers need no quoting. Throws a Refusal for a wrong call.
CtlArguments parse_ctl_arguments(std::span<const std::string> words);

}  // namespace rotunda
