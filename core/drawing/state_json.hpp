#pragma once

#include "core/drawing/json.hpp"
#include "core/drawing/state.hpp"

// The `drawing` part of a saved document. docs/documents.md describes it.
namespace chordlink {

stored::Json toTree(const State& state);

/** Trusts nothing: whatever does not fit the network is an Error. */
State fromTree(const Network& network, const stored::Json& in);

}  // namespace chordlink
