// Playback's ports: which there are, what they are connected to, and what is wrong with that.

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/serve_playback.h"
#include "control/log.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

const std::string& speaker_target(const Value& show, int output) {
  return show["speaker"][std::to_string(output)]["connect"].text();
}

// Entry k feeds in_(k + 1). It ends at the last input that has a feed.
std::vector<std::string> input_feeds(const Value& show) {
  std::vector<std::string> feeds;
  for (const auto& [key, input] : show["input"].members()) {
    const std::string& feed = input["connect"].text();
    if (feed.empty()) continue;
    const std::size_t number = std::stoul(key);
    feeds.resize(std::max(feeds.size(), number));
    feeds[number - 1] = feed;
  }
  return feeds;
}

}  // namespace

void Playback::note_problem(std::string& current, const std::string& problem) {
  if (problem != current && !problem.empty()) log_warning(problem);
  current = problem;
}

bool Playback::should_monitor_headphones() const {
  if (monitor_ != Monitor::automatic) return monitor_ == Monitor::headphones;
  const int card_outputs = jack_->playback_port_count();
  for (int output = card_outputs + 1; output <= engine_->output_count(); ++output) {
    if (speaker_target(show_, output) == "auto") return card_outputs > 0;
  }
  return false;
}

// Never throws a JackError: the edit has been made, and the ports that exist still play.
void Playback::follow_show() {
  followed_inputs_ = engine_->input_count();
  std::vector<std::string> feeds = input_feeds(show_);
  try {
    jack_->add_ports(std::max(followed_inputs_, static_cast<int>(feeds.size())),
                     engine_->output_count());
    port_problem_.clear();
  } catch (const JackError& error) {
    note_problem(port_problem_, error.what());
  }
  jack_->patch_inputs(std::move(feeds));
  const bool headphones = should_monitor_headphones();
  if (headphones != std::exchange(monitors_headphones_, headphones)) {
    log_info(headphones ? "The sound card's first two outputs play the headphone mix"
                        : "The sound card plays the speakers' feeds");
  }
  if (!headphones) jack_->patch_phones(false);
  std::vector<std::string> targets;
  repatcher_.follow(show_["speaker"]);
  for (int output = 1; output <= repatcher_.count(); ++output) {
    const std::string target = repatcher_.target(output);
    targets.push_back(headphones && target == "auto" ? "" : target);
  }
  jack_->patch(std::move(targets));
  if (headphones) jack_->patch_phones(true);
}

void Playback::report_unpatched() {
  std::vector<int> unpatched = jack_->unpatched_outputs();
  if (unpatched != unpatched_ && !unpatched.empty()) {
    log_warning(fmt::format("No port to connect to for out_{}", fmt::join(unpatched, ", out_")));
  }
  unpatched_ = std::move(unpatched);
  std::vector<int> unfed = jack_->unpatched_inputs();
  if (unfed != unfed_ && !unfed.empty()) {
    log_warning(fmt::format("No port to connect from for in_{}", fmt::join(unfed, ", in_")));
  }
  unfed_ = std::move(unfed);
}

std::string Playback::problem() const {
  if (!connection_problem_.empty()) return connection_problem_;
  if (!status().connected) return "No sound. JACK is not connected.";
  if (!port_problem_.empty()) return port_problem_;
  // A rig with more speakers than the sound card has outputs may well be patched by hand.
  for (const int output : unpatched_) {
    const std::string target = repatcher_.target(output);
    if (target == "auto" || target.empty()) continue;
    return fmt::format("Speaker {} cannot be connected to {}.", output, quote(target));
  }
  for (const int input : unfed_) {
    const std::string& feed = show_["input"][std::to_string(input)]["connect"].text();
    if (!feed.empty()) return fmt::format("Input {} cannot be fed from {}.", input, quote(feed));
  }
  return {};
}

Value Playback::ports() const {
  const JackPorts found = started_ ? jack_->other_ports() : JackPorts();
  const auto listed = [](const std::vector<std::string>& names) {
    Value list = Value::list();
    for (const std::string& name : names) list.edit_items().emplace_back(name);
    return list;
  };
  return Value::object({{"sources", listed(found.sources)}, {"sinks", listed(found.sinks)}});
}

}  // namespace rotunda
