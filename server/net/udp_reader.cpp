#include "net/udp_reader.h"

#include <cstring>

namespace rotunda {
namespace {

std::chrono::system_clock::time_point time_of_arrival(const msghdr& header) {
  const cmsghdr* stamp = CMSG_FIRSTHDR(&header);
  if (!stamp || stamp->cmsg_type != SCM_TIMESTAMPNS) return std::chrono::system_clock::now();
  timespec time{};
  std::memcpy(&time, CMSG_DATA(stamp), sizeof time);
  return std::chrono::system_clock::time_point(std::chrono::seconds(time.tv_sec) +
                                               std::chrono::nanoseconds(time.tv_nsec));
}

}  // namespace

void UdpReader::prepare(boost::asio::ip::udp::socket& socket) {
  const int bytes = 4 << 20;
  const int on = 1;
  setsockopt(socket.native_handle(), SOL_SOCKET, SO_RCVBUF, &bytes, sizeof bytes);
  setsockopt(socket.native_handle(), SOL_SOCKET, SO_TIMESTAMPNS, &on, sizeof on);
}

bool UdpReader::read(boost::asio::ip::udp::socket& socket, int most_packets, PacketQueue& queue) {
  for (int packets = 0; packets < most_packets; packets += batch_size) {
    if (!read_batch(socket.native_handle(), queue)) return false;
  }
  return true;
}

bool UdpReader::read_batch(int descriptor, PacketQueue& queue) {
  std::array<mmsghdr, batch_size> headers{};
  for (int index = 0; index < batch_size; ++index) {
    Slot& slot = slots_[index];
    slot.span = {slot.bytes.data(), slot.bytes.size()};
    msghdr& header = headers[index].msg_hdr;
    header.msg_name = slot.sender.data();
    header.msg_namelen = slot.sender.capacity();
    header.msg_iov = &slot.span;
    header.msg_iovlen = 1;
    header.msg_control = slot.stamp.data();
    header.msg_controllen = slot.stamp.size();
  }
  const int count = recvmmsg(descriptor, headers.data(), batch_size, MSG_DONTWAIT, nullptr);
  const PacketQueue::Clock::time_point now = PacketQueue::Clock::now();
  Peer peer;
  for (int index = 0; index < count; ++index) {
    const Slot& slot = slots_[index];
    if (index == 0 || slot.sender != slots_[index - 1].sender) {
      peer = peers_.find(slot.sender.address(), slot.sender.port());
    }
    queue.add({std::string(slot.bytes.data(), headers[index].msg_len), peer,
               time_of_arrival(headers[index].msg_hdr)},
              now);
  }
  return count == batch_size;
}

}  // namespace rotunda
