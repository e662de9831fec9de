#pragma once

#include <filesystem>
#include <span>

#include "mix/buses.h"
#include "mix/feed.h"

namespace rotunda {

class Resources;

// The show as a section is to play it.
struct SectionContext {
  const Value& show;
  std::shared_ptr<const Rig> rig;
  // Every emitter, those fading out too. One stays valid until a later parcel without it is
  // adopted.
  std::span<Feed* const> feeds;
  bool feeds_changed;  // the list, or what any of them wants
};

// A part of the mix that all sources share, such as the room or the headphones. One object has both
// threads' halves, which meet only in parcels, settings and atomics.
class Section {
 public:
  // Everything that the control thread has made for the audio thread. A newer parcel replaces one
  // that is still waiting, so each must be complete; share what is large.
  struct Parcel {
    virtual ~Parcel() = default;
  };

  virtual ~Section() = default;

  // ---- Control thread.

  // Gets the files that `show` needs, without changing anything. May throw a Refusal or NotLoaded.
  virtual void load(const Value& /*show*/) {}
  // Follows every edit and every tidying, so it must be quick to return null for no change. It
  // comes after a `load` of the same show, and must not throw.
  virtual std::unique_ptr<Parcel> tune(const SectionContext& context) = 0;
  // Adds the values of its readings to an object.
  virtual void report(Value& /*readings*/) const {}

  // ---- Audio thread, in this order. `steps` is how long a change should take: 0 before any sound.

  // Swaps the parcel's contents for what they replace, which then goes back to be freed.
  virtual void adopt(Parcel& parcel, int steps) = 0;
  // Its own table's values, which stay valid until the next call. A modulator makes many calls.
  virtual void configure(const Settings& /*settings*/, int /*steps*/) {}
  virtual void step(std::int64_t step) = 0;

  // Adds to the speakers' bus, which by now has all but the points.
  virtual void add_field(Slice /*slice*/) {}
  // The same bus, when every section has added to it.
  virtual void hear_field(Slice /*slice*/) {}
  // The speakers' bus with the points too, and the unaligned bus, before the output stage.
  virtual void hear_all(Slice /*slice*/) {}
};

struct SectionSetup {
  double rate;
  const std::filesystem::path& folder;  // the show's
  Buses& buses;
  Resources& resources;
};

struct SectionType {
  std::string_view key;  // its object in the show; empty if it has none
  std::string_view help = {};
  Parameters parameters = {};
  std::unique_ptr<Section> (*make)(const SectionSetup& setup);
  // The values that setting a shorthand parameter stands for.
  Value (*expand)(std::string_view key, std::string_view choice) = nullptr;
};

std::span<const SectionType* const> section_types();

}  // namespace rotunda
