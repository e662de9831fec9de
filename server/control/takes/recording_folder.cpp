#include "control/takes/recording_folder.h"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/atomic_file.h"
#include "formats/take_folder.h"

namespace rotunda {
namespace {

// Audio leaves this much of the disk, so that scores, the show and its state can still be saved.
constexpr std::uintmax_t disk_reserve_bytes = std::uintmax_t{64} << 20;

std::filesystem::path make_new_folder(const std::filesystem::path& parent,
                                      const std::string& name) {
  if (::mkdir(parent.c_str(), 0777) != 0 && errno != EEXIST)
    throw file_failure(parent, "cannot be created");
  for (int number = 1;; ++number) {
    std::filesystem::path path = parent / (number == 1 ? name : fmt::format("{}-{}", name, number));
    if (::mkdir(path.c_str(), 0777) == 0) return path;
    if (errno != EEXIST) throw file_failure(path, "cannot be created");
  }
}

bool is_nearly_full(const std::filesystem::path& folder) {
  std::error_code unknown;
  const std::filesystem::space_info space = std::filesystem::space(folder, unknown);
  return !unknown && space.capacity > 0 && space.available < disk_reserve_bytes;
}

}  // namespace

std::uintmax_t room_for_recordings(std::filesystem::path folder) {
  std::error_code unknown;
  if (!std::filesystem::exists(folder, unknown)) folder = folder.parent_path();
  const std::uintmax_t available = std::filesystem::space(folder, unknown).available;
  return unknown ? 0 : available - std::min(available, disk_reserve_bytes);
}

RecordingFolder::RecordingFolder(const std::filesystem::path& parent, const std::string& name,
                                 int rate)
    : path_(make_new_folder(parent, name)), rate_(rate) {}

void RecordingFolder::carry_out(DiskOrders orders) {
  for (auto& track : orders.tracks) waiting_tracks_.push_back(std::move(track));
  for (auto& [file, text] : orders.documents) documents_[file] = std::move(text);
  if (orders.score) {
    if (!unwritten_score_) unwritten_score_.emplace();
    *unwritten_score_ += *orders.score;
  }
  if (!orders.start) {
    if (orders.end) ::rmdir(path_.c_str());  // stopped before it had begun, so it is empty
    return;
  }
  for (auto& [file, tap] : std::exchange(waiting_tracks_, {}))
    tracks_.emplace_back(std::move(tap), path_ / file, rate_, *orders.start);

  const auto now = std::chrono::steady_clock::now();
  const bool refreshing = now >= next_refresh_;
  if (refreshing) room_ = !is_nearly_full(path_);
  for (Track& track : tracks_) track.copy(orders.end.value_or(INT64_MAX), room_);
  for (Track& track : tracks_) {
    if (orders.end) {
      track.finish(*orders.end);
    } else if (refreshing) {
      track.refresh();
    }
  }
  if (text_problem_.empty() || refreshing || orders.end) write_texts(refreshing || orders.end);
  if (refreshing) next_refresh_ = now + std::chrono::seconds(1);
}

// The score first, and documents by name: so take.json, which makes it a take, comes last.
void RecordingFolder::write_texts(bool syncing) {
  std::string file = take_score_file;
  try {
    if (unwritten_score_) {
      if (!score_) score_ = create_new_file(path_ / file);
      write_bytes_at(score_, score_bytes_, std::as_bytes(std::span(*unwritten_score_)),
                     path_ / file);
      score_bytes_ += std::ssize(*unwritten_score_);
      unwritten_score_.reset();
    }
    if (score_ && syncing && ::fdatasync(score_.number()) != 0)
      throw file_failure(path_ / file, "cannot be written");
    for (; !documents_.empty(); documents_.erase(documents_.begin())) {
      file = documents_.begin()->first;
      write_file_atomically(path_ / file, documents_.begin()->second());
    }
    text_problem_.clear();
  } catch (const Refusal& refusal) {
    text_problem_ = file + " " + refusal.cause();
  }
}

std::int64_t RecordingFolder::lost() const {
  std::int64_t most = 0;
  for (const Track& track : tracks_) most = std::max(most, track.lost());
  return most;
}

std::string RecordingFolder::problem() const {
  for (const Track& track : tracks_) {
    if (text_problem_.empty() && !track.problem().empty()) return track.problem();
  }
  return text_problem_;
}

}  // namespace rotunda
