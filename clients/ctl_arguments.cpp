#include "clients/ctl_arguments.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <vector>

#include "protocol/json.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

using Verb = CtlArguments::Verb;

// JSON if it is that, a number in any usual spelling (+3, .5), and otherwise text.
Value read_value_word(const std::string& word) {
  try {
    return parse_json(word);
  } catch (const Refusal& refusal) {
    if (word.starts_with('{') || word.starts_with('[')) throw refusal.within(quote(word));
  }
  double number = 0;
  const char* end = word.data() + word.size();
  const auto read = std::from_chars(word.data() + (word.starts_with('+') ? 1 : 0), end, number);
  const bool is_number = read.ec == std::errc() && read.ptr == end && std::isfinite(number);
  return is_number ? Value(number) : Value(word);
}

void read_option(CtlArguments& arguments, const std::string& option, const std::string& word) {
  if (option == "--server" || option == "--token") {
    (option == "--server" ? arguments.server : arguments.token) = word;
  } else if (option != "--cap") {
    arguments.grant.edit(option.substr(2)) = word;
  } else {
    const Value cap = word == "none" ? Value() : read_value_word(word);
    if (!cap.is_null() && !cap.is_number()) throw Refusal(option, "expected dB, or none");
    arguments.grant.edit("cap") = cap;
  }
}

void read_command(CtlArguments& arguments, std::span<const std::string> plain) {
  if (plain.empty()) throw Refusal("", "say what to do: get, set, delete or watch");
  const auto* verb = std::ranges::find(ctl_verbs, plain[0], &CtlVerb::name);
  if (verb == ctl_verbs.end()) throw Refusal("", quote(plain[0]) + " is not a command");
  arguments.verb = verb->verb;
  if (!arguments.grant.members().empty() && verb->verb != Verb::admit && verb->verb != Verb::invite)
    throw Refusal("--" + arguments.grant.members()[0].first, "only admit and invite take it");
  const std::size_t needed = verb->needs.empty() ? 1 : 2;
  if (plain.size() < needed) throw Refusal(plain[0], "needs " + std::string(verb->needs));
  if (plain.size() > needed && !verb->takes_values) throw Refusal(plain[0], "takes no value");
  if (needed == 1) return;
  arguments.address = plain[1];
  if (verb->verb == Verb::completion && plain[1] != "bash" && plain[1] != "zsh" &&
      plain[1] != "fish")
    throw Refusal(plain[0], "needs " + std::string(verb->needs));
  arguments.words.assign(plain.begin() + 2, plain.end());
  Value::Items values;
  for (const std::string& word : arguments.words) values.push_back(read_value_word(word));
  if (!values.empty()) arguments.value = values.size() == 1 ? values[0] : Value::list(values);
}

}  // namespace

CtlArguments parse_ctl_arguments(std::span<const std::string> words) {
  if (words.size() > 2 && words[0] == "complete" && words[1] == "--")
    return {.verb = Verb::complete, .words = {words.begin() + 2, words.end()}};
  CtlArguments arguments;
  std::vector<std::string> plain;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (*word == "--") {
      plain.insert(plain.end(), word + 1, words.end());
      break;
    }
    if (*word == "--help" || *word == "-h") return {.verb = Verb::help};
    if (*word == "--version") return {.verb = Verb::version};
    if (*word == "--json") {
      arguments.json = true;
      continue;
    }
    if (!word->starts_with("--")) {
      plain.push_back(*word);
      continue;
    }
    const std::size_t equals = word->find('=');
    const std::string option = word->substr(0, equals);
    if (std::ranges::count(ctl_options, option) == 0)
      throw Refusal(quote(option), "no such option");
    if (equals == std::string::npos && ++word == words.end()) {
      throw Refusal(option, "needs a value");
    }
    read_option(arguments, option, equals == std::string::npos ? *word : word->substr(equals + 1));
  }
  read_command(arguments, plain);
  return arguments;
}

}  // namespace rotunda
