// Splitting decides about each set on its own, so it can cut one team in two, leave out a node that belongs
// to a set, or keep one that belongs to several. Three local rules correct that by counting the ties between
// sets. Each costs about the sum of the degrees in the sets that it looks at.
//
// The thresholds were chosen by trial. Looser ones turn more links into chords, in sparser diagrams.
#include "core/clusters/borders.hpp"

#include <algorithm>
#include <utility>

#include "core/clusters/density.hpp"
#include "core/limits.hpp"

namespace chordlink {
namespace {

constexpr int kMinTiesToMerge = 4;
constexpr int kMinTiesToAdopt = 2;
/** An adopted node is adjacent to at least one member in so many. */
constexpr int kMaxMembersPerTie = 6;
/** The share of a set that must remain in its dense core once a broker is taken out. */
constexpr double kMinShareWithoutBroker = 2.0 / 3;

}  // namespace

Borders::Borders(const WeightedGraph& graph, std::vector<std::vector<int>> sets,
                 const ChooserOptions& options)
    : graph_(graph),
      options_(options),
      sets_(std::move(sets)),
      setOf_(graph.nodeCount(), -1),
      slotOf_(sets_.size(), -1) {
  countAdopted();
}

void Borders::countAdopted() {
  for (int set = 0; set < count(sets_); ++set) {
    for (const int node : sets_[set]) setOf_[node] = set;
  }
}

std::vector<Borders::TiesToSet> Borders::tiesBySet(std::span<const int> nodes) {
  std::vector<TiesToSet> ties;
  for (const int node : nodes) {
    for (const Neighbour& other : graph_.neighbours(node)) {
      const int set = setOf_[other.node];
      if (set < 0) continue;
      if (slotOf_[set] < 0) {
        slotOf_[set] = count(ties);
        ties.push_back({set, 0});
      }
      ++ties[slotOf_[set]].tieCount;
    }
  }
  for (const TiesToSet& each : ties) slotOf_[each.set] = -1;
  return ties;
}

int Borders::tiesInto(int set, std::span<const int> nodes) const {
  int ties = 0;
  for (const int node : nodes) {
    for (const Neighbour& other : graph_.neighbours(node)) ties += setOf_[other.node] == set;
  }
  return ties;
}

bool Borders::mergeNeighbour(int set) {
  const auto innerTies = [&](int each) { return tiesInto(each, sets_[each]) / 2.0; };
  const double ownTies = innerTies(set);
  int partner = -1;
  double bestRatio = options_.mergeRatio * options_.resolution;
  for (const auto [other, tieCount] : tiesBySet(sets_[set])) {
    if (other == set || tieCount < kMinTiesToMerge) continue;
    if (count(sets_[set]) + count(sets_[other]) > limitAt(options_.resolution, options_.maxChordMembers))
      continue;
    const double ratio = tieCount / std::min(ownTies, innerTies(other));
    if (ratio < bestRatio) continue;
    partner = other;
    bestRatio = ratio;
  }
  if (partner < 0) return false;
  std::vector<int> merged = sets_[set];
  merged.insert(merged.end(), sets_[partner].begin(), sets_[partner].end());
  if (!isDense(graph_.induced(merged))) return false;
  for (const int node : sets_[partner]) setOf_[node] = set;
  sets_[set] = std::move(merged);
  sets_[partner].clear();
  return true;
}

void Borders::adopt(int node) {
  if (setOf_[node] >= 0) return;
  for (const auto [set, tieCount] : tiesBySet({&node, 1})) {
    const int size = count(sets_[set]);
    const bool belongs = tieCount >= kMinTiesToAdopt && kMaxMembersPerTie * tieCount >= size &&
                         2 * tieCount > graph_.degree(node);
    const bool wouldChangeView = size == options_.maxChordMembers || size == kMaxOpenMembers;
    if (belongs && !wouldChangeView) sets_[set].push_back(node);
  }
}

std::vector<int> Borders::withoutBroker(int set) {
  const std::vector<int>& members = sets_[set];
  int broker = -1;
  int maxOutside = 0;
  for (const int node : members) {
    const std::vector<TiesToSet> ties = tiesBySet({&node, 1});
    int inside = 0;
    int outside = 0;
    for (const TiesToSet& each : ties) (each.set == set ? inside : outside) += each.tieCount;
    if (count(ties) < 3 || outside < inside || outside <= maxOutside) continue;
    broker = node;
    maxOutside = outside;
  }
  if (broker < 0) return members;
  std::vector<int> others = members;
  std::erase(others, broker);
  std::vector<int> rest = inWholeGraph(denseCore(graph_.induced(others)), others);
  const bool isLargeEnough =
      count(rest) >= minMembers(graph_.nodeCount()) && count(rest) >= kMinShareWithoutBroker * count(members);
  return isLargeEnough && isDense(graph_.induced(rest)) ? rest : members;
}

}  // namespace chordlink
