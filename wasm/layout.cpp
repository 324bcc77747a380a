#include <emscripten/bind.h>

#include "core/communities/leiden.hpp"
#include "core/forces/arrangement.hpp"
#include "core/forces/field.hpp"
#include "wasm/arrays.hpp"

namespace chordlink {
namespace {

using emscripten::val;
using forces::Arrangement;
using forces::ForceField;
using forces::Piece;

WeightedGraph* newGraph(int nodeCount, const val& sources, const val& targets, const val& weights) {
  return new WeightedGraph(nodeCount, fromTypedArray<int>(sources), fromTypedArray<int>(targets),
                           fromTypedArray<double>(weights));
}

val improve(const WeightedGraph& graph, const val& start, double resolution, int seed) {
  Random random(seed);
  return toTypedArray(
      improveCommunities(graph, Partition(fromTypedArray<int>(start)), resolution, random).setOf);
}

double modularityOf(const WeightedGraph& graph, const val& communities, double resolution) {
  return modularity(graph, Partition(fromTypedArray<int>(communities)), resolution);
}

val components(const WeightedGraph& graph) {
  return toTypedArray(graph.components(std::vector<int>(graph.nodeCount())).setOf);
}

ForceField* newField(const WeightedGraph& graph, const val& communities, const val& radii, float aspect,
                     float spread, float betweenCommunities, int seed) {
  return new ForceField(graph, fromTypedArray<int>(communities), fromTypedArray<float>(radii),
                        {aspect, spread, betweenCommunities, seed});
}

val levelSizes(const ForceField& field) { return toTypedArray(field.levelSizes()); }
val positions(const ForceField& field) { return toTypedArray(field.positions()); }
val nodePositions(ForceField& field) { return toTypedArray(field.nodePositions()); }
val accelerations(ForceField& field, float alpha) { return toTypedArray(field.accelerations(alpha)); }
void setPositions(ForceField& field, const val& places) { field.setPositions(fromTypedArray<float>(places)); }

Arrangement* newArrangement(const WeightedGraph& graph, const val& fivePerPiece, double halfWidth,
                            double halfHeight, int seed) {
  const std::vector<double> flat = fromTypedArray<double>(fivePerPiece);
  std::vector<Piece> pieces;
  for (int i = 0; i + 4 < count(flat); i += 5) {
    pieces.push_back({{flat[i], flat[i + 1]}, flat[i + 2], {flat[i + 3], flat[i + 4]}});
  }
  return new Arrangement(graph, pieces, {halfWidth, halfHeight}, seed);
}

val centres(const Arrangement& arrangement) {
  std::vector<double> flat;
  for (const Piece& piece : arrangement.pieces()) {
    flat.push_back(piece.centre.x);
    flat.push_back(piece.centre.y);
  }
  return toTypedArray(flat);
}

}  // namespace

EMSCRIPTEN_BINDINGS(layout) {
  emscripten::class_<WeightedGraph>("WeightedGraph")
      .constructor(&newGraph, emscripten::allow_raw_pointers())
      .function("improveCommunities", &improve)
      .function("modularity", &modularityOf)
      .function("components", &components);
  emscripten::class_<ForceField>("ForceField")
      .constructor(&newField, emscripten::allow_raw_pointers())
      .function("levelSizes", &levelSizes)
      .function("positions", &positions)
      .function("setPositions", &setPositions)
      .function("accelerations", &accelerations)
      .function("descend", &ForceField::descend)
      .function("nodePositions", &nodePositions);
  emscripten::class_<Arrangement>("Arrangement")
      .constructor(&newArrangement, emscripten::allow_raw_pointers())
      .function("addFork", &Arrangement::addFork)
      .function("sweep", &Arrangement::sweep)
      .function("centres", &centres);
}

}  // namespace chordlink
