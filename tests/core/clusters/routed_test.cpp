#include "core/clusters/routed.hpp"

#include <gtest/gtest.h>

#include "core/ranking.hpp"
#include "tests/core/communities/graphs.hpp"

namespace chordlink {
namespace {

std::vector<ChosenCluster> blocksOf(int number, int size) {
  std::vector<ChosenCluster> clusters(number);
  for (int node = 0; node < number * size; ++node) clusters[node / size].members.push_back(node);
  return clusters;
}

WeightedGraph mixedBlocks(double chanceBetween) {
  Random random(1);
  return graphWhere(60,
                    [&](int a, int b) { return random.unit() < (a / 10 == b / 10 ? 0.6 : chanceBetween); });
}

TEST(RoutedClusters, OnlyAWellMixedNetworkNeedsRoutes) {
  std::vector<ChosenCluster> clusters = blocksOf(6, 10);
  EXPECT_FALSE(needsRoutes(mixedBlocks(0.005), clusters));
  EXPECT_TRUE(needsRoutes(mixedBlocks(0.1), clusters));
  EXPECT_FALSE(needsRoutes(mixedBlocks(0.1), {}));
  for (ChosenCluster& cluster : clusters) cluster.view = View::Collapsed;
  EXPECT_FALSE(needsRoutes(mixedBlocks(0.1), clusters));
}

TEST(RoutedClusters, LeavesAskForNoRoutes) {
  const WeightedGraph graph = graphWhere(60, [](int low, int high) { return high < 10 || high % 10 == low; });
  EXPECT_FALSE(needsRoutes(graph, blocksOf(1, 10)));
}

View routedView(int size, double density) {
  Random random(2);
  std::vector<ChosenCluster> clusters = blocksOf(1, size);
  adaptToRoutes(graphWhere(size, [&](int, int) { return random.unit() < density; }), clusters, false);
  return clusters[0].view;
}

TEST(RoutedClusters, ALargeGroupIsARingUnlessNearlyCompleteOrTooFull) {
  EXPECT_EQ(routedView(12, 1), View::Chord);
  EXPECT_EQ(routedView(28, 0.5), View::Chord);
  EXPECT_EQ(routedView(45, 0.2), View::Chord);
  EXPECT_EQ(routedView(28, 0.95), View::Matrix);
  EXPECT_EQ(routedView(45, 0.6), View::Matrix);
  EXPECT_EQ(routedView(70, 0.05), View::Matrix);
  EXPECT_EQ(routedView(kMaxOpenMembers + 1, 0.05), View::Collapsed);
}

TEST(RoutedClusters, ARingTakesInANodeWithSeveralTiesToItButNoLeaf) {
  const WeightedGraph graph =
      graphWhere(8, [](int low, int high) { return high < 6 || low < (high == 7 ? 3 : 1); });
  std::vector<ChosenCluster> clusters = blocksOf(1, 6);
  adaptToRoutes(graph, clusters, false);
  EXPECT_EQ(clusters[0].members, sequence(6));
  adaptToRoutes(graph, clusters, true);
  EXPECT_EQ(clusters[0].members, (std::vector{0, 1, 2, 3, 4, 5, 7}));
}

TEST(RoutedClusters, AWheelGetsARingAndAStarDoesNot) {
  std::vector<ChosenCluster> clusters;
  adaptToRoutes(graphWhere(12, [](int low, int) { return low == 0; }), clusters, true);
  EXPECT_TRUE(clusters.empty());
  adaptToRoutes(graphWhere(12, [](int low, int high) { return low == 0 || high == low + 1; }), clusters,
                true);
  ASSERT_EQ(count(clusters), 1);
  EXPECT_EQ(clusters[0].members, sequence(12));
}

TEST(RoutedClusters, GrownClustersAreDisjointAndInOrder) {
  for (int seed = 1; seed <= 10; ++seed) {
    Random random(seed);
    std::vector<ChosenCluster> clusters = blocksOf(seed % 3, 10);
    adaptToRoutes(graphWhere(120, [&](int low, int) { return random.unit() < (low % 20 == 0 ? 0.5 : 0.1); }),
                  clusters, true);
    ASSERT_GT(count(clusters), 0);
    std::vector<int> uses(120);
    for (const ChosenCluster& cluster : clusters) {
      EXPECT_TRUE(std::is_sorted(cluster.members.begin(), cluster.members.end()));
      for (const int member : cluster.members) ASSERT_EQ(++uses[member], 1);
    }
  }
}

TEST(Grouping, ListsRiseByKeyAndEachByIndex) {
  const std::vector keys{5, -1, 5, 2, -1};
  const auto keyOf = [&](int index) { return keys[index]; };
  EXPECT_EQ(groupByKey(5, keyOf), (std::map<int, std::vector<int>>{{-1, {1, 4}}, {2, {3}}, {5, {0, 2}}}));
  EXPECT_TRUE(groupByKey(0, keyOf).empty());
  EXPECT_EQ(ranking(keys), (std::vector{1, 4, 3, 0, 2}));
}

}  // namespace
}  // namespace chordlink
