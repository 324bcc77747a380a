#include "core/rim/phases/permutation.hpp"

#include <gtest/gtest.h>

#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

/** Tries every order of every group from `group` on. */
int fewestArcs(std::vector<Copy>& copies, const std::vector<Slot>& slots, int group, int groups) {
  if (group == groups) return countArcs(copies);
  std::vector<Copy*> places;
  std::vector<int> members;
  for (Copy& copy : copies) {
    if (copy.slot < 0 || slots[copy.slot].group != group) continue;
    places.push_back(&copy);
    members.push_back(copy.member);
  }
  std::sort(members.begin(), members.end());
  int fewest = count(copies);
  do {
    for (int i = 0; i < count(places); ++i) places[i]->member = members[i];
    fewest = std::min(fewest, fewestArcs(copies, slots, group + 1, groups));
  } while (std::next_permutation(members.begin(), members.end()));
  return fewest;
}

TEST(Permutation, MatchesBruteForceWhenGroupsAreConsecutive) {
  Random random(1);
  int improved = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const int groups = 1 + random.below(5);
    RimProblem problem = randomProblem({2 + random.below(6), groups, groups > 3 ? 3 : 4}, random);
    const double origin = random.between(0, kTau);
    for (Port& port : problem.ports) {
      port.group /= 7;
      port.angle = turn(origin + (port.group + random.unit()) * kTau / groups);
    }
    const std::vector<Slot> slots = orderPorts(problem);
    std::vector<Copy> copies = replicate(problem, slots);
    std::vector<Copy> tried = copies;
    const int before = countArcs(copies);
    permute(copies, slots, count(problem.bearings));
    ASSERT_EQ(countArcs(copies), fewestArcs(tried, slots, 0, groups)) << "trial " << trial;
    improved += int{countArcs(copies) < before};
  }
  EXPECT_GT(improved, 100);
}

TEST(Permutation, NeverAddsArcsWhenGroupsInterleave) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const RimProblem problem = randomProblem({3 + random.below(8), 2 + random.below(8), 5, 0, 3}, random);
    const std::vector<Slot> slots = orderPorts(problem);
    std::vector<Copy> copies = replicate(problem, slots);
    const int before = countArcs(copies);
    permute(copies, slots, count(problem.bearings));
    ASSERT_LE(countArcs(copies), before) << "trial " << trial;
  }
}

}  // namespace
}  // namespace chordlink::rim
