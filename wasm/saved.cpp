#include "wasm/saved.hpp"

#include "core/drawing/saved/state_json.hpp"
#include "wasm/arrays.hpp"

namespace chordlink {
namespace {

using emscripten::val;
using stored::Json;
using Kind = Json::Kind;

/** No valid state nests deeper. Deeper input is not read, so it cannot overflow the stack. */
constexpr int kMaxDepth = 6;

val toValue(const Json& json) {
  if (json.kind == Kind::Flag) return val(json.number != 0);
  if (json.kind == Kind::Number) return val(json.number);
  if (json.kind == Kind::Text) return val(json.text);
  if (json.kind == Kind::Null) return val::null();
  const bool isArray = json.kind == Kind::Array;
  val value = isArray ? val::global("Array").call<val>("from", toTypedArray(json.numbers)) : val::object();
  for (int i = 0; i < count(json.items); ++i)
    value.set(isArray ? val(i) : val(json.items[i].key), toValue(json.items[i]));
  return value;
}

void read(const val& value, Json& json, int depth) {
  if (value.isNull() || value.isUndefined() || depth > kMaxDepth) return;
  if (value.isTrue() || value.isFalse()) {
    json.kind = Kind::Flag;
    json.number = value.isTrue() ? 1 : 0;
  } else if (value.isNumber()) {
    json.kind = Kind::Number;
    json.number = value.as<double>();
  } else if (value.isString()) {
    json.kind = Kind::Text;
    json.text = value.as<std::string>();
  } else if (value.isArray() && value.call<bool>("every", val::global("Number")["isFinite"])) {
    json.kind = Kind::Array;
    json.numbers = fromTypedArray<double>(value);
  } else {
    json.kind = value.isArray() ? Kind::Array : Kind::Object;
    const val keys = val::global("Object").call<val>("keys", value);
    for (unsigned i = 0, end = keys["length"].as<unsigned>(); i < end; ++i) {
      Json& item = json.items.emplace_back();
      item.key = keys[i].as<std::string>();
      read(value[keys[i]], item, depth + 1);
    }
  }
}

}  // namespace

val toSaved(const State& state, bool withClusters) { return toValue(toTree(state, withClusters)); }

val toSavedClusters(const State& state, int from, int to) { return toValue(clustersToTree(state, from, to)); }

State fromSaved(const Network& network, const val& saved) {
  Json json;
  read(saved, json, 0);
  return fromTree(network, json);
}

}  // namespace chordlink
