// A* over the triangles of a Delaunay triangulation of the obstacles. The triangles that a path runs through
// are its sleeve. A disc is a polygon of vertices whose sides cannot be crossed. A path crosses each edge
// where the straight line to its goal would, as far as the clearances allow, so its cost is near its taut
// length. As in Pupyrev, Nachmanson, Bereg and Holroyd (2011), a gap that is in use is cheaper, which gathers
// bundles into corridors, and one that is too full is dear. A search visits about the triangles along its
// way.
#include "core/routing/sleeves.hpp"

#include <limits>

namespace chordlink::routing {
namespace {

/** The cost of a length in a corridor that is in use. Lower saves ink, and makes longer detours. */
constexpr double kSharedCost = 0.75;
/**
 * In units, the cost of a gap with no space to spare, and of one that the clearances alone overfill. One gap
 * is often several gates, and higher costs send a link all round a ring to miss a node by a pixel.
 */
constexpr double kFullGapCost = 1.5;
constexpr double kClosedGapCost = 2.5;
/** In units: a gap counts as tight until it has this much to spare. */
constexpr double kSpare = 0.6;
/** A length inside a cluster stands for a lane round it, which is longer. */
constexpr double kLaneCost = 1.25;

/** A disc's polygon has sides of about one unit. */
std::vector<Point> verticesOf(const std::vector<Obstacle>& obstacles, double unit, std::vector<int>& owners) {
  std::vector<Point> points;
  for (int index = 0; index < count(obstacles); ++index) {
    const Circle& circle = obstacles[index].circle;
    const int corners =
        circle.radius > 0 ? static_cast<int>(std::clamp(kTau * circle.radius / unit, 6.0, 16.0)) : 1;
    for (int corner = 0; corner < corners; ++corner) {
      points.push_back(onRim(circle, corner * kTau / corners));
      owners.push_back(index);
    }
  }
  owners.insert(owners.end(), 4, -1);
  return points;
}

}  // namespace

SleeveSearch::SleeveSearch(const std::vector<Obstacle>& obstacles, double unit)
    : obstacles_(obstacles),
      unit_(unit),
      mesh_(verticesOf(obstacles, unit, owners_), 20 * unit),
      used_(mesh_.edgeCount()),
      visits_(mesh_.edgeCount()),
      goals_(mesh_.edgeCount() / 3) {
  access_ = Csr<int>(count(obstacles), [&](auto add) {
    for (int edge = 0; edge < mesh_.edgeCount(); ++edge) {
      const int owner = ownerAt(edge);
      const int next = Triangulation::next(edge);
      if (owner < 0 || ownerAt(Triangulation::next(next)) == owner) continue;
      if (obstacles[owner].circle.radius == 0 || ownerAt(next) == owner) add(owner, edge);
    }
  });
}

/** A bundle needs no distance from its own ends. */
double SleeveSearch::marginAt(int edge, const Bundle& bundle, double Obstacle::*margin) const {
  const int owner = ownerAt(edge);
  return owner < 0 || owner == bundle.ends[0] || owner == bundle.ends[1] ? 0 : obstacles_[owner].*margin;
}

double SleeveSearch::freeWidth(int edge, const Bundle& bundle) const {
  const int next = Triangulation::next(edge);
  double span = distance(mesh_.point(mesh_.origin(edge)), mesh_.point(mesh_.origin(next)));
  if (ownerAt(edge) >= 0 && ownerAt(next) >= 0) {
    // The circles may be closer than the corners of their polygons. Half of that difference counts, since
    // a gate near the narrowest place need not lead through it.
    const Circle& a = obstacles_[ownerAt(edge)].circle;
    const Circle& b = obstacles_[ownerAt(next)].circle;
    span = (span + distance(a.centre, b.centre) - a.radius - b.radius) / 2;
  }
  return span - marginAt(edge, bundle, &Obstacle::clearance) - marginAt(next, bundle, &Obstacle::clearance);
}

/** Where a path meets its end's obstacle: the middle of a polygon's side, or the node. */
Point SleeveSearch::doorOf(int edge, const Bundle& bundle, int side) const {
  if (bundle.ends[side] < 0 || obstacles_[bundle.ends[side]].circle.radius == 0) return bundle.anchors[side];
  return mix(mesh_.point(mesh_.origin(edge)), mesh_.point(mesh_.origin(Triangulation::next(edge))), 0.5);
}

std::vector<int> SleeveSearch::accessOf(const Bundle& bundle, int side) {
  const int end = bundle.ends[side];
  if (end >= 0 && !access_[end].empty()) return {access_[end].begin(), access_[end].end()};
  lastTriangle_ = mesh_.locate(bundle.anchors[side], lastTriangle_);
  return {3 * lastTriangle_};
}

void SleeveSearch::tryCrossing(int edge, int previous, const Visit& from, const Bundle& bundle) {
  const int next = Triangulation::next(edge);
  const int into = mesh_.twin(edge);
  if (into < 0 || (ownerAt(edge) == ownerAt(next) && ownerAt(edge) >= 0)) return;
  const Point a = mesh_.point(mesh_.origin(edge));
  const Point b = mesh_.point(mesh_.origin(next));
  const double span = distance(a, b);
  double low = (marginAt(edge, bundle, &Obstacle::comfort) + bundle.width) / 2;
  double high = (marginAt(next, bundle, &Obstacle::comfort) + bundle.width) / 2;
  const double squeeze = std::max(span, low + high);
  low /= squeeze;
  high = std::max(low, 1 - high / squeeze);

  // The best crossing is on the line to the goal, or to its mirror image if the goal is on this side.
  const Point goal = bundle.anchors[1];
  const double before = std::abs(cross(b - a, from.at - a));
  const double after = std::abs(cross(b - a, goal - a));
  const double share = dot(mix(from.at, goal, before / (before + after + 1e-300)) - a, b - a) / (span * span);
  const Point at = mix(a, b, std::clamp(share, low, high));

  const double free = freeWidth(edge, bundle);
  const double used = used_[gateOf(edge)];
  const double tightness = std::clamp(1 - free / (used / 2 + bundle.width + kSpare * unit_), 0.0, 1.0);
  const double cost = from.cost + distance(from.at, at) * (used > 0 ? kSharedCost : 1) +
                      unit_ * (kFullGapCost * tightness * tightness + (free < 0 ? kClosedGapCost : 0));
  const double estimate = cost + kSharedCost * distance(at, goal);
  Visit& visit = visits_[into];
  // Two ways to one gate cross it at different points, so they compare by their estimates.
  if (visit.search == -search_) return;
  if (visit.search == search_ && visit.cost + kSharedCost * distance(visit.at, goal) <= estimate) return;
  visit = {search_, previous, cost, at, from.door};
  queue_.emplace(estimate, into);
}

Sleeve SleeveSearch::find(Bundle& bundle) {
  ++search_;
  queue_ = {};
  for (const int edge : accessOf(bundle, 1)) goals_[edge / 3] = {search_, edge};
  double lowest = std::numeric_limits<double>::infinity();
  int last = -1;
  std::array<Point, 2> doors = bundle.anchors;
  // `entered` is the half-edge by which the triangle was entered, or -1 at the start.
  const auto expand = [&](int triangle, int entered, const Visit& visit) {
    ++work_;
    if (goals_[triangle].first == search_) {
      const Point door = doorOf(goals_[triangle].second, bundle, 1);
      const double cost =
          visit.cost + distance(visit.at, door) + kLaneCost * distance(door, bundle.anchors[1]);
      if (cost < lowest) {
        lowest = cost;
        last = entered;
        doors = {visit.door, door};
      }
    }
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
      if (edge != entered) tryCrossing(edge, entered, visit, bundle);
    }
  };
  for (const int edge : accessOf(bundle, 0)) {
    const Point door = doorOf(edge, bundle, 0);
    expand(edge / 3, -1, {search_, -1, kLaneCost * distance(bundle.anchors[0], door), door, door});
  }
  while (!queue_.empty() && queue_.top().first < lowest) {
    const int edge = queue_.top().second;
    queue_.pop();
    // A negative search marks a gate whose way is final.
    if (visits_[edge].search != search_) continue;
    visits_[edge].search = -search_;
    expand(edge / 3, edge, visits_[edge]);
  }
  return {doors, trace(last, bundle)};
}

std::vector<Gate> SleeveSearch::trace(int last, Bundle& bundle) {
  std::vector<Gate> sleeve;
  const double wanted = bundle.width;
  for (int edge = last; edge >= 0; edge = visits_[edge].previous) {
    sleeve.push_back({gateOf(edge), ownerAt(edge), ownerAt(Triangulation::next(edge)), visits_[edge].at});
    bundle.width =
        std::clamp(0.8 * freeWidth(edge, bundle), std::min(bundle.width, 0.1 * wanted), bundle.width);
  }
  // Even a single strand takes some of a gap, for the space beside it.
  for (const Gate& gate : sleeve) used_[gate.id] += bundle.width + 0.05 * unit_;
  std::reverse(sleeve.begin(), sleeve.end());
  return sleeve;
}

}  // namespace chordlink::routing
