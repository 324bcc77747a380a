// Colouring of circular intervals by first fit. The strands that run one way to one bundle are taken
// together, nearest first, and each lies outside the last, so they nest without crossing and read as one
// band. Short bands go first, and so lie inside. O(lanes * tracks).
#include "core/routing/lanes.hpp"

#include <bitset>

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/grouping.hpp"
#include "core/ranking.hpp"

namespace chordlink::routing {
namespace {

constexpr int kSectors = 128;
using Sectors = std::bitset<kSectors>;

Sectors sectorsOf(const Lane& lane) {
  const double start = turn(lane.port + std::min(0.0, lane.angle)) / kTau * kSectors;
  const int first = static_cast<int>(start);
  // A lane that starts late in a sector can reach one more than its angle alone would.
  const int length = 1 + static_cast<int>(start - first + std::abs(lane.angle) / kTau * kSectors);
  const Sectors run = ~Sectors() >> (kSectors - length);
  return run << first | run >> (kSectors - first);
}

int bandOf(const Lane& lane) { return 2 * lane.bundle + int{lane.angle < 0}; }

}  // namespace

int assignTracks(std::vector<Lane>& lanes, int maxTracks) {
  std::vector<Sectors> taken(maxTracks + 1);
  std::vector<double> keys(lanes.size());
  for (int index = 0; index < count(lanes); ++index) {
    if (lanes[index].track > 0) taken[std::min(lanes[index].track, maxTracks)] |= sectorsOf(lanes[index]);
    keys[index] = bandOf(lanes[index]);
  }
  for (const std::vector<int>& band : groupByKey(keys)) {
    double longest = 0;
    for (const int index : band) longest = std::max(longest, std::abs(lanes[index].angle));
    // By the band's length, then by band, then by the lane's own length, which is under 4.
    for (const int index : band)
      keys[index] = std::floor(longest / kDegree) * 1e9 + 4 * keys[index] + std::abs(lanes[index].angle);
  }

  int highest = 0;
  int band = -1;
  int track = 0;
  for (const int index : rim::ranking(keys)) {
    Lane& lane = lanes[index];
    if (lane.track == 0) {
      const Sectors sectors = sectorsOf(lane);
      const int after = bandOf(lane) == band ? track : 0;
      for (int tried = 0; tried < maxTracks; ++tried) {
        track = (after + tried) % maxTracks + 1;
        if ((taken[track] & sectors).none()) break;
      }
      band = bandOf(lane);
      lane.track = track;
      taken[track] |= sectors;
    }
    highest = std::max(highest, lane.track);
  }
  return highest;
}

}  // namespace chordlink::routing
