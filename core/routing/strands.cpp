// A strand is made of pieces that meet with one tangent: a turn out of the port, an arc of a lane, a turn
// into the bundle, and the bundle's centre line moved to one side. It depends only on what the drawing stores
// for this link and its bundle, so it cannot move unless those do.
#include "core/routing/strands.hpp"

#include "core/count.hpp"

namespace chordlink::routing {
namespace {

constexpr int kSamplesPerSpan = 4;
constexpr int kSamplesPerTurn = 8;
/** On a ring of the usual size, a lane's segments then stray from the circle by a twentieth of a pixel. */
constexpr double kLaneStep = 4 * kDegree;
/** In units: a point this near to the line between its neighbours is dropped. */
constexpr double kFlatness = 0.001;
/** The length of a cubic's handles, over its radius, with which it is nearly a quarter circle. */
constexpr double kHandle = 0.55;

/** Adds the inner points of a cubic Bézier curve. */
void addCurve(std::vector<Point>& path, Point from, Point fromHandle, Point toHandle, Point to) {
  for (int sample = 1; sample < kSamplesPerTurn; ++sample) {
    const double t = 1.0 * sample / kSamplesPerTurn;
    const Point middle = mix(fromHandle, toHandle, t);
    path.push_back(mix(mix(mix(from, fromHandle, t), middle, t), mix(middle, mix(toHandle, to, t), t), t));
  }
}

/** Drops the start of a path, up to where it leaves a circle for the last time. */
void trimStart(std::vector<Point>& path, const Circle& circle) {
  if (circle.radius == 0) return;
  int last = count(path) - 1;
  // This runs over every point of every strand of a dragged ring, so it takes no roots.
  const double scale = 1 / circle.radius;
  const auto isOutside = [&](Point point) {
    const double x = (point.x - circle.centre.x) * scale;
    const double y = (point.y - circle.centre.y) * scale;
    return x * x + y * y >= 1;
  };
  while (last >= 0 && isOutside(path[last])) --last;
  // A path that ends in the circle belongs to a drag, in which things may overlap.
  if (last < 0 || last + 1 == count(path)) return;
  const Point heading = normalised(path[last + 1] - path[last]);
  path[last] = path[last] + heading * exitDistance(circle, path[last], heading);
  // A very short first segment would have no reliable direction.
  if (last + 2 < count(path) && distance(path[last], path[last + 1]) < 1e-3 * circle.radius) ++last;
  path.erase(path.begin(), path.begin() + last);
}

/** Where the bundle's line, carried on backwards, meets a circle, or else comes nearest to it. */
Point footOf(const Circle& circle, Point first, Point heading) {
  const Point offset = first - circle.centre;
  const double along = std::max(0.0, dot(offset, heading));
  const double aside = cross(offset, heading);
  return first - heading * std::max(0.0, along - std::sqrt(std::max(
                                                     0.0, circle.radius * circle.radius - aside * aside)));
}

/** The points from a port up to, and without, the first in the bundle. */
std::vector<Point> approach(const Terminal& end, Point first, Point second) {
  if (end.reach == 0) return {};
  const Point port = onRim(end.disc, end.port);
  const Point heading = normalised(second - first);
  std::vector<Point> path{port};
  if (end.lane == 0) {
    const double handle = std::min(0.4 * distance(port, first), 0.7 * end.reach);
    addCurve(path, port, port + end.heading * handle, first - heading * handle, first);
    return path;
  }
  const Circle lane{end.disc.centre, end.disc.radius + end.lane};
  const Point foot = footOf(lane, first, heading);
  const double travel = signedTurn(bearing(lane.centre, foot) - end.port);
  const double sign = travel < 0 ? -1 : 1;
  // Each turn is about as long along the lane as it is high, unless the lane is too short for both.
  const double rise = distance(foot, first);
  double portTurn = (end.lane + 0.1 * end.reach) / lane.radius;
  double bundleTurn = std::max(rise, 0.2 * end.reach) / lane.radius;
  const double fit = std::min(1.0, std::abs(travel) / (portTurn + bundleTurn));
  portTurn *= fit;
  bundleTurn *= fit;
  const auto along = [&](double angle, double length) {
    return leftOf(direction(angle)) * (sign * kHandle * length * lane.radius);
  };

  const double from = end.port + sign * portTurn;
  const double span = std::max(0.0, std::abs(travel) - portTurn - bundleTurn);
  const double to = from + sign * span;
  addCurve(path, port, port + end.heading * (kHandle * end.lane), onRim(lane, from) - along(from, portTurn),
           onRim(lane, from));
  const int steps = static_cast<int>(std::ceil(span / kLaneStep));
  for (int step = 0; step <= steps; ++step)
    path.push_back(onRim(lane, from + sign * span * step / std::max(1, steps)));
  addCurve(path, path.back(), path.back() + along(to, bundleTurn), first - heading * (kHandle * rise), first);
  return path;
}

/** Adds points, but not those that lie on a line with their neighbours. The first and the last stay. */
void addSimplified(std::vector<Point>& path, const std::vector<Point>& points, double tolerance) {
  path.push_back(points.front());
  Point heading;
  for (int i = 1; i + 1 < count(points); ++i) {
    if (heading == Point{}) heading = normalised(points[i] - path.back());
    if (std::abs(cross(heading, points[i + 1] - path.back())) <= 4 * tolerance) continue;
    path.push_back(points[i]);
    heading = {};
  }
  path.push_back(points.back());
}

}  // namespace

CentreLine::CentreLine(const std::vector<Point>& spine) {
  // A uniform cubic B-spline. Mirroring the points beyond each end makes it pass through the ends.
  const int last = count(spine) - 1;
  const auto control = [&](int i) {
    return i < 0 ? spine[0] * 2 - spine[1] : i > last ? spine[last] * 2 - spine[last - 1] : spine[i];
  };
  for (int span = 0; span < last; ++span) {
    const Point b = spine[span];
    const Point a = control(span - 1) - b;
    const Point c = control(span + 1) - b;
    const Point d = control(span + 2) - b;
    for (int sample = 0; sample < kSamplesPerSpan + int{span + 1 == last}; ++sample) {
      const double t = 1.0 * sample / kSamplesPerSpan;
      const double s = 1 - t;
      points.push_back(b +
                       (a * (s * s * s) + c * (3 * s * s * s - 6 * s * s + 4) + d * (t * t * t)) * (1.0 / 6));
      normals.push_back(leftOf(normalised(a * (-s * s) + c * (4 * s - 3 * s * s) + d * (t * t))));
    }
  }
  points.front() = spine.front();
  points.back() = spine.back();
  lengths.push_back(0);
  for (int i = 1; i < count(points); ++i)
    lengths.push_back(lengths.back() + distance(points[i - 1], points[i]));
}

std::vector<Point> strandInBundle(const CentreLine& line, double offset, const std::array<Terminal, 2>& ends,
                                  double unit) {
  std::vector<Point> path(line.points.size());
  for (int i = 0; i < count(path); ++i) {
    // Strands meet at a node or a collapsed cluster, and part within one unit of it.
    double share = 1;
    for (const int side : {0, 1}) {
      if (ends[side].reach != 0) continue;
      const double away = side == 0 ? line.lengths[i] : line.lengths.back() - line.lengths[i];
      const double left = 1 - std::min(1.0, away / (unit + ends[side].disc.radius));
      share *= 1 - left * left;
    }
    path[i] = line.points[i] + line.normals[i] * (offset * share);
  }
  for (const Terminal& end : ends) {
    trimStart(path, {end.disc.centre, end.disc.radius + end.reach});
    std::reverse(path.begin(), path.end());
  }
  return path;
}

double laneAngle(const Terminal& end, Point first, Point second) {
  const Point foot =
      footOf({end.disc.centre, end.disc.radius + end.reach / 3}, first, normalised(second - first));
  return signedTurn(bearing(end.disc.centre, foot) - end.port);
}

Strand wholeStrand(const std::vector<Point>& inBundle, const std::array<Terminal, 2>& ends, double unit) {
  const int last = count(inBundle) - 1;
  Strand strand{approach(ends[0], inBundle[0], inBundle[1])};
  strand.firstInBundle = count(strand.points);
  addSimplified(strand.points, inBundle, kFlatness * unit);
  strand.lastInBundle = count(strand.points) - 1;
  const std::vector<Point> arrival = approach(ends[1], inBundle[last], inBundle[last - 1]);
  strand.points.insert(strand.points.end(), arrival.rbegin(), arrival.rend());
  return strand;
}

}  // namespace chordlink::routing
