#include "protocol/pattern.h"

#include <algorithm>
#include <bitset>

#include "protocol/text.h"

namespace rotunda {
namespace {

// Bit k: the pattern so far can match the name's first k bytes.
using Reach = std::bitset<130>;

bool in_class(std::string_view members, char letter) {
  const bool negated = members.starts_with('!');
  members.remove_prefix(negated ? 1 : 0);
  for (std::size_t at = 0; at < members.size(); ++at) {
    const char low = members[at];
    if (at + 2 < members.size() && members[at + 1] == '-') at += 2;
    if (letter >= low && letter <= members[at]) return !negated;
  }
  return negated;
}

// `token` is one character, or a whole bracketed group.
Reach follow(std::string_view token, std::string_view name, const Reach& reach) {
  const std::string_view inside = token.substr(1, token.size() - 2);
  Reach next;
  for (std::size_t at = 0; at <= name.size(); ++at) {
    if (token == "*") {
      next[at] = reach[at] || (at > 0 && next[at - 1]);
    } else if (reach[at] && token[0] == '{') {
      for (const std::string_view word : split(inside, ',')) {
        if (name.substr(at).starts_with(word)) next.set(at + word.size());
      }
    } else if (reach[at] && at < name.size()) {
      next[at + 1] =
          token[0] == '[' ? in_class(inside, name[at]) : token == "?" || token[0] == name[at];
    }
  }
  return next;
}

}  // namespace

bool matches_part(std::string_view pattern, std::string_view name) {
  Reach reach = 1;
  if (name.size() >= reach.size()) return false;
  while (!pattern.empty() && reach.any()) {
    const std::size_t last = pattern[0] == '['   ? pattern.find(']')
                             : pattern[0] == '{' ? pattern.find('}')
                                                 : 0;
    if (last == std::string_view::npos) return false;
    reach = follow(pattern.substr(0, last + 1), name, reach);
    pattern.remove_prefix(last + 1);
  }
  return reach[name.size()];
}

bool has_wildcards(std::string_view address) {
  return address.find_first_of("*?[{") != std::string_view::npos;
}

bool is_legal_part(std::string_view name) {
  return !name.empty() && name.find_first_of(" #*,/?[]{}") == std::string_view::npos &&
         std::all_of(name.begin(), name.end(), [](char c) { return c > ' ' && c < 0x7F; });
}

}  // namespace rotunda
