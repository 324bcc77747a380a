#pragma once

#include "core/rim/search.hpp"

namespace chordlink::rim {

/** What the refined solver minimises, in units of one arc. Lower is better. */
double rating(const Search& search);

/** Searches widely, and leaves the best state seen that keeps to the limit on arcs. */
void anneal(Search& search, double work);

/** Keeps only changes that are plainly better, so that the diagram stays recognisable. */
void descend(Search& search, double work);

}  // namespace chordlink::rim
