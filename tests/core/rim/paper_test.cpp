#include <gtest/gtest.h>

#include "core/rim/crossings.hpp"
#include "core/rim/solvers.hpp"
#include "tests/core/rim/faults.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

RimProblem withoutSliding(RimProblem problem) {
  for (Port& port : problem.ports) port.slideBack = port.slideAhead = 0;
  return problem;
}

TEST(PaperSolver, IsValidAndKeepsPortsExactOnAwkwardInput) {
  Random random(4);
  for (int trial = 0; trial < 400; ++trial) {
    const RimProblem problem = awkwardProblem(random);
    ASSERT_EQ(firstFault(withoutSliding(problem), solvePaper(problem)), "") << "trial " << trial;
  }
}

TEST(PaperSolver, IsValidWithThousandsOfPorts) {
  Random random(5);
  for (const double grid : {0.0, 7.0}) {
    const RimProblem problem = randomProblem({12, 1500, 3, 0.3, 0.6, grid, 0}, random);
    EXPECT_EQ(firstFault(problem, solvePaper(problem)), "");
  }
}

TEST(PaperSolver, GivesAHubTheLongestArc) {
  const Rim rim = solvePaper({{0, 0.1, 0.2, 3, 5}, {}, {{1, 0}, {1, 2}, {1, 3}, {1, 4}}}).rim;
  std::vector<double> lengths(5);
  for (const Arc& arc : rim.arcs) lengths[arc.member] = arc.end - arc.start;
  for (const int leaf : {0, 2, 3, 4}) EXPECT_GT(lengths[1], 2 * lengths[leaf]);
}

TEST(PaperSolver, RoundsAnglesToFiveDecimals) {
  Random random(6);
  const RimSolution solution = solvePaper(randomProblem({}, random));
  std::vector<double> angles;
  for (const Arc& arc : solution.rim.arcs) angles.insert(angles.end(), {arc.start, arc.end});
  for (const Chord& chord : solution.rim.chords) angles.push_back(chord.sourceAngle);
  for (const PlacedPort& port : solution.ports) angles.push_back(port.angle);
  for (const double angle : angles) EXPECT_EQ(angle, std::round(angle * 1e5) / 1e5);
}

TEST(Crossings, MatchTheCountOverAllPairs) {
  Random random(7);
  for (int trial = 0; trial < 40; ++trial) {
    const Rim rim = solvePaper(awkwardProblem(random)).rim;
    int pairs = 0;
    for (int i = 0; i < count(rim.chords); ++i) {
      for (int j = 0; j < i; ++j) pairs += int{chordsCross(rim.chords[i], rim.chords[j])};
    }
    ASSERT_EQ(countCrossings(rim), pairs);
  }
}

}  // namespace
}  // namespace chordlink::rim
