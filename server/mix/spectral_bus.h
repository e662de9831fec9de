#pragma once

#include <memory>
#include <span>

#include "dsp/stft.h"
#include "protocol/limits.h"

namespace rotunda {

// A node's share of the work on each frame, cut into jobs that each cost about one FFT.
class FrameWorker {
 public:
  virtual ~FrameWorker() = default;
  // A frame has ended: returns how many jobs it makes. They come in order, within the next hop.
  virtual int begin_frame() = 0;
  virtual void work(int job) = 0;

 private:
  friend class SpectralBus;
  int jobs_ = 0;
  int done_ = 0;
};

// What all nodes of one framing share: the transform, the timetable that spreads their jobs evenly
// over a hop, and a spectrum for each speaker, so that N sources on M speakers cost N + M FFTs.
class SpectralBus {
 public:
  explicit SpectralBus(Framing framing) : framing_(framing), stft_(framing) {}

  const Framing& framing() const { return framing_; }

  // Control thread, before any rig with this many channels is played.
  void reserve(int channels) { reserve(field_, channels); }
  void reserve_points(int channels) { reserve(points_, channels); }

  // ---- Audio thread.

  // Does this step's share of the jobs.
  void step(std::int64_t step, std::span<FrameWorker* const> workers);
  // Adds what the speakers' spectra have become to the time bus.
  void run(Signal* speakers, Slice slice) { run(field_, speakers, slice); }
  // The same for what listeners hear directly, and so must not hear from the speakers too.
  void run_points(Signal* speakers, Slice slice) { run(points_, speakers, slice); }

  // For workers: when their inlets and outlets run, and in their jobs.
  void remember(FrameRing& past, const Signal& in, Slice slice) const {
    past.write(in, step_, slice);
  }
  // The slice as it was one latency ago.
  void recall(FrameRing& past, Signal& out, Slice slice) const {
    const float* samples = past.at(step_ * step_frames - framing_.latency());
    std::copy_n(samples + slice.begin, slice.size(), out.data() + slice.begin);
  }
  void drain(FrameRing& future, Signal& sum, Slice slice) const { future.drain(sum, step_, slice); }
  void analyse(FrameRing& past, Spectrum& out) { stft_.analyse(past, frame_end_, out); }
  void synthesise(const Spectrum& in, FrameRing& future) {
    stft_.synthesise(in, frame_end_, future);
  }
  // To add to: for `run`, and for `run_points`.
  Spectrum& speaker(int channel) { return touch(field_, channel); }
  Spectrum& point_speaker(int channel) { return touch(points_, channel); }
  std::int64_t frame_end() const { return frame_end_; }
  float power_scale() const { return stft_.power_scale(); }

 private:
  struct Channel {
    explicit Channel(Framing framing) : sum(framing.bins()), future(framing) {}

    Spectrum sum;
    FrameRing future;
    bool touched = false;           // in this frame
    std::int64_t sounds_until = 0;  // frame
  };

  struct Layer {
    int count = 0;  // up to the highest channel ever touched
    std::array<std::unique_ptr<Channel>, most_speakers> channels;
  };

  void reserve(Layer& layer, int channels);
  Spectrum& touch(Layer& layer, int channel);
  void finish(Layer& layer, int& budget);
  void run(Layer& layer, Signal* speakers, Slice slice);

  Framing framing_;
  Stft stft_;
  std::int64_t step_ = 0;
  std::int64_t frame_end_ = 0;
  int touched_ = 0;   // channels that wait for their inverse FFT
  int expected_ = 0;  // how many there were in the last frame
  int synthesised_ = 0;
  Layer field_;
  Layer points_;
};

}  // namespace rotunda
