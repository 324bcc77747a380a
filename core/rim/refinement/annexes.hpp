#pragma once

#include "core/rim/rim.hpp"

namespace chordlink::rim {

/**
 * Floating ports, to be added to the problem, which give crowded members a further arc where no link arrives.
 * Members keep the annexes that they had in `previous`, which may be null, while those still make sense.
 */
std::vector<Port> chooseAnnexes(const RimProblem& problem, const Rim* previous);

}  // namespace chordlink::rim
