// The `paper` solver: the four phases of Angori, Didimo, Montecchiani, Pagliuca and Tappini, "ChordLink: A
// New Hybrid Visualization Model" (Graph Drawing 2019), section 3. It runs each once, and lets no port slide.
// The file of each phase gives its cost and its departures from the paper.
#include "core/count.hpp"
#include "core/rim/angles/assembly.hpp"
#include "core/rim/angles/spacing.hpp"
#include "core/rim/phases/permutation.hpp"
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
