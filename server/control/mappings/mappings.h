#pragma once

#include "control/log.h"
#include "control/mappings/learning.h"
#include "control/mappings/mapping_table.h"
#include "control/mappings/midi_decoder.h"
#include "control/osc_dialect.h"

namespace rotunda {

// Turns mapped OSC and MIDI into edits, made with the sender's rights. Control thread.
class Mappings : public OscDialect, public EditWatcher {
 public:
  using Clock = std::function<ControlTime()>;

  // It watches the editor from now on.
  explicit Mappings(Editor& editor, Clock clock = std::chrono::steady_clock::now);

  bool translate(const Change& message, const Value& show, const Actor& sender,
                 OscTranslation& translation) override;
  // MIDI is plugged into the box, so it is the engineer's.
  void receive_midi(std::array<std::uint8_t, 3> message);
  // Call it some ten times a second.
  void tend() { learning_.tend(clock_()); }

  void follow(const DraftedEdit& edit) override;
  void report(Value& readings) const override;

 private:
  Editor& editor_;
  Clock clock_;
  MappingTable table_;
  MappingLearning learning_;
  MidiDecoder decoder_;
  Actor midi_ = Role::engineer;
  std::optional<ControlEvent> last_midi_;
  ThrottledLog midi_log_;
};

}  // namespace rotunda
