#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <span>

#include "core/drawing/routed/routes.hpp"
#include "core/drawing/saved/saved.hpp"
#include "core/error.hpp"

namespace chordlink {
namespace {

/** Pushes can carry a node past where an edit may put it. */
constexpr double kMaxStoredCoordinate = 1000 * kMaxCoordinate;
/** Far more than the router uses, and few enough that a document cannot ask for much memory. */
constexpr int kMaxStoredTracks = 1000;

// Each reader checks a value's type before it takes the value, so that damage is an Error, and never one of
// the library's exceptions.
void check(bool holds) { require(holds, Fault::DamagedState); }

const Json& field(const Json& object, const char* key) {
  const auto found = object.find(key);
  check(found != object.end());
  return *found;
}

double asNumber(const Json& value, double low, double high) {
  check(value.is_number());
  const auto number = value.get<double>();
  check(number >= low && number <= high);
  return number;
}

/** JavaScript has no integer type, so any whole number will do. */
int asIndex(const Json& value, int size) {
  const double number = asNumber(value, 0, size - 1);
  check(number == std::trunc(number));
  return static_cast<int>(number);
}

bool asFlag(const Json& value) {
  check(value.is_boolean());
  return value.get<bool>();
}

template <class Names>
int asChoice(const Json& value, const Names& names) {
  check(value.is_string());
  const auto found = std::find(names.begin(), names.end(), value.get_ref<const std::string&>());
  check(found != names.end());
  return static_cast<int>(found - names.begin());
}

/** A flat array of records, read a number at a time. */
class Records {
 public:
  Records(const Json& object, const char* key, int width) : width_(width) {
    const Json& list = field(object, key);
    check(list.is_array() && count(list) % width == 0);
    items_ = list.get_ref<const Json::array_t&>();
  }

  [[nodiscard]] int size() const { return count(items_) / width_; }
  [[nodiscard]] bool isAtEnd() const { return next_ == count(items_); }
  int nextIndex(int size) { return asIndex(next(), size); }
  double nextNumber(double limit) { return asNumber(next(), -limit, limit); }
  Point nextPoint(double limit) { return {nextNumber(limit), nextNumber(limit)}; }

 private:
  const Json& next() {
    check(!isAtEnd());
    return items_[next_++];
  }

