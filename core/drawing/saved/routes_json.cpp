#include "core/drawing/saved/routes_json.hpp"

#include "core/drawing/saved/json_fields.hpp"
#include "core/drawing/routed/routes.hpp"

namespace chordlink {
namespace {

using namespace stored;

/** Far more than the router uses, and few enough that a document cannot ask for much memory. */
constexpr int kMaxStoredTracks = 1000;

bool hasLanes(const Cluster& cluster) { return cluster.exists() && cluster.view != View::Collapsed; }

void readLanes(State& state, const Json& in) {
  Records lanes(in, "lanes", 3);
  Records tracks(in, "tracks", 1);
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (!hasLanes(state.clusters[id])) continue;
    Lanes& own = state.clusters.edit(id).lanes;
    own = {lanes.nextNumber(kMaxStoredCoordinate), lanes.nextNumber(kMaxStoredCoordinate),
           lanes.nextIndex(kMaxStoredTracks)};
    check(own.reach > 0 && own.height >= 0 && own.height <= own.reach && own.tracks > 0);
    for (const TieEnd end : state.outerEnds(id))
      state.editLinkEnd(end).track = tracks.nextIndex(own.tracks + 1);
  }
  check(lanes.isAtEnd() && tracks.isAtEnd());
}

void readBundles(State& state, const Json& in) {
  Records bundles(in, "bundles", 1);
  while (!bundles.isAtEnd()) {
    const int strands = bundles.nextIndex(state.links.size() + 1);
    int first = -1;
    for (int strand = 0; strand < strands; ++strand) {
      const int tie = bundles.nextIndex(state.links.size());
      if (strand == 0) first = tie;
      check(state.routes[tie].bundle < 0 && state.bodiesOf(tie) == state.bodiesOf(first) &&
            state.bodiesOf(tie).first != state.bodiesOf(tie).second);
      state.routes.edit(tie) = {first, bundles.nextNumber(kMaxStoredCoordinate), {}};
    }
    const int points = bundles.nextIndex(bundles.size());
    check(strands > 0 && points >= 2);
    for (int point = 0; point < points; ++point)
      state.routes.edit(first).spine.push_back(bundles.nextPoint(kMaxStoredCoordinate));
  }
}

}  // namespace

void writeRoutes(const State& state, Json& out) {
  std::vector<double> lanes;
  std::vector<double> tracks;
  std::vector<double> bundles;
  for (int id = 0; id < state.clusters.size(); ++id) {
    const Cluster& cluster = state.clusters[id];
    if (!hasLanes(cluster)) continue;
    append(lanes, cluster.lanes.reach, cluster.lanes.height, cluster.lanes.tracks);
    for (const TieEnd end : state.outerEnds(id)) append(tracks, state.linkEnd(end).track);
  }
  const Csr<int> strands(state.routes.size(), [&](auto add) {
    for (int tie = 0; tie < state.routes.size(); ++tie) {
      if (state.routes[tie].bundle == tie) add(tie, tie);
    }
    for (int tie = 0; tie < state.routes.size(); ++tie) {
      if (state.routes[tie].bundle >= 0 && state.routes[tie].bundle != tie)
        add(state.routes[tie].bundle, tie);
    }
  });
  for (int first = 0; first < strands.rowCount(); ++first) {
    if (strands[first].empty()) continue;
    append(bundles, count(strands[first]));
    for (const int tie : strands[first]) append(bundles, tie, state.routes[tie].offset);
    append(bundles, count(state.routes[first].spine));
    for (const Point point : state.routes[first].spine) append(bundles, point.x, point.y);
  }
  addNumbers(out, "bundles").swap(bundles);
  addNumbers(out, "lanes").swap(lanes);
  addField(out, "pitch", Kind::Number, state.strandPitch());
  addNumbers(out, "tracks").swap(tracks);
}

void readRoutes(State& state, const Json& in) {
  check(state.unit() >= kMinRoutedUnit);
  state.setStrandPitch(within(number(in, "pitch"), 1e-300, kMaxStoredCoordinate));
  readLanes(state, in);
  readBundles(state, in);
}

}  // namespace chordlink
