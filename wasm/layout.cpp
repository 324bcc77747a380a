#include <emscripten/bind.h>

#include "core/clusters/chooser.hpp"
#include "core/clusters/routed.hpp"
#include "core/communities/leiden.hpp"
#include "core/communities/rewiring.hpp"
#include "core/communities/search.hpp"
#include "core/error.hpp"
#include "core/forces/annealer.hpp"
#include "core/forces/field.hpp"
#include "wasm/arrays.hpp"

namespace chordlink {
namespace {

using emscripten::val;
using forces::Annealer;
using forces::ForceField;
using forces::Shape;

WeightedGraph* newGraph(int nodeCount, const val& sources, const val& targets, const val& weights) {
  return new WeightedGraph(nodeCount, fromTypedArray<int>(sources), fromTypedArray<int>(targets),
                           fromTypedArray<double>(weights));
}

int degree(const WeightedGraph& graph, int node) {
  require(node >= 0 && node < graph.nodeCount(), Fault::UnknownNode);
  return graph.degree(node);
}

double modularityOf(const WeightedGraph& graph, const val& communities, double resolution) {
  return modularity(graph, Partition(fromTypedArray<int>(communities)), resolution);
}

val components(const WeightedGraph& graph) { return toTypedArray(graph.components().setOf); }

CommunitySearch* newSearch(const WeightedGraph& graph, double resolution, int seed, double effort) {
  return new CommunitySearch(graph, {resolution, seed, effort * kThoroughSearch});
}

val communities(const CommunitySearch& search) { return toTypedArray(search.communities().setOf); }

ClusterChooser* newChooser(const WeightedGraph& graph, double resolution, int seed) {
  return new ClusterChooser(graph, {.resolution = resolution, .seed = seed});
}

/** For each cluster: its view, the number of its members, and the members. */
val packClusters(const std::vector<ChosenCluster>& clusters) {
  std::vector<int> flat;
  for (const ChosenCluster& cluster : clusters) {
    flat.push_back(static_cast<int>(cluster.view));
    flat.push_back(count(cluster.members));
    flat.insert(flat.end(), cluster.members.begin(), cluster.members.end());
  }
  return toTypedArray(flat);
}

std::vector<ChosenCluster> unpackClusters(const val& packed) {
  const std::vector<int> flat = fromTypedArray<int>(packed);
  std::vector<ChosenCluster> clusters;
  for (auto at = flat.begin(); at != flat.end(); at += 2 + at[1])
    clusters.push_back({{at + 2, at + 2 + at[1]}, static_cast<View>(at[0])});
  return clusters;
}

val chosenClusters(const ClusterChooser& chooser) { return packClusters(chooser.clusters()); }

bool needsRoutesFor(const WeightedGraph& graph, const val& packed) {
  return needsRoutes(graph, unpackClusters(packed));
}

val adaptedToRoutes(const WeightedGraph& graph, const val& packed, bool mayGrow, double resolution) {
  std::vector<ChosenCluster> clusters = unpackClusters(packed);
  adaptToRoutes(graph, clusters, mayGrow, resolution);
  return packClusters(clusters);
}

int defaultView(int memberCount) { return static_cast<int>(viewForSize(memberCount, {})); }

ForceField* newField(const WeightedGraph& graph, const val& communities, const val& radii, float aspect,
                     float spread, float betweenCommunities, int seed, bool isBrisk) {
  return new ForceField(graph, fromTypedArray<int>(communities), fromTypedArray<float>(radii),
                        {aspect, spread, betweenCommunities, seed, isBrisk});
}

val levelSizes(const ForceField& field) { return toTypedArray(field.levelSizes()); }
val nodePositions(ForceField& field) { return toTypedArray(field.nodePositions()); }

// These two are views and no copies, as they cross at every tick.
val bodies(ForceField& field) {
  static_assert(sizeof(forces::Body) == 4 * sizeof(float));
  return val(emscripten::typed_memory_view(4 * field.bodies().size(),
                                           reinterpret_cast<float*>(field.bodies().data())));
}

val accelerations(ForceField& field, float alpha) {
  const std::vector<float>& changes = field.accelerations(alpha);
  return val(emscripten::typed_memory_view(changes.size(), changes.data()));
}

Annealer* newAnnealer(const WeightedGraph& graph, const val& nodes, const val& fivePerShape, double halfWidth,
                      double halfHeight, int seed) {
  const std::vector<double> flat = fromTypedArray<double>(fivePerShape);
  std::vector<Shape> shapes;
  for (int i = 0; i + 4 < count(flat); i += 5) {
    shapes.push_back({{flat[i], flat[i + 1]}, flat[i + 2], {flat[i + 3], flat[i + 4]}});
  }
  return new Annealer(graph.induced(fromTypedArray<int>(nodes)), shapes, {halfWidth, halfHeight}, seed);
}

val centres(const Annealer& annealer) {
  std::vector<double> flat;
  for (const Shape& shape : annealer.shapes()) {
    flat.push_back(shape.centre.x);
    flat.push_back(shape.centre.y);
  }
  return toTypedArray(flat);
}

}  // namespace

EMSCRIPTEN_BINDINGS(layout) {
  emscripten::class_<WeightedGraph>("WeightedGraph")
      .constructor(&newGraph, emscripten::allow_raw_pointers())
      .function("degree", &degree)
      .function("modularity", &modularityOf)
      .function("components", &components)
      .function("rewired", &rewired)
      .function("needsRoutes", &needsRoutesFor)
      .function("adaptToRoutes", &adaptedToRoutes);
  emscripten::class_<CommunitySearch>("CommunitySearch")
      .constructor(&newSearch, emscripten::allow_raw_pointers())
      .function("advance", &CommunitySearch::advance)
      .function("communities", &communities);
  emscripten::class_<ClusterChooser>("ClusterChooser")
      .constructor(&newChooser, emscripten::allow_raw_pointers())
      .function("advance", &ClusterChooser::advance)
      .function("clusters", &chosenClusters);
  emscripten::function("viewForSize", &defaultView);
  emscripten::class_<ForceField>("ForceField")
      .constructor(&newField, emscripten::allow_raw_pointers())
      .function("levelSizes", &levelSizes)
      .function("bodies", &bodies)
      .function("accelerations", &accelerations)
      .function("descend", &ForceField::descend)
      .function("nodePositions", &nodePositions);
  emscripten::class_<Annealer>("Annealer")
      .constructor(&newAnnealer, emscripten::allow_raw_pointers())
      .function("checkOnlyWidest", &Annealer::checkOnlyWidest)
      .function("addSameSidePair", &Annealer::addSameSidePair)
      .function("sweep", &Annealer::sweep)
      .function("centres", &centres);
}

}  // namespace chordlink
