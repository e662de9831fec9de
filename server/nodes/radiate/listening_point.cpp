#include "nodes/radiate/listening_point.h"

#include <utility>

namespace rotunda {

ListeningPoint::ListeningPoint(Framing framing, double rate)
    : bin_hertz_(rate / framing.size),
      response_(framing.bins()),
      ones_(framing.bins(), 1),
      gains_(framing.bins()),
      heard_(framing.bins()),
      future_(framing) {}

bool ListeningPoint::begin_frame(const Seat& seat, bool changed) {
  stale_ = std::exchange(seat_, seat) != seat || changed || stale_;
  return seat.taken || gains_.sounding();
}

void ListeningPoint::aim(const Radiator& radiator, const float* correction) {
  gains_.aim(seat_.taken && (radiator.weight > 0 || seat_.solo));
  if (!seat_.taken) return;
  directivity_sweep(radiator, seat_.position, bin_hertz_, response_);
  double scale = radiator.weight;
  if (radiator.normalise) {
    for (float& response : response_) response = std::min(1.0F, response * *correction++);
  } else if (radiator.kind == DirectivityKind::line) {
    // The listener takes off the loss from the line's middle, which is not that of the whole line.
    Radiator middle = radiator;
    middle.elements = 1;
    scale *= distance_gain(radiator, seat_.position) / distance_gain(middle, seat_.position);
  }
  const auto direct = static_cast<float>(scale);
  const auto panned = static_cast<float>(seat_.solo ? 1 - radiator.weight : 0);
  for (float& response : response_) response = response * direct + panned;
}

void ListeningPoint::work(const Radiator& radiator, const float* correction, const Spectrum& sound,
                          float keep, SpectralBus& bus) {
  if (std::exchange(stale_, false)) aim(radiator, correction);
  gains_.glide(response_.data(), ones_.data(), keep);
  if (!gains_.sounding()) return;
  heard_.clear();
  gains_.add(sound, heard_);
  bus.synthesise(heard_, future_);
}

void ListeningPoint::run(const SpectralBus& bus, Slice slice) {
  signal_ = {};
  bus.drain(future_, signal_, slice);
}

}  // namespace rotunda
