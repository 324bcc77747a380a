#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace chordlink::stored {

/** A JSON value on its way to or from JavaScript, which reads and writes the text. */
struct Json {
  enum class Kind : std::uint8_t { Null, Flag, Number, Text, Array, Object };

  Kind kind = Kind::Null;
  /** Its name in the object that holds it. */
  std::string key{};
  /** A flag is 0 or 1. */
  double number = 0;
  std::string text{};
  /** The items of an array that holds only numbers. */
  std::vector<double> numbers{};
  /** The items of any other array, or the fields of an object. */
  std::vector<Json> items{};
};

}  // namespace chordlink::stored
