#include "core/network.hpp"

#include <gtest/gtest.h>

#include "core/error.hpp"

namespace chordlink {
namespace {

TEST(Network, JoinsParallelAndOppositeEdgesIntoOneTie) {
  const Network network(3, {1, 2, 0, 1, 2}, {0, 2, 1, 0, 1});
  EXPECT_EQ(network.tieOfEdge(), (std::vector{0, 1, 0, 0, 2}));
  EXPECT_EQ(network.ties()[0].source, 1);
  EXPECT_EQ(network.tiesAt(2).size(), 2U);
}

TEST(Network, RefusesAnEdgeToNowhere) { EXPECT_THROW(Network(2, {0}, {2}), Error); }

}  // namespace
}  // namespace chordlink
