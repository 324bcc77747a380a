#include "core/matrix/order.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "core/communities/weighted_graph.hpp"
#include "core/random.hpp"

namespace chordlink {
namespace {

template <class Joined>
std::vector<int> rowsWhere(int memberCount, Joined joined) {
  std::vector<InnerEdge> edges;
  for (int a = 0; a < memberCount; ++a) {
    for (int b = 0; b <= a; ++b) {
      if (joined(a, b)) edges.push_back({a, b});
    }
  }
  return orderRows(memberCount, edges);
}

int changesOfBlock(const std::vector<int>& rows, int blockCount) {
  int changes = 0;
  for (int row = 1; row < count(rows); ++row) changes += rows[row] % blockCount != rows[row - 1] % blockCount;
  return changes;
}

TEST(OrderRows, IsAPermutationAtAnySize) {
  Random random(1);
  for (const int size : {0, 1, 2, 3, 63, 64, 65, 150}) {
    for (const int percent : {0, 20, 100}) {
      std::vector<int> rows = rowsWhere(size, [&](int, int) { return random.below(100) < percent; });
      std::sort(rows.begin(), rows.end());
      EXPECT_EQ(rows, sequence(size));
    }
  }
}

TEST(OrderRows, GathersNoisyBlocks) {
  Random random(3);
  const auto rows =
      rowsWhere(150, [&](int a, int b) { return random.below(100) < (a % 5 == b % 5 ? 55 : 10); });
  EXPECT_EQ(changesOfBlock(rows, 5), 4);
}

TEST(OrderRows, PartsTheSidesOfABiclique) {
  EXPECT_EQ(changesOfBlock(rowsWhere(20, [](int a, int b) { return a % 2 != b % 2; }), 2), 1);
}

TEST(OrderRows, RestoresABand) {
  const auto placeOf = [](int member) { return member * 7 % 30; };
  const auto rows = rowsWhere(30, [&](int a, int b) { return std::abs(placeOf(a) - placeOf(b)) <= 4; });
  for (int row = 1; row < 30; ++row) EXPECT_EQ(std::abs(placeOf(rows[row]) - placeOf(rows[row - 1])), 1);
}

}  // namespace
}  // namespace chordlink
