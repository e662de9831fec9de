#include "space/ambisonic_decoder.h"

namespace rotunda {

AmbisonicDecoder::AmbisonicDecoder(std::span<const Speaker> speakers, const PointPanner& panner)
    : stride_((static_cast<int>(speakers.size()) + run_length - 1) / run_length * run_length) {
  const Allrad design = design_allrad(speakers, panner);
  order_ = design.order;
  for (int order = 0; order <= order_; ++order) {
    for (int degree = -order; degree <= order; ++degree) {
      if (design.flat && std::abs(degree) != order) continue;
      terms_.push_back({harmonic_index(order, degree), order});
      for (const Harmonics& row : design.rows) columns_.push_back(row[terms_.back().harmonic]);
      columns_.resize(terms_.size() * stride_);
    }
  }
  for (int order = 1; order <= order_; ++order) {
    for (const bool basic_weights : {false, true})
      tune(speakers, design.flat, order, basic_weights);
  }
}

void AmbisonicDecoder::tune(std::span<const Speaker> speakers, bool flat, int order,
                            bool basic_weights) {
  Setting& tuned = settings_[order - 1][basic_weights ? 1 : 0];
  tuned.term_count = flat ? 2 * order + 1 : harmonic_count(order);
  tuned.weights = max_re_weights(order, flat);
  if (basic_weights) tuned.weights.fill(1);

  // Plain AllRAD is quiet where speakers crowd, as each gets a small part of the amplitude. These
  // trims share out power instead, among speakers that cover less than the main lobe does.
  float sharpness = 0;  // 1 over the lobe's part of all directions
  for (const Term& term : std::span(terms_).first(tuned.term_count)) {
    sharpness += tuned.weights[term.order] * tuned.weights[term.order];
  }
  tuned.trims.resize(stride_);
  for (std::size_t speaker = 0; speaker < speakers.size(); ++speaker) {
    tuned.trims[speaker] = std::sqrt(std::max(sharpness, 1 / (columns_[speaker] + 1e-9F)));
  }

  // Measures the power towards the speakers: on a large rig, an odd stride of them.
  double power = 0;
  int count = 0;
  for (std::size_t toward = 0; toward < speakers.size(); toward += (speakers.size() / 32) | 1) {
    Harmonics harmonics;
    Levels levels;
    encode_source(direction_of(speakers[toward]), 0, order, harmonics);
    decode(harmonics, order, basic_weights, levels);
    for (const float level : std::span(levels).first(speakers.size())) power += level * level;
    ++count;
  }
  for (float& trim : tuned.trims) trim *= static_cast<float>(std::sqrt(count / power));
}

void AmbisonicDecoder::decode(const Harmonics& harmonics, int order, bool basic_weights,
                              Levels& levels) const {
  const Setting& used = setting(order, basic_weights);
  // Many harmonics are zero, for a level source or for one channel of a recording.
  Harmonics weighed;
  std::array<const float*, harmonic_count(highest_order)> columns;
  int count = 0;
  for (std::ptrdiff_t term = 0; term < used.term_count; ++term) {
    if (harmonics[terms_[term].harmonic] == 0) continue;
    weighed[count] = harmonics[terms_[term].harmonic] * used.weights[terms_[term].order];
    columns[count++] = columns_.data() + term * stride_;
  }
  for (int first = 0; first < stride_; first += run_length) {
    std::array<float, run_length> sums = {};
    for (int term = 0; term < count; ++term) {
      const float* column = columns[term] + first;
#pragma GCC unroll 16
      for (int lane = 0; lane < run_length; ++lane) {
        sums[lane] += weighed[term] * column[lane];
      }
    }
    const float* __restrict trims = &used.trims[first];
    float* __restrict out = &levels[first];
#pragma omp simd
    for (int lane = 0; lane < run_length; ++lane) out[lane] = sums[lane] * trims[lane];
  }
}

void AmbisonicDecoder::even_out(int order, bool basic_weights, float share, float even,
                                Levels& levels) const {
  const float* first_column = columns_.data();
  const float* trims = setting(order, basic_weights).trims.data();
  const int count = stride_;
#pragma omp simd
  for (int speaker = 0; speaker < count; ++speaker) {
    levels[speaker] += share * (even - first_column[speaker] * trims[speaker]);
  }
}

}  // namespace rotunda
