import type { Interior } from '../../diagram/scene/flat-scene.js';
import { mixOf } from '../../state/scales/color-scale.js';
import type { Encoding } from '../encoding.js';
import type { Shape } from '../pens/pen.js';
import { isFaint, type Theme } from '../theme.js';
import { arcShapes, collarShapes, stripeShapes } from './arc-shapes.js';
import { chordShapes } from './chord-shapes.js';
import { matrixShapes } from './matrix-shapes.js';

/** A small ring's arcs are as thick as the plain ring that it was. */
const BOLD_RING_INNER = 78;

/** The shapes of clusters' insides, each made when first needed. Take a new one when the style changes. */
export class ShapeCache {
  readonly #encoding: Encoding;
  readonly #theme: Theme;
  readonly #arcs = new WeakMap<Interior, Shape[]>();
  readonly #boldArcs = new WeakMap<Interior, Shape[]>();
  readonly #chords = new WeakMap<Interior, Shape[]>();
  readonly #stripes = new WeakMap<Interior, (Shape | undefined)[]>();
  readonly #collars = new WeakMap<Interior, Shape[]>();
  readonly #mixes = new WeakMap<Interior, [string, number][]>();
  readonly #whole = new WeakMap<Interior, Shape[]>();

  constructor(encoding: Encoding, theme: Theme) {
    this.#encoding = encoding;
    this.#theme = theme;
  }

  arcs(interior: Interior): Shape[] {
    return cached(this.#arcs, interior, () =>
      this.#outlined(arcShapes(interior, this.#encoding, this.#theme)),
    );
  }

  boldArcs(interior: Interior): Shape[] {
    return cached(this.#boldArcs, interior, () =>
      this.#outlined(arcShapes(interior, this.#encoding, this.#theme, BOLD_RING_INNER)),
    );
  }

  chords(interior: Interior): Shape[] {
    return cached(this.#chords, interior, () =>
      this.#outlined(chordShapes(interior, this.#encoding, this.#theme)),
    );
  }

  collar(interior: Interior): Shape[] {
    return cached(this.#collars, interior, () => collarShapes(interior, this.#encoding, this.#theme));
  }

  stripes(interior: Interior): (Shape | undefined)[] {
    return cached(this.#stripes, interior, () => stripeShapes(interior, this.#encoding, this.#theme));
  }

  /** The colours of the members in view, and their shares, if colours show an attribute. */
  mix(interior: Interior): [color: string, share: number][] | undefined {
    const { scale } = this.#encoding;
    return (
      scale && cached(this.#mixes, interior, () => mixOf(scale, this.#encoding.scope.shownMembers(interior)))
    );
  }

  whole(interior: Interior): Shape[] {
    return cached(this.#whole, interior, () => {
      if (interior.view === 'matrix') return matrixShapes(interior, this.#encoding, this.#theme);
      const shown = this.chords(interior).filter(
        (_, index) => !this.#encoding.scope.hiddenTies[interior.chords[index].tie],
      );
      return [
        // Negative chords, which are dashed, lie underneath.
        ...shown.sort((a, b) => (b.dash ?? 0) - (a.dash ?? 0)),
        ...this.arcs(interior),
        ...this.stripes(interior).filter((stripe) => stripe !== undefined),
      ];
    });
  }

  /** Gives an edge to the shapes that a file's colours would hide. */
  #outlined(shapes: Shape[]): Shape[] {
    if (!this.#encoding.scale && !this.#encoding.edgeColors) return shapes;
    return shapes.map((shape) =>
      (shape.gradient?.colors ?? [shape.fill]).some((color) => color && isFaint(color, this.#theme))
        ? { stroke: this.#theme.node, width: 0.5, ...shape }
        : shape,
    );
  }
}

function cached<T>(cache: WeakMap<Interior, T>, interior: Interior, make: () => T): T {
  const made = cache.get(interior) ?? make();
  cache.set(interior, made);
  return made;
}
