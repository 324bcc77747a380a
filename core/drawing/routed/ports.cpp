#include "core/drawing/routed/ports.hpp"

#include "core/drawing/routed/routes.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/drawing/straight/rims.hpp"
#include "core/ranking.hpp"
#include "core/rim/whole_rim.hpp"
#include "core/routing/lanes.hpp"

namespace chordlink {
namespace {

/** Ports take at most this much of their arc, about its middle, so that none seems to be a neighbour's. */
constexpr double kPortShare = 0.7;
/** Ports stand at most so many pitches apart, so that a member's links leave as one stem. */
constexpr double kPortSpacing = 2;
/** In units: the length in which a strand turns from its lane into its bundle, and the most that lanes take.
 */
constexpr double kTurnLength = 0.5;
constexpr double kMaxLaneWidth = 0.42;
/** About this share of a cluster's links pass the busiest place on its rim. Seen on real networks. */
constexpr double kPeakShare = 0.3;
/** Spare tracks, for links that later edits send another way. */
constexpr int kMinTracks = 2;
constexpr int kMaxTracks = 120;

double exitOf(const State& state, TieEnd end) {
  return bearing(state.circleAt(end).centre, state.circleAt(end.opposite()).centre);
}

double roundedAngle(double angle) { return turn(std::round(turn(angle) * 1e5) / 1e5); }

/** Ports about the middle of a member's arc. */
std::vector<double> portsOnArc(const State& state, const Cluster& cluster, int node, int number) {
  const Arc& arc = *std::find_if(cluster.rim.arcs.begin(), cluster.rim.arcs.end(),
                                 [&](const Arc& each) { return cluster.members[each.member] == node; });
  const double spacing = std::min(kPortSpacing * state.strandPitch() / cluster.disc.radius,
                                  kPortShare * (arc.end - arc.start) / number);
  std::vector<double> ports(number);
  for (int i = 0; i < number; ++i)
    ports[i] = roundedAngle((arc.start + arc.end + spacing * (2 * i + 1 - number)) / 2);
  return ports;
}

/** Deals ports to one member's ends in the order of the directions that they take, so that none cross. */
void dealPorts(State& state, const std::vector<TieEnd>& ends, std::vector<double> ports) {
  Point sum;
  for (const double port : ports) sum = sum + direction(port);
  const double middle = bearing({}, sum);
  const auto fromMiddle = [&](double angle) { return signedTurn(angle - middle); };
  const std::vector<int> endOrder =
      ranking(count(ends), [&](int i) { return fromMiddle(exitOf(state, ends[i])); });
  const std::vector<int> portOrder = ranking(count(ends), [&](int i) { return fromMiddle(ports[i]); });
  for (int rank = 0; rank < count(ends); ++rank)
    state.editLinkEnd(ends[endOrder[rank]]).port = ports[portOrder[rank]];
}

}  // namespace

bool showsTotals(const State& state, int cluster) {
  const Network& network = state.network();
  return !network.totals().empty() && state.innerTies(cluster).size() == network.ties().size();
}

void solveWholeRim(State& state, int cluster, Effort effort, const std::vector<bool>& ignored) {
  Cluster& solved = state.clusters.edit(cluster);
  WholeRimProblem problem{
      {}, std::vector<std::vector<double>>(solved.members.size()), innerEdges(state, cluster)};
  const bool hasTotals = showsTotals(state, cluster);
  for (const int member : solved.members)
    problem.sizes.push_back(hasTotals ? state.network().totals()[member]
                                      : count(state.network().tiesAt(member)));
  for (const TieEnd end : state.outerEnds(cluster)) {
    if (ignored.empty() || !ignored[state.nodeAt(end.opposite())])
      problem.exits[memberIndex(solved, state.nodeAt(end))].push_back(exitOf(state, end));
  }
  solved.rim = solveWholeRim(problem, solved.rim.arcs, effort);
  solved.stale = false;
}

double wantedReach(const State& state, int cluster) {
  const double width = kPeakShare * count(state.outerEnds(cluster)) * state.strandPitch();
  const double lanes = std::min(width, kMaxLaneWidth * state.unit());
  return std::max(lanes / (kMaxLaneShare - kClearShare), lanes + kTurnLength * state.unit());
}

void placePortsOf(State& state, int cluster, const std::vector<int>& ties, bool isAfresh) {
  const Cluster& home = state.clusters[cluster];
  if (home.view == View::Collapsed) return;
  const auto endOf = [&](int index) { return state.endAt(ties[index], state.nodes.size() + cluster); };
  const auto memberOf = [&](int index) { return state.nodeAt(endOf(index)); };
  for (const auto& [member, own] : groupByKey(count(ties), memberOf)) {
    std::vector<TieEnd> ends;
    std::vector<double> ports;
    for (const int index : own) {
      const TieEnd end = ends.emplace_back(endOf(index));
      ports.push_back(state.linkEnd(end).port);
      if (home.view == View::Matrix)
        state.editLinkEnd(end).port = roundedAngle(pinFacing(state, end, exitOf(state, end)));
    }
    if (home.view == View::Chord)
      dealPorts(state, ends, isAfresh ? portsOnArc(state, home, member, count(ends)) : ports);
  }
}

void placeTracks(State& state, StrandShaper& shaper, int cluster, const std::vector<bool>& isMarked,
                 bool isDrag) {
  const Cluster& home = state.clusters[cluster];
  if (home.view == View::Collapsed) return;
  std::vector<routing::Lane> lanes;
  std::vector<TieEnd> owners;
  bool isWhole = true;
  for (const TieEnd end : state.outerEnds(cluster)) {
    isWhole = isWhole && isMarked[end.tie];
    if (isMarked[end.tie]) state.editLinkEnd(end).track = 0;
    const int bundle = state.routes[end.tie].bundle;
    const LinkEnd& link = state.linkEnd(end);
    if (bundle < 0 || (!isMarked[end.tie] && (isDrag || link.track == 0))) continue;
    const std::vector<Point> path = shaper.inBundle(end.tie);
    const int first = end.side == 0 ? 0 : count(path) - 1;
    const double angle =
        routing::laneAngle(terminalAt(state, end), path[first], path[first + 1 - 2 * end.side]);
    // A port that nearly faces its bundle reaches it in one curve.
    if (isMarked[end.tie] && std::abs(angle) * home.disc.radius < 0.8 * home.lanes.reach) continue;
    lanes.push_back({link.port, angle, bundle, link.track});
    owners.push_back(end);
  }
  const int highest = routing::assignTracks(lanes, isWhole ? kMaxTracks : home.lanes.tracks);
  for (int i = 0; i < count(lanes); ++i) {
    if (isMarked[owners[i].tie]) state.editLinkEnd(owners[i]).track = lanes[i].track;
  }
  if (!isWhole) return;
  Lanes& sized = state.clusters.edit(cluster).lanes;
  sized.tracks = std::max(kMinTracks, highest);
  sized.height = state.rounded(
      std::min(kClearShare * sized.reach + sized.tracks * state.strandPitch(), kMaxLaneShare * sized.reach));
}

}  // namespace chordlink
