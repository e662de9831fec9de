// Filters with a signal in each lane. filter_kernels.cpp includes this once for each instruction
// set. They work in doubles, which keep a narrow band at 20 Hz exact and quiet at any rate.

HWY_BEFORE_NAMESPACE();
namespace rotunda::HWY_NAMESPACE {
namespace {

namespace simd = hwy::HWY_NAMESPACE;

using Doubles = simd::CappedTag<double, 8>;
using Wide = simd::Vec<Doubles>;
constexpr Doubles doubles;
constexpr std::size_t job_lanes = simd::MaxLanes(doubles);

struct alignas(64) Row : std::array<double, job_lanes> {};
using Rows = std::array<Row, step_frames>;

HWY_INLINE Wide load(const Row& row) { return simd::Load(doubles, row.data()); }
HWY_INLINE void store(Wide value, Row& row) { simd::Store(value, doubles, row.data()); }

// The stage at one depth of each lane's job.
struct StageLanes {
  std::array<Row, 5> starts;  // the tuning, the damping, and the three parts of the mix
  std::array<Row, 5> slopes;
  std::array<Row, 2> states;
};

template <bool moving>
HWY_INLINE void run_stage(StageLanes& stage, Rows& rows, Slice slice) {
  const Wide one = simd::Set(doubles, 1);
  Wide first = load(stage.states[0]);
  Wide second = load(stage.states[1]);
  Wide values[5] = {one, one, one, one, one};  // std::array drops a vector's attributes
  Wide scale = one;
  for (int frame = slice.begin; frame < slice.end; ++frame) {
    if (moving || frame == slice.begin) {
      const Wide time = simd::Set(doubles, frame);
#pragma GCC unroll 5
      for (int index = 0; index < 5; ++index)
        values[index] = simd::MulAdd(load(stage.slopes[index]), time, load(stage.starts[index]));
      scale = one / simd::MulAdd(values[0], values[0] + values[1], one);
    }
    const Wide input = load(rows[frame]);
    const Wide band = scale * simd::MulAdd(values[0], input - second, first);
    const Wide low = simd::MulAdd(values[0], band, second);
    first = simd::MulSub(one + one, band, first);
    second = simd::MulSub(one + one, low, second);
    store(simd::MulAdd(values[4], low, simd::MulAdd(values[3], band, values[2] * input)),
          rows[frame]);
  }
  store(first, stage.states[0]);
  store(second, stage.states[1]);
}

// A lane with no stage at this depth passes its signal on as it is.
HWY_INLINE void run_depth(std::span<const FilterJob> jobs, std::size_t depth, Rows& rows,
                          Slice slice) {
  static constexpr FilterStage wire;
  const auto stage_of = [&](std::size_t lane) -> const FilterStage& {
    return lane < jobs.size() && depth < jobs[lane].stages.size() ? jobs[lane].stages[depth] : wire;
  };
  StageLanes lanes;
  bool moving = false;
  for (std::size_t lane = 0; lane < job_lanes; ++lane) {
    const FilterStage& stage = stage_of(lane);
    const std::array ramps{stage.tuning, stage.damping, stage.mix[0], stage.mix[1], stage.mix[2]};
    for (std::size_t index = 0; index < ramps.size(); ++index) {
      lanes.starts[index][lane] = ramps[index].start;
      lanes.slopes[index][lane] = ramps[index].slope;
      moving = moving || ramps[index].slope != 0;
    }
    for (const int state : {0, 1})
      lanes.states[state][lane] = stage.states ? (*stage.states)[state] : 0;
  }
  if (moving) {
    run_stage<true>(lanes, rows, slice);
  } else {
    run_stage<false>(lanes, rows, slice);
  }
  for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
    if (auto* states = stage_of(lane).states)
      *states = {lanes.states[0][lane], lanes.states[1][lane]};
  }
}

void run_filters(std::span<const FilterJob> all, Slice slice) {
  for (std::size_t start = 0; start < all.size(); start += job_lanes) {
    const auto jobs = all.subspan(start, std::min(job_lanes, all.size() - start));
    Rows rows;
    std::size_t deepest = 0;
    for (std::size_t lane = 0; lane < job_lanes; ++lane) {
      const float* samples = lane < jobs.size() ? jobs[lane].signal->data() : silence.data();
      for (int frame = slice.begin; frame < slice.end; ++frame) rows[frame][lane] = samples[frame];
      if (lane < jobs.size()) deepest = std::max(deepest, jobs[lane].stages.size());
    }
    for (int frame = slice.begin; frame < slice.end; ++frame) {
      const Wide samples = load(rows[frame]);
      const auto sound = simd::Lt(simd::Abs(samples), simd::Set(doubles, largest_sample));
      store(simd::IfThenElseZero(sound, samples), rows[frame]);
    }
    for (std::size_t depth = 0; depth < deepest; ++depth) run_depth(jobs, depth, rows, slice);
    for (std::size_t lane = 0; lane < jobs.size(); ++lane) {
      float* samples = jobs[lane].signal->data();
      for (int frame = slice.begin; frame < slice.end; ++frame)
        samples[frame] = static_cast<float>(rows[frame][lane]);
    }
  }
}

}  // namespace
}  // namespace rotunda::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
