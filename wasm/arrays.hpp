#pragma once

#include <emscripten/val.h>

#include <vector>

// Typed arrays are copied both ways, so that no caller holds a view of memory that may grow.
namespace chordlink {

template <class T>
std::vector<T> fromTypedArray(const emscripten::val& array) {
  std::vector<T> items(array["length"].as<unsigned>());
  emscripten::val(emscripten::typed_memory_view(items.size(), items.data())).call<void>("set", array);
  return items;
}

template <class T>
emscripten::val toTypedArray(const std::vector<T>& items) {
  return emscripten::val(emscripten::typed_memory_view(items.size(), items.data()))
      .call<emscripten::val>("slice");
}

}  // namespace chordlink
