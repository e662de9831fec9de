#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "dsp/grid.h"
#include "protocol/band_dots.h"
#include "protocol/settings.h"

namespace rotunda {

class Buses;
class DiskThread;
class Resources;
struct Feed;
class FrameWorker;
class Node;
class SpectralBus;
class StateList;
struct Scene;
struct Send;

// What a node is built from, on the control thread.
struct NodeSetup {
  const Value& values;  // its checked object in the show
  double rate;
  int source_number;                    // tells sources apart, so that no two play the same noise
  const std::filesystem::path& folder;  // the show's, for files
  Buses& buses;
  Resources& resources;
  DiskThread* disk;                // null when not live: files are then read as they are needed
  const Node* replaced = nullptr;  // the input that this one takes over from, which still plays
  bool as_live = false;            // with no `disk`, it is still to sound as it would with one
};

// What a source's values and the rig call for, beyond what a node is built with.
struct Demands {
  int channels = 0;
  bool doppler = false;
  bool delays = false;  // for each speaker
};

// Returned by `step` when only a new value or a move needs to wake the node.
inline constexpr int until_woken = 1 << 30;

// A whole `step`, for a node that only has Smoothers and the like to move on.
template <typename... Ramps>
int advance_all(Ramps&... ramps) {
  (ramps.advance(), ...);
  return (ramps.settled() && ...) ? until_woken : 1;
}

// One box in a source's graph. A constructor may allocate and may throw a Refusal, whose place is
// the key at fault. The engine fades a node's wires in and out, so it need not fade itself.
class Node {
 public:
  virtual ~Node() = default;

  // ---- Audio thread, in this order within a step.

  // Takes new values, and eases to them over `steps`; that is 0 on the first call. `settings`
  // stays valid until the next call.
  virtual void configure(const Settings& settings, int steps) = 0;
  // A parameter whose flow is `action` was set.
  virtual void act(std::size_t /*slot*/, double /*value*/) {}
  // Its wires will have faded out in `steps`. An emitter must be silent `tail` later.
  virtual void leave(int /*steps*/) {}
  // Moves ramps on by one step, and returns how many steps may pass before the next call. It may
  // come sooner, and always follows `configure` and `act`.
  virtual int step(const Scene& /*scene*/) { return until_woken; }
  // Fills `slice` of each outlet from the inlets. Only called when `processes` is set.
  virtual void run(Slice /*slice*/) {}
  // For a take, between steps and after `configure`: saves or loads what would not die away by
  // itself, such as a phase. Only called when `state_numbers` is set.
  virtual void keep_state(StateList& /*state*/) {}

  // ---- Control thread, while the node plays: read only atomics and constants.

  // Makes what it will need, before the audio thread is asked for it. Never takes anything away.
  virtual void prepare(const Demands& /*demands*/) {}
  // A spectral emitter's bands; none for other nodes.
  virtual BandDots dots() const { return {}; }
  // Adds the values of the node's readings to an object.
  virtual void report(Value& /*readings*/) const {}

  std::vector<const Signal*> inlets;   // kept by the engine; never null
  std::vector<const Signal*> outlets;  // set by the constructor, for good
  std::vector<const Send*> sends;      // likewise: what an emitter hands to the time bus
  Feed* feed = nullptr;                // likewise: what it tells the room and the listeners
  std::vector<int> ports;              // the JACK inputs that it reads, from 0
  int direct_channel = -1;             // the output that it feeds by number, if any
  bool processes = true;               // `step` may change it
  bool remembers = true;  // false if it has no state that a sudden start would leave a click in
  int tail = 0;           // frames for which an emitter sounds on after its inlets fall silent
  int state_numbers = 0;  // the most that `keep_state` saves; set by the constructor
  std::int64_t playhead = -1;  // a file input's: frames into its list, at the end of this step
  // For a node that works on spectra: whose timetable its frames are on.
  std::shared_ptr<SpectralBus> spectral_bus;
  FrameWorker* frame_worker = nullptr;
};

}  // namespace rotunda
