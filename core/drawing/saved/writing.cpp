#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/drawing/saved/saved.hpp"

namespace chordlink {
namespace {

/** A new array in an object, with room for some numbers: a large drawing has millions. */
Json::array_t& addList(Json& object, const char* key, std::size_t room = 0) {
  auto& list = (object[key] = Json::array()).get_ref<Json::array_t&>();
  list.reserve(room);
  return list;
}

template <class... Numbers>
void append(Json::array_t& list, Numbers... numbers) {
  (list.emplace_back(numbers), ...);
}

Json clusterToTree(const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  Json out;
  out["id"] = id;
  out["view"] = kViewNames[static_cast<int>(cluster.view)];
  out["solver"] = kSolverNames[static_cast<int>(cluster.solver)];
  out["stale"] = cluster.stale;
  out["annexes"] = cluster.annexes;
  out["members"] = cluster.members;
  append(addList(out, "disc", 3), cluster.disc.centre.x, cluster.disc.centre.y, cluster.disc.radius);
  Json::array_t& rows = addList(out, "rows");
  if (cluster.view == View::Matrix) {
    for (const int member : cluster.members) append(rows, state.nodes[member].row);
  }
  Json::array_t& arcs = addList(out, "arcs", 3 * cluster.rim.arcs.size());
  for (const Arc& arc : cluster.rim.arcs) append(arcs, arc.member, arc.start, arc.end);
  Json::array_t& chords = addList(out, "chords", 4 * cluster.rim.chords.size());
  for (const Chord& chord : cluster.rim.chords)
    append(chords, chord.sourceArc, chord.targetArc, chord.sourceAngle, chord.targetAngle);
  const std::vector<TieEnd> ends = state.outerEnds(id);
  Json::array_t& ports = addList(out, "ports", 3 * ends.size());
  for (const TieEnd end : ends) {
    const LinkEnd& link = state.linkEnd(end);
    // A routed link aims at nothing.
    const Point anchor = state.isRouted() ? Point{} : link.anchor;
    append(ports, anchor.x, anchor.y, link.port);
  }
  return out;
}

Json routesToTree(const State& state) {
  Json out;
  out["pitch"] = state.strandPitch();
  Json::array_t& lanes = addList(out, "lanes");
  Json::array_t& tracks = addList(out, "tracks");

  for (int id = 0; id < state.clusters.size(); ++id) {
    const Cluster& cluster = state.clusters[id];
    if (!cluster.isOpen()) continue;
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
  std::size_t room = 2 * strands.items().size();
  for (const int tie : strands.items())
    room += state.routes[tie].bundle == tie ? 2 + 2 * state.routes[tie].spine.size() : 0;
  Json::array_t& bundles = addList(out, "bundles", room);
  for (int first = 0; first < strands.rowCount(); ++first) {
    if (strands[first].empty()) continue;
    append(bundles, count(strands[first]));
    for (const int tie : strands[first]) append(bundles, tie, state.routes[tie].offset);
    append(bundles, count(state.routes[first].spine));
    for (const Point point : state.routes[first].spine) append(bundles, point.x, point.y);
  }
  return out;
}

}  // namespace

Json clustersToTree(const State& state, int from, int to) {
  Json list = Json::array();
  for (int id = std::max(0, from); id < std::min(to, state.clusters.size()); ++id) {
    if (state.clusters[id].exists()) list.push_back(clusterToTree(state, id));
  }
  return list;
}

Json toTree(const State& state, bool withClusters) {
  Json out;
  out["unit"] = state.unit();
  out["clusters"] = clustersToTree(state, 0, withClusters ? state.clusters.size() : 0);
  Json::array_t& positions = addList(out, "positions", 2 * state.nodes.size());
  for (int node = 0; node < state.nodes.size(); ++node)
    append(positions, state.nodes[node].at.x, state.nodes[node].at.y);
  if (state.isRouted()) out["routes"] = routesToTree(state);
  return out;
}

}  // namespace chordlink
