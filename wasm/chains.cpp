#include <emscripten/bind.h>

#include "core/chains/round_trips.hpp"
#include "wasm/arrays.hpp"

// The types of these bindings are in web/wasm/chain-bindings.ts.
namespace chordlink::chains {
namespace {

using emscripten::val;

Transfers transfersOf(const val& in) {
  return {in["nodeCount"].as<int>(),           fromTypedArray<int>(in["sources"]),
          fromTypedArray<int>(in["targets"]),  fromTypedArray<double>(in["weights"]),
          fromTypedArray<double>(in["times"]), in["maxGap"].as<double>()};
}

val followFrom(const val& transfers, const val& starts, int maxSteps) {
  const Reach reach = follow(transfersOf(transfers), fromTypedArray<int>(starts), maxSteps);
  val result = val::object();
  result.set("order", toTypedArray(reach.order));
  result.set("previous", toTypedArray(reach.previous));
  return result;
}

val passedOnBy(const val& transfers) { return toTypedArray(passedOn(transfersOf(transfers))); }

RoundTrips* newRoundTrips(const val& transfers, int through, int maxSteps, int maxTrips) {
  return new RoundTrips(transfersOf(transfers),
                        {.through = through, .maxSteps = maxSteps, .maxTrips = maxTrips});
}

val tripsOf(const RoundTrips& search) {
  val trips = val::array();
  for (const std::vector<int>& trip : search.trips()) trips.call<void>("push", toTypedArray(trip));
  return trips;
}

}  // namespace

EMSCRIPTEN_BINDINGS(chains) {
  emscripten::function("follow", &followFrom);
  emscripten::function("passedOn", &passedOnBy);
  emscripten::class_<RoundTrips>("RoundTrips")
      .constructor(&newRoundTrips, emscripten::allow_raw_pointers())
      .function("advance", &RoundTrips::advance)
      .function("isCutShort", &RoundTrips::isCutShort)
      .function("trips", &tripsOf);
}

}  // namespace chordlink::chains
