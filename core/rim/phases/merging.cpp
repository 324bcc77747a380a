// NodeMerging, the paper's third phase (section 3.1): neighbouring copies of one member become one run, which
// is drawn as one arc. This file only finds the runs, in one linear pass, because the refined solver does
// that at every move. spacing.cpp gives them their lengths.
#include "core/rim/phases/merging.hpp"

#include "core/count.hpp"

namespace chordlink::rim {

void mergeCopies(const std::vector<Copy>& copies, std::vector<Run>& runs) {
  const int n = count(copies);
  runs.resize(n);
  int found = 0;
  int before = copies.back().member;
  for (int i = 0; i < n; ++i) {
    // Written without a branch, which the refined search would mispredict at every move.
    runs[found] = {copies[i].member, i};
    found += int{copies[i].member != before};
    before = copies[i].member;
  }
  runs.resize(found);
  for (int i = 1; i < found; ++i) runs[i - 1].size = runs[i].first - runs[i - 1].first;
  runs.back().size = runs.front().first + n - runs.back().first;
}

void estimateEnds(const RimProblem& problem, std::vector<Run>& runs) {
  std::vector<double> degrees(problem.bearings.size());
  std::vector<double> shares(problem.bearings.size());
  for (const InnerEdge& edge : problem.edges) {
    ++degrees[edge.source];
    ++degrees[edge.target];
  }
  for (const Run& run : runs) ++shares[run.member];
  for (Run& run : runs) run.ends = degrees[run.member] / shares[run.member];
}

std::vector<std::vector<int>> runsByMember(const std::vector<Run>& runs, int members) {
  std::vector<std::vector<int>> lists(members);
  for (int i = 0; i < count(runs); ++i) lists[runs[i].member].push_back(i);
  return lists;
}

}  // namespace chordlink::rim
