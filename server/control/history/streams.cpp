#include "control/history/streams.h"

namespace rotunda {

StreamFinder::Verdict StreamFinder::count(const std::string& sender, Time now) {
  using namespace std::chrono_literals;
  constexpr auto longest_by_hand = 10s;
  constexpr int fewest_in_stream = 30;
  // A known stream may pause between its phrases, and is not taken for a hand again so soon.
  const auto has_rested = [now](const auto& entry) {
    return now - entry.second.last > (entry.second.is_stream ? 30s : 1s);
  };
  const auto known = spells_.find(sender);
  if (known == spells_.end() || has_rested(*known)) std::erase_if(spells_, has_rested);

  Spell& spell = spells_.try_emplace(sender, Spell{now, now}).first->second;
  spell.last = now;
  if (spell.is_stream) return {.is_stream = true, .since = spell.first};
  spell.is_stream = ++spell.edits >= fewest_in_stream && now - spell.first > longest_by_hand;
  return {spell.is_stream, spell.is_stream, spell.first};
}

}  // namespace rotunda
