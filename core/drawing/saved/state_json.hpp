#pragma once

#include "core/drawing/saved/json.hpp"
#include "core/drawing/state.hpp"

// The `drawing` part of a saved document. docs/documents.md describes it.
namespace chordlink {

/** The list of the clusters whose ids are at least `from` and below `to`. */
stored::Json clustersToTree(const State& state, int from, int to);

/** Without clusters, its list of them is empty, for a caller that has taken them in parts. */
stored::Json toTree(const State& state, bool withClusters = true);

/** Trusts nothing: whatever does not fit the network is an Error. */
State fromTree(const Network& network, const stored::Json& in);

}  // namespace chordlink
