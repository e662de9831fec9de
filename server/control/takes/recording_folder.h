#pragma once

#include <chrono>
#include <functional>
#include <map>

#include "control/takes/track.h"

namespace rotunda {

// What the control thread has asked to be written since the disk thread last looked.
struct DiskOrders {
  struct NewTrack {
    std::string file;
    std::shared_ptr<const AudioTap> tap;
  };
  // The text is made on the disk thread, so the function must hold no Value.
  using Documents = std::map<std::string, std::function<std::string()>>;

  std::vector<NewTrack> tracks = {};
  Documents documents = {};                // by file; each is written whole
  std::optional<std::string> score = {};   // to add to the score's file
  std::optional<std::int64_t> start = {};  // frames of the engine
  std::optional<std::int64_t> end = {};
};

// The files of one recording or take. What a failure keeps from the disk is tried again. Disk
// thread.
class RecordingFolder {
 public:
  // Makes a new folder under `parent`, adding a number to a name that is taken. Throws a Refusal.
  RecordingFolder(const std::filesystem::path& parent, const std::string& name, int rate);

  // Once the orders hold an end, it is finished.
  void carry_out(DiskOrders orders);

  std::string name() const { return path_.filename().string(); }
  std::int64_t lost() const;  // frames, of the track that has lost the most
  std::string problem() const;

 private:
  void write_texts(bool syncing);

  std::filesystem::path path_;
  int rate_;
  std::vector<DiskOrders::NewTrack> waiting_tracks_;  // for the start
  std::vector<Track> tracks_;
  DiskOrders::Documents documents_;
  std::optional<std::string> unwritten_score_;
  Descriptor score_;
  std::int64_t score_bytes_ = 0;
  std::string text_problem_;
  std::chrono::steady_clock::time_point next_refresh_;
  bool room_ = true;
};

// Bytes that recordings may still take, at a folder or where it would be made; 0 if unknown.
std::uintmax_t room_for_recordings(std::filesystem::path folder);

}  // namespace rotunda
