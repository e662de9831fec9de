#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/limits.h"

namespace rotunda {

struct OscFrame {
  std::string packet = {};
  std::string fault = {};  // why there is no packet
};

// Cuts one TCP stream into OSC packets, and frames the replies in the same way.
//
// The first byte settles the framing for good. A packet starts with / or #, SLIP's END is 0xC0, and
// a length within the limit starts with 0, so they cannot be confused. Anything else is not OSC.
// That keeps out a web page, which can make a browser send an HTTP request with a packet inside.
class OscStream {
 public:
  explicit OscStream(std::size_t most_packet_bytes = most_message_bytes)
      : most_bytes_(most_packet_bytes) {}

  // The frames that these bytes complete. How the stream is cut into calls makes no difference.
  std::vector<OscFrame> read(std::string_view bytes);
  // After a fault that leaves no way to find the next packet. Nothing more is read.
  bool broken() const { return framing_ == Framing::broken; }

  // Empty if the stream is not OSC, or has not begun.
  std::string frame(std::string_view packet) const;

 private:
  enum class Framing { unknown, single_end, double_end, length_prefix, broken };

  void read_slip(char byte, std::vector<OscFrame>& frames);
  void read_prefixed(char byte, std::vector<OscFrame>& frames);
  void give_up(std::string cause, std::vector<OscFrame>& frames);

  std::size_t most_bytes_;
  Framing framing_ = Framing::unknown;
  Framing reply_framing_ = Framing::unknown;
  OscFrame current_;
  bool escaped_ = false;
  int length_bytes_read_ = 0;
  std::size_t length_ = 0;
};

}  // namespace rotunda
