#include "core/communities/rewiring.hpp"

#include <gtest/gtest.h>

#include "tests/core/communities/graphs.hpp"

namespace chordlink {
namespace {

TEST(Rewiring, KeepsDegreesAndWeightsAndLosesTheGroups) {
  const WeightedGraph cliques = graphWhere(60, [](int a, int b) { return a / 6 == b / 6 ? 1 + a % 3 : 0; });
  const WeightedGraph shuffled = rewired(cliques, 1);
  int inside = 0;
  for (int node = 0; node < 60; ++node) {
    EXPECT_EQ(shuffled.degree(node), cliques.degree(node));
    for (const Neighbour& other : shuffled.neighbours(node)) inside += int{other.node / 6 == node / 6};
  }
  EXPECT_EQ(shuffled.totalStrength(), cliques.totalStrength());
  EXPECT_LT(inside, 60);
}

}  // namespace
}  // namespace chordlink
