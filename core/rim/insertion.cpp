#include "core/rim/insertion.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/rim/ranking.hpp"

// The paper's greedy rule (section 3.2): edges with one possible chord first, then always the cheapest chord
// of any edge left. Each candidate keeps its cost and adds the share of every new chord, which takes
// O(candidates * edges) and not the paper's O(candidates * edges^2).
namespace chordlink::rim {
namespace {

/** Costs that differ by less are equal but for the order of their sums. */
constexpr double kTie = 1e-9;

struct Candidate {
  int edge = 0;
  Route route;
  double cost = 0;
};

using Arcs = std::vector<int>;

std::vector<Route> allRoutes(const Arcs& sources, const Arcs& targets) {
  std::vector<Route> routes;
  for (const int source : sources) {
    for (const int target : targets) routes.push_back({source, target});
  }
  return routes;
}

/** Up to `most` of the shortest routes, from those that join a source to the target just before or after it.
 */
std::vector<Route> shortRoutes(const Arcs& sources, const Arcs& targets, const std::vector<double>& centres,
                               int most) {
  std::vector<Route> near;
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
  std::vector<Route> routes;
  for (const int index : ranking(spans)) {
    if (count(routes) < most) routes.push_back(near[index]);
  }
  return routes;
}

/** How many candidates one edge may offer. */
double allowance(const std::vector<InnerEdge>& edges, const std::vector<Arcs>& arcsOf, double mostWork) {
  double all = 0;
  for (const auto [source, target] : edges) all += 1.0 * count(arcsOf[source]) * count(arcsOf[target]);
  const double affordable = mostWork / std::max(20, count(edges));
  return all <= affordable ? all : std::max(1.0, affordable / count(edges));
}

}  // namespace

std::vector<double> centresOf(const std::vector<Arc>& arcs) {
  std::vector<double> centres(arcs.size());
  for (int i = 0; i < count(arcs); ++i) centres[i] = (arcs[i].start + arcs[i].end) / 2;
  return centres;
}

double crossingCost(Route one, Route other, const std::vector<double>& centres) {
  const auto [a, b] = std::minmax(one.source, one.target);
  const auto [c, d] = std::minmax(other.source, other.target);
  if (!(a < c && c < b && b < d) && !(c < a && a < d && d < b)) return 0;
  // Two chords cross at half the sum of the opposite arcs that they cut off.
  const double angle = std::abs(centres[c] - centres[a] + centres[d] - centres[b]) / 2;
  return 1 - std::min(angle, kPi - angle) / kPi;
}

std::vector<Route> insertChords(const RimProblem& problem, const std::vector<Run>& runs,
                                const std::vector<double>& centres, double mostWork) {
  const std::vector<Arcs> arcsOf = runsByMember(runs, count(problem.bearings));
  const double most = allowance(problem.edges, arcsOf, mostWork);
  std::vector<Route> routes(problem.edges.size());
  std::vector<Candidate> open;
  std::vector<int> forced;
  for (int edge = 0; edge < count(routes); ++edge) {
    const Arcs& sources = arcsOf[problem.edges[edge].source];
    const Arcs& targets = arcsOf[problem.edges[edge].target];
    if (&sources == &targets) {
      routes[edge] = {sources.front(), sources.front()};
      continue;
    }
    const std::vector<Route> choices = 1.0 * count(sources) * count(targets) <= most
                                           ? allRoutes(sources, targets)
                                           : shortRoutes(sources, targets, centres, static_cast<int>(most));
    routes[edge] = choices.front();
    if (count(choices) == 1) {
      forced.push_back(edge);
    } else {
      for (const Route route : choices) open.push_back({edge, route});
    }
  }
  const auto insert = [&](int edge) {
    std::erase_if(open, [&](const Candidate& candidate) { return candidate.edge == edge; });
    for (Candidate& candidate : open) candidate.cost += crossingCost(candidate.route, routes[edge], centres);
  };
  for (const int edge : forced) insert(edge);
  while (!open.empty()) {
    const Candidate* best = open.data();
    for (const Candidate& candidate : open) {
      if (candidate.cost < best->cost - kTie) best = &candidate;
    }
    routes[best->edge] = best->route;
    insert(best->edge);
  }
  return routes;
}

}  // namespace chordlink::rim
