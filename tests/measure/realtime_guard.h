#pragma once

namespace rotunda {

// Counts what this thread does, while one lives, that an audio thread must not: allocating,
// freeing and locking, in any library.
class RealtimeGuard {
 public:
  RealtimeGuard();
  ~RealtimeGuard();
  RealtimeGuard(const RealtimeGuard&) = delete;
  RealtimeGuard& operator=(const RealtimeGuard&) = delete;

  int offences() const;
};

}  // namespace rotunda
