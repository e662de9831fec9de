#include "control/automix/hearing.h"

#include <algorithm>

#include "control/automix/background.h"

namespace rotunda {
namespace {

constexpr double tapped_seconds = 4;  // a passage, and the time that its analysis may be late by

bool same_origin(const Value& before, const Value& after) {
  return std::ranges::all_of(std::array{"type", "channels", "file", "playlist"},
                             [&](const char* key) { return before[key] == after[key]; });
}

}  // namespace

MixHearing::MixHearing(EventLoop& loop, TakeSound sound) : sound_(std::move(sound)), worker_(loop) {
  lower_priority(worker_);
}

std::shared_ptr<AudioTap> MixHearing::make_tap(TapBus bus, std::vector<int> ports) const {
  return std::make_shared<AudioTap>(bus, std::move(ports),
                                    static_cast<std::int64_t>(tapped_seconds * rate_));
}

void MixHearing::start(const Value& show) {
  if (listening()) return;
  sources_ = show["source"];
  rate_ = sound_.rate();
  next_frame_ = 0;
  had_jack_ = false;
  retap();
  // Last, so that no source's tap begins after the first passage does.
  sides_ = make_tap(TapBus::sides, {0, 1});
  sound_.engine().add_taps({&sides_, 1});
}

void MixHearing::stop() {
  if (!listening()) return;
  std::vector<std::shared_ptr<AudioTap>> all{std::exchange(sides_, {})};
  for (const auto& [number, source] : std::exchange(taps_, {})) all.push_back(source.tap);
  sound_.engine().remove_taps(all);
  passages_.clear();
}

void MixHearing::prefer(std::vector<int> sources, const Value& show) {
  preferred_ = std::move(sources);
  start(show);
  retap();
}

void MixHearing::follow(const Value& show) {
  if (!listening() || show["source"].shares(sources_)) return;
  const Value before = std::exchange(sources_, show["source"]);
  std::vector<std::shared_ptr<AudioTap>> stale;
  std::erase_if(taps_, [&](const auto& entry) {
    const std::string key = std::to_string(entry.first);
    const Value& input = sources_[key]["input"];
    if (input.shares(before[key]["input"]) || same_origin(before[key]["input"], input))
      return false;
    stale.push_back(entry.second.tap);
    return true;
  });
  if (!stale.empty()) sound_.engine().remove_taps(stale);
  if (!stale.empty() || sources_.members().size() != before.members().size()) retap();
}

void MixHearing::retap() {
  std::vector<int> wanted;
  for (const auto& member : sources_.members()) wanted.push_back(std::stoi(member.first));
  std::ranges::sort(wanted, {}, [this](int number) {
    return std::pair(std::ranges::find(preferred_, number) == preferred_.end(), number);
  });
  if (std::ssize(wanted) > most_heard_sources) wanted.resize(most_heard_sources);
  std::vector<std::shared_ptr<AudioTap>> changed;
  std::erase_if(taps_, [&](const auto& entry) {
    if (std::ranges::find(wanted, entry.first) != wanted.end()) return false;
    changed.push_back(entry.second.tap);
    return true;
  });
  if (!changed.empty()) sound_.engine().remove_taps(std::exchange(changed, {}));
  for (const int number : wanted) {
    if (taps_.contains(number)) continue;
    taps_[number] = {++last_id_, changed.emplace_back(make_tap(TapBus::sources, {number - 1}))};
  }
  if (!changed.empty()) sound_.engine().add_taps(changed);
}

std::uint64_t MixHearing::id_of(int source) const {
  const auto found = taps_.find(source);
  return found == taps_.end() ? 0 : found->second.id;
}

}  // namespace rotunda
