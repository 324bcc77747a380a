#include <gtest/gtest.h>

#include "core/rim/crossings.hpp"
#include "core/rim/solvers.hpp"
#include "tests/core/rim/faults.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

/** The members below `limit` round the rim, from the start that sorts first. */
std::vector<int> orderOf(const Rim& rim, int limit) {
  std::vector<int> order;
  for (const Arc& arc : rim.arcs) {
    if (arc.member < limit) order.push_back(arc.member);
  }
  std::vector<int> first = order;
  for (int i = 0; i < count(order); ++i) {
    std::rotate(order.begin(), order.begin() + 1, order.end());
    first = std::min(first, order);
  }
  return first;
}

TEST(WarmStart, AnUnchangedProblemGivesTheSameDiagram) {
  Random random(13);
  for (int trial = 0; trial < 100; ++trial) {
    RimProblem problem = randomProblem({2 + random.below(14), random.below(12), 4, 0.3, 0.3, 0.01}, random);
    const RimSolution first = solveRefined(problem, nullptr, Effort::Quick);
    for (int i = 0; i < count(problem.ports); ++i) problem.ports[i].member = first.ports[i].member;
    ASSERT_EQ(solveRefined(problem, &first.rim, Effort::Full).rim, first.rim) << "trial " << trial;
  }
}

TEST(WarmStart, TheOrderHoldsWhileThePortsTurn) {
  Random random(14);
  for (int trial = 0; trial < 5; ++trial) {
    RimProblem problem = randomProblem({10, 6, 3, 0.4}, random);
    Rim rim = solveRefined(problem, nullptr, Effort::Full).rim;
    const std::vector<int> order = orderOf(rim, 10);
    for (int frame = 0; frame < 20; ++frame) {
      for (Port& port : problem.ports) port.angle = turn(port.angle + kDegree);
      rim = solveRefined(problem, &rim, Effort::Quick).rim;
      ASSERT_EQ(orderOf(rim, 10), order) << "trial " << trial << ", frame " << frame;
    }
  }
}

TEST(WarmStart, ANewMemberJoinsItsNeighbourAndDisturbsNoOther) {
  Random random(15);
  RimProblem problem = randomProblem({12, 4, 2, 0.3}, random);
  const Rim before = solveRefined(problem, nullptr, Effort::Full).rim;
  problem.bearings.push_back(1);
  problem.edges.push_back({12, 3});
  const Rim after = solveRefined(problem, &before, Effort::Full).rim;
  EXPECT_EQ(orderOf(after, 12), orderOf(before, 12));
  EXPECT_EQ(countCrossings(after), countCrossings(before));
}

TEST(WarmStart, IsValidAfterAnyEarlierDiagram) {
  Random random(16);
  for (int trial = 0; trial < 150; ++trial) {
    Rim earlier = solvePaper(awkwardProblem(random)).rim;
    const RimProblem problem = awkwardProblem(random);
    for (Arc& arc : earlier.arcs) {
      if (arc.member >= count(problem.bearings)) arc.member = -1;
    }
    ASSERT_EQ(firstFault(problem, solveRefined(problem, &earlier, Effort::Quick)), "") << "trial " << trial;
  }
}

}  // namespace
}  // namespace chordlink::rim
