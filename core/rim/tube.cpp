#include "core/rim/tube.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"

namespace chordlink::rim {
namespace {

/** Straightens the string between its two ends, pinning it wherever it leaves the tube furthest. */
void pullTight(std::vector<double>& points, const std::vector<double>& along, const Tube& tube) {
  std::vector<int> pins{count(points) - 1};
  for (int from = 0; !pins.empty();) {
    const int to = pins.back();
    const double slope = (points[to] - points[from]) / (along[to] - along[from]);
    double worst = 0;
    int pin = -1;
    for (int i = from + 1; i < to; ++i) {
      points[i] = points[from] + slope * (along[i] - along[from]);
      const double outside = std::max(tube.low[i] - points[i], points[i] - tube.high[i]);
      if (outside <= worst) continue;
      worst = outside;
      pin = i;
    }
    if (pin < 0) {
      from = to;
      pins.pop_back();
    } else {
      points[pin] = std::min(std::max(points[pin], tube.low[pin]), tube.high[pin]);
      pins.push_back(pin);
    }
  }
}

/** The string round the whole circle when it is known to touch the lower limit at `pin`. */
std::vector<double> pinnedString(const Tube& tube, const std::vector<double>& weights, int pin) {
  const int n = count(weights);
  Tube cut = tube;
  std::vector<double> along(n + 1);
  for (int i = 0; i < n; ++i) {
    const int index = (pin + i) % n;
    const double lap = index < pin ? tube.period : 0;
    cut.low[i] = tube.low[index] + lap;
    cut.high[i] = tube.high[index] + lap;
    along[i + 1] = along[i] + weights[index];
  }
  std::vector<double> string(n + 1, cut.low[0]);
  string[n] += tube.period;
  pullTight(string, along, cut);
  std::vector<double> points(n + 1);
  for (int i = 0; i <= n; ++i) points[i] = i < pin ? string[i + n - pin] - tube.period : string[i - pin];
  return points;
}

}  // namespace

void Tube::reserve(const std::vector<double>& lengths) {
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

// The shortest path through the tube, drawn over the running total of the weights. It minimises every convex
// measure of uneven steps at once, so the least step per weight is as great as it can be. O(n log n) as a
// rule, and quadratic at worst.
std::vector<double> Tube::tautString(const std::vector<double>& weights, double start) const {
  const int n = count(weights);
  std::vector<double> line(n + 1);
  for (int i = 0; i < n; ++i) line[i + 1] = line[i] + weights[i];
  const double slope = period / line[n];
  for (double& point : line) point *= slope;
  int pin = 0;
  double most = kOpen;
  for (int i = 0; i < n; ++i) {
    if (low[i] - line[i] > low[pin] - line[pin]) pin = i;
    most = std::min(most, high[i] - line[i]);
  }
  const double least = low[pin] - line[pin];
  if (least > most) return pinnedString(*this, weights, pin);
  const double middle = most < kOpen / 2 ? (least + most) / 2 : 0;
  const double offset = std::clamp(middle + signedTurn(start - middle), least, most);
  for (double& point : line) point += offset;
  return line;
}

}  // namespace chordlink::rim
