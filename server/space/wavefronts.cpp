#include "space/wavefronts.h"

#include <algorithm>

namespace rotunda {
namespace {

constexpr float least_squared_range = 1e-6F;  // keeps a source on a speaker finite

// The prefilter is 1 at the aliasing frequency, where the root of (wave number / 2 pi) is this.
float wave_scale(const WaveArray& array) {
  return static_cast<float>(std::sqrt(0.5 / array.spacing));
}

// In cubic metres. Added to a range's cube, it keeps a speaker that a source brushes past from
// taking all of its sound for an instant.
float soft_core(const WaveArray& array) {
  const auto radius = static_cast<float>(std::min(array.spacing, 1.0) / 2);
  return radius * radius * radius;
}

// Where a source is from the origin. Near the centre the vector shrinks, and `even` rises to 1.
struct WaveHeading {
  WaveHeading(Vector source, double edge) {
    const Vector heading = source * (1 / std::max(length(source), wave_centre * edge));
    const double depth = 1 - dot(heading, heading);
    x = static_cast<float>(heading.x);
    y = static_cast<float>(heading.y);
    even = static_cast<float>(depth * depth);
  }

  float x, y, even;
};

}  // namespace

void write_point_wave(const WaveArray& array, Vector source, Wavefront& wave) {
  const auto x = static_cast<float>(source.x);
  const auto y = static_cast<float>(source.y);
  const auto distance = static_cast<float>(length(source));
  const float scale = wave_scale(array) * distance;
  const float core = soft_core(array);
  const int count = static_cast<int>(array.speakers.size());
  float power = 0;
#pragma omp simd reduction(+ : power)
  for (int speaker = 0; speaker < count; ++speaker) {
    const float across = array.x[speaker] - x;
    const float along = array.y[speaker] - y;
    const float squared_range = across * across + along * along + least_squared_range;
    const float range = std::sqrt(squared_range);
    const float radius = array.radius[speaker];
    // Only speakers that the wave passes on its way into the room play.
    const float depth = across * array.inward_x[speaker] + along * array.inward_y[speaker];
    const float amplitude = scale * array.width[speaker] * (depth > 0 ? depth : 0) /
                            std::sqrt((squared_range * range + core) * radius * (range + radius));
    wave.amplitudes[speaker] = amplitude;
    wave.lags[speaker] = range + radius - distance;
    power += amplitude * amplitude;
  }
  wave.power = power;
}

void write_focused_wave(const WaveArray& array, Vector source, double edge, Wavefront& wave) {
  const auto x = static_cast<float>(source.x);
  const auto y = static_cast<float>(source.y);
  const auto distance = static_cast<float>(length(source));
  const WaveHeading heading(source, edge);
  const float scale = wave_scale(array);
  const float core = soft_core(array);
  const int count = static_cast<int>(array.speakers.size());
  float power = 0;
#pragma omp simd reduction(+ : power)
  for (int speaker = 0; speaker < count; ++speaker) {
    const float across = x - array.x[speaker];
    const float along = y - array.y[speaker];
    const float range = std::sqrt(across * across + along * along + least_squared_range);
    // Speakers behind the focus, as the listener sees it, play; the last 30 degrees fade.
    float behind = -2 * (across * heading.x + along * heading.y) / range;
    behind = behind > 0 ? behind : 0;
    behind = behind < 1 ? behind : 1;
    const float window = heading.even + (1 - heading.even) * behind * behind * (3 - 2 * behind);
    const float depth = across * array.inward_x[speaker] + along * array.inward_y[speaker];
    const float amplitude = scale * array.width[speaker] * window * (depth > 0 ? depth : 0) /
                            std::sqrt(range * range * range + core);
    wave.amplitudes[speaker] = amplitude;
    wave.lags[speaker] = array.radius[speaker] - distance - range;
    power += amplitude * amplitude;
  }
  wave.power = power;
}

void write_plane_wave(const WaveArray& array, Vector source, double edge, Wavefront& wave) {
  const WaveHeading heading(source, edge);
  const float scale = wave_scale(array);
  const int count = static_cast<int>(array.speakers.size());
  float power = 0;
#pragma omp simd reduction(+ : power)
  for (int speaker = 0; speaker < count; ++speaker) {
    const float facing = -heading.x * array.inward_x[speaker] - heading.y * array.inward_y[speaker];
    const float window = heading.even + (facing > 0 ? facing : 0);
    const float radius = array.radius[speaker];
    const float amplitude = scale * array.width[speaker] * window / std::sqrt(radius);
    wave.amplitudes[speaker] = amplitude;
    wave.lags[speaker] =
        (1 - heading.even) * (radius - heading.x * array.x[speaker] - heading.y * array.y[speaker]);
    power += amplitude * amplitude;
  }
  wave.power = power;
}

void write_patch(const WaveArray& array, Vector source, Wavefront& wave) {
  const auto x = static_cast<float>(source.x);
  const auto y = static_cast<float>(source.y);
  const double radius = std::max(2 * array.spacing, array.reach / 5);
  const auto per_area = static_cast<float>(1 / (radius * radius));
  const float top = array.spacing < array.reach / 6 ? 1 : 0;
  const int count = static_cast<int>(array.speakers.size());
  float power = 0;
#pragma omp simd reduction(+ : power)
  for (int speaker = 0; speaker < count; ++speaker) {
    const float across = array.x[speaker] - x;
    const float along = array.y[speaker] - y;
    const float height = top - per_area * (across * across + along * along);
    const float amplitude = height > 0 ? height * height : 0;
    wave.amplitudes[speaker] = amplitude;
    power += amplitude * amplitude;
  }
  wave.power = power;
}

}  // namespace rotunda
