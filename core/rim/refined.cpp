#include "core/rim/solvers.hpp"

namespace chordlink {

RimSolution solveRefined(const RimProblem& problem, const Rim* /*previous*/, Effort /*effort*/) {
  return solvePaper(problem);
}

}  // namespace chordlink
