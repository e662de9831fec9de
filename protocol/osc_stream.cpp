#include "protocol/osc_stream.h"

#include <fmt/core.h>

#include <utility>

namespace rotunda {
namespace {

// RFC 1055.
constexpr char slip_end = '\xC0';
constexpr char slip_escape = '\xDB';
constexpr char slip_escaped_end = '\xDC';
constexpr char slip_escaped_escape = '\xDD';

bool starts_osc_packet(char byte) { return byte == '/' || byte == '#'; }

}  // namespace

std::vector<OscFrame> OscStream::read(std::string_view bytes) {
  std::vector<OscFrame> frames;
  for (const char byte : bytes) {
    if (framing_ == Framing::unknown) {
      if (byte == slip_end) framing_ = Framing::double_end;
      if (starts_osc_packet(byte)) framing_ = Framing::single_end;
      if (byte == '\0') framing_ = Framing::length_prefix;
      reply_framing_ = framing_;
    }
    if (framing_ == Framing::unknown) {
      give_up("not OSC: over TCP, a packet is framed by SLIP or by its length", frames);
    }
    if (broken()) break;
    framing_ == Framing::length_prefix ? read_prefixed(byte, frames) : read_slip(byte, frames);
  }
  return frames;
}

// A bad frame is passed over up to the next END, where the stream is in step again.
void OscStream::read_slip(char byte, std::vector<OscFrame>& frames) {
  const bool escaped = std::exchange(escaped_, byte == slip_escape);
  if (current_.fault.empty() && escaped && byte != slip_escaped_end &&
      byte != slip_escaped_escape) {
    current_ = {.fault = "the SLIP frame has an escape byte that escapes nothing"};
  }
  if (byte == slip_end) {
    if (current_.packet.empty() && current_.fault.empty()) return;
    return frames.push_back(std::exchange(current_, {}));
  }
  if (escaped_ || !current_.fault.empty()) return;
  if (current_.packet.size() == most_bytes_) {
    current_ = {.fault = fmt::format("an OSC packet may have {} bytes", most_bytes_)};
  } else if (escaped) {
    current_.packet += byte == slip_escaped_end ? slip_end : slip_escape;
  } else {
    current_.packet += byte;
  }
}

void OscStream::read_prefixed(char byte, std::vector<OscFrame>& frames) {
  if (length_bytes_read_ < 4) {
    length_ = length_ << 8 | static_cast<unsigned char>(byte);
    if (++length_bytes_read_ < 4) return;
    if (length_ > most_bytes_ || length_ % 4 != 0) {
      return give_up(fmt::format("an OSC packet's length is a multiple of 4 up to {}, not {}",
                                 most_bytes_, length_),
                     frames);
    }
  } else if (current_.packet.empty() && !starts_osc_packet(byte)) {
    return give_up("not OSC: a packet starts with / or #bundle", frames);
  } else {
    current_.packet += byte;
  }
  if (current_.packet.size() < length_) return;
  if (length_ > 0) frames.push_back(std::exchange(current_, {}));
  length_ = 0;
  length_bytes_read_ = 0;
}

void OscStream::give_up(std::string cause, std::vector<OscFrame>& frames) {
  framing_ = Framing::broken;
  frames.push_back({.fault = std::move(cause)});
}

std::string OscStream::frame(std::string_view packet) const {
  std::string framed;
  if (reply_framing_ == Framing::unknown) return framed;
  if (reply_framing_ == Framing::length_prefix) {
    for (const int shift : {24, 16, 8, 0}) framed += static_cast<char>(packet.size() >> shift);
    return framed.append(packet);
  }
  if (reply_framing_ == Framing::double_end) framed += slip_end;
  for (const char byte : packet) {
    if (byte == slip_end || byte == slip_escape) {
      framed += {slip_escape, byte == slip_end ? slip_escaped_end : slip_escaped_escape};
    } else {
      framed += byte;
    }
  }
  return framed + slip_end;
}

}  // namespace rotunda
