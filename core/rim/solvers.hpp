#pragma once

#include <cstdint>

#include "core/rim/rim.hpp"

namespace chordlink {

/** The paper's four phases, one after the other. Ports stay exact. */
RimSolution solvePaper(const RimProblem& problem);

/**
 * How much work the refined search may do: `Quick` is for each frame of a drag and for large networks, and
 * `Rough` for huge ones.
 */
enum class Effort : std::uint8_t { Rough, Quick, Full };

/** The effort for each of many diagrams that are solved in one go. */
inline Effort effortFor(int diagrams, int maxFull) {
  // This many quick searches take about two seconds.
  constexpr int kMaxQuick = 1500;
  if (diagrams > kMaxQuick) return Effort::Rough;
  return diagrams > maxFull ? Effort::Quick : Effort::Full;
}

/**
 * Optimises the order of the copies, the chords and the arc lengths together.
 *
 * `previous` is the diagram before a small edit, or null. Its arcs name members of this problem, or -1 for
 * one that has left; its chords are in any order, and new members and edges have no arc or chord in it.
 */
RimSolution solveRefined(const RimProblem& problem, const Rim* previous, Effort effort);

/**
 * As `solveRefined`, for members whose places nobody drew. Where ports crowd on one side, it adds arcs so
 * that the whole rim is used, and all ports are inset.
 */
RimSolution solveWithAnnexes(const RimProblem& problem, const Rim* previous, Effort effort);

}  // namespace chordlink
