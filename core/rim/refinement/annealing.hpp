#pragma once

#include "core/rim/refinement/search.hpp"

namespace chordlink::rim {

/** What the refined solver minimises, in units of one arc. Lower is better. */
double objective(const Search& search);

/** Leaves `search` in the best state that it finds within the limit on arcs. */
void anneal(Search& search, double work);

/** Keeps only moves that gain about as much as one arc costs, so that the diagram stays recognisable. */
void descend(Search& search, double work);

}  // namespace chordlink::rim
