#include "core/forces/field.hpp"

#include <gtest/gtest.h>

#include "core/forces/annealer.hpp"
#include "core/forces/lattice.hpp"
#include "tests/core/communities/graphs.hpp"

namespace chordlink::forces {
namespace {

ForceField fieldOf(const WeightedGraph& graph) {
  return {graph, std::vector<int>(graph.nodeCount()), std::vector<float>(graph.nodeCount(), 9), {}};
}

void place(ForceField& field, const std::vector<float>& positions) {
  ASSERT_EQ(positions.size(), 2 * field.bodies().size());
  for (int body = 0; body < count(field.bodies()); ++body) {
    field.bodies()[body].x = positions[2 * body];
    field.bodies()[body].y = positions[2 * body + 1];
  }
}

WeightedGraph star(int size) {
  return graphWhere(size, [](int low, int) { return low == 0; });
}

WeightedGraph grid(int side) {
  return graphWhere(side * side, [&](int a, int b) { return b - a == side || (b - a == 1 && b % side > 0); });
}

TEST(ForceField, AtLeastHalvesEachLevelEvenOfAStar) {
  for (const WeightedGraph& graph : {star(200), grid(15)}) {
    const std::vector<int> sizes = fieldOf(graph).levelSizes();
    EXPECT_EQ(sizes.back(), graph.nodeCount());
    for (int level = 1; level < count(sizes); ++level) EXPECT_LE(2 * sizes[level - 1], sizes[level]);
  }
}

TEST(ForceField, PullsFarNeighboursAndPartsNearOnesWhateverOtherComponentsDo) {
  ForceField field = fieldOf(WeightedGraph(4, {0, 2}, {1, 3}, {1, 1}));
  place(field, {-200, 0, 200, 0, 0, 4, 0, -4});
  const std::vector<float> change = field.accelerations(0.5F);
  EXPECT_GT(change[0], 0);
  EXPECT_EQ(change[2], -change[0]);
  EXPECT_GT(change[5], 0);
  place(field, {1, 1, 30, 9, 0, 4, 0, -4});
  EXPECT_EQ(field.accelerations(0.5F)[5], change[5]);
}

TEST(ForceField, WhenBriskRepelsAtEverySecondTickAndPullsAtEach) {
  ForceField field(WeightedGraph(2, {0}, {1}, {1}), {0, 0}, {9, 9}, {.isBrisk = true});
  place(field, {-15, 0, 15, 0});
  const float first = field.accelerations(0.5F)[0];
  EXPECT_LT(first, 0);
  EXPECT_GT(field.accelerations(0.5F)[0], 0);
  EXPECT_EQ(field.accelerations(0.5F)[0], first);
}

TEST(Lattices, AreGridsAndNotStarsOrCliques) {
  const auto isLattice = [](const WeightedGraph& graph) {
    return findLattices(graph, graph.components())[0] == 1;
  };
  EXPECT_TRUE(isLattice(grid(12)));
  EXPECT_FALSE(isLattice(star(30)));
  EXPECT_FALSE(isLattice(graphWhere(40, [](int a, int b) { return a / 8 == b / 8 || b - a == 1; })));
}

TEST(Annealer, MovesADiscOutOfALinksWayAndStaysInItsBox) {
  // Three discs of a triangle in a row: the outer link passes over the middle one.
  const std::vector<Shape> row{{{-200, 0}, 50, {70, 60}}, {{0, 0}, 50, {70, 60}}, {{900, 0}, 50, {70, 60}}};
  Annealer annealer(graphWhere(3, [](int, int) { return 1; }), row, {300, 180}, 1);
  for (int sweep = 0; sweep < 100; ++sweep) annealer.sweep(std::pow(0.96, sweep));
  const std::vector<Shape>& shapes = annealer.shapes();
  for (int i = 0; i < 3; ++i) {
    const Point own = shapes[i].centre;
    const Point from = shapes[(i + 1) % 3].centre;
    const Point span = shapes[(i + 2) % 3].centre - from;
    EXPECT_GT(std::abs(cross(span, own - from)) / length(span), 50);
    EXPECT_GT(length(span), 120);
    EXPECT_LE(std::abs(own.x), 230);
    EXPECT_LE(std::abs(own.y), 120);
  }
}

}  // namespace
}  // namespace chordlink::forces
