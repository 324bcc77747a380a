#include "core/forces/repulsion.hpp"

#include <gtest/gtest.h>

#include "core/geometry.hpp"
#include "core/random.hpp"

namespace chordlink::forces {
namespace {

constexpr RepulsionLaw kLaw{5, 2e5F, 200};

struct Exact {
  Point force;
  Point escape;
};

Exact allPairs(const std::vector<Body>& bodies, const Body& own) {
  Exact sum;
  for (const Body& other : bodies) {
    const Point offset = Point{own.x, own.y} - Point{other.x, other.y};
    const double squared = dot(offset, offset);
    const double q = 1 / (squared + kLaw.softening);
    sum.force = sum.force + offset * (other.charge * q * (kLaw.far + kLaw.near * q));
    const double contact = std::pow(own.radius + other.radius, 2);
    const double share = 1 / (1 + std::pow(own.radius / other.radius, 2));
    if (squared < contact)
      sum.escape = sum.escape + offset * (share * (contact - squared) / (1.8 * squared + 0.2 * contact));
  }
  return sum;
}

/** Clumps of small bodies, with a large one now and then. */
std::vector<Body> scatter(int size, double side) {
  Random random(size);
  std::vector<Body> bodies;
  Point clump;
  for (int i = 0; i < size; ++i) {
    if (i % 100 == 0) clump = {random.between(-side, side), random.between(-side, side)};
    const Point place = clump + direction(random.between(0, kTau)) * random.between(0, 300);
    const float radius = i % 50 == 0 ? 90 : 9;
    bodies.push_back({static_cast<float>(place.x), static_cast<float>(place.y), radius / 9, radius});
  }
  return bodies;
}

/** The root-mean-square error of the forces over their size. Collisions must be exact. */
double forceError(const std::vector<Body>& bodies) {
  std::vector<Push> pushes(bodies.size());
  Repulsion().compute(bodies, kLaw, pushes);
  double error = 0;
  double size = 0;
  for (int i = 0; i < count(bodies); ++i) {
    const Exact exact = allPairs(bodies, bodies[i]);
    error += std::pow(distance(exact.force, {pushes[i].x, pushes[i].y}), 2);
    size += dot(exact.force, exact.force);
    EXPECT_LT(distance(exact.escape, {pushes[i].escapeX, pushes[i].escapeY}), 0.01) << i;
  }
  return std::sqrt(error / size);
}

TEST(Repulsion, IsExactWithinOneLeaf) {
  for (const int size : {2, 3, 4, 5, 23, 24}) EXPECT_LT(forceError(scatter(size, 100)), 1e-5) << size;
}

TEST(Repulsion, IsNearAllPairsForces) {
  for (const double side : {100, 1500, 30000}) EXPECT_LT(forceError(scatter(1000, side)), 0.02) << side;
}

TEST(Repulsion, WithoutCollisionsPushesAlikeAndGivesNoEscape) {
  const std::vector<Body> bodies = scatter(1000, 100);
  std::vector<Push> with(bodies.size());
  std::vector<Push> without(bodies.size());
  RepulsionLaw law = kLaw;
  law.collides = false;
  Repulsion().compute(bodies, kLaw, with);
  Repulsion().compute(bodies, law, without);
  for (int i = 0; i < count(bodies); ++i) {
    EXPECT_LT(distance({with[i].x, with[i].y}, {without[i].x, without[i].y}), 0.01) << i;
    EXPECT_EQ(without[i].escapeX, 0) << i;
  }
}

TEST(Repulsion, BearsCoincidentAndCollinearBodies) {
  std::vector<Body> bodies(200, {3, 3, 1, 9});
  for (int i = 0; i < 100; ++i) bodies[i].x = static_cast<float>(20 * i);
  EXPECT_LT(forceError(bodies), 0.02);
}

}  // namespace
}  // namespace chordlink::forces
