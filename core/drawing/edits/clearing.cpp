#include "core/drawing/edits/clearing.hpp"

#include <algorithm>
#include <limits>

#include "core/drawing/edits/disc_grid.hpp"

namespace chordlink {
namespace {

/**
 * In units: what is pushed out stops this far from the rim. More shows its links better, but moves more. By
 * trial.
 */
constexpr double kMargin = 0.45;
/**
 * The push fades out over this many times its own length. Its steepest slope is -1.5 / kFadeLengths, so this
 * must exceed 1.5 to keep the radial order. At 3, radial gaps shrink by half at most. More would move more
 * nodes.
 */
constexpr double kFadeLengths = 3;

/** Away from a centre. What sits exactly on it fans out by its index. */
Point outward(Point centre, Point point, int index) {
  constexpr double kGoldenAngle = 2.399963229728653;
  return direction(point == centre ? index * kGoldenAngle : bearing(centre, point));
}

/** Slides a circle along a ray until it touches none of the obstacles. Each is passed at most once. */
Point slideClear(Circle moving, Point heading, const DiscGrid& obstacles, double margin) {
  for (bool blocked = true; blocked;) {
    blocked = false;
    for (int at = obstacles.firstTouching(moving); at >= 0; at = obstacles.firstTouching(moving, at)) {
      const Circle& obstacle = obstacles.discs()[at];
      const Circle swept{obstacle.centre,
                         (obstacle.radius + moving.radius) * kContactScale * kContactScale + margin};
      const Point next = moving.centre + heading * exitDistance(swept, moving.centre, heading);
      // Far from the origin a tiny disc is below the resolution of a double.
      blocked = blocked || !(next == moving.centre);
      moving.centre = next;
    }
  }
  return moving.centre;
}

std::vector<Circle> territories(const State& state) {
  std::vector<Circle> discs;
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (state.clusters[id].exists()) discs.push_back(state.territory(state.clusters[id]));
  }
  return discs;
}

DiscGrid gridOf(const State& state) {
  const std::vector<Circle> discs = territories(state);
  DiscGrid grid(discs);
  for (const Circle& disc : discs) grid.add(disc);
  return grid;
}

Point evict(Point point, int index, const DiscGrid& grid, double margin) {
  const int host = grid.firstTouching({point, 0});
  if (host < 0) return point;
  return slideClear({point, 0}, outward(grid.discs()[host].centre, point, index), grid, margin);
}

/** Calls `visit` with each free node, as a circle of no size, and each cluster that `skip` does not name. */
template <class Skip, class Visit>
void forEachObstacle(const State& state, Skip skip, Visit visit) {
  for (int node = 0; node < state.nodes.size(); ++node) {
    if (state.nodes[node].cluster == kNoCluster) visit(Circle{state.nodes[node].at, 0});
  }
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (state.clusters[id].exists() && !skip(id)) visit(state.territory(state.clusters[id]));
  }
}

double gapTo(Point centre, const Circle& obstacle) {
  return distance(centre, obstacle.centre) - obstacle.radius;
}

/**
 * How far each obstacle moves: `longest` for the one whose gap to the centre is `nearest`, and less beyond
 * it.
 */
struct Push {
  Point centre;
  double nearest;
  double longest;

  [[nodiscard]] double of(const Circle& obstacle) const {
    const double left = 1 - (gapTo(centre, obstacle) - nearest) / (kFadeLengths * longest);
    return left <= 0 ? 0 : longest * left * std::sqrt(left);
  }
};

/**
 * Pushes the other clusters, nearest first, each on until it clears those before it. Gives the moved ones.
 */
DiscGrid pushClusters(State& state, int fixed, const Push& push, double margin) {
  std::vector<std::pair<double, int>> byGap;
  for (int id = 0; id < state.clusters.size(); ++id) {
    const Cluster& cluster = state.clusters[id];
    if (cluster.exists() && id != fixed) byGap.emplace_back(gapTo(push.centre, state.territory(cluster)), id);
  }
  std::sort(byGap.begin(), byGap.end());

  const std::vector<Circle> all = territories(state);
  DiscGrid placed(all);
  DiscGrid moved(all);
  placed.add(state.territory(state.clusters[fixed]));
  for (const auto& entry : byGap) {
    const int id = entry.second;
    Circle disc = state.territory(state.clusters[id]);
    const double shift = push.of(disc);
    if (shift > 0 || moved.firstTouching(disc) >= 0) {
      const Point heading = outward(push.centre, disc.centre, id);
      disc.centre = slideClear({disc.centre + heading * shift, disc.radius}, heading, placed, margin);
      translateCluster(state, id, disc.centre);
      moved.add(disc);
    }
    placed.add(disc);
  }
  return moved;
}

}  // namespace

