// The forces of a spring embedder: springs on ties, repulsion and collisions between all the bodies of a
// component, and gravity towards its centre. Springs take d3-force's strength, 1 / the smaller degree. Unlike
// d3-force's, they are weaker between communities, and their pull levels off with length, as in LinLog
// (Noack, 2007), which lets communities part. Each body's force is divided by its stiffness, so that hubs and
// leaves settle at one pace. A tick costs O(ties + n log n).
//
// The constants were chosen by trial. `npm run bench -- layout` measures what a change does to the drawings.
#include "core/forces/field.hpp"

#include <algorithm>
#include <cmath>

#include "core/error.hpp"
#include "core/forces/lattice.hpp"

namespace chordlink::forces {
namespace {

/** The radius of a body of unit charge. */
constexpr float kNodeRadius = 9;
/** The extension at which a spring pulls half as hard as it ever will. */
constexpr float kYieldLength = 80;
/** The terms of `RepulsionLaw`. More of the far one unfolds a drawing, but stretches its links. */
constexpr float kFar = 1000;
constexpr float kLatticeFar = 400;
constexpr float kNear = 2e5F;
constexpr float kSoftening = 200;
/** Stands in for the stiffness of the near term, which is not summed. */
constexpr float kInertia = 0.3F;
/** The share of an overlap that a tick undoes. More parts bodies sooner, but makes them jitter. */
constexpr float kCollision = 0.5F;
/** In radii. A crowded start must not fling bodies far. */
constexpr float kMaxStep = 4;
constexpr float kBriskOpening = 1.3F;
/**
 * A brisk field repels at every second tick, twice as hard, and a fifth harder to stand in for collisions. To
 * apply the last tick's push again instead would make bodies swing.
 */
constexpr float kBriskImpulse = 2.4F;

WeightedGraph springsOf(const WeightedGraph& graph, const std::vector<int>& communities,
                        const std::vector<int>& nodeOfBody, double betweenCommunities) {
  std::vector<int> bodyOf(nodeOfBody.size());
  for (int body = 0; body < count(bodyOf); ++body) bodyOf[nodeOfBody[body]] = body;
  std::vector<int> sources;
  std::vector<int> targets;
  std::vector<double> strengths;
  for (const int node : nodeOfBody) {
    for (const auto& [other, weight] : graph.neighbours(node)) {
      if (other < node) continue;
      const double share = communities[node] == communities[other] ? 1 : betweenCommunities;
      sources.push_back(bodyOf[node]);
      targets.push_back(bodyOf[other]);
      strengths.push_back(share * std::sqrt(weight) / std::min(graph.degree(node), graph.degree(other)));
    }
  }
  return {graph.nodeCount(), sources, targets, strengths};
}

/**
 * The far term sums over all pairs, so it shrinks with the component's charge. Gravity is what would hold
 * that charge evenly spread over an ellipse of the wanted aspect and area. A lattice has none, as it would
 * fold.
 */
std::vector<Confinement> confinementsOf(const Level& level, const std::vector<bool>& lattices,
                                        const FieldOptions& options) {
  const int componentCount = count(lattices);
  std::vector<float> charges(componentCount);
  std::vector<float> areas(componentCount);
  for (int body = 0; body < count(level.bodies); ++body) {
    charges[level.componentOf[body]] += level.bodies[body].charge;
    areas[level.componentOf[body]] += level.bodies[body].radius * level.bodies[body].radius;
  }
  std::vector<Confinement> confinements;
  for (int component = 0; component < componentCount; ++component) {
    if (lattices[component]) {
      confinements.push_back({kLatticeFar / (charges[component] + 20), 0, 0});
      continue;
    }
    const float far = kFar / std::pow(charges[component] + 20, 0.7F);
    const float gravity =
        2 * far * charges[component] / (options.spread * areas[component] * (1 + options.aspect));
    confinements.push_back({far, gravity, gravity * options.aspect});
  }
  return confinements;
}

}  // namespace

ForceField::ForceField(const WeightedGraph& graph, std::vector<int> communities,
                       const std::vector<float>& radii, const FieldOptions& options)
    : random_(options.seed), isBrisk_(options.isBrisk) {
  require(count(communities) == graph.nodeCount() && count(radii) == graph.nodeCount(), Fault::UnknownNode);
  const Partition components = graph.components();
  nodeOfBody_ = components.members().items();
  const std::vector<bool> lattices = findLattices(graph, components);
  for (int node = 0; node < graph.nodeCount(); ++node) {
    if (lattices[components.setOf[node]]) communities[node] = 0;
  }
  Level finest{springsOf(graph, communities, nodeOfBody_, options.betweenCommunities), {}, {}, {}};
  for (const int node : nodeOfBody_) {
    finest.bodies.push_back({0, 0, radii[node] / kNodeRadius, radii[node]});
    finest.componentOf.push_back(components.setOf[node]);
  }
  confinements_ = confinementsOf(finest, lattices, options);
  levels_.push_back(std::move(finest));
  while (levels_.back().springs.tieCount() > 0) levels_.push_back(coarsen(levels_.back(), random_));
  descend();
}

std::vector<int> ForceField::levelSizes() const {
  std::vector<int> sizes;
  for (int level = count(levels_) - 1; level >= 0; --level) sizes.push_back(count(levels_[level].bodies));
  return sizes;
}

void ForceField::descend() {
  if (count(levels_) < 2) return;
  inheritPositions(levels_[levels_.size() - 2], levels_.back(), random_);
  levels_.pop_back();
  tick_ = 0;
}

std::vector<float> ForceField::nodePositions() {
  // A generator of its own, so that looking does not change the outcome.
  Random random(1);
  for (int level = count(levels_) - 1; level > 0; --level)
    inheritPositions(levels_[level - 1], levels_[level], random);
  std::vector<float> positions(2 * nodeOfBody_.size());
  for (int body = 0; body < count(nodeOfBody_); ++body) {
    positions[2 * nodeOfBody_[body]] = levels_[0].bodies[body].x;
    positions[2 * nodeOfBody_[body] + 1] = levels_[0].bodies[body].y;
  }
  return positions;
}

void ForceField::repel() {
  const Level& level = levels_.back();
  pushes_.assign(level.bodies.size(), {});
  for (int begin = 0, end = 0; begin < count(level.bodies); begin = end) {
    while (end < count(level.bodies) && level.componentOf[end] == level.componentOf[begin]) ++end;
    if (end - begin < 2) continue;
    const float far = confinements_[level.componentOf[begin]].far;
    const RepulsionLaw law{far, kNear, kSoftening, isBrisk_ ? kBriskOpening : RepulsionLaw().opening,
                           !isBrisk_};
    repulsion_.compute(std::span(level.bodies).subspan(begin, end - begin), law,
                       std::span(pushes_).subspan(begin));
  }
}

const std::vector<float>& ForceField::accelerations(float alpha) {
  const bool repels = !isBrisk_ || tick_++ % 2 == 0;
  if (repels) repel();
  const float impulse = isBrisk_ ? kBriskImpulse * static_cast<float>(repels) : 1;
  // While the simulation is hot, bodies may pass through each other and so untangle.
  const float collision = kCollision * (1 - alpha) * (1 - alpha);
  const Level& level = levels_.back();
  accelerations_.resize(2 * level.bodies.size());
  for (int index = 0; index < count(level.bodies); ++index) {
    const Body& body = level.bodies[index];
    const Push& push = pushes_[index];
    const Confinement& held = confinements_[level.componentOf[index]];
    float x = (impulse * push.x - held.gravityX * body.x) * body.charge;
    float y = (impulse * push.y - held.gravityY * body.y) * body.charge;
    float stiffness = kInertia * std::sqrt(body.charge) + (held.gravityX + held.gravityY) * body.charge;
    for (const Neighbour& spring : level.springs.neighbours(index)) {
      const Body& other = level.bodies[spring.node];
      const float dx = other.x - body.x;
      const float dy = other.y - body.y;
      const float length = std::sqrt(dx * dx + dy * dy) + 1e-3F;
      const float extension = std::max(0.0F, length - body.radius - other.radius);
      const float rate = static_cast<float>(spring.weight) * kYieldLength / (kYieldLength + extension);
      const float pull = rate * extension / length;
      x += dx * pull;
      y += dy * pull;
      stiffness += rate;
    }
    const float step = alpha / (stiffness + std::sqrt(x * x + y * y) / (kMaxStep * body.radius));
    accelerations_[2 * index] = x * step + collision * push.escapeX;
    accelerations_[2 * index + 1] = y * step + collision * push.escapeY;
  }
  return accelerations_;
}

}  // namespace chordlink::forces
