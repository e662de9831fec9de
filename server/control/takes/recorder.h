#pragma once

#include "control/takes/take_writer.h"

namespace rotunda {

inline constexpr std::array<std::string_view, 3> tap_bus_names{"inputs", "outputs", "headphones"};

struct RecordingRequest {
  std::filesystem::path show_folder;
  std::string kind;  // the folder under that: "takes" or "recordings"
  std::string name;
  std::vector<TapBus> buses;
  bool is_take = false;
};

// One recording or take, from its start until its files are closed. Control thread.
class Recorder {
 public:
  // The engine must last until `stop`.
  Recorder(Engine& engine, int rate, const Value& show, const RecordingRequest& request);
  Recorder(const Recorder&) = delete;
  // Stops it, and waits for the disk.
  ~Recorder();

  // Straight after the engine was given this show.
  void follow(const Value& show, std::span<const Change> actions);
  // Call it often. Throws a Refusal when it cannot go on, and should be stopped.
  void tend();
  void stop();

  bool begun() const { return start_.has_value(); }
  double seconds() const;
  double bytes_a_second() const;
  int rate() const { return rate_; }
  DiskReport report() const { return disk_->report(); }

 private:
  void tap_new_ports(const Value& show);

  Engine& engine_;
  int rate_;
  std::map<TapBus, int> ports_tapped_;
  std::vector<std::shared_ptr<AudioTap>> taps_;
  std::optional<std::int64_t> start_;  // frames of the engine
  std::optional<std::int64_t> end_;
  std::unique_ptr<RecordingThread> disk_;
  std::optional<TakeWriter> take_;
};

}  // namespace rotunda
