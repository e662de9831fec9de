// Keeps a Scope on each signal whose spectrum somebody is asking for.

#include <charconv>

#include "engine/show_compiler.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

constexpr int tidyings_before_closing = 10;

// With no signal and no node if the address names nothing now.
Plan::Watch find_signal(const std::string& address, const Compiled& compiled, const Buses& buses) {
  const auto parts = split(address, '/');
  int number = 0;
  if (parts.size() >= 2)
    std::from_chars(parts[1].data(), parts[1].data() + parts[1].size(), number);
  if (number < 1 || number > most_sources) return {};
  if (parts[0] == "speaker")
    return {.signal = number <= compiled.tuning.count ? &buses.speakers[number - 1] : nullptr};
  const auto& source = compiled.sources[number];
  const NodePlan* found =
      source && parts[0] == "source" ? source->find(parts.size() == 4 ? parts[3] : "") : nullptr;
  if (!found) return {};
  const Node& node = *found->live->node;
  return node.outlets.empty() ? Plan::Watch{.emitter = &node}
                              : Plan::Watch{.signal = node.outlets[0]};
}

}  // namespace

int ShowCompiler::open_scope(const std::string& address) {
  auto found = std::ranges::find(scopes_, address, &OpenScope::address);
  if (found == scopes_.end()) {
    found = std::ranges::find(scopes_, "", &OpenScope::address);
    if (found == scopes_.end()) return -1;
    found->address = address;
    found->age = 0;
    scopes_changed_ = true;
  }
  found->idle = 0;
  // Until then it may hold what it was last used for.
  return found->age > 2 ? static_cast<int>(found - scopes_.begin()) : -1;
}

void ShowCompiler::age_scopes() {
  for (OpenScope& scope : scopes_) {
    if (scope.address.empty()) continue;
    ++scope.age;
    if (++scope.idle <= tidyings_before_closing) continue;
    scope.address.clear();
    scopes_changed_ = true;
  }
}

std::vector<Plan::Watch> ShowCompiler::compile_scopes() {
  scopes_changed_ = false;
  std::vector<Plan::Watch> watches;
  for (std::size_t index = 0; index < scopes_.size(); ++index) {
    if (scopes_[index].address.empty()) continue;
    Plan::Watch& watch =
        watches.emplace_back(find_signal(scopes_[index].address, current_, shared_.buses));
    watch.scope = &shared_.scopes[index];
    if (!watch.signal && !watch.emitter) watch.signal = &silence;
  }
  return watches;
}

}  // namespace rotunda
