#include "wasm/saved.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/drawing/saved/saved.hpp"
#include "wasm/arrays.hpp"

namespace chordlink {
namespace {

using emscripten::val;

/** No valid state nests deeper. Deeper input is not read, so it cannot overflow the stack. */
constexpr int kMaxDepth = 6;

/** Empties the tree as it goes, which is quicker than the library's destructor. */
val toValue(Json&& json) {
  if (json.is_boolean()) return val(json.get<bool>());
  if (json.is_number()) return val(json.get<double>());
  if (json.is_string()) return val(json.get_ref<const std::string&>());
  if (json.is_object()) {
    val object = val::object();
    for (auto& [key, item] : json.get_ref<Json::object_t&>()) object.set(key, toValue(std::move(item)));
    return object;
  }
  Json::array_t items = std::move(json.get_ref<Json::array_t&>());
  if (!std::all_of(items.begin(), items.end(), [](const Json& item) { return item.is_number(); })) {
    val array = val::array();
    for (int i = 0; i < count(items); ++i) array.set(i, toValue(std::move(items[i])));
    return array;
  }
  // Lists of numbers cross at once, since a call for each would take far longer.
  std::vector<double> numbers(items.size());
  for (int i = 0; i < count(items); ++i) numbers[i] = items[i].get<double>();
  return val::global("Array").call<val>("from",
                                        emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

Json fromValue(const val& value, int depth) {
  if (value.isNull() || value.isUndefined() || depth > kMaxDepth) return {};
  if (value.isTrue() || value.isFalse()) return value.isTrue();
  if (value.isNumber()) return value.as<double>();
  if (value.isString()) return value.as<std::string>();
  const bool isArray = value.isArray();
  if (isArray && value.call<bool>("every", val::global("Number")["isFinite"]))
    return fromTypedArray<double>(value);
  Json json = isArray ? Json::array() : Json::object();
  const val keys = val::global("Object").call<val>("keys", value);
  for (unsigned i = 0, end = keys["length"].as<unsigned>(); i < end; ++i)
    (isArray ? json[i] : json[keys[i].as<std::string>()]) = fromValue(value[keys[i]], depth + 1);
  return json;
}

}  // namespace

val toSaved(const State& state, bool withClusters) { return toValue(toTree(state, withClusters)); }

val toSavedClusters(const State& state, int from, int to) { return toValue(clustersToTree(state, from, to)); }

State fromSaved(const Network& network, const val& saved) { return fromTree(network, fromValue(saved, 0)); }

}  // namespace chordlink
