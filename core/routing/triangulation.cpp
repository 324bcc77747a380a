// Incremental Delaunay triangulation with edge flips (Lawson, 1977). Points go in along strips, so that each
// is found by a short walk from the last. Only the test for a point's side must be exact for the result to be
// a triangulation; the circle test may err, which leaves a thin triangle at worst. About O(n log n).
#include "core/routing/triangulation.hpp"

#include <array>

#include "core/count.hpp"
#include "core/ranking.hpp"

namespace chordlink::routing {
namespace {

/** Products of two differences then stay below 2^53, which a double holds exactly. */
constexpr double kGridSize = 1 << 24;

bool isInCircle(Point a, Point b, Point c, Point point) {
  a = a - point;
  b = b - point;
  c = c - point;
  return dot(a, a) * cross(b, c) + dot(b, b) * cross(c, a) + dot(c, c) * cross(a, b) > 0;
}

}  // namespace

Triangulation::Triangulation(std::vector<Point> points, double margin) : points_(std::move(points)) {
  const int n = count(points_);
  Point low = n > 0 ? points_[0] : Point{};
  Point high = low;
  for (const Point at : points_) {
    low = {std::min(low.x, at.x), std::min(low.y, at.y)};
    high = {std::max(high.x, at.x), std::max(high.y, at.y)};
  }
  margin = std::max({margin, 1e-3 * distance(low, high), 1e-9 * length(low)});
  corner_ = low - Point{margin, margin};
  high = high + Point{margin, margin};
  scale_ = kGridSize / std::max(high.x - corner_.x, high.y - corner_.y);
  points_.insert(points_.end(), {corner_, {high.x, corner_.y}, high, {corner_.x, high.y}});
  for (const Point at : points_) snapped_.push_back(snap(at));
  origins_ = {n, n + 1, n + 2, n + 2, n + 3, n};
  twins_ = {-1, -1, 5, -1, -1, 2};

  // Strips are run through to and fro, and about as high as the points in them are apart.
  const double stripHeight = 2 * kGridSize / std::sqrt(n + 1);
  const auto placeOf = [&](int vertex) {
    const int strip = static_cast<int>(snapped_[vertex].y / stripHeight);
    return std::pair{strip, strip % 2 == 0 ? snapped_[vertex].x : -snapped_[vertex].x};
  };
  int near = 0;
  for (const int vertex : ranking(n, placeOf)) near = insert(vertex, near);
}

Point Triangulation::snap(Point point) const {
  return {std::round((point.x - corner_.x) * scale_), std::round((point.y - corner_.y) * scale_)};
}

double Triangulation::sideOf(int edge, Point snapped) const {
  const Point from = snapped_[origins_[edge]];
  return cross(snapped_[origins_[next(edge)]] - from, snapped - from);
}

int Triangulation::locate(Point point, int from) const {
  const Point snapped = snap(point);
  int triangle = from;
  // Starting each step at another edge keeps the walk from circling where a triangle is not quite Delaunay.
  for (int step = 0; step < 4 * edgeCount(); ++step) {
    int exit = -1;
    for (int k = 0; k < 3 && exit < 0; ++k) {
      const int edge = 3 * triangle + (k + step + step / 7) % 3;
      if (twins_[edge] >= 0 && sideOf(edge, snapped) < 0) exit = edge;
    }
    if (exit < 0) break;
    triangle = twins_[exit] / 3;
  }
  return triangle;
}

void Triangulation::link(int edge, int twin) {
  twins_[edge] = twin;
  if (twin >= 0) twins_[twin] = edge;
}

/** Splits the vertex's triangle in three. If it lies on an edge, one of them is flat and is flipped away. */
int Triangulation::insert(int vertex, int near) {
  const int first = 3 * locate(points_[vertex], near);
  const std::array corners{origins_[first], origins_[first + 1], origins_[first + 2]};
  const std::array outer{twins_[first], twins_[first + 1], twins_[first + 2]};
  for (int k = 0; k < 3; ++k) {
    if (snapped_[corners[k]] == snapped_[vertex] || sideOf(first + k, snapped_[vertex]) < 0) return first / 3;
  }
  const std::array bases{first, edgeCount(), edgeCount() + 3};
  origins_.resize(edgeCount() + 6);
  twins_.resize(origins_.size());
  for (int k = 0; k < 3; ++k) {
    origins_[bases[k]] = corners[k];
    origins_[bases[k] + 1] = corners[(k + 1) % 3];
    origins_[bases[k] + 2] = vertex;
    link(bases[k], outer[k]);
    link(bases[k] + 1, bases[(k + 1) % 3] + 2);
  }
  waiting_.assign(bases.begin(), bases.end());
  while (!waiting_.empty()) {
    const int edge = waiting_.back();
    waiting_.pop_back();
    legalise(edge);
  }
  return first / 3;
}

/** Flips an edge that faces the new vertex, if the triangle behind it has that vertex in its circle. */
void Triangulation::legalise(int edge) {
  const int behind = twins_[edge];
  if (behind < 0) return;
  const int toVertex = next(edge);
  const int toFar = next(behind);
  const int vertex = origins_[next(toVertex)];
  const int far = origins_[next(toFar)];
  const Point a = snapped_[origins_[edge]];
  const Point b = snapped_[origins_[behind]];
  const Point p = snapped_[vertex];
  const Point q = snapped_[far];
  const bool isConvex = cross(q - a, p - a) > 0 && cross(p - b, q - b) > 0;
  if (!isConvex || (sideOf(edge, p) != 0 && !isInCircle(a, b, p, q))) return;
  // a, b, p and b, a, q become a, q, p and b, p, q.
  const int outsideBp = twins_[toVertex];
  const int outsideAq = twins_[toFar];
  origins_[toVertex] = far;
  origins_[toFar] = vertex;
  link(edge, outsideAq);
  link(behind, outsideBp);
  link(toVertex, toFar);
  waiting_.push_back(edge);
  waiting_.push_back(next(toFar));
}

}  // namespace chordlink::routing
