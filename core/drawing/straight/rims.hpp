#pragma once

#include <vector>

#include "core/drawing/state.hpp"
#include "core/rim/solvers.hpp"

// States a cluster as a problem for the solvers in core/rim and core/matrix, and writes their answers back.
namespace chordlink {

/** A node's place among a cluster's members. */
int memberIndex(const Cluster& cluster, int node);

/** A cluster's inner ties, between such places. */
std::vector<InnerEdge> innerEdges(const State& state, int id);

/** What a solver makes of a chord diagram's links as they are now, from scratch. Changes nothing. */
Rim trialRim(const State& state, int cluster, Solver solver);

/** Solves a chord diagram, starting from its present rim if it has one. */
void solveRim(State& state, int cluster, Effort effort);

/** The same in steps. `ends` are the cluster's `outerEnds`, from which `poseRim` makes the problem. */
struct PosedRim {
  int cluster = 0;
  std::vector<TieEnd> ends;
  RimProblem problem;
};
void poseRim(const State& state, PosedRim& rim);
void placeRim(State& state, const PosedRim& rim, RimSolution solution, Effort effort);
/** Poses, solves and places it. */
void solveRim(State& state, PosedRim& rim, Effort effort);

/**
 * Tries to keep a chord diagram's arcs after some links were re-aimed, by bringing each of their ports onto
 * an arc of its node, at most `tolerance` away. Inset ports may also slide as far as in a solve. Says whether
 * all of them could be.
 */
bool keepArcs(State& state, int cluster, const std::vector<TieEnd>& reaimed, double tolerance);

/** Orders the rows of a matrix. */
void orderMatrix(State& state, int cluster);

}  // namespace chordlink
