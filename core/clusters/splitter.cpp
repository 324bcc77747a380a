// Modularity finds communities that are too large and too loose to draw: they have trees hanging on them, and
// in a large network they hold many smaller ones (its resolution limit). So each is peeled to its dense core,
// searched again on its own, and split if it has clear parts. A set that neither splits nor is dense loses
// its nodes of lowest degree and is tried again. Each try costs time linear in the set's ties.
//
// The thresholds were chosen by trial. Splitting more readily gives smaller and clearer diagrams, but turns
// more edges into links between them.
#include "core/clusters/splitter.hpp"

#include <algorithm>

#include "core/clusters/density.hpp"
#include "core/limits.hpp"

namespace chordlink {
namespace {

/** A set this dense fills a matrix well. */
constexpr double kMatrixDensity = 0.5;
/** A set this dense that fits a chord diagram is not searched for parts. */
constexpr double kNearCliqueDensity = 0.7;
/** Chance alone gives a small network about this modularity. */
constexpr double kChanceModularity = 0.28;
/** Enough to split a set that is too large for a chord diagram and too sparse for a matrix. */
constexpr double kEagerModularity = 0.12;
/** Needed to split a small dense set, since a few small cliques read well in one diagram. */
constexpr double kClearModularity = 0.42;
constexpr int kMaxSmallSet = 14;
/** The search within a set gets about two starts, and fewer rounds if the set is large. */
constexpr double kRoundsPerSet = 32;
constexpr double kMaxWorkPerSet = 200'000;
/** A network with more ties has so many sets that each gets one start of two rounds, or it would take
 * seconds. */
constexpr int kMaxThoroughTies = 200'000;

}  // namespace

Splitter::Splitter(const WeightedGraph& graph, const Partition& communities, double modularity,
                   const ChooserOptions& options)
    : graph_(graph), options_(options), nodes_(sequence(graph.nodeCount())) {
  // A nearly complete network, cut into clusters, would be mostly links between them. One that fits a ring
  // is a table of flows, whose weights should not cut it up. It is still split if its ties alone show clear
  // parts.
  const bool fitsRing = graph.nodeCount() <= options.maxChordMembers && options.resolution <= 1;
  if ((fitsRing || modularity < kChanceModularity) && graph.nodeCount() <= kMaxOpenMembers &&
      density(graph) >= kMatrixDensity) {
    queuePart(nodes_);
    return;
  }
  const Csr<int> members = communities.members();
  for (int community = 0; community < members.rowCount(); ++community) queuePart(members[community]);
}

double Splitter::advance() {
  if (search_) {
    if (search_->advance() == 1) splitOrAccept();
  } else if (!pending_.empty()) {
    examineNext();
  }
  const int nodesLeft = pendingNodeCount_ + (search_ ? count(nodes_) : 0);
  return nodesLeft == 0 ? 1 : 1 - static_cast<double>(nodesLeft) / graph_.nodeCount();
}

void Splitter::queuePart(std::span<const int> indices) {
  if (count(indices) < minMembers(graph_.nodeCount())) return;
  pending_.push_back(inWholeGraph(indices, nodes_));
  pendingNodeCount_ += count(indices);
}

void Splitter::examineNext() {
  nodes_ = std::move(pending_.back());
  pending_.pop_back();
  pendingNodeCount_ -= count(nodes_);
  const WeightedGraph& subgraph = subgraph_.emplace(graph_.induced(nodes_, false));
  if (const std::vector<int> core = denseCore(subgraph); core.size() < nodes_.size()) {
    queuePart(core);
  } else if (count(nodes_) <= limitAt(options_.resolution, options_.maxChordMembers) &&
             density(subgraph) > kNearCliqueDensity) {
    sets_.push_back(nodes_);
  } else {
    const double rounds = graph_.tieCount() > kMaxThoroughTies ? 2 : kRoundsPerSet;
    const double work = std::min(kMaxWorkPerSet, rounds * (count(nodes_) + subgraph.tieCount()));
    search_.emplace(subgraph, SearchOptions{.seed = options_.seed, .work = work});
  }
}

double Splitter::minModularityToSplit() const {
  if (count(nodes_) > limitAt(options_.resolution, options_.maxChordMembers)) {
    // A low resolution must not turn rings into matrices.
    return (density(*subgraph_) < kMatrixDensity ? kEagerModularity : kChanceModularity) /
           std::max(1.0, options_.resolution);
  }
  return (count(nodes_) <= kMaxSmallSet && isDense(*subgraph_) ? kClearModularity : kChanceModularity) /
         options_.resolution;
}

void Splitter::splitOrAccept() {
  const Csr<int> parts = search_->communities().members();
  if (parts.rowCount() > 1 && search_->modularity() >= minModularityToSplit()) {
    for (int part = 0; part < parts.rowCount(); ++part) queuePart(parts[part]);
  } else if (isDense(*subgraph_)) {
    sets_.push_back(nodes_);
  } else {
    queuePart(withoutLowestDegrees(*subgraph_));
  }
  search_.reset();
}

}  // namespace chordlink
