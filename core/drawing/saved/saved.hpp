#pragma once

#include <array>
#include <nlohmann/json_fwd.hpp>

#include "core/drawing/state.hpp"

// The `drawing` part of a saved document. docs/documents.md describes it.
namespace chordlink {

using Json = nlohmann::json;

/** In the order of `View` and of `Solver`. */
inline constexpr std::array kViewNames{"chord", "matrix", "collapsed"};
inline constexpr std::array kSolverNames{"paper", "refined"};

/** The list of the clusters whose ids are at least `from` and below `to`. */
Json clustersToTree(const State& state, int from, int to);

/** Without clusters, its list of them is empty, for a caller that has taken them in parts. */
Json toTree(const State& state, bool withClusters = true);

/** Trusts nothing: whatever does not fit the network is an Error. */
State fromTree(const Network& network, const Json& in);

}  // namespace chordlink
