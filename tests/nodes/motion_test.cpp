#include "nodes/motion.h"

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "protocol/json.h"
#include "protocol/refusal.h"

namespace rotunda {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr double steps_a_second = 750;  // at 48 kHz
constexpr double full_turn = 2 * std::numbers::pi;
constexpr Vector motion_home{1, 2, 0.5};

struct Mover {
  explicit Mover(std::string_view json) : values(parse_json(json)) { set("{}"); }

  // Merges values in at the step last asked for, and says whether the position jumps.
  bool set(std::string_view json) {
    const Value changes = parse_json(json);
    for (const auto& [key, value] : changes.members()) values.edit(key) = value;
    settings = make_motion_settings(values, "/motion");
    return motion.configure(settings, step);
  }
  // From home.
  Vector at(std::int64_t wanted) {
    return motion.position(motion_home, step = wanted) - motion_home;
  }
  double longest_move(int steps) {
    double longest = 0;
    for (Vector last = at(step); steps-- > 0; last = at(step)) {
      longest = std::max(longest, length(at(step + 1) - last));
    }
    return longest;
  }
  std::string fault() const {
    Value readings;
    motion.report(readings);
    return readings["fault"].text();
  }

  Value values;
  Settings settings;
  Motion motion{48000};
  std::int64_t step = 0;
};

std::string motion_refusal(const Value& motion) {
  try {
    make_motion_settings(motion, "/motion");
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
  return "accepted";
}

// Taylor's series to the 20th power, which shares nothing with Runge-Kutta.
Vector lorenz_by_series(Vector from, double time, double sigma, double rho, double beta) {
  std::array<Vector, 21> terms{from};
  for (int power = 0; power < 20; ++power) {
    double xz = 0;
    double xy = 0;
    for (int index = 0; index <= power; ++index) {
      xz += terms[index].x * terms[power - index].z;
      xy += terms[index].x * terms[power - index].y;
    }
    const auto& [x, y, z] = terms[power];
    terms[power + 1] =
        Vector{sigma * (y - x), rho * x - xz - y, xy - beta * z} * (1.0 / (power + 1));
  }
  Vector sum;
  for (int power = 20; power >= 0; --power) sum = sum * time + terms[power];
  return sum;
}

TEST(Motion, LorenzFollowsAnIndependentIntegrationForFiveTimeUnits) {
  for (const auto& [period, sigma, rho, beta] :
       {std::array{8.0, 10.0, 28.0, 8.0 / 3}, {0.2, 10, 28, 8.0 / 3}, {1, 14, 35, 3}}) {
    Mover mover(fmt::format(
        R"({{"shape": "lorenz", "period": {}, "size": 2.5, "sigma": {}, "rho": {}, "beta": {}}})",
        period, sigma, rho, beta));
    Vector truth{1, 1, 25};
    double worst = 0;
    for (int step = 0; step <= 5 * period * steps_a_second; ++step) {
      worst = std::max(worst, length(mover.at(step) - (truth - Vector{0, 0, 25}) * 0.1));
      truth = lorenz_by_series(truth, 1 / (period * steps_a_second), sigma, rho, beta);
    }
    EXPECT_LT(worst, 1e-3) << period;
    RecordProperty(fmt::format("metres_at_period_{}", period), fmt::format("{}", worst));
  }
}

TEST(Motion, LissajousIsThreeSinesEvenBeforeItStarts) {
  Mover mover(R"({"shape": "lissajous", "period": 2, "size": 3, "x_rate": 3, "y_rate": 2,
                  "z_rate": 0.5, "x_phase": 90, "z_phase": -30})");
  for (int step = -100; step < 3000; step += 3) {
    const double angle = full_turn * step / (2 * steps_a_second);
    const Vector truth{std::cos(3 * angle), std::sin(2 * angle), std::sin(angle / 2 - radians(30))};
    ASSERT_LT(length(mover.at(step) - truth * 3), 1e-9) << step;
  }
}

TEST(Motion, TheDefaultEquationsMatchTheirSolution) {
  Mover mover(R"({"shape": "equations", "period": 1})");
  for (int step = 0; step < 5000; step += 4) {
    const double time = step / steps_a_second;
    const double radius = std::exp((std::cos(2 * time) - 1) / 2);
    const Vector truth{radius * std::cos(6 * time), radius * std::sin(6 * time),
                       std::sin(3 * time) / 3};
    ASSERT_LT(length(mover.at(step) - truth * 2), 1e-5) << step;
  }
  EXPECT_EQ(mover.fault(), "");
}

TEST(Motion, UnevenPointsOnACircleGiveACircleAtEvenSpeed) {
  std::string points;
  for (int index = 0; index < 24; ++index) {
    const double angle = full_turn * (index + (index % 2) * 0.4) / 24;
    points += fmt::format("{}{}, {}, 0", index > 0 ? ", " : "", std::cos(angle), std::sin(angle));
  }
  Mover mover(
      fmt::format(R"({{"shape": "path", "period": 2, "size": 1, "points": [{}]}})", points));
  for (int step = 0; step < 3200; ++step) {
    const double angle = full_turn * step / 1500;
    const Vector here = mover.at(step);
    ASSERT_LT(length(here - Vector{std::cos(angle), std::sin(angle), 0}), 2e-3) << step;
    ASSERT_NEAR(length(mover.at(step + 1) - here) * 1500 / full_turn, 1, 2e-3) << step;
  }
}

TEST(Motion, AGestureKeepsItsTimesAndItsPauseAndGoesBack) {
  Mover mover(R"({"shape": "path", "period": 8, "size": 2, "closed": false, "times": [5, 6, 8, 9],
                  "points": [0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 1]})");
  for (const auto& [seconds, x, rest] : {std::array{0.0, 0.0, 0.0},
                                         {1, 2, 0},
                                         {1.5, 2, 0},
                                         {3, 2, 0},
                                         {4, 2, 2},
                                         {6, 2, 0},
                                         {8, 0, 0}}) {
    EXPECT_LT(length(mover.at(std::lround(seconds * 750)) - Vector{x, rest, rest}), 1e-6)
        << seconds;
  }
}