  std::span<const Json> items_;
  int width_;
  int next_ = 0;
};

/** Reads who is in the cluster and where it is. Its ties can be told only when all clusters are read. */
int readOutline(State& state, const Json& in) {
  const int id = asIndex(field(in, "id"), state.clusterIdLimit());
  state.clusters.growTo(id + 1);
  Cluster& cluster = state.clusters.edit(id);
  check(!cluster.exists());
  cluster.view = static_cast<View>(asChoice(field(in, "view"), kViewNames));
  cluster.solver = static_cast<Solver>(asChoice(field(in, "solver"), kSolverNames));
  cluster.stale = asFlag(field(in, "stale"));
  cluster.annexes = asFlag(field(in, "annexes"));

  Records disc(in, "disc", 3);
  check(disc.size() == 1);
  cluster.disc = {disc.nextPoint(kMaxStoredCoordinate), disc.nextNumber(kMaxStoredCoordinate)};
  Records members(in, "members", 1);
  check(cluster.disc.radius > 0 && members.size() >= 2);
  check(cluster.view == View::Collapsed || members.size() <= kMaxOpenMembers);
  for (int i = 0; i < members.size(); ++i) {
    cluster.members.push_back(members.nextIndex(state.nodes.size()));
    check(std::exchange(state.nodes.edit(cluster.members.back()).cluster, id) == kNoCluster);
  }

  Records rows(in, "rows", 1);
  check(rows.size() == (cluster.view == View::Matrix ? members.size() : 0));
  std::vector<bool> taken(rows.size());
  for (int i = 0; i < rows.size(); ++i) {
    const int row = rows.nextIndex(rows.size());
    check(!taken[row]);
    taken[row] = true;
    state.nodes.edit(cluster.members[i]).row = row;
  }
  return id;
}

void readRim(State& state, int id, const Json& in) {
  Cluster& cluster = state.clusters.edit(id);
  Records arcs(in, "arcs", 3);
  std::vector<bool> hasArc(cluster.members.size());
  for (int i = 0; i < arcs.size(); ++i) {
    const Arc arc{arcs.nextIndex(count(cluster.members)), arcs.nextNumber(kTau), arcs.nextNumber(2 * kTau)};
    check(arc.start >= 0 && arc.end > arc.start && arc.end - arc.start <= kTau);
    hasArc[arc.member] = true;
    cluster.rim.arcs.push_back(arc);
  }
  if (arcs.size() == 0 && cluster.view != View::Chord) return;
  check(std::find(hasArc.begin(), hasArc.end(), false) == hasArc.end());

  Records chords(in, "chords", 4);
  const std::vector<int> ties = state.innerTies(id);
  check(chords.size() == count(ties));
  const auto nodeOf = [&](int arc) { return cluster.members[cluster.rim.arcs[arc].member]; };
  for (const int tie : ties) {
    const Chord chord{chords.nextIndex(arcs.size()), chords.nextIndex(arcs.size()),
                      chords.nextNumber(2 * kTau), chords.nextNumber(2 * kTau)};
    check(nodeOf(chord.sourceArc) == state.nodeAt({tie, 0}) &&
          nodeOf(chord.targetArc) == state.nodeAt({tie, 1}));
    cluster.rim.chords.push_back(chord);
  }
}

void readPorts(State& state, int id, const Json& in) {
  Records ports(in, "ports", 3);
  const std::vector<TieEnd> ends = state.outerEnds(id);
  check(ports.size() == count(ends));
  for (const TieEnd end : ends)
    state.editLinkEnd(end) = {ports.nextPoint(1), turn(ports.nextNumber(2 * kTau))};
}

void readLanes(State& state, const Json& in) {
  Records lanes(in, "lanes", 3);
  Records tracks(in, "tracks", 1);
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (!state.clusters[id].isOpen()) continue;
    Lanes& own = state.clusters.edit(id).lanes;
    own = {lanes.nextNumber(kMaxStoredCoordinate), lanes.nextNumber(kMaxStoredCoordinate),
           lanes.nextIndex(kMaxStoredTracks)};
    check(own.reach > 0 && own.height >= 0 && own.height <= own.reach && own.tracks > 0);
    for (const TieEnd end : state.outerEnds(id))
      state.editLinkEnd(end).track = tracks.nextIndex(own.tracks + 1);
  }
  check(lanes.isAtEnd() && tracks.isAtEnd());
}

void readBundles(State& state, const Json& in) {
  Records bundles(in, "bundles", 1);
  while (!bundles.isAtEnd()) {
    const int strands = bundles.nextIndex(state.links.size() + 1);
    int first = -1;
    for (int strand = 0; strand < strands; ++strand) {
      const int tie = bundles.nextIndex(state.links.size());
      if (strand == 0) first = tie;
      check(state.routes[tie].bundle < 0 && state.bodiesOf(tie) == state.bodiesOf(first) &&
            state.bodiesOf(tie).first != state.bodiesOf(tie).second);
      state.routes.edit(tie) = {first, bundles.nextNumber(kMaxStoredCoordinate), {}};
    }
    const int points = bundles.nextIndex(bundles.size());
    check(strands > 0 && points >= 2);
    for (int point = 0; point < points; ++point)
      state.routes.edit(first).spine.push_back(bundles.nextPoint(kMaxStoredCoordinate));
  }
}

void readRoutes(State& state, const Json& in) {
  check(state.unit() >= kMinRoutedUnit);
  state.setStrandPitch(asNumber(field(in, "pitch"), 1e-300, kMaxStoredCoordinate));
  readLanes(state, in);
  readBundles(state, in);
}

}  // namespace

State fromTree(const Network& network, const Json& in) {
  State state(network);
  state.setUnit(asNumber(field(in, "unit"), 1e-300, kMaxStoredCoordinate));
  Records positions(in, "positions", 2);
  check(positions.size() == network.nodeCount());
  for (int node = 0; node < positions.size(); ++node)
    state.nodes.edit(node).at = positions.nextPoint(kMaxStoredCoordinate);

  const Json& clusters = field(in, "clusters");
  check(clusters.is_array());
  std::vector<int> ids;
  ids.reserve(clusters.size());
  for (const Json& cluster : clusters) ids.push_back(readOutline(state, cluster));
  for (int i = 0; i < count(ids); ++i) {
    readRim(state, ids[i], clusters[i]);
    readPorts(state, ids[i], clusters[i]);
  }
  if (in.contains("routes")) readRoutes(state, field(in, "routes"));
  return state;
}

}  // namespace chordlink
