#include "core/communities/leiden.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "core/error.hpp"
#include "tests/core/communities/graphs.hpp"

namespace chordlink {
namespace {

Partition leiden(const WeightedGraph& graph, double resolution, int seed = 1) {
  Random random(seed);
  Partition communities(sequence(graph.nodeCount()));
  for (int round = 0; round < 4; ++round)
    communities = improveCommunities(graph, communities, resolution, random);
  return communities;
}

double bestOfAllPartitions(const WeightedGraph& graph, std::vector<int>& labels, int setCount) {
  if (count(labels) == graph.nodeCount()) return modularity(graph, Partition(labels), 1);
  double best = -1;
  for (int set = 0; set <= setCount; ++set) {
    labels.push_back(set);
    best = std::max(best, bestOfAllPartitions(graph, labels, std::max(setCount, set + 1)));
    labels.pop_back();
  }
  return best;
}

TEST(WeightedGraph, SumsRepeatsAndCountsALoopTwice) {
  const WeightedGraph graph(3, {0, 1, 1}, {1, 0, 1}, {2, 3, 4});
  ASSERT_EQ(graph.degree(1), 1);
  EXPECT_EQ(graph.neighbours(1)[0].weight, 5);
  EXPECT_EQ(graph.strength(1), 13);
  EXPECT_EQ(graph.components({0, 0, 0}).setOf, (std::vector{0, 0, 1}));
  EXPECT_THROW(WeightedGraph(2, {0}, {2}, {1}), Error);
}

TEST(WeightedGraph, InducesASubgraphInTheOrderGiven) {
  const WeightedGraph graph(4, {0, 1, 1, 2, 3, 3}, {1, 3, 2, 3, 1, 3}, {1, 2, 3, 4, 5, 6});
  EXPECT_EQ(graph.edgeCount(), 6);
  const WeightedGraph part = graph.induced({3, 1, 0});
  EXPECT_EQ(part.edgeCount(), 2);
  ASSERT_EQ(part.degree(0), 1);
  EXPECT_EQ(part.neighbours(0)[0].node, 1);
  EXPECT_EQ(part.neighbours(0)[0].weight, 7);
  EXPECT_EQ(graph.induced({3, 1, 0}, false).strength(1), 2);
  EXPECT_EQ(graph.induced({0, 2}).tieCount(), 0);
  EXPECT_THROW(static_cast<void>(graph.induced({4})), Error);
}

TEST(Leiden, MeasuresModularityByItsDefinition) {
  const WeightedGraph triangles(6, {0, 1, 2, 3, 4, 5, 2}, {1, 2, 0, 4, 5, 3, 3}, std::vector<double>(7, 1));
  const Partition halves({0, 0, 0, 1, 1, 1});
  EXPECT_NEAR(modularity(triangles, halves, 1), 6.0 / 7 - 0.5, 1e-12);
  EXPECT_NEAR(modularity(triangles, halves, 2), 6.0 / 7 - 1, 1e-12);
}

TEST(Leiden, ReachesTheBestPartitionOfTinyGraphs) {
  Random random(5);
  for (int trial = 0; trial < 12; ++trial) {
    const WeightedGraph graph = graphWhere(7, [&](int, int) { return std::max(0, random.below(8) - 4); });
    double found = -1;
    for (int seed = 1; seed <= 5; ++seed)
      found = std::max(found, modularity(graph, leiden(graph, 1, seed), 1));
    std::vector<int> labels;
    EXPECT_NEAR(found, bestOfAllPartitions(graph, labels, 0), 1e-9) << trial;
  }
}

TEST(Leiden, NeverWorsensAndKeepsCommunitiesConnected) {
  Random random(2);
  const WeightedGraph graph = graphWhere(300, [&](int, int) { return random.below(80) == 0; });
  std::vector<int> start(300);
  for (int& label : start) label = random.below(10);
  Partition communities(start);
  for (int round = 0; round < 6; ++round) {
    const double before = modularity(graph, communities, 1);
    communities = improveCommunities(graph, communities, 1, random);
    EXPECT_GE(modularity(graph, communities, 1), before - 1e-12);
    EXPECT_EQ(graph.components(communities.setOf).setCount, communities.setCount);
  }
  EXPECT_GT(modularity(graph, communities, 1), 0.5);
}

TEST(Leiden, FollowsWeightsAndResolution) {
  const WeightedGraph graph = graphWhere(12, [](int a, int b) { return a % 3 == b % 3 ? 10 : 1; });
  EXPECT_EQ(leiden(graph, 1).setOf, (std::vector{0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2}));
  EXPECT_EQ(leiden(graph, 0.1).setCount, 1);
  EXPECT_EQ(leiden(graph, 10).setCount, 12);
}

TEST(Leiden, LeavesNodesAloneWithoutWeight) {
  EXPECT_EQ(leiden(WeightedGraph(3, {0}, {1}, {0}), 1).setCount, 3);
  EXPECT_EQ(leiden(WeightedGraph(0, {}, {}, {}), 1).setCount, 0);
}

TEST(Leiden, FindsEveryCliqueOfAGraphLargeEnoughToBeVisitedInBlocks) {
  // No multiple of the block size, and with each clique's nodes far apart.
  constexpr int kCliques = 7777;
  std::vector<int> sources;
  std::vector<int> targets;
  for (int node = 0; node < 4 * kCliques; ++node) {
    for (int other = node + kCliques; other < 4 * kCliques; other += kCliques) {
      sources.push_back(node);
      targets.push_back(other);
    }
  }
  const WeightedGraph graph(4 * kCliques, sources, targets, std::vector<double>(sources.size(), 1));
  Random random(1);
  EXPECT_EQ(improveCommunities(graph, Partition(sequence(4 * kCliques)), 1, random).setCount, kCliques);
}

}  // namespace
}  // namespace chordlink