TEST(Motion, PathsWithNothingToFollowStayPut) {
  for (const char* path :
       {R"("points": [])", R"("points": [0, 0, 0])", R"("points": [0, 0, 0, 0, 0, 0])",
        R"("points": [], "times": [1])", R"("points": [0, 0, 0, 1, 1, 1], "times": [2, 2])"}) {
    EXPECT_EQ(Mover(fmt::format(R"({{"shape": "path", {}}})", path)).at(99), Vector()) << path;
  }
}

TEST(Motion, AStepHasOnePositionHoweverItIsReached) {
  for (const char* shape : {"orbit", "lissajous", "lorenz", "equations", "path"}) {
    const std::string json = fmt::format(R"({{"shape": "{}", "period": 0.3}})", shape);
    Mover steady(json);
    Mover hopping(json);
    for (int step = -6; step < 2000; ++step) {
      hopping.at(step + 3);
      ASSERT_EQ(hopping.at(step), steady.at(step)) << shape << " " << step;
    }
  }
}

TEST(Motion, NoChangeOfAValueJumps) {
  for (const auto& [shape, change] : {std::pair{"lissajous", R"({"size": 3, "period": 6})"},
                                      {"lissajous", R"({"x_rate": 1.37, "y_phase": 40})"},
                                      {"lorenz", R"({"rho": 35, "size": 1})"},
                                      {"equations", R"({"dx": "-5*y", "period": 6})"},
                                      {"path", R"({"size": 3, "reverse": true})"}}) {
    Mover mover(fmt::format(R"({{"shape": "{}"}})", shape));
    mover.at(20000);
    const Vector before = mover.at(20001);
    EXPECT_FALSE(mover.set(change)) << change;
    EXPECT_LT(length(mover.at(20002) - before), 0.015) << change;
    EXPECT_LT(mover.longest_move(3000), 0.06) << change;
  }
  EXPECT_TRUE(Mover(R"({"shape": "path"})").set(R"({"points": [0, 0, 0, 1, 1, 1]})"));
  EXPECT_TRUE(Mover(R"({"shape": "equations"})").set(R"({"start": [0, 1, 0]})"));
}