Circle discAround(const State& state, const std::vector<int>& members) {
  Point centre;
  for (const int member : members) centre = centre + state.nodes[member].at;
  centre = centre * (1.0 / count(members));
  double farthest = 0;
  for (const int member : members) farthest = std::max(farthest, distance(centre, state.nodes[member].at));

  // Padding reads better than the smallest disc, but is not worth moving a neighbour for. The area that is
  // wanted grows with the members. 0.3 and 0.15 units trade legible arcs against space, and were chosen by
  // trial.
  const double legible = 0.3 * state.unit() * std::sqrt(count(members));
  const double wanted = std::max(farthest + 0.15 * state.unit(), legible);
  const double minRadius = std::max(farthest * 1.001, legible / 2);
  const int own = state.nodes[members[0]].cluster;
  double clearance = std::numeric_limits<double>::infinity();
  forEachObstacle(
      state, [&](int id) { return id == own; },
      [&](const Circle& obstacle) { clearance = std::min(clearance, gapTo(centre, obstacle)); });
  if (clearance <= minRadius * kContactScale) return {centre, std::max(wanted, minRadius)};
  return {centre, std::max(minRadius, std::min(wanted, (minRadius + clearance) / 2))};
}

void translateCluster(State& state, int cluster, Point centre) {
  Cluster& moved = state.clusters.edit(cluster);
  const Point shift = centre - moved.disc.centre;
  moved.disc.centre = centre;
  for (const int member : moved.members) state.nodes.edit(member).at = state.nodes[member].at + shift;
}

std::vector<bool> overlappingClusters(const State& state) {
  const DiscGrid grid = gridOf(state);
  std::vector<int> ids;
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (state.clusters[id].exists()) ids.push_back(id);
  }
  std::vector<bool> overlaps(state.clusters.size());
  const auto mark = [&](const Circle& obstacle, int own) {
    for (const int index : grid.touching(obstacle)) {
      if (index != own) overlaps[ids[index]] = true;
    }
  };
  for (int index = 0; index < count(ids); ++index) mark(grid.discs()[index], index);
  for (int node = 0; node < state.nodes.size() && !ids.empty(); ++node) {
    if (state.nodes[node].cluster == kNoCluster) mark({state.nodes[node].at, 0}, -1);
  }
  return overlaps;
}

void clearDisc(State& state, int cluster) {
  const Circle disc = state.territory(state.clusters[cluster]);
  double nearest = std::numeric_limits<double>::infinity();
  forEachObstacle(
      state, [&](int id) { return id == cluster; },
      [&](const Circle& obstacle) {
        if (touches(disc, obstacle)) nearest = std::min(nearest, gapTo(disc.centre, obstacle));
      });
  if (std::isinf(nearest)) return;

  const double margin = kMargin * state.unit();
  const Push push{disc.centre, nearest, disc.radius * kContactScale * kContactScale + margin - nearest};
  const DiscGrid moved = pushClusters(state, cluster, push, margin);
  const DiscGrid all = gridOf(state);
  for (int node = 0; node < state.nodes.size(); ++node) {
    if (state.nodes[node].cluster != kNoCluster) continue;
    const Point at = state.nodes[node].at;
    const double shift = push.of({at, 0});
    if (shift == 0 && moved.firstTouching({at, 0}) < 0) continue;
    state.nodes.edit(node).at = evict(at + outward(disc.centre, at, node) * shift, node, all, margin);
  }
}

void evictNodes(State& state, const std::vector<int>& nodes) {
  const DiscGrid discs = gridOf(state);
  for (const int node : nodes) {
    state.nodes.edit(node).at = evict(state.nodes[node].at, node, discs, kMargin * state.unit());
  }
}

}  // namespace chordlink
