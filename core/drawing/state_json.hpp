#pragma once

#include <string>

#include "core/drawing/state.hpp"

// The `drawing` part of a saved document. docs/documents.md describes it.
namespace chordlink {

std::string toJson(const State& state);

/** Trusts nothing: whatever does not fit the network is an Error. */
State fromJson(const Network& network, const std::string& text);

}  // namespace chordlink
