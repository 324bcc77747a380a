#pragma once

#include <cstdint>
#include <vector>

#include "core/random.hpp"
#include "core/rim/phases/insertion.hpp"

namespace chordlink::rim {

/**
 * The copies in order round the rim and an arc pair for each chord, with the number of crossings kept up to
 * date. To change a chord, *lift* it, which takes it out of the count, and then *place* it on an arc pair.
 */
class CircularOrder {
 public:
  /** An arc pair whose source is -1 leaves its chord lifted. */
  CircularOrder(const RimProblem& problem, const std::vector<Copy>& copies,
                const std::vector<ArcPair>& arcPairs);

  const std::vector<Copy>& copies() const { return copies_; }
  const std::vector<Run>& runs() const { return runs_; }
  const std::vector<ArcPair>& arcPairs() const { return arcPairs_; }
  const std::vector<int>& lifted() const { return lifted_; }
  int crossings() const { return crossings_; }
  int words() const { return words_; }

  /** A copy's id, which stays with it as it moves: its slot, or for an introvert a number after the slots. */
  int idOf(const Copy& copy) const {
    return copy.slot >= 0 ? copy.slot : count(problem_->ports) + copy.member;
  }
  int positionOf(int id) const { return positions_[id]; }
  int runAt(int position) const { return runOfId_[idOf(copies_[position])]; }

  /** How many placed chords a chord between these arcs would cross. */
  int crossingsOf(ArcPair pair) const;

  /** The arc pairs worth trying for a chord: all of them, or the short ones if there are many. */
  void listArcPairs(int chord, std::vector<ArcPair>& arcPairs) const;

  /**
   * The crossings that an introvert's run, whose chords are lifted, would have at each of `costs.size()`
   * borders from `first` on. Border i lies before run i. Returns the work done.
   */
  int crossingsAtBorders(int run, int first, std::vector<int>& costs) const;

  void lift(int chord);
  void liftRun(int run);
  /** Places the chord that was lifted last. */
  void place(ArcPair pair);
  /** Undoes all lifting, given the number of crossings before it. */
  void putBack(int crossings);

  /** Copies `from` with a new order. The chords of every run that splits, merges or moves must be lifted. */
  void reorder(const CircularOrder& from, const std::vector<Copy>& copies);

 private:
  using Word = std::uint64_t;

  const Word* border(int index) const { return &borders_[static_cast<std::size_t>(index) * words_]; }
  void indexCopies();
  void indexChords();
  void toggle(int chord, ArcPair pair, int change);

  const RimProblem* problem_;
  int words_;
  std::vector<int> loops_;
  std::vector<Copy> copies_;
  /**
   * For each chord, the ids of a copy in each of its two runs. Unlike run numbers, they survive a reorder.
   */
  std::vector<ArcPair> anchors_;
  std::vector<Word> placed_;
  std::vector<int> lifted_;
  int crossings_ = 0;

  std::vector<Run> runs_;
  std::vector<ArcPair> arcPairs_;
  std::vector<Word> borders_;
  std::vector<int> positions_;
  std::vector<int> runOfId_;
  /** Each member's runs as a rising list that ends in -1. */
  std::vector<int> firstRun_;
  std::vector<int> nextRun_;
};

}  // namespace chordlink::rim
