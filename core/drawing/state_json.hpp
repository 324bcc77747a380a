#pragma once

#include <nlohmann/json_fwd.hpp>

#include "core/drawing/state.hpp"

// The `drawing` part of a saved document. docs/documents.md describes it.
namespace chordlink {

nlohmann::json toTree(const State& state);

/** Trusts nothing: whatever does not fit the network is an Error. */
State fromTree(const Network& network, const nlohmann::json& in);

}  // namespace chordlink