TEST(Motion, AModulatedRateStaysSmoothAndEndsOnTheTrueFigure) {
  Mover mover(R"({"shape": "lissajous"})");
  mover.at(500000);
  for (int turn = 0; turn < 300; ++turn) {
    mover.set(fmt::format(R"({{"x_rate": {}}})", 1.5 + 0.5 * std::sin(turn / 20.0)));
    ASSERT_LT(mover.longest_move(2), 0.007);
  }
  mover.set(R"({"x_rate": 3})");
  EXPECT_NEAR(mover.at(504000).x, 2 * std::sin(full_turn * 3 * 504000 / 6000), 1e-3);
}

TEST(Motion, EquationsThatDivergeHoldAndSaySoUntilRestarted) {
  for (const char* derivative : {"x^2", "sqrt(1 - t)", "1/(1 - t)"}) {
    Mover mover(fmt::format(
        R"({{"shape": "equations", "period": 1, "dx": "{}", "dy": "0", "dz": "0"}})", derivative));
    const Vector good = mover.at(600);
    EXPECT_EQ(mover.fault(), "");
    const Vector held = mover.at(800);
    EXPECT_THAT(mover.fault(), HasSubstr("diverged"));
    EXPECT_GT(held.x, good.x);
    EXPECT_LE(held.x, 100);
    EXPECT_EQ(mover.at(2000), held);
    mover.motion.restart(2000);
    EXPECT_EQ(mover.at(2600), good);
    EXPECT_EQ(mover.fault(), "");
    mover.at(3000);
    EXPECT_TRUE(mover.set(R"({"dx": "0"})"));
    EXPECT_EQ(mover.at(4000), (Vector{2, 0, 0}));
  }
}

TEST(Motion, ATypingErrorIsPlacedAtItsColumn) {
  for (const auto& [text, column] :
       {std::pair{"x + w", 5}, {"x +* y", 4}, {"sin(x", 6},       {"x + y)", 6},
        {"x + ", 4},           {"", 1},       {"2 x", 3},         {"x*2 2", 5},
        {"x = 3", 3},          {"1,5", 2},    {"y + sine(t)", 5}, {"x × y", 3},
        {"1 + min(x)", 5},     {"(x)(y)", 4}, {"x sin(t)", 3},    {"\"a\"", 1},
        {"x ? 1", 3},          {"x : 1", 3},  {"x + ()", 6},      {"y + sin x", 5},
        {"x*--y", 4}}) {
    EXPECT_THAT(motion_refusal(Value::object({{"dy", text}})),
                StartsWith(fmt::format("/motion/dy: column {}: ", column)))
        << text;
  }
  EXPECT_EQ(motion_refusal(Value::object({{"dy", "x >= 1 && y == 2 ? atan2(x, pi) : -1e-3"}})),
            "accepted");
}

TEST(Motion, ListsThatDoNotFitAreRefused) {
  EXPECT_THAT(motion_refusal(parse_json(R"({"points": [1, 2]})")), StartsWith("/motion/points: "));
  EXPECT_THAT(motion_refusal(parse_json(R"({"times": [1, 2]})")),
              HasSubstr("2 times do not fit 4"));
  EXPECT_THAT(motion_refusal(parse_json(R"({"times": [0, 2, 1, 3]})")), HasSubstr("time 3 is"));
}

TEST(Motion, TheSourcePassesThroughEveryPointOfTheOutline) {
  for (const char* shape : {"lissajous", "lorenz", "equations", "path"}) {
    Mover mover(fmt::format(R"({{"shape": "{}", "period": 2, "size": 1.5}})", shape));
    std::vector<Vector> visited(9400);
    for (int step = 0; step < 9400; ++step) visited[step] = mover.at(step);
    const Value outline = motion_outline(mover.values);
    ASSERT_EQ(outline.items().size(), 600U);
    for (auto next = outline.items().begin(); next != outline.items().end(); next += 3) {
      const Vector point{next[0].number(), next[1].number(), next[2].number()};
      ASSERT_TRUE(std::ranges::any_of(visited, [&](Vector at) {
        return length(at - point) < 0.01;
      })) << shape;
    }
  }
}

}  // namespace
}  // namespace rotunda
