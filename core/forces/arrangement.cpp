// Simulated annealing on a drawing's faults, after Davidson and Harel (1996). Pieces have a shape, and one
// may move with its leaves or trade places with another. A sweep costs O(ties * (ties + pieces)).
#include "core/forces/arrangement.hpp"

#include <limits>
#include <utility>

#include "core/error.hpp"

namespace chordlink::forces {
namespace {

// Costs, in crossings of two single links.
constexpr double kOverlap = 150;
constexpr double kNearness = 10;
constexpr double kLength = 3;
constexpr double kOverDisc = 25;
constexpr double kWideFork = 5;
/** A link this near to a mark seems to touch it. */
constexpr double kClearance = 6;
/** The weight of bundles for each piece in a sparse network. */
constexpr double kUsualLinkWeight = 2;
/** The more links a bundle has, the longer they must be to be told apart. */
constexpr double kLengthPerLink = 30;
constexpr int kShiftsPerTurn = 6;
constexpr double kNoLimit = std::numeric_limits<double>::infinity();

double squared(double value) { return value * value; }

bool separates(Point from, Point to, Point a, Point b) {
  return cross(to - from, a - from) * cross(to - from, b - from) < 0;
}

}  // namespace

Arrangement::Arrangement(const WeightedGraph& graph, std::vector<Piece> pieces, Point halfBox, int seed)
    : pieces_(std::move(pieces)),
      bundlesAt_(pieces_.size()),
      forksAt_(pieces_.size()),
      families_(pieces_.size()),
      halfBox_(halfBox),
      random_(seed) {
  require(count(pieces_) == graph.nodeCount(), Fault::UnknownNode);
  for (int piece = 0; piece < count(pieces_); ++piece) {
    unit_ += 4 * pieces_[piece].reach.x * pieces_[piece].reach.y / count(pieces_);
    place(piece, pieces_[piece].centre);
    families_[piece].push_back(piece);
    for (const auto& [other, links] : graph.around(piece)) {
      if (graph.degree(other) == 1) families_[piece].push_back(other);
      if (other < piece) continue;
      for (const int end : {piece, other}) bundlesAt_[end].push_back(count(bundles_));
      // Links aim at members and not at centres, so several of them fan out.
      const double radii = pieces_[piece].radius + pieces_[other].radius;
      const double fan = (0.45 - 0.15 / links) * radii;
      bundles_.push_back(
          {piece, other, std::sqrt(links), fan + kClearance, radii + kLengthPerLink * std::sqrt(links)});
    }
  }
  // Where links abound, their faults must not outweigh the pieces' need for room.
  double totalWeight = 0;
  for (const Bundle& bundle : bundles_) totalWeight += bundle.weight;
  for (Bundle& bundle : bundles_)
    bundle.weight *= std::min(1.0, kUsualLinkWeight * count(pieces_) / totalWeight);
  unit_ = std::sqrt(unit_);
  // At this reach, evenly spread pieces just mind their neighbours, however much room the box leaves.
  nearnessReach_ = 1.4 * std::max(1.0, std::sqrt(4 * halfBox.x * halfBox.y / count(pieces_)) / unit_);
}

void Arrangement::addFork(int disc, int a, int b) {
  require(std::min({disc, a, b}) >= 0 && std::max({disc, a, b}) < count(pieces_), Fault::UnknownNode);
  for (const int piece : {disc, a, b}) forksAt_[piece].push_back({disc, a, b});
}

/** Nothing up to a right angle. */
double Arrangement::forkCost(const Fork& fork) const {
  const Point a = pieces_[fork.a].centre - pieces_[fork.disc].centre;
  const Point b = pieces_[fork.b].centre - pieces_[fork.disc].centre;
  return dot(a, b) >= 0 ? 0 : -kWideFork * dot(a, b) / (length(a) * length(b));
}

double Arrangement::crowding(int piece) const {
  const Piece& own = pieces_[piece];
  double sum = 0;
  for (const Piece& other : pieces_) {
    const Point offset = other.centre - own.centre;
    const Point contact = other.reach + own.reach;
    const double apart = squared(offset.x / contact.x) + squared(offset.y / contact.y);
    if (apart >= squared(nearnessReach_) || &other == &own) continue;
    sum += kNearness * 4 * std::min(own.reach.x * own.reach.y, other.reach.x * other.reach.y) /
           squared(unit_) * squared(1 - apart / squared(nearnessReach_));
    if (apart < 1) sum += kOverlap * squared(1 - apart);
  }
  return sum;
}

double Arrangement::passing(const Bundle& bundle, int piece) const {
  const Point from = pieces_[bundle.source].centre;
  const Point span = pieces_[bundle.target].centre - from;
  const Point offset = pieces_[piece].centre - from;
  const double clear = pieces_[piece].radius + bundle.halfWidth;
  const double aside = squared(cross(span, offset));
  const double limit = squared(clear) * dot(span, span);
  if (aside >= limit || dot(span, offset) <= 0 || dot(span, offset) >= dot(span, span)) return 0;
  if (piece == bundle.source || piece == bundle.target) return 0;
  return kOverDisc * bundle.weight * (1 - aside / limit) * pieces_[piece].radius / (clear + 4 * kClearance);
}

double Arrangement::bundleCost(const Bundle& bundle) const {
  const Piece& source = pieces_[bundle.source];
  const Piece& target = pieces_[bundle.target];
  const double gap = std::max(0.0, distance(source.centre, target.centre) - bundle.restLength) / unit_;
  double crossings = 0;
  for (const Bundle& other : bundles_) {
    const Point a = pieces_[other.source].centre;
    const Point b = pieces_[other.target].centre;
    if (separates(source.centre, target.centre, a, b) && separates(a, b, source.centre, target.centre)) {
      crossings += other.weight;
    }
  }
  double sum = bundle.weight * (kLength * gap * std::sqrt(gap) + crossings);
  for (int piece = 0; piece < count(pieces_); ++piece) sum += passing(bundle, piece);
  return sum;
}

double Arrangement::cost(const std::vector<int>& moving, double limit) const {
  double sum = 0;
  for (const int piece : moving) sum += crowding(piece);
  for (const int piece : moving) {
    for (const Fork& fork : forksAt_[piece]) sum += forkCost(fork);
    for (const int bundle : bundlesAt_[piece]) {
      if (sum > limit) return sum;
      sum += bundleCost(bundles_[bundle]);
    }
    for (const Bundle& bundle : bundles_) sum += passing(bundle, piece);
  }
  return sum;
}

void Arrangement::place(int piece, Point centre) {
  const double x = std::max(0.0, halfBox_.x - pieces_[piece].reach.x);
  const double y = std::max(0.0, halfBox_.y - pieces_[piece].reach.y);
  pieces_[piece].centre = {std::clamp(centre.x, -x, x), std::clamp(centre.y, -y, y)};
}

double Arrangement::tolerance(double temperature) { return -temperature * std::log(1 - random_.unit()); }

void Arrangement::tryShifts(const std::vector<int>& moving, double temperature) {
  double current = cost(moving, kNoLimit);
  std::vector<Point> homes(moving.size());
  for (int attempt = 0; attempt < kShiftsPerTurn; ++attempt) {
    // Mostly short steps, and now and then a leap over a neighbour.
    const double stride = unit_ * (0.03 + 3 * squared(squared(random_.unit())));
    const Point shift = Point{random_.between(-1, 1), random_.between(-1, 1)} * stride;
    for (int i = 0; i < count(moving); ++i) {
      homes[i] = pieces_[moving[i]].centre;
      place(moving[i], homes[i] + shift);
    }
    const double limit = current + tolerance(temperature);
    if (const double next = cost(moving, limit); next <= limit) {
      current = next;
    } else {
      for (int i = 0; i < count(moving); ++i) pieces_[moving[i]].centre = homes[i];
    }
  }
}

void Arrangement::trySwap(int a, int b, double temperature) {
  const Point homeA = pieces_[a].centre;
  const Point homeB = pieces_[b].centre;
  const double limit = cost({a, b}, kNoLimit) + tolerance(temperature);
  place(a, homeB);
  place(b, homeA);
  if (cost({a, b}, limit) <= limit) return;
  pieces_[a].centre = homeA;
  pieces_[b].centre = homeB;
}

void Arrangement::sweep(double temperature) {
  for (int piece = 0; piece < count(pieces_); ++piece) {
    tryShifts({piece}, temperature);
    if (count(families_[piece]) > 1 && random_.below(3) == 0) tryShifts(families_[piece], temperature);
    if (random_.below(2) == 0) trySwap(piece, random_.below(count(pieces_)), temperature);
  }
}

}  // namespace chordlink::forces
