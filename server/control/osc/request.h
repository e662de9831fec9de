#pragma once

#include "control/osc/monitor.h"
#include "control/osc/subscribers.h"
#include "control/services.h"

namespace rotunda {

// What one message asks for.
struct OscIntent {
  std::size_t first_change = 0;  // in the request's list
  std::size_t change_count = 0;
  std::size_t first_answer = 0;
  std::size_t answer_count = 0;
  bool translated = false;  // by a dialect or a mapping
  std::vector<Target> queries = {};
  std::optional<OscSubscription> subscription = {};
};

struct OscRequest {
  OscBatch batch;
  OscTranslation translation = {};      // with our own addresses' changes too
  std::vector<OscIntent> intents = {};  // one for each message, as far as they have been read
};

inline constexpr std::string_view osc_error_address = "/error";

// Fills in the request from its batch. Throws a Refusal.
void read_osc_request(Services& services, const Actor& actor, OscRequest& request);

// Makes the batch's edit, then answers its queries, and tells the monitor how each message fared.
void apply_osc_batch(Services& services, OscBatch batch, const Actor& actor);

// To the log and, unless its protocol has no replies, to the sender.
void report_osc_refusal(Services& services, const Refusal& refusal, const OscLink& link,
                        bool silent = false);

}  // namespace rotunda
