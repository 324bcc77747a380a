#include "core/drawing/drawing.hpp"

#include <emscripten/bind.h>

#include "core/drawing/drawing_builder.hpp"
#include "core/drawing/straight/rims.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/rim/crossings.hpp"
#include "wasm/arrays.hpp"
#include "wasm/outcome.hpp"
#include "wasm/saved.hpp"

// The types of these bindings are in web/wasm/drawing-bindings.ts.
namespace chordlink {
namespace {

using emscripten::val;

Point toPoint(const val& point) { return {point["x"].as<double>(), point["y"].as<double>()}; }
Circle toCircle(const val& circle) { return {toPoint(circle), circle["radius"].as<double>()}; }

std::vector<Point> toPoints(const val& array) {
  const auto flat = fromTypedArray<double>(array);
  std::vector<Point> points(flat.size() / 2);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {flat[2 * i], flat[2 * i + 1]};
  return points;
}

/** A drawing, and the builder of its replacement while there is one. The network must outlive it. */
struct Handle {
  explicit Handle(const Network& network) : network(network), drawing(network) {}

  const Network& network;
  Drawing drawing;
  std::optional<DrawingBuilder> builder;
};

val toObject(const SceneUpdate& update) {
  val out = val::object();
  out.set("unit", update.unit);
  out.set("strandPitch", update.strandPitch);
  out.set("nodes", toTypedArray(update.nodes));
  out.set("links", toTypedArray(update.links));
  out.set("paths", toTypedArray(update.paths));
  out.set("clusters", toTypedArray(update.clusters));
  return out;
}

val takeUpdate(Handle& self) { return toObject(self.drawing.takeUpdate()); }

val takePart(Handle& self, int part, int parts) { return toObject(self.drawing.takePart(part, parts)); }

val sizeArcs(Handle& self, const val& sizes) {
  return attempt([&] { return toObject(self.drawing.sizeArcs(fromTypedArray<double>(sizes))); });
}

val beginBuild(Handle& self, const val& positions, double unit) {
  return attempt([&] {
    const std::vector<Point> points = toPoints(positions);
    self.builder.emplace(self.network, points, unit > 0 ? unit : typicalLength(self.network, points));
  });
}

val buildCluster(Handle& self, int id, const val& members, const val& disc, int view, int solver,
                 bool annexes, const val& arcs) {
  return attempt([&] {
    Cluster cluster{fromTypedArray<int>(members),
                    toCircle(disc),
                    static_cast<View>(view),
                    static_cast<Solver>(solver),
                    {},
                    false,
                    annexes};
    const auto flat = fromTypedArray<double>(arcs);
    for (std::size_t i = 0; i + 2 < flat.size(); i += 3)
      cluster.rim.arcs.push_back({static_cast<int>(flat[i]), flat[i + 1], flat[i + 2]});
    self.builder->addCluster(id, std::move(cluster));
  });
}

val buildRoutes(Handle& self, const val& leaves) {
  return attempt([&] { self.builder->route(fromTypedArray<int>(leaves)); });
}

double advanceBuild(Handle& self) { return self.builder->isWaiting() ? -1 : self.builder->advance(); }

val lendRims(Handle& self) { return toTypedArray(self.builder->lend()); }

void takeRimsBack(Handle& self, const val& solutions) {
  self.builder->takeBack(fromTypedArray<std::uint8_t>(solutions));
}

val solveRims(const val& problems) {
  return toTypedArray(solveParcel(fromTypedArray<std::uint8_t>(problems)));
}

Change adoptBuild(Handle& self) {
  Change change = self.drawing.adopt(self.builder->take());
  self.builder.reset();
  return change;
}

void inherit(Handle& self, const Handle& old, const val& nodes, const val& ties, int merged) {
  self.drawing.inherit(old.drawing.state(), {fromTypedArray<int>(nodes), fromTypedArray<int>(ties), merged});
}

val cluster(Handle& self, const val& members, const val& disc, int view, int solver) {
  return attempt([&] {
    const auto circle = disc.isUndefined() ? std::nullopt : std::optional(toCircle(disc));
    NewCluster made = self.drawing.cluster(fromTypedArray<int>(members), circle, static_cast<Solver>(solver),
                                           static_cast<View>(view));
    val out = val::object();
    out.set("id", made.id);
    out.set("change", val(std::move(made.change)));
    return out;
  });
}

val addToCluster(Handle& self, int id, int node) {
  return attempt([&] { return self.drawing.addToCluster(id, node); });
}

val removeFromCluster(Handle& self, int id, int node, const val& to) {
  return attempt([&] {
    return self.drawing.removeFromCluster(id, node,
                                          to.isUndefined() ? std::nullopt : std::optional(toPoint(to)));
  });
}

val dissolve(Handle& self, const val& ids) {
  return attempt([&] { return self.drawing.dissolveAll(fromTypedArray<int>(ids)); });
}

val setViews(Handle& self, const val& idsAndViews) {
  const std::vector<int> pairs = fromTypedArray<int>(idsAndViews);
  std::map<int, View> views;
  for (int at = 0; at + 1 < count(pairs); at += 2) views[pairs[at]] = static_cast<View>(pairs[at + 1]);
  return attempt([&] { return self.drawing.setViews(views); });
}

val setSolver(Handle& self, int id, int solver) {
  return attempt([&] { return self.drawing.setSolver(id, static_cast<Solver>(solver)); });
}

template <auto Move>
val move(Handle& self, int subject, double x, double y) {
  return attempt([&] { return (self.drawing.*Move)(subject, {x, y}); });
}

void cancelDrag(Handle& self) { self.drawing.cancelDrag(); }

void swapChange(Handle& self, Change& change) { self.drawing.swap(change); }

val trial(Handle& self, int id, int solver) {
  return attempt([&] {
    require(self.drawing.existing(id).view == View::Chord, Fault::UnknownCluster);
    const Rim rim = trialRim(self.drawing.state(), id, static_cast<Solver>(solver));
    val score = val::object();
    score.set("arcs", count(rim.arcs));
    score.set("crossings", countCrossings(rim));
    return score;
  });
}

val save(Handle& self) { return toSaved(self.drawing.state(), true); }

val saveClusters(Handle& self, int from, int to) { return toSavedClusters(self.drawing.state(), from, to); }

val saveRest(Handle& self) { return toSaved(self.drawing.state(), false); }

val open(Handle& self, const val& saved) {
  return attempt([&] { return self.drawing.adopt(fromSaved(self.network, saved)); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(drawing) {
  emscripten::constant("MAX_OPEN_MEMBERS", kMaxOpenMembers);
  emscripten::class_<Change>("Change");
  emscripten::function("solveRims", &solveRims);
  emscripten::class_<Handle>("Drawing")
      .constructor<const Network&>()
      .function("takeUpdate", &takeUpdate)
      .function("takePart", &takePart)
      .function("sizeArcs", &sizeArcs)
      .function("beginBuild", &beginBuild)
      .function("buildCluster", &buildCluster)
      .function("buildRoutes", &buildRoutes)
      .function("advanceBuild", &advanceBuild)
      .function("lendRims", &lendRims)
      .function("takeRimsBack", &takeRimsBack)
      .function("adoptBuild", &adoptBuild)
      .function("inherit", &inherit)
      .function("cluster", &cluster)
      .function("addToCluster", &addToCluster)
      .function("removeFromCluster", &removeFromCluster)
      .function("dissolve", &dissolve)
      .function("setViews", &setViews)
      .function("setSolver", &setSolver)
      .function("moveNode", &move<&Drawing::moveNode>)
      .function("moveCluster", &move<&Drawing::moveCluster>)
      .function("dragNode", &move<&Drawing::dragNode>)
      .function("dragCluster", &move<&Drawing::dragCluster>)
      .function("cancelDrag", &cancelDrag)
      .function("swap", &swapChange)
      .function("trial", &trial)
      .function("save", &save)
      .function("saveClusters", &saveClusters)
      .function("saveRest", &saveRest)
      .function("open", &open);
}

}  // namespace chordlink
