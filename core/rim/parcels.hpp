#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/rim/solvers.hpp"

// Problems and solutions as bytes, so that another instance of the same build can solve them on another
// thread. They are never stored, and never come from outside.
namespace chordlink {

using Parcel = std::vector<std::uint8_t>;

/** Adds a problem for `solveWithAnnexes`, with no earlier diagram. */
void packProblem(Parcel& parcel, const RimProblem& problem, Effort effort);

/** The solutions to a parcel's problems, in their order. */
Parcel solveParcel(std::span<const std::uint8_t> problems);

/** Takes the first solution off a parcel. */
RimSolution unpackSolution(std::span<const std::uint8_t>& solutions);

}  // namespace chordlink
