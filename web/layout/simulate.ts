// The force simulation. d3-force integrates and cools, once for each level of the core's multilevel field
// (core/forces/field.cpp), which stands in for d3's link, many-body and collision forces. The numbers were chosen
// by trial. They trade time against the quality that `npm run bench -- layout` reports.
import { forceSimulation, type SimulationNodeDatum } from 'd3-force';
import type { Task } from '../slices.js';
import type { ForceField, LayoutCore, WeightedGraph } from '../wasm/layout-bindings.js';

/** A class, whose fields only ever hold doubles. A literal shares its shape with others, and may box every new value. */
class Particle implements SimulationNodeDatum {
  index = 0;
  x = NaN;
  y = NaN;
  /** d3-force starts a velocity that is not a number at 0. */
  vx = NaN;
  vy = NaN;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

const CAREFUL = {
  firstAlpha: 1,
  finalAlpha: 0.02,
  velocityDecay: 0.25,
  minTicks: 60,
  tickScale: 6000,
  maxTicksABody: Infinity,
};
/** Warm throughout and with less friction, bodies get as far in far fewer ticks. They end less still, which shows only among few. */
const BRISK = {
  firstAlpha: 0.6,
  finalAlpha: 0.45,
  velocityDecay: 0.17,
  minTicks: 40,
  tickScale: 1600,
  maxTicksABody: 5,
};
type Pace = typeof CAREFUL;

const MAX_TICKS = 200;
/** Bodies times ticks between two pauses, which is a millisecond or two. */
const MOVES_A_STEP = 5000;
/** From so many bodies on, the pace is brisk. Fewer are finished before a preview would help. */
export const MIN_LARGE_BODIES = 2000;

/** Small levels are cheap and decide the overall shape, so they get more ticks. A few brisk bodies are soon at rest. */
const ticksFor = (size: number, { minTicks, tickScale, maxTicksABody }: Pace) =>
  Math.max(minTicks, Math.min(MAX_TICKS, maxTicksABody * size, Math.round(tickScale / Math.sqrt(size))));

function writePositions(field: ForceField, particles: Particle[]): void {
  const bodies = field.bodies();
  for (let i = 0; i < particles.length; i++) {
    bodies[4 * i] = particles[i].x;
    bodies[4 * i + 1] = particles[i].y;
  }
}

function accelerate(particles: Particle[], accelerations: Float32Array): void {
  for (let i = 0; i < particles.length; i++) {
    particles[i].vx += accelerations[2 * i];
    particles[i].vy += accelerations[2 * i + 1];
  }
}

/** Runs the field's current level to rest. At each pause it gives the ticks since the last. */
function* settle(field: ForceField, size: number, pace: Pace): Generator<number> {
  const bodies = field.bodies();
  const particles = Array.from({ length: size }, (_, i) => new Particle(bodies[4 * i], bodies[4 * i + 1]));
  const ticks = ticksFor(size, pace);
  const simulation = forceSimulation(particles)
    .stop()
    .alpha(pace.firstAlpha)
    .alphaDecay(1 - (pace.finalAlpha / pace.firstAlpha) ** (1 / ticks))
    .velocityDecay(pace.velocityDecay)
    // Springs, repulsion and collisions are one force.
    .force('core', (alpha) => {
      writePositions(field, particles);
      accelerate(particles, field.accelerations(alpha));
    });
  for (let left = ticks; left > 0;) {
    const step = Math.min(left, Math.ceil(MOVES_A_STEP / size));
    simulation.tick(step);
    left -= step;
    yield step;
  }
  writePositions(field, particles);
}

/** Places bodies of the given radii, from the coarsest level to the finest. Every component lies round the origin. */
export function* simulate(
  core: LayoutCore,
  graph: WeightedGraph,
  communities: Int32Array,
  radii: Float32Array,
  { seed, aspect, spread }: { seed: number; aspect: number; spread: number },
): Task<Float64Array> {
  // The larger the network, the further its communities must part to be told from each other in the overview.
  // Few links between them stay strong all the same, or else nothing would keep neighbours together.
  const largeness = Math.max(0, Math.min(1, Math.log(radii.length / 200) / Math.log(25)));
  const betweenCommunities = Math.max(
    0.25 * 0.2 ** largeness,
    Math.min(0.4, 0.01 / (1 - graph.modularity(communities, 0) + 1e-6)),
  );
  const isLarge = radii.length >= MIN_LARGE_BODIES;
  const pace = isLarge ? BRISK : CAREFUL;
  const field = new core.ForceField(
    graph,
    communities,
    radii,
    Math.max(0.25, Math.min(4, aspect)),
    spread * (1 + largeness),
    betweenCommunities,
    seed | 0,
    isLarge,
  );
  try {
    const sizes = field.levelSizes();
    const total = sizes.reduce((sum, size) => sum + size * ticksFor(size, pace), 1);
    const positions = () => new Float64Array(field.nodePositions());
    let done = 0;
    for (const size of sizes) {
      for (const ticks of settle(field, size, pace))
        yield { share: (done += size * ticks) / total, preview: isLarge ? positions : undefined };
      field.descend();
    }
    return positions();
  } finally {
    field.delete();
  }
}
