// Bundles that cross a gate close together, and in about one direction, form a corridor there. They are
// ordered by where each comes from and goes to (the barycentre heuristic), so that they cross only if they
// must, and are given places side by side, like lines on a metro map. O(bundles^2) for a gate at worst.
#include "core/routing/corridors.hpp"

#include <algorithm>

#include "core/count.hpp"

namespace chordlink::routing {
namespace {

/** Bundles that meet at over 28 degrees are crossing, and are left alone. */
constexpr double kMinCosine = 0.883;
/** In units: bundles further apart than this stay apart. */
constexpr double kCaptureDistance = 1.4;
/** In units: how far before and after the gate a bundle's side is looked up. */
constexpr double kLookAhead = 2;
/** The most that a corridor pulls, over a bundle's tension, for each unit of its length. Above about 0.3,
 * bundles swerve to join one. */
constexpr double kMaxPull = 0.3;
/** The same for the short move that parts two bundles. It must beat the rings that press them together. */
constexpr double kMaxPush = 1.5;

}  // namespace

Corridors::Corridors(const std::vector<Obstacle>& obstacles, std::vector<Course>& courses, double unit,
                     double gap)
    : obstacles_(obstacles), courses_(courses), unit_(unit), gap_(gap) {}

/** A wide bundle gets a wider gap, up to a pixel each side, so that it is seen to be one. */
double Corridors::slotOf(const Course& course) const {
  return course.width + gap_ + std::min(0.7 * course.width, 0.06 * unit_);
}

/** Whether a member of the ordered corridor has less than the gap between it and one beside it. */
bool Corridors::isSqueezed(int index, Point normal) const {
  const auto isTight = [&](const Member& lower, const Member& upper) {
    const double widths = courses_[lower.crossing->course].width + courses_[upper.crossing->course].width;
    return std::abs(dot(upper.at - lower.at, normal)) < widths / 2 + gap_;
  };
  return (index > 0 && isTight(corridor_[index - 1], corridor_[index])) ||
         (index + 1 < count(corridor_) && isTight(corridor_[index], corridor_[index + 1]));
}

void Corridors::pack(const Gate& gate, std::vector<Crossing>& crossings, double stiffness) {
  if (crossings.size() < 2) return;
  members_.clear();
  for (Crossing& crossing : crossings) {
    const Snake& snake = courses_[crossing.course].snake;
    members_.push_back({&crossing, snake.at(crossing.place), snake.tangentAt(crossing.place), false, 0});
  }
  // Heavy bundles come first, and each that is still alone starts a corridor.
  for (const Member& leader : members_) {
    if (leader.isTaken) continue;
    corridor_.clear();
    Point heading;
    double capture = kCaptureDistance * unit_;
    for (Member& member : members_) {
      const Course& course = courses_[member.crossing->course];
      const double cosine = dot(member.tangent, leader.tangent);
      if (member.isTaken || std::abs(cosine) < kMinCosine) continue;
      if (std::abs(cross(leader.tangent, member.at - leader.at)) > capture + course.width / 2) continue;
      member.isTaken = true;
      // All are measured abreast of the leader, since a gate may lie aslant.
      member.crossing->place = course.snake.nearest(leader.at, member.crossing->place, 1);
      member.at = course.snake.at(member.crossing->place);
      corridor_.push_back(member);
      heading = heading + member.tangent * (cosine * course.weight);
      capture += (slotOf(course)) / 2;
    }
    if (corridor_.size() > 1) packCorridor(gate, leftOf(normalised(heading)), stiffness);
  }
}

void Corridors::packCorridor(const Gate& gate, Point normal, double stiffness) {
  const Point origin = corridor_[0].at;
  double total = 0;
  for (Member& member : corridor_) {
    const Course& course = courses_[member.crossing->course];
    const double ahead = kLookAhead * unit_ / course.snake.step();
    const double place = member.crossing->place;
    member.key = dot(course.snake.at(place - ahead) - origin, normal) +
                 dot(course.snake.at(place + ahead) - origin, normal);
    total += slotOf(course);
  }
  std::stable_sort(corridor_.begin(), corridor_.end(),
                   [](const Member& a, const Member& b) { return a.key < b.key; });

  // The corridor lies where its members have least far to move, within the gap between the gate's obstacles.
  double start = 0;
  double weights = 0;
  double filled = 0;
  for (const Member& member : corridor_) {
    const Course& course = courses_[member.crossing->course];
    start += course.weight * (dot(member.at - origin, normal) - filled - slotOf(course) / 2);
    weights += course.weight;
    filled += slotOf(course);
  }
  start /= weights;
  double stop = start + total;
  const double wanted = total;
  for (int pass = 0; pass < 3; ++pass) {
    const int index = pass == 1 ? gate.right : gate.left;
    if (index < 0) continue;
    const Obstacle& obstacle = obstacles_[index];
    const Point offset = obstacle.circle.centre - origin;
    const double radius = obstacle.circle.radius + obstacle.clearance;
    const double along = cross(normal, offset);
    if (std::abs(along) >= radius || length(offset) < obstacle.circle.radius) continue;
    const double aside = dot(offset, normal);
    const double half = std::sqrt(radius * radius - along * along);
    const double overlap = std::max(0.0, aside > 0 ? stop - (aside - half) : aside + half - start);
    // The first two passes shift the corridor. If it then overlaps the first obstacle again, it narrows.
    if (aside > 0 || pass < 2) stop += aside > 0 ? -overlap : overlap;
    if (aside <= 0 || pass < 2) start += aside > 0 ? -overlap : overlap;
  }
  const double scale = std::max(0.2, (stop - start) / wanted);

  filled = 0;
  for (int i = 0; i < count(corridor_); ++i) {
    const Member& member = corridor_[i];
    Course& course = courses_[member.crossing->course];
    const double move = start + scale * (filled + slotOf(course) / 2) - dot(member.at - origin, normal);
    filled += slotOf(course);
    const double share = member.crossing->span / unit_;
    const double maxPull = isSqueezed(i, normal) && std::abs(move) < slotOf(course) ? kMaxPush : kMaxPull;
    const double capped = std::min(stiffness, maxPull / (std::abs(move) + 1e-9 * unit_));
    course.snake.pull(member.crossing->place, member.at + normal * move, share * capped);
  }
}

}  // namespace chordlink::routing
