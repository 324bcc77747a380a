#include "core/rim/refinement/search.hpp"

#include <gtest/gtest.h>

#include "core/rim/angles/assembly.hpp"
#include "core/rim/crossings.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

TEST(Search, KeepsItsCountOfCrossingsTrueThroughEveryMove) {
  Random random(9);
  int kept = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const RimProblem problem = awkwardProblem(random);
    const std::vector<Slot> slots = orderPorts(problem);
    const std::vector<ArcPair> lifted(problem.edges.size(), {-1, -1});
    Search search(problem, slots, {problem, replicate(problem, slots), lifted});
    for (int step = 0; step < 60 && search.movableCount() > 0; ++step) {
      kept += int{search.step(20, 0)};
      const CircularOrder& state = search.state();
      ASSERT_EQ(state.crossings(), countCrossings(assemble(slots, state.copies(), state.arcPairs()).rim))
          << "trial " << trial << ", step " << step;
    }
  }
  EXPECT_GT(kept, 1000);
}

}  // namespace
}  // namespace chordlink::rim
