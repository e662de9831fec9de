#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>

#include "protocol/refusal.h"

namespace rotunda {

// Thrown in place of a long wait. Run `load` on any thread, then try the edit again.
struct NotLoaded {
  std::function<void()> load;
};

// What is slow to make from a file, such as a set of HRIRs or a room's response. Each is made once,
// and kept for as long as something holds it. Control thread.
class Resources {
 public:
  // `use` tells apart things made from the same file, and names all that `make` depends on, such as
  // "sofa 48000". `make` may run later on another thread, so it must capture by value, and no
  // Value. If it throws a Refusal, this throws its cause, placed at `address`.
  template <typename Thing>
  std::shared_ptr<const Thing> get(const std::filesystem::path& file, const std::string& use,
                                   const std::string& address,
                                   std::function<std::shared_ptr<const Thing>()> make) {
    return std::static_pointer_cast<const Thing>(find(file, use, address, std::move(make)));
  }

  // From now on, throw NotLoaded for what is not ready, so that the control thread never waits.
  void never_wait() { waits_ = false; }
  // Lets go of what was loaded a while ago, unless something else holds it.
  void tidy();

 private:
  using Make = std::function<std::shared_ptr<const void>()>;
  struct Loading;
  struct Entry {
    std::shared_ptr<Loading> loading;
    std::weak_ptr<const void> thing;
  };

  std::shared_ptr<const void> find(const std::filesystem::path& file, const std::string& use,
                                   const std::string& address, Make make);

  bool waits_ = true;
  std::map<std::string, Entry> entries_;
};

}  // namespace rotunda
