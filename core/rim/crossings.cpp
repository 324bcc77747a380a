#include "core/rim/crossings.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/rim/ranking.hpp"

namespace chordlink {

// Walks round the rim: a chord that closes crosses those opened after it and still open. O(m log m +
// crossings).
int countCrossings(const Rim& rim) {
  std::vector<double> ends;
  for (const Chord& chord : rim.chords) {
    ends.push_back(turn(chord.sourceAngle));
    ends.push_back(turn(chord.targetAngle));
  }
  std::vector<int> seen(rim.chords.size());
  std::vector<int> open;
  int crossings = 0;
  for (const int end : rim::ranking(ends)) {
    const int chord = end / 2;
    if (seen[chord]++ == 0) {
      open.push_back(chord);
      continue;
    }
    int at = count(open) - 1;
    for (; open[at] != chord; --at) ++crossings;
    open.erase(open.begin() + at);
  }
  return crossings;
}

}  // namespace chordlink
