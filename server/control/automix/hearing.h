#pragma once

#include <map>

#include "control/automix/passage.h"
#include "control/takes/take_sound.h"
#include "control/worker.h"

namespace rotunda {

inline constexpr int most_heard_sources = 64;
inline constexpr int most_heard_seconds = 30;

// Keeps the last passages of the show. While it is off, it holds nothing and costs the audio thread
// nothing. Control thread.
class MixHearing {
 public:
  MixHearing(EventLoop& loop, TakeSound sound);

  bool listening() const { return sides_ != nullptr; }
  void start(const Value& show);
  void stop();  // and forgets
  // With more sources than it can hear, these come first, and then the lowest numbers.
  void prefer(std::vector<int> sources, const Value& show);
  // After each edit: taps new sources, and forgets those that have gone or have another input.
  void follow(const Value& show);
  // Has each passage analysed once it is played. Call it some ten times a second.
  void tend();

  const Passages& passages() const { return passages_; }
  double rate() const { return rate_; }
  double seconds() const;
  double seconds_of(int source) const;
  std::uint64_t id_of(int source) const;  // 0 if it is not listened to
  // The output's latest frames, left and right by turns.
  std::vector<float> latest_sides(int frames) const;

 private:
  std::shared_ptr<AudioTap> make_tap(TapBus bus, std::vector<int> ports) const;
  void retap();
  bool lacks_its_inputs();
  void analyse_next();

  TakeSound sound_;
  double rate_ = 0;
  Value sources_;  // the show's, as they were last followed
  std::vector<int> preferred_;
  std::map<int, SourceTap> taps_;  // by source
  std::shared_ptr<AudioTap> sides_;
  std::uint64_t last_id_ = 0;
  std::int64_t next_frame_ = 0;  // on the engine's clock
  Passages passages_;
  bool had_jack_ = false;
  bool analysing_ = false;
  Worker worker_;
};

}  // namespace rotunda
