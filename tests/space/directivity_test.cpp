#include "space/directivity.h"

#include <gtest/gtest.h>

#include <vector>

namespace rotunda {
namespace {

TEST(Directivity, GivesThePublishedFigures) {
  const std::array<std::array<double, 3>, 3> rows{
      {{1000, 0.9834, 0.9674}, {4000, 0.7502, 0.5497}, {10000, 0.0792, 0.2290}}};
  for (const auto& [hertz, side, sharp] : rows) {
    EXPECT_NEAR(radiated_gain({.position = {}, .eta = 3}, {0, 0, 1}, hertz), side, 1e-4);
    EXPECT_NEAR(radiated_gain({.position = {}, .azimuth = 30, .eta = 8}, {0, 1, 0}, hertz), sharp,
                1e-4);
  }
}

// At the longest transform, where the phasors have furthest to drift.
TEST(Directivity, ASweepAgreesWithEachFrequencyAndNeverPassesOne) {
  constexpr double step = 96000.0 / 32768;
  std::vector<float> swept(16385);
  for (const auto kind : {DirectivityKind::eta, DirectivityKind::line, DirectivityKind::palette}) {
    for (const Vector point : {Vector{}, {0, 2, 0}, {0.05, 0.05, 0}, {3, 0, 0}, {-1, -2, 1}}) {
      for (const double eta : {1.0, 1.9, 10.0}) {
        const Radiator radiator{
            .position = {}, .kind = kind, .eta = eta, .rear = 9, .elements = 16};
        directivity_sweep(radiator, point, step, swept);
        for (int bin = 0; bin < 16385; bin += 64) {
          const double exact = directivity_response(radiator, point, bin * step);
          ASSERT_NEAR(swept[bin], exact, 0.005) << static_cast<int>(kind) << " at bin " << bin;
          ASSERT_LE(exact, 1 + 1e-9);
        }
      }
    }
  }
}

}  // namespace
}  // namespace rotunda
