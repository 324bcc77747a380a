#pragma once

#include "core/rim/rim.hpp"

namespace chordlink {

/** The number of pairs of chords that cross. */
int countCrossings(const Rim& rim);

}  // namespace chordlink
