#include "tests/space/awkward_rigs.h"

#include <rapidcheck.h>

#include <numeric>
#include <sstream>

namespace rotunda {
namespace {

int pick_whole(int lowest, int highest) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(lowest, highest + 1));
}

// Half are round figures, since ties and exact alignments are what break geometry.
double pick(double lowest, double highest) {
  const int steps = pick_whole(0, 1) == 0 ? 12 : 1000003;
  return lowest + (highest - lowest) * pick_whole(0, steps) / steps;
}

Vector pick_point(double reach) {
  return {pick(-reach, reach), pick(-reach, reach), pick(-reach, reach)};
}

void add_speakers(Rig& rig, int count, const std::function<Vector(int)>& place) {
  for (int index = 0; index < count; ++index) add_speaker(rig, place(index));
}

struct RigKind {
  const char* name;
  void (*build)(Rig& rig, int count);
};

const RigKind rig_kinds[] = {
    {"one or two",
     [](Rig& rig, int count) {
       add_speakers(rig, 1 + count % 2, [](int) { return pick_point(3); });
     }},
    {"flat ring", [](Rig& rig, int count) { add_ring(rig, count, pick(0, 180), 0); }},
    {"raised ring", [](Rig& rig, int count) { add_ring(rig, count, 0, pick(-90, 90)); }},
    {"largest ring",
     [](Rig& rig, int count) { add_ring(rig, most_speakers - count, 0, pick(0, 12)); }},
    {"nearly flat ring",
     [](Rig& rig, int count) {
       const double error = std::pow(10, pick(-10, 1.5));
       add_speakers(rig, count, [&](int index) {
         return to_vector({360.0 * index / count, pick(-error, error), 3});
       });
     }},
    {"stacked rings",
     [](Rig& rig, int count) {
       add_ring(rig, count, 0, pick(-30, 30));
       add_ring(rig, count, 0, pick(0, 60));
     }},
    {"arc with a gap",
     [](Rig& rig, int count) {
       const double span = pick(0, 240);
       add_speakers(rig, count, [&](int index) { return to_vector({span * index / count, 0, 3}); });
     }},
    {"front only",
     [](Rig& rig, int count) {
       add_speakers(rig, count,
                    [](int) { return to_vector({pick(-90, 90), pick(-30, 60), pick(1, 7)}); });
     }},
    {"line",
     [](Rig& rig, int count) {
       const Vector start = pick_point(3);
       const Vector step = pick_point(0.6);
       add_speakers(rig, count, [&](int index) { return start + step * index; });
     }},
    {"plane",
     [](Rig& rig, int count) {
       const Vector start = pick_point(3) * pick_whole(0, 1);
       const Vector across = pick_point(1);
       const Vector up = pick_point(1);
       add_speakers(rig, count,
                    [&](int) { return start + across * pick(-3, 3) + up * pick(-3, 3); });
     }},
    {"scattered",
     [](Rig& rig, int count) { add_speakers(rig, count, [](int) { return pick_point(6); }); }},
};

// Any kind may also have speakers that coincide or nearly do, and speakers at the origin.
Rig pick_rig(const RigKind& kind) {
  Rig rig;
  kind.build(rig, pick_whole(1, 24));
  for (int extra = pick_whole(-3, 3); extra > 0 && std::ssize(rig) < most_speakers; --extra) {
    const Vector twin = rig[pick_whole(0, static_cast<int>(rig.size()) - 1)].position;
    const Vector near = twin + pick_point(std::pow(10, pick(-13, -1)));
    add_speaker(rig, std::array{twin, near, Vector{}}[pick_whole(0, 2)]);
  }
  return pick_whole(0, 2) == 0 ? in_millimetres(rig) : rig;
}

Placement between(const Placement& from, const Placement& to, double part) {
  return {from.position + (to.position - from.position) * part,
          from.spread + (to.spread - from.spread) * part};
}

// Closes in on the largest change along a line. However steep a slope, it shrinks; a jump stays.
double jump_between(const Panner& panner, Placement from, Placement to) {
  Levels first = levels_at(panner, from);
  Levels last = levels_at(panner, to);
  for (int round = 0; round < 30 && largest_difference(first, last) > 1e-3; ++round) {
    const Placement middle = between(from, to, 0.5);
    Levels levels = levels_at(panner, middle);
    const bool is_early = largest_difference(first, levels) > largest_difference(levels, last);
    (is_early ? to : from) = middle;
    (is_early ? last : first) = std::move(levels);
  }
  return largest_difference(first, last);
}

void check_path(const Panner& panner, const Rig& rig, const Placement& from, const Placement& to) {
  constexpr int steps = 8;
  for (int step = 0; step < steps; ++step) {
    const Placement here = between(from, to, 1.0 * step / steps);
    const Levels levels = levels_at(panner, here);
    const auto unused = levels.begin() + std::ssize(rig);
    const double power = std::inner_product(levels.begin(), unused, levels.begin(), 0.0);
    RC_ASSERT(std::abs(power - 1) < 1e-4);  // false for NaN and infinity too
    const auto hint = static_cast<PanHint>(pick_whole(-8, 2 * static_cast<int>(rig.size()) + 8));
    RC_ASSERT(largest_difference(levels, levels_at(panner, here, hint)) < 1e-5);
    RC_ASSERT(jump_between(panner, here, between(from, to, (step + 1.0) / steps)) < 1e-3);
  }
}

void check_rig(const Panner& panner, const Rig& rig) {
  const Vector speaker = rig[pick_whole(0, static_cast<int>(rig.size()) - 1)].position;
  // Each path is halfway at one of these.
  for (const Vector middle : {Vector{}, Vector{0, 0, 4}, Vector{0, 0, -4}, Vector{0, -4, 0},
                              speaker, speaker * -1, pick_point(6)}) {
    Vector reach = pick_point(6);
    if (pick_whole(0, 1) == 0) reach.z = 0;
    const double spread = pick_whole(0, 2) == 0 ? pick(0, 1) : 0;
    check_path(panner, rig, {middle - reach, 0}, {middle + reach, spread});
  }
}

}  // namespace

void expect_sound_on_awkward_rigs(const PannerMaker& make_panner) {
  rc::detail::TestParams parameters;
  parameters.maxSuccess = 20;
  for (const RigKind& kind : rig_kinds) {
    ++parameters.seed;
    const auto property = [&] {
      const Rig rig = pick_rig(kind);
      for (const auto& [channel, at] : rig) RC_LOG() << at.x << ' ' << at.y << ' ' << at.z << '\n';
      check_rig(*make_panner(rig), rig);
    };
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << kind.name << ": " << report.str();
  }
}

}  // namespace rotunda
