#include "control/mappings/midi_decoder.h"

#include <utility>

namespace rotunda {
namespace {

ControlEvent midi_event(ControlType type, int channel, int number, Value::Items arguments) {
  return {{.type = type, .channel = channel, .number = number}, std::move(arguments)};
}

}  // namespace

std::vector<ControlEvent> MidiDecoder::decode(std::array<std::uint8_t, 3> message) {
  const auto [status, first, second] = message;
  if (first > 127 || second > 127) return {};
  const int channel = status % 16 + 1;
  switch (status / 16) {
    case 0x8:
      return {midi_event(ControlType::note, channel, first, {0})};
    case 0x9:
      return {midi_event(ControlType::note, channel, first, {second})};
    case 0xB:
      return decode_controller(channel, first, second);
    case 0xC:
      return {midi_event(ControlType::program, channel, first, {})};
    case 0xE:
      return {midi_event(ControlType::bend, channel, 0, {second * 128 + first})};
    default:
      return {};
  }
}

std::vector<ControlEvent> MidiDecoder::decode_controller(int channel, int number, int value) {
  Channel& known = channels_[channel - 1];
  const int previous = std::exchange(known.last_controller, number);
  std::vector<ControlEvent> events;
  if (number < 2 * fine_controllers) {
    const int pair = number % fine_controllers;
    const bool high = number == pair;
    if (high) known.high_bits[pair] = value;
    if (!high && previous == pair) known.paired[pair] = true;
    if (known.paired[pair]) {
      const int joined = known.high_bits[pair] * 128 + (high ? 0 : value);
      events.push_back(midi_event(ControlType::fine_controller, channel, pair, {joined}));
    }
  }
  events.push_back(midi_event(ControlType::controller, channel, number, {value}));
  return events;
}

}  // namespace rotunda
