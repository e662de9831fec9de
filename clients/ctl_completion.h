#pragma once

#include <functional>

#include "clients/ctl_arguments.h"

namespace rotunda {

// Calls a method of the server that the arguments name. May throw.
using AskServer = std::function<Value(const CtlArguments& server, const std::string& method,
                                      const Value& params)>;

// What the last word, which may be empty, could become. An address that goes on ends in a slash.
// Nothing that a shell would interpret is ever offered.
std::vector<std::string> complete_ctl_word(std::span<const std::string> words,
                                           const AskServer& ask);

}  // namespace rotunda
