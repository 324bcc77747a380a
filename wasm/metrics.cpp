#include <emscripten/bind.h>

#include "core/metrics/betweenness.hpp"
#include "core/metrics/counts.hpp"
#include "core/metrics/page_rank.hpp"
#include "wasm/arrays.hpp"

// The types of these bindings are in web/wasm/metric-bindings.ts.
namespace chordlink::metrics {
namespace {

using emscripten::val;

Edges edgesOf(const val& in) {
  return {in["nodeCount"].as<int>(), fromTypedArray<int>(in["sources"]), fromTypedArray<int>(in["targets"]),
          fromTypedArray<double>(in["weights"]), in["directed"].isTrue()};
}

val degreesOf(const val& edges) { return toTypedArray(degrees(edgesOf(edges))); }
val coreNumbersOf(const val& edges) { return toTypedArray(coreNumbers(edgesOf(edges))); }

val strengthsOf(const val& edges, int way) {
  return toTypedArray(strengths(edgesOf(edges), static_cast<Way>(way)));
}

val otherClustersOf(const val& edges, const val& clusterOf) {
  return toTypedArray(otherClusters(edgesOf(edges), fromTypedArray<int>(clusterOf)));
}

Betweenness* newBetweenness(const val& edges, int samples) {
  return new Betweenness(edgesOf(edges), samples);
}
PageRank* newPageRank(const val& edges) { return new PageRank(edgesOf(edges)); }

template <class Metric>
val valuesOf(const Metric& metric) {
  return toTypedArray(metric.values());
}

}  // namespace

EMSCRIPTEN_BINDINGS(metrics) {
  emscripten::function("degrees", &degreesOf);
  emscripten::function("strengths", &strengthsOf);
  emscripten::function("coreNumbers", &coreNumbersOf);
  emscripten::function("otherClusters", &otherClustersOf);
  emscripten::class_<Betweenness>("Betweenness")
      .constructor(&newBetweenness, emscripten::allow_raw_pointers())
      .function("advance", &Betweenness::advance)
      .function("values", &valuesOf<Betweenness>);
  emscripten::class_<PageRank>("PageRank")
      .constructor(&newPageRank, emscripten::allow_raw_pointers())
      .function("advance", &PageRank::advance)
      .function("values", &valuesOf<PageRank>);
}

}  // namespace chordlink::metrics
