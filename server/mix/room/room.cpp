#include <fmt/core.h>

#include "dsp/meter.h"
#include "formats/resources.h"
#include "mix/room/mixer.h"
#include "mix/room/parameters.h"

namespace rotunda {
namespace {

// The room's control thread: it keeps a parcel up to date, and hands copies to the mixer.
class Room final : public Section {
 public:
  explicit Room(const SectionSetup& setup)
      : rate_(setup.rate),
        folder_(setup.folder),
        buses_(setup.buses),
        resources_(setup.resources),
        mixer_(setup.rate) {}

  void load(const Value& show) override {
    const Value& values = show["room"];
    const std::string& name = values["response"].text();
    const std::string& format = values["response_format"].text();
    // One that is playing stays, whatever has become of its file.
    loaded_ = chosen_;
    if (name == chosen_.name && format == chosen_.format) return;
    loaded_ = {name, format, nullptr};
    if (name.empty()) return;
    const std::filesystem::path file = folder_ / name;
    loaded_.response = resources_.get<RoomResponse>(
        file, fmt::format("room {} {}", format, rate_), "/room/response",
        [file, fuma = format == "fuma", rate = rate_] {
          return std::make_shared<const RoomResponse>(file, fuma, rate);
        });
  }

  std::unique_ptr<Parcel> tune(const SectionContext& context) override {
    const Value& values = context.show["room"];
    if (!values.shares(values_)) {
      values_ = values;
      decay_.set(decay_times_of(make_settings(room_parameters, values)).middle);
    }
    // A load may have been for an edit that was then refused.
    if (loaded_.name == values["response"].text() &&
        loaded_.format == values["response_format"].text()) {
      chosen_ = loaded_;
    }

    bool changed = drop_leftovers();
    if (context.feeds_changed) changed = gather_members(context.feeds) || changed;
    if (parcel_.members.empty() && parcel_.tails.empty()) return nullptr;
    const double radius = context.show["rig"]["radius"].number();
    changed = follow_rig_and_response(context.rig) || radius != parcel_.radius || changed;
    parcel_.radius = radius;
    return changed ? std::make_unique<RoomParcel>(parcel_) : nullptr;
  }

  void report(Value& readings) const override {
    const double seconds = chosen_.response ? chosen_.response->decay : decay_.get();
    readings.edit("t60") = std::round(seconds * 1000) / 1000;
  }

  void adopt(Parcel& parcel, int steps) override {
    mixer_.adopt(static_cast<RoomParcel&>(parcel), steps);
  }
  void configure(const Settings& settings, int steps) override {
    mixer_.configure(settings, steps);
    decay_.set(decay_times_of(settings).middle);
  }
  void step(std::int64_t step) override { mixer_.step(step); }
  void add_field(Slice slice) override { mixer_.add_to(buses_.speakers.data(), slice); }

 private:
  struct NamedResponse {
    std::string name;
    std::string format;
    std::shared_ptr<const RoomResponse> response;
  };

  bool drop_leftovers() {
    const auto voices = std::erase_if(
        parcel_.members, [](const RoomParcel::Member& each) { return each.voice->gone.load(); });
    const auto tails =
        std::erase_if(parcel_.tails, [](const auto& tail) { return tail->gone.load(); });
    return voices + tails > 0;
  }

  bool gather_members(std::span<Feed* const> feeds) {
    auto& members = parcel_.members;
    for (RoomParcel::Member& member : members) member.feed = nullptr;
    for (Feed* feed : feeds) {
      if (!feed->wants_room && !feed->room_voice) continue;
      const auto known = std::ranges::find_if(members, [feed](const RoomParcel::Member& member) {
        return member.voice == feed->room_voice;
      });
      if (known != members.end()) {
        known->feed = feed;
        continue;
      }
      members.push_back({std::make_shared<RoomVoice>(rate_, feed->turn), feed});
      feed->room_voice = members.back().voice;
    }
    return !members.empty();
  }

  bool follow_rig_and_response(const std::shared_ptr<const Rig>& rig) {
    const bool new_rig = !parcel_.zones || parcel_.zones->rig != rig;
    const bool new_tail = parcel_.tails.empty() || tail_response_ != chosen_.response;
    if (!new_rig && !new_tail) return false;
    if (new_rig) parcel_.zones = std::make_shared<RoomZones>(rig);
    tail_response_ = chosen_.response;
    if (new_tail) parcel_.tails.push_back(std::make_shared<RoomTail>(tail_response_, rate_));
    parcel_.taps = std::make_shared<SpeakerTaps>(
        lay_speaker_taps(*parcel_.zones, tail_response_ != nullptr, rate_));
    return true;
  }

  double rate_;
  std::filesystem::path folder_;
  Buses& buses_;
  Resources& resources_;
  Value values_;
  NamedResponse loaded_;
  NamedResponse chosen_;
  std::shared_ptr<const RoomResponse> tail_response_;
  RoomParcel parcel_;  // holds nothing until a source first sends
  Shown decay_;
  RoomMixer mixer_;
};

}  // namespace

extern const SectionType room_section{
    .key = "room",
    .help = "Reflections and reverberation, for every source whose `reverb` is raised.",
    .parameters = room_parameters,
    .make = [](const SectionSetup& setup) -> std::unique_ptr<Section> {
      return std::make_unique<Room>(setup);
    },
    .expand = room_preset,
};

}  // namespace rotunda
