#include "show/cues/cue_list.h"

#include <algorithm>

namespace rotunda {
namespace {

// Cues with the same order go by their numbers.
using CueRank = std::pair<double, int>;

CueRank rank_of(const Value& cue, int number) {
  const double order = cue["order"].number();
  return {order > 0 ? order : number, number};
}

CueRank rank_of(const Value& show, const CuePosition& position) {
  const Value& cue = find_cue(show, position.current);
  return cue.is_null() ? CueRank(position.order, position.current) : rank_of(cue, position.current);
}

std::vector<CueRank> cue_ranks(const Value& show) {
  std::vector<CueRank> ranks;
  for (const auto& [number, cue] : show["cue"].members())
    ranks.push_back(rank_of(cue, std::stoi(number)));
  std::ranges::sort(ranks);
  return ranks;
}

}  // namespace

std::vector<int> cue_list(const Value& show) {
  std::vector<int> numbers;
  for (const CueRank& rank : cue_ranks(show)) numbers.push_back(rank.second);
  return numbers;
}

CuePosition position_at(const Value& show, int cue) {
  return {.current = cue, .order = rank_of(find_cue(show, cue), cue).first};
}

int next_cue(const Value& show, const CuePosition& position) {
  if (!find_cue(show, position.standby).is_null()) return position.standby;
  const std::vector<CueRank> ranks = cue_ranks(show);
  const auto later = std::ranges::upper_bound(ranks, rank_of(show, position));
  return later == ranks.end() ? 0 : later->second;
}

int previous_cue(const Value& show, const CuePosition& position) {
  const std::vector<CueRank> ranks = cue_ranks(show);
  const auto current = std::ranges::lower_bound(ranks, rank_of(show, position));
  return current == ranks.begin() ? 0 : std::prev(current)->second;
}

const Value& find_cue(const Value& show, int cue) { return show["cue"][std::to_string(cue)]; }

}  // namespace rotunda
