// Divides a circle in proportion to weights, when each dividing point has a lower and an upper bound.
//
// This is the taut string method. Plot each point against the running total of the weights: exact proportions
// are a straight line, and the bounds are a corridor. The shortest path through the corridor, a string pulled
// taut, minimises every convex measure of unevenness at once. In particular, the smallest step per weight is
// as large as it can be. The usual method has two fixed ends. On a circle there are none, so if no straight
// line fits, the string is cut at a point where it must touch its lower bound. The cost is O(n log n) as a
// rule, and quadratic at worst.
#include "core/rim/angles/taut_string.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"

namespace chordlink::rim {
namespace {

/** Straightens the string between its two ends, pinning it wherever it is furthest out of bounds. */
void pullTight(std::vector<double>& points, const std::vector<double>& along, const Bounds& bounds) {
  std::vector<int> pins{count(points) - 1};
  for (int from = 0; !pins.empty();) {
    const int to = pins.back();
    const double slope = (points[to] - points[from]) / (along[to] - along[from]);
    double worst = 0;
    int pin = -1;
    for (int i = from + 1; i < to; ++i) {
      points[i] = points[from] + slope * (along[i] - along[from]);
      const double outside = std::max(bounds.low[i] - points[i], points[i] - bounds.high[i]);
      if (outside <= worst) continue;
      worst = outside;
      pin = i;
    }
    if (pin < 0) {
      from = to;
      pins.pop_back();
    } else {
      points[pin] = std::min(std::max(points[pin], bounds.low[pin]), bounds.high[pin]);
      pins.push_back(pin);
    }
  }
}

/** The string round the whole circle when it is known to touch the lower limit at `pin`. */
std::vector<double> pinnedString(const Bounds& bounds, const std::vector<double>& weights, int pin) {
  const int n = count(weights);
  Bounds cut = bounds;
  std::vector<double> along(n + 1);
  for (int i = 0; i < n; ++i) {
    const int index = (pin + i) % n;
    const double lap = index < pin ? bounds.period : 0;
    cut.low[i] = bounds.low[index] + lap;
    cut.high[i] = bounds.high[index] + lap;
    along[i + 1] = along[i] + weights[index];
  }
  std::vector<double> string(n + 1, cut.low[0]);
  string[n] += bounds.period;
  pullTight(string, along, cut);
  std::vector<double> points(n + 1);
  for (int i = 0; i <= n; ++i) points[i] = i < pin ? string[i + n - pin] - bounds.period : string[i - pin];
  return points;
}

}  // namespace

void Bounds::reserve(const std::vector<double>& lengths) {
  const int n = count(lengths);
  double taken = 0;
  for (int i = 0; i < n; ++i) {
    low[i] -= taken;
    high[i] -= taken;
    taken += lengths[i];
  }
  period -= taken;
  for (int step = 1; step < 2 * n; ++step) {
    const int i = step % n;
    const int back = n - 1 - i;
    const double lap = i == 0 ? period : 0;
    low[i] = std::max(low[i], low[(i + n - 1) % n] - lap);
    high[back] = std::min(high[back], high[(back + 1) % n] + lap);
  }
}

std::vector<double> Bounds::tautString(const std::vector<double>& weights, double start) const {
  const int n = count(weights);
  std::vector<double> line(n + 1);
  for (int i = 0; i < n; ++i) line[i + 1] = line[i] + weights[i];
  const double slope = period / line[n];
  for (double& point : line) point *= slope;
  int pin = 0;
  double maxOffset = kUnbounded;
  for (int i = 0; i < n; ++i) {
    if (low[i] - line[i] > low[pin] - line[pin]) pin = i;
    maxOffset = std::min(maxOffset, high[i] - line[i]);
  }
  const double minOffset = low[pin] - line[pin];
  if (minOffset > maxOffset) return pinnedString(*this, weights, pin);
  const double middle = maxOffset < kUnbounded / 2 ? (minOffset + maxOffset) / 2 : 0;
  const double offset = std::clamp(middle + signedTurn(start - middle), minOffset, maxOffset);
  for (double& point : line) point += offset;
  return line;
}

}  // namespace chordlink::rim
