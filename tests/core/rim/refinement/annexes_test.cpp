#include "core/rim/refinement/annexes.hpp"

#include <gtest/gtest.h>

#include "core/count.hpp"
#include "core/rim/solvers.hpp"
#include "tests/core/rim/faults.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

constexpr int kMembers = 10;

/** A clique whose members have a port each, evenly over a stretch of the rim. */
RimProblem cliqueFacing(double degrees, double turned = 0) {
  RimProblem problem;
  for (int a = 0; a < kMembers; ++a) {
    const double angle = (turned + degrees * a / kMembers) * kDegree;
    problem.bearings.push_back(angle);
    problem.ports.push_back({a, a, angle, 15 * kDegree, 15 * kDegree});
    for (int b = 0; b < a; ++b) problem.edges.push_back({a, b});
  }
  return problem;
}

double longestArc(const Rim& rim) {
  double longest = 0;
  for (const Arc& arc : rim.arcs) longest = std::max(longest, arc.end - arc.start);
  return longest;
}

TEST(Annexes, SpreadACliqueThatFacesOneWay) {
  const RimProblem problem = cliqueFacing(90);
  EXPECT_GT(longestArc(solveRefined(problem, nullptr, Effort::Full).rim), 120 * kDegree);
  EXPECT_LT(longestArc(solveWithAnnexes(problem, nullptr, Effort::Full).rim), 60 * kDegree);
}

TEST(Annexes, AreNotSpentOnAnUncrowdedRim) {
  EXPECT_TRUE(chooseAnnexes(cliqueFacing(360), nullptr).empty());
  EXPECT_TRUE(chooseAnnexes(cliqueFacing(300), nullptr).empty());
}

TEST(Annexes, KeepTheirOrderWhileThePortsDrift) {
  const auto orderOf = [](const Rim& rim) {
    std::vector<int> order;
    for (const Arc& arc : rim.arcs) order.push_back(arc.member);
    std::vector<int> first = order;
    for (int i = 0; i < count(order); ++i) {
      std::rotate(order.begin(), order.begin() + 1, order.end());
      first = std::min(first, order);
    }
    return first;
  };
  Rim rim = solveWithAnnexes(cliqueFacing(90, 100), nullptr, Effort::Full).rim;
  const std::vector<int> before = orderOf(rim);
  for (int frame = 1; frame <= 20; ++frame) {
    rim = solveWithAnnexes(cliqueFacing(90 + frame / 2.0, 100 + frame), &rim, Effort::Quick).rim;
    ASSERT_EQ(orderOf(rim), before) << "frame " << frame;
  }
}

TEST(InsetPorts, LieWellInsideTheirArcs) {
  const RimProblem problem = cliqueFacing(200);
  const RimSolution solution = solveWithAnnexes(problem, nullptr, Effort::Full);
  for (const PlacedPort& port : solution.ports) {
    double inset = 0;
    for (const Arc& arc : solution.rim.arcs) {
      const double into = turn(port.angle - arc.start);
      inset = std::max(inset, std::min(into, arc.end - arc.start - into));
    }
    EXPECT_GT(inset, 2.5 * kDegree);
  }
}

TEST(InsetPorts, TakeTheirLeanWhereTheArcAllows) {
  RimProblem problem = cliqueFacing(360);
  problem.ports[3].lean = 5 * kDegree;
  const RimSolution solution = solveWithAnnexes(problem, nullptr, Effort::Full);
  EXPECT_NEAR(solution.ports[3].angle, problem.ports[3].angle + 5 * kDegree, 1e-4);
  EXPECT_NEAR(solveRefined(problem, nullptr, Effort::Full).ports[3].angle, problem.ports[3].angle, 1e-4);
}

TEST(Annexes, BreakNoRuleOnAwkwardInput) {
  Random random(21);
  int annexed = 0;
  for (int trial = 0; trial < 300; ++trial) {
    RimProblem problem = awkwardProblem(random);
    const double squeeze = random.between(0, 1);
    for (Port& port : problem.ports) port.angle *= squeeze;
    for (Port& port : problem.ports) port.lean = 0.25 * std::sin(1e3 * port.angle + port.member);
    annexed += int{!chooseAnnexes(problem, nullptr).empty()};
    const RimSolution solution = solveWithAnnexes(problem, nullptr, Effort::Quick);
    ASSERT_EQ(firstFault(problem, solution, 1), "") << "trial " << trial;
    for (Port& port : problem.ports) port.angle = turn(port.angle + squeeze);
    ASSERT_EQ(firstFault(problem, solveWithAnnexes(problem, &solution.rim, Effort::Quick), 1), "")
        << "trial " << trial;
  }
  EXPECT_GT(annexed, 50);
}

}  // namespace
}  // namespace chordlink::rim
