#include "core/drawing/saved/state_json.hpp"

#include "core/drawing/saved/json_fields.hpp"
#include "core/drawing/saved/routes_json.hpp"

namespace chordlink {
namespace {

using namespace stored;

constexpr std::array kViews{"chord", "matrix", "collapsed"};
constexpr std::array kSolvers{"paper", "refined"};

Json clusterToJson(const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  Json out;
  addField(out, "annexes", Kind::Flag, cluster.annexes ? 1 : 0);
  std::vector<double>& arcs = addNumbers(out, "arcs");
  for (const Arc& arc : cluster.rim.arcs) append(arcs, arc.member, arc.start, arc.end);
  std::vector<double>& chords = addNumbers(out, "chords");
  for (const Chord& chord : cluster.rim.chords)
    append(chords, chord.sourceArc, chord.targetArc, chord.sourceAngle, chord.targetAngle);
  append(addNumbers(out, "disc"), cluster.disc.centre.x, cluster.disc.centre.y, cluster.disc.radius);
  addField(out, "id", Kind::Number, id);
  std::vector<double>& members = addNumbers(out, "members");
  for (const int member : cluster.members) append(members, member);
  std::vector<double>& ports = addNumbers(out, "ports");
  for (const TieEnd end : state.outerEnds(id)) {
    const LinkEnd& link = state.linkEnd(end);
    // A routed link aims at nothing.
    const Point anchor = state.isRouted() ? Point{} : link.anchor;
    append(ports, anchor.x, anchor.y, link.port);
  }
  std::vector<double>& rows = addNumbers(out, "rows");
  if (cluster.view == View::Matrix) {
    for (const int member : cluster.members) append(rows, state.nodes[member].row);
  }
  addField(out, "solver", Kind::Text).text = kSolvers[static_cast<int>(cluster.solver)];
  addField(out, "stale", Kind::Flag, cluster.stale ? 1 : 0);
  addField(out, "view", Kind::Text).text = kViews[static_cast<int>(cluster.view)];
  return out;
}

/** Reads who is in the cluster and where it is. Its ties can be told only when all clusters are read. */
int readOutline(State& state, const Json& in) {
  const int id = index(number(in, "id"), state.clusterIdLimit());
  state.clusters.growTo(id + 1);
  Cluster& cluster = state.clusters.edit(id);
  check(!cluster.exists());
  cluster.view = static_cast<View>(choice(in, "view", kViews));
  cluster.solver = static_cast<Solver>(choice(in, "solver", kSolvers));
  cluster.stale = flag(in, "stale");
  cluster.annexes = flag(in, "annexes");

  Records disc(in, "disc", 3);
  check(disc.size() == 1);
  cluster.disc = {disc.nextPoint(kMaxStoredCoordinate), disc.nextNumber(kMaxStoredCoordinate)};
  Records members(in, "members", 1);
  check(cluster.disc.radius > 0 && members.size() >= 2);
  check(cluster.view == View::Collapsed || members.size() <= kMaxOpenMembers);
  for (int i = 0; i < members.size(); ++i) {
    cluster.members.push_back(members.nextIndex(state.nodes.size()));
    check(std::exchange(state.nodes.edit(cluster.members.back()).cluster, id) == kNoCluster);
  }

  Records rows(in, "rows", 1);
  check(rows.size() == (cluster.view == View::Matrix ? members.size() : 0));
  std::vector<bool> taken(rows.size());
  for (int i = 0; i < rows.size(); ++i) {
    const int row = rows.nextIndex(rows.size());
    check(!taken[row]);
    taken[row] = true;
    state.nodes.edit(cluster.members[i]).row = row;
  }
  return id;
}

void readRim(State& state, int id, const Json& in) {
  Cluster& cluster = state.clusters.edit(id);
  Records arcs(in, "arcs", 3);
  std::vector<bool> hasArc(cluster.members.size());
  for (int i = 0; i < arcs.size(); ++i) {
    const Arc arc{arcs.nextIndex(count(cluster.members)), arcs.nextNumber(kTau), arcs.nextNumber(2 * kTau)};
    check(arc.start >= 0 && arc.end > arc.start && arc.end - arc.start <= kTau);
    hasArc[arc.member] = true;
    cluster.rim.arcs.push_back(arc);
  }
  if (arcs.size() == 0 && cluster.view != View::Chord) return;
  check(std::find(hasArc.begin(), hasArc.end(), false) == hasArc.end());

  Records chords(in, "chords", 4);
  const std::vector<int> ties = state.innerTies(id);
  check(chords.size() == count(ties));
  const auto nodeOf = [&](int arc) { return cluster.members[cluster.rim.arcs[arc].member]; };
  for (const int tie : ties) {
    const Chord chord{chords.nextIndex(arcs.size()), chords.nextIndex(arcs.size()),
                      chords.nextNumber(2 * kTau), chords.nextNumber(2 * kTau)};
    check(nodeOf(chord.sourceArc) == state.nodeAt({tie, 0}) &&
          nodeOf(chord.targetArc) == state.nodeAt({tie, 1}));
    cluster.rim.chords.push_back(chord);
  }
}

void readPorts(State& state, int id, const Json& in) {
  Records ports(in, "ports", 3);
  const std::vector<TieEnd> ends = state.outerEnds(id);
  check(ports.size() == count(ends));
  for (const TieEnd end : ends)
    state.editLinkEnd(end) = {ports.nextPoint(1), turn(ports.nextNumber(2 * kTau))};
}

}  // namespace

Json clustersToTree(const State& state, int from, int to) {
  Json list{Kind::Array};
  for (int id = std::max(0, from); id < std::min(to, state.clusters.size()); ++id) {
    if (state.clusters[id].exists()) list.items.emplace_back() = clusterToJson(state, id);
  }
  return list;
}

Json toTree(const State& state, bool withClusters) {
  Json out;
  addField(out, "clusters", Kind::Array).items =
      clustersToTree(state, 0, withClusters ? state.clusters.size() : 0).items;
  std::vector<double>& positions = addNumbers(out, "positions");
  for (int node = 0; node < state.nodes.size(); ++node)
    append(positions, state.nodes[node].at.x, state.nodes[node].at.y);
  if (state.isRouted()) writeRoutes(state, addField(out, "routes", Kind::Object));
  addField(out, "unit", Kind::Number, state.unit());
  return out;
}

State fromTree(const Network& network, const Json& in) {
  State state(network);
  state.setUnit(within(number(in, "unit"), 1e-300, kMaxStoredCoordinate));
  Records positions(in, "positions", 2);
  check(positions.size() == network.nodeCount());
  for (int node = 0; node < positions.size(); ++node)
    state.nodes.edit(node).at = positions.nextPoint(kMaxStoredCoordinate);

  const Json& list = field(in, "clusters", Kind::Array);
  check(list.numbers.empty());
  const std::vector<Json>& clusters = list.items;
  std::vector<int> ids;
  ids.reserve(clusters.size());
  for (const Json& cluster : clusters) ids.push_back(readOutline(state, cluster));
  for (int i = 0; i < count(ids); ++i) {
    readRim(state, ids[i], clusters[i]);
    readPorts(state, ids[i], clusters[i]);
  }
  if (const Json* routes = optionalField(in, "routes")) readRoutes(state, *routes);
  return state;
}

}  // namespace chordlink
