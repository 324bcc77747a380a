#pragma once

namespace chordlink {

/** A container's size as an int, the type of every index in the core. */
template <class Container>
int count(const Container& items) {
  return static_cast<int>(items.size());
}

}  // namespace chordlink
