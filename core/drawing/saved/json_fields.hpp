#pragma once

#include <algorithm>
#include <cmath>

#include "core/drawing/saved/json.hpp"
#include "core/drawing/state.hpp"
#include "core/error.hpp"

// Reads and writes the fields of a saved drawing. Each reader throws an Error unless the value is as asked.
namespace chordlink::stored {

using Kind = Json::Kind;

inline void check(bool holds) { require(holds, Fault::DamagedState); }

/** Null if the object has no such field. */
inline const Json* optionalField(const Json& object, const char* key) {
  for (const Json& item : object.items) {
    if (item.key == key) return &item;
  }
  return nullptr;
}

inline const Json& field(const Json& object, const char* key, Kind kind) {
  const Json* found = optionalField(object, key);
  check(found != nullptr && found->kind == kind);
  return *found;
}

inline double within(double value, double low, double high) {
  check(value >= low && value <= high);
  return value;
}

inline int index(double value, int size) {
  check(value == std::trunc(value));
  return static_cast<int>(within(value, 0, size - 1));
}

inline double number(const Json& object, const char* key) { return field(object, key, Kind::Number).number; }
inline bool flag(const Json& object, const char* key) { return field(object, key, Kind::Flag).number != 0; }

template <class Names>
int choice(const Json& object, const char* key, const Names& names) {
  const auto found = std::find(names.begin(), names.end(), field(object, key, Kind::Text).text);
  check(found != names.end());
  return static_cast<int>(found - names.begin());
}

/** A flat array of records, read a number at a time. */
class Records {
 public:
  Records(const Json& object, const char* key, int width)
      : array_(field(object, key, Kind::Array)), width_(width) {
    check(array_.items.empty() && count(array_.numbers) % width == 0);
  }

  [[nodiscard]] int size() const { return count(array_.numbers) / width_; }
  [[nodiscard]] bool isAtEnd() const { return next_ == count(array_.numbers); }
  int nextIndex(int size) { return index(next(), size); }
  double nextNumber(double limit) { return within(next(), -limit, limit); }
  Point nextPoint(double limit) { return {nextNumber(limit), nextNumber(limit)}; }

 private:
  double next() {
    check(!isAtEnd());
    return array_.numbers[next_++];
  }

  const Json& array_;
  int width_;
  int next_ = 0;
};

/** Pushes can carry a node past where an edit may put it. */
inline constexpr double kMaxStoredCoordinate = 1000 * kMaxCoordinate;

/** The new field is valid until the next is added. */
inline Json& addField(Json& object, const char* key, Kind kind, double number = 0) {
  object.kind = Kind::Object;
  Json& added = object.items.emplace_back();
  added.kind = kind;
  added.key = key;
  added.number = number;
  return added;
}

template <class... Numbers>
void append(std::vector<double>& array, Numbers... numbers) {
  (array.push_back(static_cast<double>(numbers)), ...);
}

/** The numbers of a new array, which are valid until the next field is added. */
inline std::vector<double>& addNumbers(Json& object, const char* key) {
  return addField(object, key, Kind::Array).numbers;
}

}  // namespace chordlink::stored
