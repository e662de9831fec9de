#include "control/rpc_sessions.h"

#include <algorithm>
#include <map>

#include "control/reading.h"
#include "protocol/meter_frame.h"

namespace rotunda {
namespace {

// The focus source's dots go in every frame. The others take turns, to keep the stream thin.
std::vector<BandDots> dots_for_frame(const std::vector<BandDots>& all, int focus_source,
                                     std::size_t frame_number) {
  constexpr std::size_t dots_in_a_frame = 256;
  std::size_t dots = 0;
  for (const BandDots& picture : all) dots += picture.dots.size();
  const std::size_t turns = 1 + dots / (dots_in_a_frame + 1);
  std::vector<BandDots> chosen;
  for (const BandDots& picture : all) {
    if (frame_number++ % turns == 0 || picture.source == focus_source) chosen.push_back(picture);
  }
  return chosen;
}

MeterFrame to_meter_frame(const Meters& meters, int focus_source, std::size_t frame_number) {
  MeterFrame frame{.focus = focus_source,
                   .focus_gains = meters.focus_gains,
                   .bands = dots_for_frame(meters.bands, focus_source, frame_number)};
  for (const auto& [number, now, level] : meters.sources) {
    frame.sources.push_back({number, level, now.x, now.y, now.z});
  }
  for (const auto& [level, limiter_gain] : meters.outputs) {
    frame.outputs.push_back({level, limiter_gain});
  }
  return frame;
}

}  // namespace

std::shared_ptr<WebSocketListener> RpcSessions::open(WebSocket& socket, const Peer& peer) {
  auto session = std::make_shared<RpcSession>(services_, socket, peer);
  sessions_.push_back(session);
  return session;
}

void RpcSessions::send_edits_and_meters() {
  ++frame_number_;
  std::map<int, std::string> frames;
  const auto frame_for = [&](int focus) -> const std::string& {
    std::string& frame = frames[focus];
    if (frame.empty())
      frame = encode_meter_frame(to_meter_frame(services_.meters(focus), focus, frame_number_));
    return frame;
  };
  for (const auto& session : live_sessions()) {
    session->send_edits();
    session->send_meters(frame_for);
  }
}

void RpcSessions::send_measurements() {
  const Readings readings = measure_once(services_.readings);
  for (const auto& session : live_sessions()) {
    session->send_measurements(readings);
    session->close_if_unknown(std::chrono::steady_clock::now());
  }
}

bool RpcSessions::has_listener() {
  return std::ranges::any_of(live_sessions(), &RpcSession::listens);
}

void RpcSessions::send_audio(std::string_view frame) {
  if (frame.empty()) return;
  for (const auto& session : live_sessions()) session->send_audio(frame);
}

std::vector<std::shared_ptr<RpcSession>> RpcSessions::live_sessions() {
  std::erase_if(sessions_, [](const auto& session) { return session.expired(); });
  return {sessions_.begin(), sessions_.end()};
}

}  // namespace rotunda
