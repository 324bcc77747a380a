#include "core/count.hpp"
#include "core/rim/assembly.hpp"
#include "core/rim/permutation.hpp"
#include "core/rim/room.hpp"
#include "core/rim/solvers.hpp"

namespace chordlink {

using namespace rim;

RimSolution solvePaper(const RimProblem& problem) {
  std::vector<Slot> slots = orderPorts(problem);
  for (Slot& slot : slots) slot.low = slot.high = slot.angle;
  std::vector<Copy> copies = replicate(problem, slots);
  permute(copies, slots, count(problem.bearings));

  // Lengths need chords and chords need arcs, so the chords are chosen on provisional lengths.
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  estimateEnds(problem, runs);
  const std::vector<double> centres = centresOf(shareRim(slots, copies, runs).arcs);
  return assemble(slots, copies, insertChords(problem, runs, centres));
}

}  // namespace chordlink
