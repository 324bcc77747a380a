#include "core/drawing/scene/scene.hpp"

#include <limits>

#include "core/drawing/routed/routes.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/rim/crossings.hpp"

namespace chordlink {
namespace {

/** The numbers for one link. */
constexpr int kLinkRecord = 5;
/** Under one tie in so many, a pass over all costs more than their order saves. A rough guess. */
constexpr int kFewTies = 16;

template <class T>
void addIndices(std::vector<int>& indices, const Patch<T>& patch) {
  for (const auto& entry : patch) indices.push_back(entry.first);
}

template <class... Numbers>
void append(std::vector<double>& out, Numbers... numbers) {
  (out.push_back(static_cast<double>(numbers)), ...);
}

/** Says whether it sees an index for the first time. */
class SeenSet {
 public:
  explicit SeenSet(int size) : seen_(size) {}
  bool operator()(int index) {
    if (seen_[index]) return false;
    seen_[index] = true;
    return true;
  }

 private:
  std::vector<bool> seen_;
};

void describeNode(std::vector<double>& out, const State& state, int node) {
  append(out, node, state.nodes[node].at.x, state.nodes[node].at.y, state.nodes[node].cluster);
}

void describeRim(std::vector<double>& out, const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  append(out, countCrossings(cluster.rim), cluster.rim.arcs.size());
  for (const Arc& arc : cluster.rim.arcs) append(out, cluster.members[arc.member], arc.start, arc.end);
  const std::vector<int> ties = state.innerTies(id);
  append(out, ties.size());
  for (int index = 0; index < count(ties); ++index) {
    const Chord& chord = cluster.rim.chords[index];
    append(out, ties[index], chord.sourceArc, chord.targetArc, chord.sourceAngle, chord.targetAngle);
  }
}

void describeCluster(std::vector<double>& out, const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  append(out, id, cluster.members.size());
  if (!cluster.exists()) return;
  const int first = count(out);
  out.insert(out.end(), cluster.members.begin(), cluster.members.end());
  if (cluster.view == View::Matrix) {
    for (const int member : cluster.members) out[first + state.nodes[member].row] = member;
  }
  const Circle disc = state.footprint(cluster);
  append(out, static_cast<int>(cluster.view), static_cast<int>(cluster.solver), int{cluster.annexes},
         disc.centre.x, disc.centre.y, disc.radius, cluster.disc.radius,
         state.isRouted() && cluster.view != View::Collapsed ? cluster.lanes.height : 0);
  if (cluster.view == View::Chord) {
    describeRim(out, state, id);
  } else {
    append(out, 0, 0, 0);
  }
}

void describeStrand(SceneUpdate& update, int tie, const Route& route, const routing::Strand& strand) {
  const std::vector<Point>& points = strand.points;
  append(update.links, tie, points.front().x, points.front().y, points.back().x, points.back().y);
  append(update.paths, tie, route.bundle, route.offset, strand.firstInBundle, strand.lastInBundle,
         points.size());
  for (const Point point : points) append(update.paths, point.x, point.y);
}

void describeLink(SceneUpdate& update, const State& state, StrandShaper& shaper, int tie) {
  if (state.isRouted() && state.routes[tie].bundle >= 0)
    return describeStrand(update, tie, state.routes[tie], shaper.whole(tie));
  constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
  constexpr Point kNowhere{kNone, kNone};
  const auto [from, to] = state.isLink(tie) ? linkPoints(state, tie) : std::array{kNowhere, kNowhere};
  append(update.links, tie, from.x, from.y, to.x, to.y);
}

}  // namespace

void Touched::add(const Change& change) {
  addIndices(nodes, change.nodes);
  addIndices(links, change.links);
  addIndices(links, change.routes);
  addIndices(clusters, change.clusters);
}

void Touched::addPending(const State& state) {
  addIndices(nodes, state.nodes.pending());
  addIndices(links, state.links.pending());
  addIndices(links, state.routes.pending());
  addIndices(clusters, state.clusters.pending());
}

SceneUpdate describe(const State& state, const Touched& touched) {
  SceneUpdate update;
  update.unit = state.unit();
  update.strandPitch = state.strandPitch();
  StrandShaper shaper(state);
  SeenSet newNode(state.nodes.size());
  SeenSet newLink(state.links.size());
  SeenSet newCluster(state.clusters.size());
  std::vector<int> ties;
  const auto noteLink = [&](int tie) {
    if (newLink(tie)) ties.push_back(tie);
  };
  for (const int node : touched.nodes) {
    if (!newNode(node)) continue;
    describeNode(update.nodes, state, node);
    for (const int tie : state.network().tiesAt(node)) noteLink(tie);
  }
  for (const int id : touched.clusters) {
    if (!newCluster(id)) continue;
    describeCluster(update.clusters, state, id);
    // A tie that has come inside a cluster, or has left one, has a node that was touched.
    for (const TieEnd end : state.outerEnds(id)) noteLink(end.tie);
  }
  for (const int tie : touched.links) noteLink(tie);
  // In rising order, the ties of a large edit are read from memory several times faster.
  if (count(ties) > state.links.size() / kFewTies) {
    ties.clear();
    for (int tie = 0; tie < state.links.size(); ++tie) {
      if (!newLink(tie)) ties.push_back(tie);
    }
  }
  update.links.reserve(kLinkRecord * ties.size());
  for (const int tie : ties) describeLink(update, state, shaper, tie);
  return update;
}

SceneUpdate describePart(const State& state, int part, int parts) {
  SceneUpdate update;
  update.unit = state.unit();
  update.strandPitch = state.strandPitch();
  StrandShaper shaper(state);
  const auto from = [&](int size) { return static_cast<int>(1.0 * size * part / parts); };
  const auto to = [&](int size) { return static_cast<int>(1.0 * size * (part + 1) / parts); };
  for (int node = from(state.nodes.size()); node < to(state.nodes.size()); ++node)
    describeNode(update.nodes, state, node);
  for (int tie = from(state.links.size()); tie < to(state.links.size()); ++tie) {
    if (state.isLink(tie)) describeLink(update, state, shaper, tie);
  }
  for (int id = from(state.clusters.size()); id < to(state.clusters.size()); ++id)
    describeCluster(update.clusters, state, id);
  return update;
}

}  // namespace chordlink
