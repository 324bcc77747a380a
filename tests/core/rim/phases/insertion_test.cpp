#include "core/rim/phases/insertion.hpp"

#include <gtest/gtest.h>

#include "core/rim/angles/spacing.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

/** The paper's cost, from the two straight segments. */
double segmentCost(ArcPair one, ArcPair other, const std::vector<double>& centres) {
  for (const int arc : {one.source, one.target}) {
    if (arc == other.source || arc == other.target) return 0;
  }
  const Point from = direction(centres[one.source]);
  const Point along = direction(centres[one.target]) - from;
  const Point c = direction(centres[other.source]);
  const Point d = direction(centres[other.target]);
  if (cross(along, c - from) * cross(along, d - from) >= 0) return 0;
  return 1 - std::atan2(std::abs(cross(along, d - c)), std::abs(dot(along, d - c))) / kPi;
}

/** The paper's rule as it is worded: every round computes the cost of every remaining candidate afresh. */
std::vector<ArcPair> plainGreedy(const RimProblem& problem, const std::vector<Run>& runs,
                                 const std::vector<double>& centres) {
  const auto arcsOf = runsByMember(runs, count(problem.bearings));
  std::vector<ArcPair> arcPairs(problem.edges.size());
  std::vector<ArcPair> drawn;
  std::vector<int> left;
  for (int edge = 0; edge < count(arcPairs); ++edge) {
    const auto [source, target] = problem.edges[edge];
    if (source == target || arcsOf[source].size() * arcsOf[target].size() == 1) {
      drawn.push_back(arcPairs[edge] = {arcsOf[source][0], arcsOf[target][0]});
    } else {
      left.push_back(edge);
    }
  }
  while (!left.empty()) {
    double minCost = 1e9;
    int chosen = 0;
    for (const int edge : left) {
      for (const int source : arcsOf[problem.edges[edge].source]) {
        for (const int target : arcsOf[problem.edges[edge].target]) {
          double cost = 0;
          for (const ArcPair other : drawn) cost += segmentCost({source, target}, other, centres);
          if (cost >= minCost - 1e-9) continue;
          minCost = cost;
          chosen = edge;
          arcPairs[edge] = {source, target};
        }
      }
    }
    drawn.push_back(arcPairs[chosen]);
    std::erase(left, chosen);
  }
  return arcPairs;
}

TEST(Insertion, MatchesThePlainGreedyRule) {
  Random random(3);
  for (int trial = 0; trial < 60; ++trial) {
    const RimProblem problem = randomProblem({4 + random.below(7), 2 + random.below(7), 3, 0.6}, random);
    const std::vector<Slot> slots = orderPorts(problem);
    const std::vector<Copy> copies = replicate(problem, slots);
    std::vector<rim::Run> runs;
    mergeCopies(copies, runs);
    estimateEnds(problem, runs);
    const std::vector<double> centres = centresOf(shareRim(slots, copies, runs).arcs);
    ASSERT_EQ(insertChords(problem, runs, centres), plainGreedy(problem, runs, centres)) << "trial " << trial;
  }
}

TEST(Insertion, ChargesMoreForAFlatCrossing) {
  EXPECT_DOUBLE_EQ(crossingCost({0, 2}, {3, 1}, {0, kPi / 2, kPi, 1.5 * kPi}), 0.5);
  EXPECT_DOUBLE_EQ(crossingCost({0, 2}, {3, 1}, {0, kPi / 10, kPi, 1.1 * kPi}), 0.9);
}

}  // namespace
}  // namespace chordlink::rim
