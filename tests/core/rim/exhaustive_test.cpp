#include <gtest/gtest.h>

#include "core/rim/crossings.hpp"
#include "core/rim/phases/insertion.hpp"
#include "core/rim/phases/permutation.hpp"
#include "core/rim/solvers.hpp"
#include "tests/core/rim/problems.hpp"

namespace chordlink::rim {
namespace {

/** The fewest crossings of any diagram with at most `maxArcs` arcs. It ignores arc lengths: a lower bound. */
class Exhaustive {
 public:
  Exhaustive(const RimProblem& problem, int maxArcs) : problem_(problem), maxArcs_(maxArcs) {
    const std::vector<Slot> slots = orderPorts(problem);
    groups_ = slotsByGroup(slots);
    for (const Copy& copy : replicate(problem, slots))
      (copy.slot < 0 ? introverts_ : copies_).push_back(copy);
    tradeFrom(0);
  }

  int fewest = 1 << 30;

 private:
  void tradeFrom(int group) {
    if (group == count(groups_)) return insertFrom(0);
    std::vector<int> members;
    for (const int slot : groups_[group]) members.push_back(copies_[slot].member);
    std::sort(members.begin(), members.end());
    do {
      for (int i = 0; i < count(members); ++i) copies_[groups_[group][i]].member = members[i];
      tradeFrom(group + 1);
    } while (std::next_permutation(members.begin(), members.end()));
  }

  void insertFrom(int introvert) {
    if (countArcs(copies_) + count(introverts_) - introvert > maxArcs_) return;
    if (introvert == count(introverts_)) {
      mergeCopies(copies_, runs_);
      runsOf_ = runsByMember(runs_, count(problem_.bearings));
      return attachFrom(0, 0);
    }
    for (int at = 0; at < std::max(1, count(copies_)); ++at) {
      copies_.insert(copies_.begin() + at, introverts_[introvert]);
      insertFrom(introvert + 1);
      copies_.erase(copies_.begin() + at);
    }
  }

  void attachFrom(int edge, int crossings) {
    if (crossings >= fewest) return;
    if (edge == count(problem_.edges)) {
      fewest = crossings;
      return;
    }
    for (const int source : runsOf_[problem_.edges[edge].source]) {
      for (const int target : runsOf_[problem_.edges[edge].target]) {
        const auto [a, b] = std::minmax(source, target);
        int added = 0;
        for (const auto [c, d] : arcPairs_)
          added += int{(a < c && c < b && b < d) || (c < a && a < d && d < b)};
        arcPairs_.push_back({a, b});
        attachFrom(edge + 1, crossings + added);
        arcPairs_.pop_back();
      }
    }
  }

  const RimProblem& problem_;
  int maxArcs_;
  std::vector<std::vector<int>> groups_;
  std::vector<Copy> introverts_;
  std::vector<Copy> copies_;
  std::vector<Run> runs_;
  std::vector<std::vector<int>> runsOf_;
  std::vector<ArcPair> arcPairs_;
};

// docs/algorithms.md quotes the number of clusters and both totals.
TEST(RefinedSolver, MatchesExhaustiveSearchOnSmallClusters) {
  Random random(8);
  int refinedTotal = 0;
  int paperTotal = 0;
  for (int trial = 0; trial < 60; ++trial) {
    RimProblem problem = randomProblem({6 + random.below(2), random.below(5), 3, 0.6, 1.5}, random);
    std::erase_if(problem.edges, [](InnerEdge edge) { return edge.source == edge.target; });
    const Rim paper = solvePaper(problem).rim;
    const Rim refined = solveRefined(problem, nullptr, Effort::Full).rim;
    ASSERT_LE(refined.arcs.size(), paper.arcs.size()) << "trial " << trial;
    EXPECT_EQ(countCrossings(refined), Exhaustive(problem, count(paper.arcs)).fewest) << "trial " << trial;
    refinedTotal += countCrossings(refined);
    paperTotal += countCrossings(paper);
  }
  EXPECT_EQ(refinedTotal, 208);
  EXPECT_EQ(paperTotal, 512);
}

}  // namespace
}  // namespace chordlink::rim
