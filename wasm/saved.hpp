#pragma once

#include <emscripten/val.h>

#include "core/drawing/state.hpp"

// A state crosses as plain JavaScript data. A JSON parser and printer would be a seventh of the download.
namespace chordlink {

emscripten::val toSaved(const State& state, bool withClusters);
emscripten::val toSavedClusters(const State& state, int from, int to);
State fromSaved(const Network& network, const emscripten::val& saved);

}  // namespace chordlink
