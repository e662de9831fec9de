#include "control/osc/tcp_route.h"

#include "control/osc_route.h"
#include "protocol/osc_stream.h"

namespace rotunda {
namespace {

class OscTcpListener final : public TcpListener {
 public:
  OscTcpListener(Services& services, const std::weak_ptr<TcpChannel>& channel, const Peer& peer)
      : services_(services), channel_(channel), link_{peer, OscVia::tcp, {}} {
    // A scheduled bundle keeps these, but must not keep a closed connection's buffer.
    link_.reply = [channel, stream = std::weak_ptr(stream_)](std::string_view packet) {
      const auto open = channel.lock();
      const auto framing = stream.lock();
      if (open && framing) open->send(framing->frame(packet));
    };
    link_.is_closed = [stream = std::weak_ptr(stream_)] { return stream.expired(); };
    link_.is_behind = [channel] {
      const auto open = channel.lock();
      return !open || open->backlog() > 0;
    };
  }
  OscTcpListener(const OscTcpListener&) = delete;
  ~OscTcpListener() override { end_osc_connection(services_, link_.peer, OscVia::tcp); }

  void receive(std::string_view bytes) override {
    for (const OscFrame& frame : stream_->read(bytes)) {
      frame.fault.empty() ? receive_osc(services_, frame.packet, link_)
                          : receive_osc_fault(services_, frame.fault, link_);
    }
    if (const auto open = channel_.lock(); open && stream_->broken()) open->finish();
  }

 private:
  Services& services_;
  std::weak_ptr<TcpChannel> channel_;
  std::shared_ptr<OscStream> stream_ = std::make_shared<OscStream>();
  OscLink link_;
};

}  // namespace

TcpHandlers osc_tcp_handlers(Services& services) {
  return {
      .is_admitted =
          [&services](const Peer& peer) { return osc_actor(services.access, peer).has_value(); },
      .open =
          [&services](const std::weak_ptr<TcpChannel>& channel, const Peer& peer) {
            return std::make_unique<OscTcpListener>(services, channel, peer);
          }};
}

}  // namespace rotunda
