#include "control/takes/recorder.h"

#include <numeric>

namespace rotunda {
namespace {

// For this long the disk may stand still, and nothing is lost.
constexpr int recording_ring_seconds = 6;

int ports_in_use(TapBus bus, const Engine& engine, const Value& show) {
  if (bus == TapBus::headphones) return 2;
  if (bus == TapBus::outputs) return std::max(engine.output_count(), 1);
  int count = std::max(engine.input_count(), 1);
  for (const auto& input : show["input"].members()) count = std::max(count, std::stoi(input.first));
  return count;
}

}  // namespace

Recorder::Recorder(Engine& engine, int rate, const Value& show, const RecordingRequest& request)
    : engine_(engine), rate_(rate) {
  const std::filesystem::path parent = request.show_folder / request.kind;
  // The disk thread settles the name, and any name is as deep.
  PathMove move(request.show_folder, parent / ".new");
  for (const TapBus bus : request.buses) ports_tapped_[bus] = 0;
  disk_ = std::make_unique<RecordingThread>(parent, request.name, rate);
  tap_new_ports(show);
  if (request.is_take) take_.emplace(engine, rate, show, std::move(move), *disk_);
}

Recorder::~Recorder() { stop(); }

// A file cannot gain channels, so ports that join later get a file of their own.
void Recorder::tap_new_ports(const Value& show) {
  const std::size_t old_count = taps_.size();
  for (auto& [bus, tapped] : ports_tapped_) {
    std::vector<int> ports(std::max(ports_in_use(bus, engine_, show) - tapped, 0));
    if (ports.empty()) continue;
    std::iota(ports.begin(), ports.end(), tapped);
    taps_.push_back(std::make_shared<AudioTap>(bus, ports, recording_ring_seconds * rate_));
    const DiskOrders::NewTrack track{track_file_name(tap_bus_names[static_cast<int>(bus)], tapped),
                                     taps_.back()};
    disk_->order([&track](DiskOrders& orders) { orders.tracks.push_back(track); });
    tapped = ports.back() + 1;
  }
  if (taps_.size() > old_count) engine_.add_taps(std::span(taps_).subspan(old_count));
}

void Recorder::follow(const Value& show, std::span<const Change> actions) {
  if (take_) take_->note(show, actions);
  tap_new_ports(show);
}

void Recorder::tend() {
  if (take_) take_->tend();
  if (start_) return;
  if (take_) {
    start_ = take_->start();
  } else if (taps_.front()->first() >= 0) {
    start_ = taps_.front()->first();
  }
  if (start_) disk_->order([this](DiskOrders& orders) { orders.start = start_; });
}

void Recorder::stop() {
  if (end_) return;
  const std::int64_t now = engine_.frames();
  try {
    tend();
  } catch (const Refusal&) {  // NOLINT(bugprone-empty-catch): it is ending anyway
  }
  end_ = std::max(now, start_.value_or(0));
  if (take_) take_->finish(*end_);
  engine_.remove_taps(taps_);
  disk_->order([this](DiskOrders& orders) { orders.end = end_; });
}

double Recorder::seconds() const {
  if (!start_) return 0;
  const std::int64_t now = end_ ? *end_ : engine_.frames();
  return static_cast<double>(std::max<std::int64_t>(now - *start_, 0)) / rate_;
}

double Recorder::bytes_a_second() const {
  double channels = 0;
  for (const auto& [bus, count] : ports_tapped_) channels += count;
  return channels * rate_ * sizeof(float);
}

}  // namespace rotunda
