#include "clients/ctl_arguments.h"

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

Verb read_verb(const std::string& word) {
  if (word == "get") return Verb::get;
  if (word == "set") return Verb::set;
  if (word == "delete") return Verb::remove;
  if (word == "watch") return Verb::watch;
  throw Refusal("", quote(word) + " is not get, set, delete or watch");
}

}  // namespace

CtlArguments parse_ctl_arguments(std::span<const std::string> words) {
  CtlArguments arguments;
  std::vector<std::string> plain;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (*word == "--") {
      plain.insert(plain.end(), word + 1, words.end());
      break;
    }
    if (*word == "--help" || *word == "-h") return {.verb = Verb::help};
    if (*word == "--version") return {.verb = Verb::version};
    if (!word->starts_with("--")) {
      plain.push_back(*word);
      continue;
    }
    const std::size_t equals = word->find('=');
    const std::string option = word->substr(0, equals);
    if (option != "--server" && option != "--token") throw Refusal(quote(option), "no such option");
    if (equals == std::string::npos && ++word == words.end()) {
      throw Refusal(option, "needs a value");
    }
    (option == "--server" ? arguments.server : arguments.token) =
        equals == std::string::npos ? *word : word->substr(equals + 1);
  }

  if (plain.empty()) throw Refusal("", "say what to do: get, set, delete or watch");
  arguments.verb = read_verb(plain[0]);
  if (plain.size() < 2) throw Refusal(plain[0], "needs an address");
  if (plain.size() > 2 && arguments.verb != Verb::set) throw Refusal(plain[0], "takes no value");
  arguments.address = plain[1];
  Value::Items values;
  for (const std::string& word : std::span(plain).subspan(2)) {
    values.push_back(read_value_word(word));
  }
  if (!values.empty()) arguments.value = values.size() == 1 ? values[0] : Value::list(values);
  if (values.size() == 1) arguments.word = plain[2];
  return arguments;
}

}  // namespace rotunda
