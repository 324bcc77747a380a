// ChordInsertion, the paper's fourth phase (section 3.2): chooses which two arcs each chord joins.
//
// The rule is greedy. Edges with only one possible arc pair go in first. After that, the cheapest candidate
// of any remaining edge goes in next, where a candidate costs the sum of its crossings with the chords so
// far.
//
// There are two departures. Each candidate keeps its cost between rounds and adds only the newest chord's
// share, which gives the same result in O(candidates * edges), not O(candidates * edges^2). And where even
// that is too much work, an edge offers only its shortest candidates.
#include "core/rim/phases/insertion.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/ranking.hpp"

namespace chordlink::rim {
namespace {

/** Costs that differ by less count as equal, so that rounding in their sums does not decide. */
constexpr double kCostTolerance = 1e-9;

struct Candidate {
  int edge = 0;
  ArcPair pair;
  double cost = 0;
};

using Arcs = std::vector<int>;

std::vector<ArcPair> allArcPairs(const Arcs& sources, const Arcs& targets) {
  std::vector<ArcPair> arcPairs;
  for (const int source : sources) {
    for (const int target : targets) arcPairs.push_back({source, target});
  }
  return arcPairs;
}

/** Up to `maxCandidates` of the shortest pairs that join a source to the target just before or after it. */
std::vector<ArcPair> shortArcPairs(const Arcs& sources, const Arcs& targets,
                                   const std::vector<double>& centres, int maxCandidates) {
  std::vector<ArcPair> near;
  std::vector<double> spans;
  const int n = count(targets);
  int after = 0;
  for (const int source : sources) {
    while (after < n && targets[after] < source) ++after;
    for (int side = 0; side < std::min(n, 2); ++side) {
      near.push_back({source, targets[(after + n - side) % n]});
      spans.push_back(std::abs(signedTurn(centres[source] - centres[near.back().target])));
    }
  }
  std::vector<ArcPair> arcPairs;
  for (const int index : ranking(spans)) {
    if (count(arcPairs) < maxCandidates) arcPairs.push_back(near[index]);
  }
  return arcPairs;
}

/** How many candidates one edge may offer. */
double candidateLimit(const std::vector<InnerEdge>& edges, const std::vector<Arcs>& arcsOf, double maxWork) {
  double all = 0;
  for (const auto [source, target] : edges) all += 1.0 * count(arcsOf[source]) * count(arcsOf[target]);
  const double affordable = maxWork / std::max(20, count(edges));
  return all <= affordable ? all : std::max(1.0, affordable / count(edges));
}

}  // namespace

std::vector<double> centresOf(const std::vector<Arc>& arcs) {
  std::vector<double> centres(arcs.size());
  for (int i = 0; i < count(arcs); ++i) centres[i] = (arcs[i].start + arcs[i].end) / 2;
  return centres;
}

double crossingCost(ArcPair one, ArcPair other, const std::vector<double>& centres) {
  const auto [a, b] = std::minmax(one.source, one.target);
  const auto [c, d] = std::minmax(other.source, other.target);
  if (!(a < c && c < b && b < d) && !(c < a && a < d && d < b)) return 0;
  // Two chords cross at half the sum of the opposite arcs that they cut off.
  const double angle = std::abs(centres[c] - centres[a] + centres[d] - centres[b]) / 2;
  return 1 - std::min(angle, kPi - angle) / kPi;
}

std::vector<ArcPair> insertChords(const RimProblem& problem, const std::vector<Run>& runs,
                                  const std::vector<double>& centres, double maxWork) {
  const std::vector<Arcs> arcsOf = runsByMember(runs, count(problem.bearings));
  const double maxCandidates = candidateLimit(problem.edges, arcsOf, maxWork);
  std::vector<ArcPair> arcPairs(problem.edges.size());
  std::vector<Candidate> open;
  std::vector<int> forced;
  for (int edge = 0; edge < count(arcPairs); ++edge) {
    const Arcs& sources = arcsOf[problem.edges[edge].source];
    const Arcs& targets = arcsOf[problem.edges[edge].target];
    if (&sources == &targets) {
      arcPairs[edge] = {sources.front(), sources.front()};
      continue;
    }
    const std::vector<ArcPair> choices =
        1.0 * count(sources) * count(targets) <= maxCandidates
            ? allArcPairs(sources, targets)
            : shortArcPairs(sources, targets, centres, static_cast<int>(maxCandidates));
    arcPairs[edge] = choices.front();
    if (count(choices) == 1) {
      forced.push_back(edge);
    } else {
      for (const ArcPair pair : choices) open.push_back({edge, pair});
    }
  }
  const auto insert = [&](int edge) {
    std::erase_if(open, [&](const Candidate& candidate) { return candidate.edge == edge; });
    for (Candidate& candidate : open) candidate.cost += crossingCost(candidate.pair, arcPairs[edge], centres);
  };
  for (const int edge : forced) insert(edge);
  while (!open.empty()) {
    const Candidate* best = open.data();
    for (const Candidate& candidate : open) {
      if (candidate.cost < best->cost - kCostTolerance) best = &candidate;
    }
    arcPairs[best->edge] = best->pair;
    insert(best->edge);
  }
  return arcPairs;
}

}  // namespace chordlink::rim
