#include "core/rim/annealing.hpp"
#include "core/rim/annexes.hpp"
#include "core/rim/assembly.hpp"
#include "core/rim/permutation.hpp"
#include "core/rim/polish.hpp"
#include "core/rim/recall.hpp"
#include "core/rim/room.hpp"
#include "core/rim/solvers.hpp"

namespace chordlink {

using namespace rim;
namespace {

/** Work is counted in rough nanoseconds: so much for each thing that can move, up to a limit. */
constexpr double kWorkPerFreedom = 2.4e5;
constexpr double kMostWork = 1.1e7;
/** With fewer things to move than this, the work falls with the square of their number. */
constexpr double kSmall = 20;
/** The part of the work that a quick search gets, and a descent from an earlier diagram. */
constexpr double kQuickPart = 0.06;
/** How much better, in arcs, a fresh diagram must rate to replace the one that the user knows. */
constexpr double kFreshStartGain = 10;

double fullWork(const Search& search) {
  const double freedom = search.freedom();
  return std::min(kMostWork, kWorkPerFreedom * freedom * std::min(1.0, freedom / kSmall));
}

RimSolution assemble(const std::vector<Slot>& slots, const Seating& state) {
  return assemble(slots, state.copies(), state.routes());
}

/** Anneals from the paper's order, with `part` of the full work. */
Search solveAfresh(const RimProblem& problem, const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                   double part) {
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  estimateEnds(problem, runs);
  const std::vector<double> centres = centresOf(shareRim(slots, copies, runs).arcs);
  Search search(problem, slots,
                {problem, copies, insertChords(problem, runs, centres, part * part * kInsertionWork)});
  search.prices.mostArcs = count(runs);
  const double work = part * fullWork(search);
  anneal(search, work);
  bringHome(search, slots, work / 8 + 2e4);
  squareCrossings(search, slots, work / 8 + 2e4);
  return search;
}

}  // namespace

RimSolution solveRefined(const RimProblem& problem, const Rim* previous, Effort effort) {
  const std::vector<Slot> slots = orderPorts(problem);
  std::vector<Copy> copies = replicate(problem, slots);
  permute(copies, slots, count(problem.bearings));
  const double part = effort == Effort::Quick ? kQuickPart : 1;
  if (previous == nullptr) return assemble(slots, solveAfresh(problem, slots, copies, part).state());

  const Seating recalled = recall(problem, slots, *previous);
  if (auto same = unchanged(slots, recalled, *previous)) return std::move(*same);
  Search search(problem, slots, recalled);
  search.prices.mostArcs = countArcs(copies);
  descend(search, std::min(part, 4 * kQuickPart) * fullWork(search));

  // Many edits, or one large move, can leave an order that no single move repairs. A quick rival tells.
  if (effort == Effort::Full &&
      rating(solveAfresh(problem, slots, copies, 4 * kQuickPart)) < rating(search) - kFreshStartGain) {
    return assemble(slots, solveAfresh(problem, slots, copies, 1).state());
  }
  return assemble(slots, search.state());
}

RimSolution solveWithAnnexes(const RimProblem& problem, const Rim* previous, Effort effort) {
  RimProblem widened = problem;
  for (const Port& annex : chooseAnnexes(problem, previous)) widened.ports.push_back(annex);
  RimSolution solution = solveRefined(widened, previous, effort);
  solution.ports.resize(problem.ports.size());
  return solution;
}

}  // namespace chordlink
