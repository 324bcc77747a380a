// NodeReplication, the paper's first phase (section 3.1): puts a copy of a member at each of its ports, and
// one copy of each introvert at its bearing.
//
// The paper does not treat ports that coincide. Here they are moved very slightly apart, so that all later
// steps can rely on a strict order. This file also works out how far each port can slide without passing
// another, which only the refined solver uses. The cost is that of sorting the copies.
#include "core/rim/phases/replication.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/ranking.hpp"

namespace chordlink::rim {
namespace {

/** The most that separating coincident ports moves one of them: under 0.005 degrees. */
constexpr double kMaxSeparation = 8e-5;
/** Taken off each slide window, so that a rounded angle still lies in it. */
constexpr double kRoundingReserve = 1e-5;

/** By angle, and coincident ports by group, which keeps a group together. */
std::vector<int> byAngle(const std::vector<Port>& ports) {
  return ranking(count(ports), [&](int i) { return std::pair{ports[i].angle, ports[i].group}; });
}

int afterWidestGap(const std::vector<Port>& ports, const std::vector<int>& order) {
  int after = 0;
  double widest = ports[order.front()].angle + kTau - ports[order.back()].angle;
  for (int i = 1; i < count(order); ++i) {
    const double gap = ports[order[i]].angle - ports[order[i - 1]].angle;
    if (gap <= widest) continue;
    widest = gap;
    after = i;
  }
  return after;
}

/** Ports keep their order, so each is also held by the limits of the others. Two laps close the circle. */
void narrowWindows(std::vector<Slot>& slots, double separation) {
  const int n = count(slots);
  for (int step = 1; step < 2 * n; ++step) {
    const int i = step % n;
    const int back = n - 1 - i;
    const double lap = i == 0 ? kTau : 0;
    slots[i].low = std::max(slots[i].low, slots[(i + n - 1) % n].low - lap + separation);
    slots[back].high = std::min(slots[back].high, slots[(back + 1) % n].high + lap - separation);
  }
}

}  // namespace

std::vector<Slot> orderPorts(const RimProblem& problem) {
  const int n = count(problem.ports);
  std::vector<Slot> slots(n);
  if (n == 0) return slots;
  const std::vector<int> order = byAngle(problem.ports);
  const int first = afterWidestGap(problem.ports, order);
  const double separation = kMaxSeparation / n;
  for (int i = 0; i < n; ++i) {
    const int index = order[(first + i) % n];
    const Port& port = problem.ports[index];
    double angle = port.angle + (first + i < n ? 0 : kTau);
    if (i > 0) angle = std::max(angle, slots[i - 1].angle + separation);
    const double reserve = kMaxSeparation + kRoundingReserve;
    slots[i] = {index,
                port.group,
                angle,
                angle - std::max(0.0, port.slideBack - reserve),
                angle + std::max(0.0, port.slideAhead - reserve),
                port.floats,
                port.inset,
                port.lean};
  }
  narrowWindows(slots, separation);
  return slots;
}

std::vector<Copy> replicate(const RimProblem& problem, const std::vector<Slot>& slots) {
  std::vector<Copy> ported(slots.size());
  for (int i = 0; i < count(slots); ++i) {
    ported[i] = {problem.ports[slots[i].port].member, i, slots[i].angle};
  }
  return withIntroverts(ported, problem.bearings);
}

std::vector<Copy> withIntroverts(const std::vector<Copy>& ported,
                                 const std::vector<double>& preferredAngles) {
  const double origin = ported.empty() ? 0 : ported.front().preferredAngle;
  std::vector<Copy> unordered = ported;
  std::vector<double> keys;
  std::vector<int> copiesOf(preferredAngles.size());
  for (const Copy& copy : ported) {
    // The allowance keeps an introvert from landing between two coincident ports.
    const double key = copy.preferredAngle - origin;
    keys.push_back(keys.empty() || key > keys.back() + kMaxSeparation ? key : keys.back());
    ++copiesOf[copy.member];
  }
  for (int member = 0; member < count(preferredAngles); ++member) {
    if (copiesOf[member] > 0) continue;
    unordered.push_back({member, -1, preferredAngles[member]});
    keys.push_back(turn(preferredAngles[member] - origin));
  }
  std::vector<Copy> copies;
  for (const int index : ranking(keys)) copies.push_back(unordered[index]);
  return copies;
}

std::vector<std::vector<int>> slotsByGroup(const std::vector<Slot>& slots) {
  std::vector<std::vector<int>> groups;
  for (auto& [group, own] : groupByKey(count(slots), [&](int slot) { return slots[slot].group; }))
    groups.push_back(std::move(own));
  return groups;
}

}  // namespace chordlink::rim
