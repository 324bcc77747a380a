#include <emscripten/bind.h>

#include "core/network.hpp"

EMSCRIPTEN_BINDINGS(drawing) { emscripten::class_<chordlink::Network>("Network"); }
