#include "core/drawing/routed/routes.hpp"

#include "core/drawing/straight/links.hpp"

namespace chordlink {

double trackHeight(const Lanes& lanes, int track) {
  const double clear = kClearShare * lanes.reach;
  return track == 0 ? 0 : clear + (lanes.height - clear) * track / lanes.tracks;
}

routing::Terminal terminalAt(const State& state, TieEnd end) {
  const Cluster* cluster = state.clusterAt(end);
  if (cluster == nullptr || cluster->view == View::Collapsed) return {state.circleAt(end), 0, 0, {}, 0};
  const LinkEnd& link = state.linkEnd(end);
  return {cluster->disc, cluster->lanes.reach, link.port, headingAtPort(*cluster, link.port),
          trackHeight(cluster->lanes, link.track)};
}

std::vector<Point> StrandShaper::inBundle(int tie) {
  const Route& route = state_.routes[tie];
  const routing::CentreLine& line =
      lines_.try_emplace(route.bundle, state_.routes[route.bundle].spine).first->second;
  const int start = state_.bodyAt({tie, 0}) == state_.bodyAt({route.bundle, 0}) ? 0 : 1;
  std::vector<Point> points = routing::strandInBundle(
      line, route.offset, {terminalAt(state_, {tie, start}), terminalAt(state_, {tie, 1 - start})},
      state_.unit());
  if (start == 1) std::reverse(points.begin(), points.end());
  return points;
}

routing::Strand StrandShaper::whole(int tie) {
  return routing::wholeStrand(inBundle(tie), {terminalAt(state_, {tie, 0}), terminalAt(state_, {tie, 1})},
                              state_.unit());
}

}  // namespace chordlink
