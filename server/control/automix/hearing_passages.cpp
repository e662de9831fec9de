// From the taps to the passages that are kept.

#include <algorithm>

#include "control/automix/hearing.h"
#include "control/log.h"

namespace rotunda {

void MixHearing::tend() {
  if (!listening()) return;
  if (sound_.rate() != rate_) {
    // It is a new engine, and the old passages' bins are other frequencies.
    const Value show = Value::object({{"source", sources_}});
    stop();
    start(show);
  }
  if (lacks_its_inputs()) next_frame_ = sides_->end();
  analyse_next();
}

// The silence of a JACK server that has gone must not push out what was played.
bool MixHearing::lacks_its_inputs() {
  const bool connected = sound_.connected();
  had_jack_ = had_jack_ || connected;
  return had_jack_ && !connected && std::ranges::any_of(taps_, [this](const auto& entry) {
           return sources_[std::to_string(entry.first)]["input"]["type"].text() == "jack";
         });
}

void MixHearing::analyse_next() {
  if (analysing_ || !listening() || sides_->first() < 0) return;
  const std::int64_t length = std::int64_t{passage_hops(rate_)} * analysis_hop;
  // The engine's clock moves once every tap has been written.
  const std::int64_t newest = sound_.engine().frames() - length - analysis_hop;
  next_frame_ = std::max(next_frame_, sides_->first());
  if (next_frame_ < sides_->oldest()) next_frame_ = newest;
  if (next_frame_ > newest) return;

  std::vector<SourceTap> sources;
  sources.reserve(taps_.size());
  for (const auto& entry : taps_) sources.push_back(entry.second);
  const auto heard = std::make_shared<std::shared_ptr<const Passage>>();
  analysing_ = true;
  worker_.run([heard, sources, sides = sides_, frame = next_frame_,
               rate = rate_] { *heard = hear_passage(sources, *sides, frame, rate); },
              [this, heard, sides = sides_](const auto& failure) {
                analysing_ = false;
                if (failure) log_warning("Automix could not analyse the sound: " + *failure);
                if (*heard && sides == sides_) passages_.push_back(*heard);
                if (std::ssize(passages_) > most_heard_seconds) passages_.erase(passages_.begin());
                analyse_next();
              });
  next_frame_ += length;
}

double MixHearing::seconds() const {
  if (passages_.empty()) return 0;
  return std::min<double>(most_heard_seconds,
                          static_cast<double>(passages_.size()) * passage_seconds(rate_));
}

double MixHearing::seconds_of(int source) const {
  const auto holds = [id = id_of(source)](const auto& each) { return each->row_of(id) >= 0; };
  return static_cast<double>(std::ranges::count_if(passages_, holds)) * passage_seconds(rate_);
}

std::vector<float> MixHearing::latest_sides(int frames) const {
  std::vector<float> samples(2 * static_cast<std::size_t>(frames));
  if (listening()) sides_->read(sides_->end() - frames, samples);
  return samples;
}

}  // namespace rotunda
