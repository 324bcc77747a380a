#pragma once

#include <cstdint>
#include <vector>

#include "core/random.hpp"
#include "core/rim/insertion.hpp"

namespace chordlink::rim {

/**
 * An order of copies and a route for each chord, with the number of crossings kept up to date.
 *
 * Each border between runs holds one bit for each chord: whether the chord has exactly one end before it. The
 * chords that a route would cross are then a few bit operations away, 64 chords at a time. A chord is
 * *lifted* out of the count, and *placed* back.
 */
class Seating {
 public:
  /** A route whose source is -1 leaves its chord lifted. */
  Seating(const RimProblem& problem, const std::vector<Copy>& copies, const std::vector<Route>& routes);

  const std::vector<Copy>& copies() const { return copies_; }
  const std::vector<Run>& runs() const { return runs_; }
  const std::vector<Route>& routes() const { return routes_; }
  const std::vector<int>& lifted() const { return lifted_; }
  int crossings() const { return crossings_; }
  int words() const { return words_; }

  /** A copy's name, which stays with it as it moves: its slot, or for an introvert a number after the slots.
   */
  int tokenOf(const Copy& copy) const {
    return copy.slot >= 0 ? copy.slot : count(problem_->ports) + copy.member;
  }
  int positionOf(int token) const { return positions_[token]; }
  int runAt(int position) const { return runOfToken_[tokenOf(copies_[position])]; }

  /** How many placed chords a route crosses. */
  int crossingsOf(Route route) const;

  /** The routes worth trying for a chord: all of them, or the short ones if there are many. */
  void listRoutes(int chord, std::vector<Route>& routes) const;

  /**
   * The crossings that an introvert's run, whose chords are lifted, would have at each of `costs.size()`
   * borders from `first` on. Border i lies before run i. Returns the work done.
   */
  int priceBorders(int run, int first, std::vector<int>& costs) const;

  void lift(int chord);
  void liftRun(int run);
  /** Places the chord that was lifted last. */
  void place(Route route);
  /** Undoes all lifting, given the number of crossings before it. */
  void putBack(int crossings);

  /** Becomes `from` with other copies. The chords of every run that splits, merges or moves must be lifted.
   */
  void rearrange(const Seating& from, const std::vector<Copy>& copies);

 private:
  using Word = std::uint64_t;

  const Word* border(int index) const { return &borders_[static_cast<std::size_t>(index) * words_]; }
  void indexCopies();
  void indexChords();
  void toggle(int chord, Route route, int change);

  const RimProblem* problem_;
  int words_;
  std::vector<int> loops_;
  std::vector<Copy> copies_;
  /** The tokens of the copies to which each chord is tied. */
  std::vector<Route> anchors_;
  std::vector<Word> placed_;
  std::vector<int> lifted_;
  int crossings_ = 0;

  std::vector<Run> runs_;
  std::vector<Route> routes_;
  std::vector<Word> borders_;
  std::vector<int> positions_;
  std::vector<int> runOfToken_;
  /** Each member's runs as a rising list that ends in -1. */
  std::vector<int> firstRun_;
  std::vector<int> nextRun_;
};

}  // namespace chordlink::rim
