// The `refined` solver, which is this project's own. The paper's phases fix the order before they look at
// chords, and never consider arc lengths in it. This solver searches over order and chords together, with a
// penalty for short arcs.
//
// A new diagram starts from the paper's result, is annealed, and is polished. After an edit, the solver
// starts from the earlier diagram instead and takes only clear gains, unless a new diagram would be far
// better. The search is bounded by counted work, not by the clock, so its result is the same on every
// machine.
//
// Constants that name no other source were chosen by trial. They trade time against crossings.
#include <array>

#include "core/rim/angles/assembly.hpp"
#include "core/rim/angles/spacing.hpp"
#include "core/rim/phases/permutation.hpp"
#include "core/rim/refinement/annealing.hpp"
#include "core/rim/refinement/annexes.hpp"
#include "core/rim/refinement/polish.hpp"
#include "core/rim/refinement/warm_start.hpp"
#include "core/rim/solvers.hpp"

namespace chordlink {

using namespace rim;
namespace {

/** Work is counted in rough nanoseconds. The search gets this much for each thing that can move. */
constexpr double kWorkPerMovable = 2.4e5;
/** About one frame. When this cap was set, nearly three times the work saved about 1% of the crossings. */
constexpr double kMaxWork = 1.1e7;
/** With fewer things to move than this, the work falls with the square of their number. */
constexpr double kFewMovables = 20;
/** The part of the work that a quick search gets. After an edit, a full one gets four times this part. */
constexpr double kQuickPart = 0.06;
/** The part that a rough search gets. It is too little for annealing, so that search only descends. */
constexpr double kRoughPart = 0.005;
/**
 * How much better, in arcs, a new diagram must be to replace the one that the user knows. A larger value
 * keeps the picture steadier, and lets more crossings build up.
 */
constexpr double kFreshStartGain = 10;

double fullWork(const Search& search) {
  const double movables = search.movableCount();
  return std::min(kMaxWork, kWorkPerMovable * movables * std::min(1.0, movables / kFewMovables));
}

RimSolution assemble(const std::vector<Slot>& slots, const CircularOrder& state) {
  return assemble(slots, state.copies(), state.arcPairs());
}

/** Anneals from the paper's order, with `part` of the full work. */
Search solveAfresh(const RimProblem& problem, const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                   double part) {
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  estimateEnds(problem, runs);
  const std::vector<double> centres = centresOf(shareRim(slots, copies, runs).arcs);
  Search search(problem, slots,
                {problem, copies, insertChords(problem, runs, centres, part * part * kMaxInsertionWork)});
  search.weights.maxArcs = count(runs);
  const double work = part * fullWork(search);
  if (part < kQuickPart) {
    descend(search, work);
    return search;
  }
  anneal(search, work);
  restoreBearings(search, slots, work / 8 + 2e4);
  squareCrossings(search, slots, work / 8 + 2e4);
  return search;
}

}  // namespace

RimSolution solveRefined(const RimProblem& problem, const Rim* previous, Effort effort) {
  const std::vector<Slot> slots = orderPorts(problem);
  std::vector<Copy> copies = replicate(problem, slots);
  permute(copies, slots, count(problem.bearings));
  const double part = std::array{kRoughPart, kQuickPart, 1.0}[static_cast<int>(effort)];
  if (previous == nullptr) return assemble(slots, solveAfresh(problem, slots, copies, part).state());

  const CircularOrder warm = warmStart(problem, slots, *previous);
  if (auto same = unchanged(slots, warm, *previous)) return std::move(*same);
  Search search(problem, slots, warm);
  search.weights.maxArcs = countArcs(copies);
  descend(search, std::min(part, 4 * kQuickPart) * fullWork(search));

  // Many edits, or one large move, can leave an order that no single move repairs. A short search from the
  // start shows whether a full one is worth its time.
  if (effort == Effort::Full &&
      objective(solveAfresh(problem, slots, copies, 4 * kQuickPart)) < objective(search) - kFreshStartGain) {
    return assemble(slots, solveAfresh(problem, slots, copies, 1).state());
  }
  return assemble(slots, search.state());
}

RimSolution solveWithAnnexes(const RimProblem& problem, const Rim* previous, Effort effort) {
  RimProblem widened = problem;
  for (const Port& annex : chooseAnnexes(problem, previous)) widened.ports.push_back(annex);
  for (Port& port : widened.ports) port.inset = true;
  RimSolution solution = solveRefined(widened, previous, effort);
  solution.ports.resize(problem.ports.size());
  return solution;
}

}  // namespace chordlink
