#pragma once

#include "core/drawing/saved/json.hpp"
#include "core/drawing/state.hpp"

// The `routes` of a saved drawing. docs/documents.md describes them.
namespace chordlink {

void writeRoutes(const State& state, stored::Json& out);

/** Needs the state's clusters. Whatever does not fit them is an Error. */
void readRoutes(State& state, const stored::Json& in);

}  // namespace chordlink
