#pragma once

#include <vector>

#include "core/rim/phases/replication.hpp"

namespace chordlink::rim {

/** Consecutive copies of one member, drawn as one arc. A run may wrap from the last copy to the first. */
struct Run {
  int member = 0;
  int first = 0;
  int size = 0;
  /** The chord ends that it must hold. */
  double ends = 0;
};

/** The paper's NodeMerging, without lengths. Replaces what `runs` holds, in order round the rim. */
void mergeCopies(const std::vector<Copy>& copies, std::vector<Run>& runs);

/** Before there are chords: shares each member's inner degree equally among its runs. */
void estimateEnds(const RimProblem& problem, std::vector<Run>& runs);

/** For each member, its runs in order. */
std::vector<std::vector<int>> runsByMember(const std::vector<Run>& runs, int members);

}  // namespace chordlink::rim
