#include "space/wave_field.h"

#include "space/wavefronts.h"
#include "space/widening.h"

namespace rotunda {
namespace {

// A wavefront with less power than this comes from the side of the array, or from a gap in it.
constexpr float weakest_wavefront = 0.1F;

// Metres either side of the array over which a source hands over, if its speakers are closer.
constexpr double narrowest_crossing = 0.5;

float ease_to_one(double part) {
  part = std::min(part, 1.0);
  return static_cast<float>(part * part * (3 - 2 * part));
}

// Cuts the horizon into sectors of roughly equal width, with no trigonometry.
constexpr int sector_count = 128;
int sector_of(Vector point) {
  const double across = point.x / (std::abs(point.x) + std::abs(point.y));
  return static_cast<int>((point.y > 0 ? 1 + across : 3 - across) * sector_count / 4);
}

// Where the array cannot make a source's wavefront (on the array itself, or where it has no
// speakers) the source is panned instead, with every speaker in time at the origin.
class ArrayField final : public WaveField {
 public:
  explicit ArrayField(std::span<const Speaker> speakers)
      : speakers_(speakers.begin(), speakers.end()),
        array_(find_wave_array(speakers)),
        point_panner_(array_.speakers),
        widener_(array_.speakers) {
    if (point_panner_.empty()) return;
    PanHint hint = 0;
    for (int step = 0; step < 4 * sector_count; ++step) {
      const Vector direction = to_vector({step * 90.0 / sector_count, 0, 1});
      hints_[sector_of(direction)] = point_panner_.find(direction, hint).triangle;
    }
  }

  void drive(const Placement& placement, Gains& gains, Delays& delays) const override {
    if (point_panner_.empty()) {
      share_without_array(gains, delays);
      return;
    }
    // Beyond a kilometre the wavefront is flat, and floats would lose the delays.
    Vector source{placement.position.x, placement.position.y, 0};
    double distance = length(source);
    if (distance > 1000) source = source * (1000 / distance);
    if (distance < 1e-9 || !std::isfinite(distance)) source = {0, 1e-9, 0};
    distance = length(source);
    PanHint hint = hints_[sector_of(source)];
    const PointPanner::Bearing bearing = point_panner_.find(source, hint);

    Wavefront wave;
    float share = 1;  // the wavefront's, against panning's
    if (placement.plane_wave) {
      write_plane_wave(array_, source, bearing.edge, wave);
    } else {
      const double crossing =
          std::min(std::max(array_.spacing, narrowest_crossing), bearing.edge / 2);
      share = ease_to_one(std::abs(distance - bearing.edge) / crossing);
      if (distance > bearing.edge) {
        write_point_wave(array_, source, wave);
      } else {
        write_focused_wave(array_, source, bearing.edge, wave);
      }
    }
    share *= ease_to_one(std::sqrt(wave.power / weakest_wavefront));
    if (share < 1) blend_with_panning(source, bearing, share, wave);
    write_speakers(wave, share, placement.spread, gains, delays);
  }

  double pre_delay() const override { return longest_wave_lead * array_.reach / speed_of_sound; }
  double aliasing_frequency() const override { return speed_of_sound / (2 * array_.spacing); }

 private:
  int count() const { return static_cast<int>(array_.speakers.size()); }

  void share_without_array(Gains& gains, Delays& delays) const {
    gains.count = 0;
    for (const Speaker& speaker : speakers_) {
      delays[gains.count] = 0;
      gains.add(speaker.channel, 1 / std::sqrt(static_cast<float>(speakers_.size())));
    }
  }

  // Adds `weight` times VBAP's gains.
  void add_vbap(Vector source, const PointPanner::Bearing& bearing, float weight,
                Wavefront& patch) const {
    const Vector place = source * (1 / bearing.edge);
    const bool inside = dot(place, place) < 1;
    const float lobe = inside ? Widener::share(place) : 0;
    Powers powers;
    std::fill_n(powers.begin(), point_panner_.power_count(), 0.0F);
    point_panner_.add_powers(bearing, 1 - lobe, powers);
    if (bearing.in_hole) point_panner_.drain_holes(powers);
    Gains panned;
    widener_.write_gains(inside ? place : Vector{}, lobe, powers, panned);
    patch.power = 0;
    for (int speaker = 0; speaker < panned.count; ++speaker) {
      patch.amplitudes[speaker] += weight * panned.entries[speaker].gain;
      patch.power += patch.amplitudes[speaker] * patch.amplitudes[speaker];
    }
  }

  void blend_with_panning(Vector source, const PointPanner::Bearing& bearing, float share,
                          Wavefront& wave) const {
    Wavefront patch;
    write_patch(array_, source, patch);
    if (const float lack = 1 - patch.power; lack > 0) add_vbap(source, bearing, lack * lack, patch);
    const float rest = (1 - share) / std::sqrt(patch.power);
    // On the array, rounding must not wake the other speakers.
    const float scale = share > 1e-3F ? (share - 1e-3F) / (0.999F * std::sqrt(wave.power)) : 0;
    const int speakers = count();
    float power = 0;
#pragma omp simd reduction(+ : power)
    for (int speaker = 0; speaker < speakers; ++speaker) {
      const float amplitude = scale * wave.amplitudes[speaker] + rest * patch.amplitudes[speaker];
      wave.amplitudes[speaker] = amplitude;
      power += amplitude * amplitude;
    }
    wave.power = power;
  }

  // Gives the amplitudes unit power at the origin, of which spread hands its square to all alike.
  void write_speakers(Wavefront& wave, float share, double spread, Gains& gains,
                      Delays& delays) const {
    const int speakers = count();
    const auto scale = static_cast<float>((1 - spread * spread) / wave.power);
    const auto even = static_cast<float>(spread * spread / speakers);
    const auto late = static_cast<float>(pre_delay());
    constexpr auto per_metre = static_cast<float>(1 / speed_of_sound);
#pragma omp simd
    for (int speaker = 0; speaker < speakers; ++speaker) {
      const float amplitude = wave.amplitudes[speaker];
      wave.amplitudes[speaker] =
          array_.trim[speaker] * std::sqrt(scale * amplitude * amplitude + even);
      const float delay = late + per_metre * (array_.lead[speaker] + share * wave.lags[speaker]);
      wave.lags[speaker] = delay > 0 ? delay : 0;
    }
    int sounding = 0;
    for (int speaker = 0; speaker < speakers; ++speaker) {
      if (wave.amplitudes[speaker] == 0) continue;
      gains.entries[sounding] = {array_.speakers[speaker].channel, wave.amplitudes[speaker]};
      delays[sounding++] = wave.lags[speaker];
    }
    gains.count = sounding;
  }

  std::vector<Speaker> speakers_;
  WaveArray array_;
  PointPanner point_panner_;
  Widener widener_;
  std::array<PanHint, sector_count + 1> hints_ = {};  // where to start a search in each sector
};

}  // namespace

std::unique_ptr<WaveField> make_wave_field(std::span<const Speaker> speakers) {
  return std::make_unique<ArrayField>(speakers);
}

float prefilter_floor(const Gains& gains) {
  float sum = 0;
  float power = 0;
#pragma omp simd reduction(+ : sum, power)
  for (int index = 0; index < gains.count; ++index) {
    const float gain = gains.entries[index].gain;
    sum += gain;
    power += gain * gain;
  }
  // Leaves the bass that a pair would give.
  return sum > 0 ? std::min(1.0F, std::sqrt(2 * power) / sum) : 1;
}

}  // namespace rotunda
