#pragma once

#include <emscripten/val.h>

#include "core/drawing/state.hpp"

// A state crosses as plain JavaScript data. As text, each number would be printed and then parsed again.
namespace chordlink {

emscripten::val toSaved(const State& state, bool withClusters);
emscripten::val toSavedClusters(const State& state, int from, int to);
State fromSaved(const Network& network, const emscripten::val& saved);

}  // namespace chordlink
