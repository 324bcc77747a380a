#pragma once

#include <vector>

#include "core/rim/rim.hpp"

namespace chordlink::rim {

/** A port's place in the order round the rim. All three angles rise strictly from one slot to the next. */
struct Slot {
  int port = 0;
  int group = 0;
  double angle = 0;
  /** How far the port can slide without passing the limit of another. */
  double low = 0;
  double high = 0;
  bool floats = false;
  bool inset = false;
  double lean = 0;

  /** The lowest and highest angle that the port can take without that counting as sliding. */
  [[nodiscard]] double restLow() const { return floats ? low : angle; }
  [[nodiscard]] double restHigh() const { return floats ? high : angle; }
};

/** One occurrence of a member on the rim. */
struct Copy {
  int member = 0;
  /** -1 for an introvert, a member that has no port. */
  int slot = -1;
  /** Where the copy goes if nothing else decides: its port, its bearing, or its place before an edit. */
  double preferredAngle = 0;
};

/** The ports in order, starting after the widest gap, with coincident ones moved slightly apart. */
std::vector<Slot> orderPorts(const RimProblem& problem);

/** The paper's NodeReplication: a copy at each port and one at each introvert's bearing, in order. */
std::vector<Copy> replicate(const RimProblem& problem, const std::vector<Slot>& slots);

/** Adds a copy, at its preferred angle, of each member that has none in `ported`, which is in slot order. */
std::vector<Copy> withIntroverts(const std::vector<Copy>& ported, const std::vector<double>& preferredAngles);

/** The slots of each group, in order. */
std::vector<std::vector<int>> slotsByGroup(const std::vector<Slot>& slots);

}  // namespace chordlink::rim
