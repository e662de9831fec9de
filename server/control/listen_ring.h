#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

namespace rotunda {

// Carries the headphone mix from the audio thread to the control thread, with no lock.
class ListenRing {
 public:
  static constexpr std::uint32_t capacity = 1U << 16U;  // frames

  // Audio thread. What does not fit is lost, and shows as a gap in the frames' positions.
  void write(const float* left, const float* right, int frames) noexcept;

  // Control thread. Empties the ring into one binary frame, or gives "" if it held nothing.
  std::string take_frame(int rate);
  void discard();

 private:
  std::vector<float> samples_ = std::vector<float>(std::size_t{2} * capacity);
  std::atomic<std::uint32_t> written_ = 0;  // these counts of frames wrap
  std::atomic<std::uint32_t> taken_ = 0;
  std::atomic<std::uint32_t> lost_ = 0;
  std::uint32_t lost_before_taken_ = 0;  // control thread
};

}  // namespace rotunda
