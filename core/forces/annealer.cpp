// Improves a small drawing by simulated annealing on a weighted sum of its faults, after Davidson and Harel
// (1996): crowding, long links, crossings and links over discs. Where they move one point at a time, shapes
// here have an extent, and one may also move with its leaves or swap places with another. The caller lowers
// the temperature. A sweep costs O(ties * (ties + shapes)).
//
// All weights and factors were chosen by trial. They rank the faults: an overlap is worst, then a link over a
// disc, and a crossing is mildest.
#include "core/forces/annealer.hpp"

#include <limits>
#include <utility>

#include "core/error.hpp"
#include "core/ranking.hpp"

namespace chordlink::forces {
namespace {

// Costs, in crossings of two single links.
constexpr double kOverlap = 150;
constexpr double kNearness = 10;
constexpr double kLength = 3;
constexpr double kOverDisc = 25;
constexpr double kOppositeSides = 5;
/** A link this near to a mark seems to touch it. */
constexpr double kClearance = 6;
/** The weight of bundles for each shape in a sparse network. */
constexpr double kUsualLinkWeight = 2;
/** The more links a bundle has, the longer they must be to be told apart. */
constexpr double kLengthPerLink = 30;
constexpr int kShiftsPerSweep = 6;
constexpr double kNoLimit = std::numeric_limits<double>::infinity();

double squared(double value) { return value * value; }

bool separates(Point from, Point to, Point a, Point b) {
  return cross(to - from, a - from) * cross(to - from, b - from) < 0;
}

}  // namespace

Annealer::Annealer(const WeightedGraph& graph, std::vector<Shape> shapes, Point halfBox, int seed)
    : shapes_(std::move(shapes)),
      bundlesAt_(shapes_.size()),
      pairsAt_(shapes_.size()),
      withLeaves_(shapes_.size()),
      halfBox_(halfBox),
      random_(seed) {
  require(count(shapes_) == graph.nodeCount(), Fault::UnknownNode);
  for (int shape = 0; shape < count(shapes_); ++shape) {
    unit_ += 4 * shapes_[shape].halfAxes.x * shapes_[shape].halfAxes.y / count(shapes_);
    place(shape, shapes_[shape].centre);
    withLeaves_[shape].push_back(shape);
    for (const auto& [other, links] : graph.neighbours(shape)) {
      if (graph.degree(other) == 1) withLeaves_[shape].push_back(other);
      if (other < shape) continue;
      for (const int end : {shape, other}) bundlesAt_[end].push_back(count(bundles_));
      // Links aim at members and not at centres, so several of them fan out.
      const double radii = shapes_[shape].radius + shapes_[other].radius;
      const double fan = (0.45 - 0.15 / links) * radii;
      bundles_.push_back(
          {shape, other, std::sqrt(links), fan + kClearance, radii + kLengthPerLink * std::sqrt(links)});
    }
  }
  // Where links abound, their faults must not outweigh the cost of crowding.
  double totalWeight = 0;
  for (const Bundle& bundle : bundles_) totalWeight += bundle.weight;
  for (Bundle& bundle : bundles_)
    bundle.weight *= std::min(1.0, kUsualLinkWeight * count(shapes_) / totalWeight);
  checked_ = sequence(count(bundles_));
  unit_ = std::sqrt(unit_);
  // At this range, evenly spread shapes repel only their nearest neighbours, however large the box is.
  nearnessRange_ = 1.4 * std::max(1.0, std::sqrt(4 * halfBox.x * halfBox.y / count(shapes_)) / unit_);
}

void Annealer::checkOnlyWidest(int maxBundles) {
  checked_ = ranking(count(bundles_), [&](int bundle) { return -bundles_[bundle].weight; });
  // Long routes do little harm, and a crowd does much, so links pull less where they are many.
  for (Bundle& bundle : bundles_)
    bundle.weight *= std::min(1.0, std::sqrt(2.0 * maxBundles / count(bundles_)));
  for (; count(checked_) > maxBundles; checked_.pop_back()) bundles_[checked_.back()].isChecked = false;
}

void Annealer::addSameSidePair(int disc, int a, int b) {
  require(std::min({disc, a, b}) >= 0 && std::max({disc, a, b}) < count(shapes_), Fault::UnknownNode);
  for (const int shape : {disc, a, b}) pairsAt_[shape].push_back({disc, a, b});
}

/** Zero while the two lie within a right angle, seen from the disc. */
double Annealer::pairCost(const SameSidePair& pair) const {
  const Point a = shapes_[pair.a].centre - shapes_[pair.disc].centre;
  const Point b = shapes_[pair.b].centre - shapes_[pair.disc].centre;
  return dot(a, b) >= 0 ? 0 : -kOppositeSides * dot(a, b) / (length(a) * length(b));
}

double Annealer::crowdingCost(int shape) const {
  const Shape& own = shapes_[shape];
  double sum = 0;
  for (const Shape& other : shapes_) {
    const Point offset = other.centre - own.centre;
    const Point contact = other.halfAxes + own.halfAxes;
    const double apart = squared(offset.x / contact.x) + squared(offset.y / contact.y);
    if (apart >= squared(nearnessRange_) || &other == &own) continue;
    sum += kNearness * 4 * std::min(own.halfAxes.x * own.halfAxes.y, other.halfAxes.x * other.halfAxes.y) /
           squared(unit_) * squared(1 - apart / squared(nearnessRange_));
    if (apart < 1) sum += kOverlap * squared(1 - apart);
  }
  return sum;
}

double Annealer::overDiscCost(const Bundle& bundle, int shape) const {
  const Point from = shapes_[bundle.source].centre;
  const Point span = shapes_[bundle.target].centre - from;
  const Point offset = shapes_[shape].centre - from;
  const double clear = shapes_[shape].radius + bundle.halfWidth;
  const double aside = squared(cross(span, offset));
  const double limit = squared(clear) * dot(span, span);
  if (aside >= limit || dot(span, offset) <= 0 || dot(span, offset) >= dot(span, span)) return 0;
  if (shape == bundle.source || shape == bundle.target) return 0;
  return kOverDisc * bundle.weight * (1 - aside / limit) * shapes_[shape].radius / (clear + 4 * kClearance);
}

double Annealer::bundleCost(const Bundle& bundle) const {
  const Shape& source = shapes_[bundle.source];
  const Shape& target = shapes_[bundle.target];
  const double gap = std::max(0.0, distance(source.centre, target.centre) - bundle.restLength) / unit_;
  if (!bundle.isChecked) return bundle.weight * kLength * gap * std::sqrt(gap);
  double crossings = 0;
  for (const int index : checked_) {
    const Bundle& other = bundles_[index];
    const Point a = shapes_[other.source].centre;
    const Point b = shapes_[other.target].centre;
    if (separates(source.centre, target.centre, a, b) && separates(a, b, source.centre, target.centre)) {
      crossings += other.weight;
    }
  }
  double sum = bundle.weight * (kLength * gap * std::sqrt(gap) + crossings);
  for (int shape = 0; shape < count(shapes_); ++shape) sum += overDiscCost(bundle, shape);
  return sum;
}

double Annealer::cost(const std::vector<int>& moving, double limit) const {
  double sum = 0;
  for (const int shape : moving) sum += crowdingCost(shape);
  for (const int shape : moving) {
    for (const SameSidePair& pair : pairsAt_[shape]) sum += pairCost(pair);
    for (const int bundle : bundlesAt_[shape]) {
      if (sum > limit) return sum;
      sum += bundleCost(bundles_[bundle]);
    }
    for (const int bundle : checked_) sum += overDiscCost(bundles_[bundle], shape);
  }
  return sum;
}

void Annealer::place(int shape, Point centre) {
  const double x = std::max(0.0, halfBox_.x - shapes_[shape].halfAxes.x);
  const double y = std::max(0.0, halfBox_.y - shapes_[shape].halfAxes.y);
  shapes_[shape].centre = {std::clamp(centre.x, -x, x), std::clamp(centre.y, -y, y)};
}

/** The rise in cost that a move may bring: the Metropolis rule, drawn first so that `cost` can stop early. */
double Annealer::tolerance(double temperature) { return -temperature * std::log(1 - random_.unit()); }

void Annealer::tryShifts(const std::vector<int>& moving, double temperature) {
  double current = cost(moving, kNoLimit);
  std::vector<Point> homes(moving.size());
  for (int attempt = 0; attempt < kShiftsPerSweep; ++attempt) {
    // Mostly short steps, and now and then a leap over a neighbour.
    const double stride = unit_ * (0.03 + 3 * squared(squared(random_.unit())));
    const Point shift = Point{random_.between(-1, 1), random_.between(-1, 1)} * stride;
    for (int i = 0; i < count(moving); ++i) {
      homes[i] = shapes_[moving[i]].centre;
      place(moving[i], homes[i] + shift);
    }
    const double limit = current + tolerance(temperature);
    if (const double next = cost(moving, limit); next <= limit) {
      current = next;
    } else {
      for (int i = 0; i < count(moving); ++i) shapes_[moving[i]].centre = homes[i];
    }
  }
}

void Annealer::trySwap(int a, int b, double temperature) {
  const Point homeA = shapes_[a].centre;
  const Point homeB = shapes_[b].centre;
  const double limit = cost({a, b}, kNoLimit) + tolerance(temperature);
  place(a, homeB);
  place(b, homeA);
  if (cost({a, b}, limit) <= limit) return;
  shapes_[a].centre = homeA;
  shapes_[b].centre = homeB;
}

void Annealer::sweep(double temperature) {
  for (int shape = 0; shape < count(shapes_); ++shape) {
    tryShifts({shape}, temperature);
    if (count(withLeaves_[shape]) > 1 && random_.below(3) == 0) tryShifts(withLeaves_[shape], temperature);
    if (random_.below(2) == 0) trySwap(shape, random_.below(count(shapes_)), temperature);
  }
}

}  // namespace chordlink::forces
