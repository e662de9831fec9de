#include "formats/resources.h"

#include <fmt/core.h>

#include <atomic>
#include <chrono>
#include <mutex>

#include "protocol/text.h"

namespace rotunda {

struct Resources::Loading {
  using Clock = std::chrono::steady_clock;

  void run() {
    std::call_once(once, [this] {
      try {
        thing = make();
      } catch (const Refusal& refusal) {
        fault = refusal.cause();
      } catch (const std::exception& error) {
        fault = error.what();
      }
      finished_at = Clock::now();
      finished = true;
    });
  }

  Make make;
  std::once_flag once;
  std::shared_ptr<const void> thing;
  std::string fault;
  Clock::time_point finished_at;
  std::atomic<bool> finished = false;
};

std::shared_ptr<const void> Resources::find(const std::filesystem::path& file,
                                            const std::string& use, const std::string& address,
                                            Make make) {
  std::error_code missing;
  const auto changed = std::filesystem::last_write_time(file, missing).time_since_epoch().count();
  Entry& entry = entries_[fmt::format("{} {} {}", use, changed, file.string())];
  if (auto thing = entry.thing.lock()) return thing;
  if (!entry.loading) {
    entry.loading = std::make_shared<Loading>();
    entry.loading->make = std::move(make);
  }
  const std::shared_ptr<Loading> loading = entry.loading;
  if (waits_) loading->run();
  if (!loading->finished) throw NotLoaded{[loading] { loading->run(); }};
  if (!loading->thing) {
    entry.loading.reset();
    throw Refusal(address, quote(file.filename().string()) + ": " + loading->fault);
  }
  entry.thing = loading->thing;
  return loading->thing;
}

void Resources::tidy() {
  // Long enough for an edit that needs several files to find them all.
  const auto long_ago = Loading::Clock::now() - std::chrono::seconds(60);
  for (auto& [key, entry] : entries_) {
    const Loading* loading = entry.loading.get();
    if (loading && loading->finished && loading->finished_at < long_ago) entry.loading.reset();
  }
  std::erase_if(entries_, [](const auto& each) {
    return !each.second.loading && each.second.thing.expired();
  });
}

}  // namespace rotunda
