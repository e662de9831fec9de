#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "protocol/change.h"
#include "show/query.h"

namespace rotunda {

// What one client follows. Nothing is queued: it keeps the show as the client last heard of it, so
// any number of edits cost one comparison, and the latest value is always the one that is sent.
class Subscriptions {
 public:
  // Returns the value now. Throws a Refusal. Call `take_edits` first, for the same show.
  Value add(const Value& show, const std::string& pattern, const Readings& readings,
            bool echoes = true);
  void remove(const std::string& pattern);

  // Keeps what the client has set itself from the subscriptions that do not echo.
  void note_own_edit(const Value& before, const Value& after, std::span<const Change> changes);

  // Each gives an object of the addresses and values that differ since its last call.
  Value take_edits(const Value& show);
  Value take_measurements(const Value& show, const Readings& readings);

 private:
  struct Subscription {
    std::string address;  // with a number in place of a name, unless it has wildcards
    bool may_be_measured;
    bool echoes;
  };

  static Value::Members measure(const Subscription& subscription, const Value& show,
                                const Readings& readings);

  std::map<std::string, Subscription> subscriptions_;  // by the client's own spelling
  Value show_told_;
  Value show_known_;  // the same, with the client's own edits since
  std::map<std::string, Value> measurements_told_;
};

}  // namespace rotunda
