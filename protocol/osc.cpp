#include "protocol/osc.h"

#include <fmt/core.h>
#include <lo/lo.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <memory>

#include "protocol/json.h"
#include "protocol/limits.h"
#include "protocol/refusal.h"
#include "protocol/text.h"

namespace rotunda {
namespace {

using LibloMessage = std::unique_ptr<void, decltype(&lo_message_free)>;

// liblo aligns arguments to four bytes only.
template <typename Number>
Number read_unaligned(const void* bytes) {
  Number number{};
  std::memcpy(&number, bytes, sizeof number);
  return number;
}

double shortest_decimal(float number) {
  std::array<char, 32> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  double decimal = number;
  std::from_chars(digits.data(), end, decimal);
  return decimal;
}

Value read_osc_argument(char type, const void* bytes) {
  switch (type) {
    case LO_INT32:
      return read_unaligned<std::int32_t>(bytes);
    case LO_INT64:
      return read_unaligned<std::int64_t>(bytes);
    case LO_FLOAT:
      return shortest_decimal(read_unaligned<float>(bytes));
    case LO_DOUBLE:
      return read_unaligned<double>(bytes);
    case LO_TRUE:
      return 1;  // a number serves as a boolean too, and not the other way round
    case LO_FALSE:
      return 0;
    case LO_STRING:
    case LO_SYMBOL:
      return valid_utf8(static_cast<const char*>(bytes));
    case 'r':
      return fmt::format("#{:08x}", read_unaligned<std::uint32_t>(bytes));
    case LO_MIDI: {
      const auto midi = read_unaligned<std::array<std::uint8_t, 4>>(bytes);
      return Value::list({midi[0], midi[1], midi[2], midi[3]});
    }
    default:
      return {};  // nil and impulse
  }
}

Change decode_osc_message(std::string_view bytes) {
  const std::size_t address_length = bytes.find('\0');
  if (!bytes.starts_with('/') || address_length == std::string_view::npos) {
    throw Refusal("", "not OSC: a message starts with an address, and that with a slash");
  }
  Change message{valid_utf8(bytes.substr(0, address_length)), {}};
  const std::string place = printable(message.address);
  const std::string_view rest = bytes.substr(address_length / 4 * 4 + 4);
  if (rest.empty()) return message;  // some programs leave out an empty list of types
  if (!rest.starts_with(',')) throw Refusal(place, "the OSC message has no type tags");

  // Checked here because liblo reads past the end of a message whose blob is cut short.
  const std::string_view types = rest.substr(1, rest.find('\0') - 1);
  if (const std::size_t at = types.find_first_not_of("ihfdsSTFNIrm");
      at != std::string_view::npos) {
    throw Refusal(place, "OSC type " + quote(types.substr(at, 1)) +
                             " is not taken; send numbers, booleans or strings");
  }

  // liblo has no colours, but one is laid out as an integer is.
  std::string copy(bytes);
  const auto tags = copy.begin() + (types.data() - bytes.data());
  std::replace(tags, tags + std::ssize(types), 'r', 'i');
  const LibloMessage decoded(lo_message_deserialise(copy.data(), copy.size(), nullptr),
                             lo_message_free);
  if (!decoded) throw Refusal(place, "the OSC arguments do not match their type tags");
  lo_arg** arguments = lo_message_get_argv(decoded.get());
  Value::Items items;
  for (std::size_t index = 0; index < types.size(); ++index) {
    items.push_back(read_osc_argument(types[index], arguments[index]));
  }
  if (!items.empty()) message.value = items.size() == 1 ? items[0] : Value::list(std::move(items));
  return message;
}

void decode_osc_element(std::string_view bytes, int depth, OscTimeTag time,
                        std::vector<TimedOscMessage>& messages) {
  if (bytes.empty() || bytes.size() % 4 != 0) {
    throw Refusal("", "not OSC: its length must be a multiple of four bytes");
  }
  if (!bytes.starts_with(osc_bundle_mark)) {
    messages.push_back({decode_osc_message(bytes), time});
    return;
  }
  if (depth == most_nesting) {
    throw Refusal("", "OSC bundles are nested more than " + std::to_string(most_nesting) + " deep");
  }
  if (bytes.size() < osc_bundle_header_bytes) throw Refusal("", "the OSC bundle has no time tag");
  const OscTimeTag own = read_big_endian(bytes.substr(osc_bundle_mark.size(), sizeof own));
  if (!is_immediate(own) && (is_immediate(time) || seconds_ahead(own, time) > 0)) time = own;
  for (bytes.remove_prefix(osc_bundle_header_bytes); !bytes.empty();) {
    const std::size_t length = read_big_endian(bytes.substr(0, 4));
    bytes.remove_prefix(4);
    if (length > bytes.size()) throw Refusal("", "the OSC bundle is cut short");
    decode_osc_element(bytes.substr(0, length), depth + 1, time, messages);
    bytes.remove_prefix(length);
  }
}

void add_osc_arguments(lo_message message, const Value& value, OscNumbers numbers) {
  if (value.is_list()) {
    for (const Value& item : value.items()) add_osc_arguments(message, item, numbers);
  } else if (value.is_text()) {
    lo_message_add_string(message, value.text().c_str());
  } else if (value.is_object()) {
    lo_message_add_string(message, to_json(value).c_str());
  } else if (value.is_number() && numbers == OscNumbers::floats) {
    lo_message_add_float(message, static_cast<float>(value.number()));
  } else if (!value.is_null()) {
    lo_message_add_int32(message, value.integer());
  }
}

}  // namespace

std::uint64_t read_big_endian(std::string_view bytes) {
  std::uint64_t number = 0;
  for (const unsigned char byte : bytes) number = number << 8 | byte;
  return number;
}

std::vector<TimedOscMessage> decode_timed_osc(std::string_view packet) {
  std::vector<TimedOscMessage> messages;
  decode_osc_element(packet, 0, 1, messages);
  return messages;
}

std::vector<Change> decode_osc(std::string_view packet) {
  std::vector<Change> messages;
  for (TimedOscMessage& timed : decode_timed_osc(packet)) {
    messages.push_back(std::move(timed.message));
  }
  return messages;
}

std::string encode_osc(const Change& message, OscNumbers numbers) {
  const LibloMessage encoded(lo_message_new(), lo_message_free);
  add_osc_arguments(encoded.get(), message.value, numbers);
  std::string bytes(lo_message_length(encoded.get(), message.address.c_str()), '\0');
  lo_message_serialise(encoded.get(), message.address.c_str(), bytes.data(), nullptr);
  return bytes;
}

}  // namespace rotunda
