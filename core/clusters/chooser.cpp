// Chooses clusters without a person, where the paper has one select them. It finds communities by Leiden,
// reduces them to dense sets of a readable size (splitter.cpp), corrects the borders of those (borders.cpp),
// and gives each a view. Only the first search reads weights. It is a state machine, so that the caller can
// report progress or give up between steps. The longest step is a round of Leiden, about O(edges).
#include "core/clusters/chooser.hpp"

#include <algorithm>
#include <array>

#include "core/limits.hpp"
#include "core/ranking.hpp"

namespace chordlink {
namespace {

/** The share of the work that is done at the start of each phase. A rough guess, which only progress shows.
 */
constexpr std::array kPhaseStarts{0.0, 0.3, 0.8, 0.9, 0.95, 1.0};
/** Adopting one node is too little work for a step. */
constexpr int kNodesPerStep = 1024;

double shareOf(int done, int total) { return done >= total ? 1 : static_cast<double>(done) / total; }

/** The ties that leave a cluster, without those of the member that has the most. */
int outsideLinks(const WeightedGraph& graph, const std::vector<int>& clusterOf,
                 std::span<const int> members) {
  int total = 0;
  int busiest = 0;
  for (const int node : members) {
    int leaving = 0;
    for (const Neighbour& other : graph.neighbours(node)) leaving += clusterOf[other.node] != clusterOf[node];
    total += leaving;
    busiest = std::max(busiest, leaving);
  }
  return total - busiest;
}

}  // namespace

View viewForSize(int memberCount, const ChooserOptions& options) {
  if (memberCount > kMaxOpenMembers) return View::Collapsed;
  return memberCount > options.maxChordMembers ? View::Matrix : View::Chord;
}

ClusterChooser::ClusterChooser(const WeightedGraph& graph, const ChooserOptions& options)
    : graph_(graph),
      options_(options),
      search_(graph, {.resolution = options.resolution, .seed = options.seed}),
      clusterOf_(graph.nodeCount(), -1) {}

double ClusterChooser::advance() {
  if (phase_ == Phase::Done) return 1;
  const int phase = static_cast<int>(phase_);
  const double share = step();
  if (share < 1) return kPhaseStarts[phase] + share * (kPhaseStarts[phase + 1] - kPhaseStarts[phase]);
  phase_ = static_cast<Phase>(phase + 1);
  next_ = 0;
  if (phase_ == Phase::Done) listClusters();
  return kPhaseStarts[phase + 1];
}

double ClusterChooser::step() {
  switch (phase_) {
    case Phase::Search:
      return search();
    case Phase::Split:
      return split();
    case Phase::Merge:
      return merge();
    case Phase::Adopt:
      return adopt();
    case Phase::Brokers:
      return excludeBroker();
    case Phase::Done:
      break;
  }
  return 1;
}

double ClusterChooser::search() {
  const double share = search_.advance();
  if (share == 1) splitter_.emplace(graph_, search_.communities(), search_.modularity(), options_);
  return share;
}

double ClusterChooser::split() {
  const double share = splitter_->advance();
  if (share == 1) borders_.emplace(graph_, splitter_->sets(), options_);
  return share;
}

double ClusterChooser::merge() {
  const int setCount = count(borders_->sets());
  // A set that has grown is tried again.
  if (next_ < setCount && !borders_->mergeNeighbour(next_)) ++next_;
  return shareOf(next_, setCount);
}

double ClusterChooser::adopt() {
  const int end = std::min(next_ + kNodesPerStep, graph_.nodeCount());
  while (next_ < end) borders_->adopt(next_++);
  if (next_ == graph_.nodeCount()) borders_->countAdopted();
  return shareOf(next_, graph_.nodeCount());
}

double ClusterChooser::excludeBroker() {
  const int setCount = count(borders_->sets());
  if (next_ == setCount) return 1;
  const std::vector<int> members =
      options_.excludeBrokers ? borders_->withoutBroker(next_) : borders_->sets()[next_];
  for (const int node : members) clusterOf_[node] = next_;
  return shareOf(++next_, setCount);
}

void ClusterChooser::listClusters() {
  // A partition lists its sets by first member, which decides among those of one size.
  const Csr<int> membersOf = Partition(clusterOf_).members();
  for (const int set : ranking(membersOf.rowCount(), [&](int each) { return -count(membersOf[each]); })) {
    const std::span<const int> members = membersOf[set];
    View view = viewForSize(count(members), options_);
    if (view == View::Chord && outsideLinks(graph_, clusterOf_, members) > options_.maxOutsideLinks)
      view = View::Matrix;
    clusters_.push_back({{members.begin(), members.end()}, view});
  }
}

}  // namespace chordlink
