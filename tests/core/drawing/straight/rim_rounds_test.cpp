#include <gtest/gtest.h>

#include <memory>

#include "core/drawing/drawing_builder.hpp"
#include "tests/core/drawing/sketch.hpp"

namespace chordlink {
namespace {

/** Enough for rounds of more than one. */
constexpr int kRings = 160;
constexpr int kMembers = 4;

Point centreOf(int ring) {
  const int row = ring / 16;
  return {130.0 * (ring % 16), 130.0 * row};
}

/** Rings on a lattice, close enough for a port to limit the far one. */
Sketch linkedRings() {
  Random random(7);
  std::vector<Point> positions;
  std::vector<std::pair<int, int>> edges;
  for (int node = 0; node < kRings * kMembers; ++node) {
    const int first = node - node % kMembers;
    positions.push_back(centreOf(node / kMembers) + direction(random.between(0, kTau)) * 45);
    edges.emplace_back(node, first + (node + 1) % kMembers);
    edges.emplace_back(node, (first + kMembers + random.below(kMembers)) % (kRings * kMembers));
  }
  return {positions, edges};
}

std::unique_ptr<DrawingBuilder> builderOf(const Sketch& sketch) {
  std::vector<Point> positions(kRings * std::size_t{kMembers});
  for (int node = 0; node < count(positions); ++node) positions[node] = sketch.at(node);
  auto builder = std::make_unique<DrawingBuilder>(sketch.network, positions, kLayoutUnit);
  for (int id = 0; id < kRings; ++id) {
    Cluster cluster;
    for (int member = 0; member < kMembers; ++member) cluster.members.push_back(kMembers * id + member);
    cluster.disc = {centreOf(id), 55};
    cluster.annexes = true;
    cluster.solver = id % 50 == 0 ? Solver::Paper : Solver::Refined;
    builder->addCluster(id, cluster);
  }
  return builder;
}

TEST(RimRounds, LendingDiagramsChangesNothing) {
  const Sketch sketch = linkedRings();
  const auto alone = builderOf(sketch);
  while (alone->advance() < 1) {
  }
  EXPECT_EQ(brokenRule(alone->state()), "");

  const auto lender = builderOf(sketch);
  Parcel lent;
  int loans = 0;
  do {
    if (lent.empty()) lent = lender->lend();
    if (lender->isWaiting()) {
      lender->takeBack(solveParcel(std::exchange(lent, {})));
      ++loans;
      lent = lender->lend();
    }
  } while (lender->advance() < 1);
  EXPECT_GT(loans, 1);
  EXPECT_TRUE(toJson(lender->state()) == toJson(alone->state()));
}

}  // namespace
}  // namespace chordlink
