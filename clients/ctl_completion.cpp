#include "clients/ctl_completion.h"

#include <algorithm>
#include <cctype>

#include "protocol/text.h"

namespace rotunda {
namespace {

using Candidates = std::vector<std::string>;
using Ask = std::function<Value(const std::string& method, const Value& params)>;

// Where an address leads in the exported schema.
struct SchemaPlace {
  Value group;
  bool collection = false;
};

Value value_at(const Ask& ask, const std::string& address) {
  return ask("get", Value::object({{"address", address}}));
}

SchemaPlace walk_schema(const Ask& ask, std::string_view folder) {
  SchemaPlace place{ask("schema", {})};
  std::string address;
  for (const std::string_view part : split(folder, '/')) {
    address.append("/").append(part);
    if (!place.collection) {
      place.group = Value(place.group["groups"][part]);
    } else if (!place.group["types"].members().empty()) {
      place.group = Value(place.group["types"][value_at(ask, address + "/type").text()]);
    }
    place.collection = !place.collection && place.group["kind"].text() != "single";
  }
  return place;
}

const Value::Items& parameters_at(const SchemaPlace& place) {
  return place.group[place.collection ? "own" : "parameters"].items();
}

Candidates addresses_beside(const Ask& ask, const std::string& begun) {
  const std::string folder = begun.empty() ? "/" : begun.substr(0, begun.rfind('/') + 1);
  const SchemaPlace place = walk_schema(ask, folder);
  Candidates found;
  for (const Value& each : parameters_at(place)) found.push_back(folder + each["key"].text());
  const Value inner = place.collection ? value_at(ask, folder) : place.group["groups"];
  for (const auto& [key, member] : inner.members()) found.push_back(folder + key + "/");
  return found;
}

Candidates values_of(const Ask& ask, const std::string& address) {
  const std::size_t slash = address.rfind('/');
  const SchemaPlace place = walk_schema(ask, address.substr(0, slash));
  Candidates found;
  for (const Value& parameter : parameters_at(place)) {
    if (parameter["key"].text() != address.substr(slash + 1)) continue;
    if (parameter["type"].text() == "boolean") return {"true", "false"};
    for (const Value& choice : parameter["choices"].items()) found.push_back(choice.text());
  }
  return found;
}

Candidates people_for(const Ask& ask, const std::string& verb) {
  const Value people = ask("people", {});
  Candidates found;
  for (const Value& each : people[verb == "admit" ? "asking" : "grants"].items())
    found.push_back(each[each["ip"].text().empty() ? "name" : "ip"].text());
  return found;
}

Candidates candidates_after(std::span<const std::string> words, const AskServer& ask_server) {
  const std::string& begun = words.back();
  Candidates plain;
  Candidates options = {"people"};  // any command will do, to read the options
  for (std::size_t index = 0; index + 1 < words.size(); ++index) {
    const std::string& word = words[index];
    const bool takes_next = std::ranges::count(ctl_options, word) > 0;
    if (takes_next && index + 2 == words.size())
      return word == "--role" ? Candidates{"performer", "viewer", "engineer"} : Candidates{};
    if (word.starts_with("--server") || word.starts_with("--token"))
      options.push_back(takes_next ? word + "=" + words[index + 1] : word);
    if (!word.starts_with("--")) plain.push_back(word);
    index += takes_next ? 1 : 0;
  }
  const Ask ask = std::bind_front(ask_server, parse_ctl_arguments(options));
  Candidates found;
  if (begun.starts_with("--")) {
    found.assign(ctl_options.begin(), ctl_options.end());
    found.insert(found.end(), {"--json", "--help", "--version"});
  } else if (plain.empty()) {
    for (const CtlVerb& verb : ctl_verbs) found.emplace_back(verb.name);
  } else if (plain.size() == 2 && plain[0] == "set") {
    return values_of(ask, plain[1]);
  } else if (plain.size() == 1) {
    const auto* verb = std::ranges::find(ctl_verbs, plain[0], &CtlVerb::name);
    if (verb != ctl_verbs.end() && verb->needs == "an address") return addresses_beside(ask, begun);
    if (plain[0] == "admit" || plain[0] == "revoke") return people_for(ask, plain[0]);
    if (plain[0] == "completion") return {"bash", "zsh", "fish"};
  }
  return found;
}

bool is_safe_in_shell(unsigned char letter) {
  return std::isalnum(letter) || std::string_view("/-_.+").find(letter) != std::string_view::npos;
}

}  // namespace

Candidates complete_ctl_word(std::span<const std::string> words, const AskServer& ask) {
  Candidates found = candidates_after(words, ask);
  std::erase_if(found, [&](const std::string& word) {
    return !word.starts_with(words.back()) || !std::ranges::all_of(word, is_safe_in_shell);
  });
  return found;
}

}  // namespace rotunda
