#pragma once

#include <sys/socket.h>

#include <array>
#include <boost/asio/ip/udp.hpp>

#include "net/binding.h"
#include "net/packet_queue.h"

// For this folder only.

namespace rotunda {

// Reads packets in batches, with the kernel's time stamps. Asio has neither.
class UdpReader {
 public:
  // Asks for the stamps, and for as large a buffer as the kernel's limits allow.
  static void prepare(boost::asio::ip::udp::socket& socket);

  // Never waits. True if it stopped at `most_packets`, and there may be more.
  bool read(boost::asio::ip::udp::socket& socket, int most_packets, PacketQueue& queue);

 private:
  static constexpr int batch_size = 32;

  struct Slot {
    std::array<char, 65536> bytes;
    iovec span;
    boost::asio::ip::udp::endpoint sender;
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(timespec))> stamp;
  };

  bool read_batch(int descriptor, PacketQueue& queue);

  PeerFinder peers_;
  std::array<Slot, batch_size> slots_;  // not cleared, so only the pages that are used take memory
};

}  // namespace rotunda
