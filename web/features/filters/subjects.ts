// The columns that can be filtered, and those that are offered unasked.
import type { Column } from '../../diagram/columns/attributes.js';
import type { Scope } from '../../state/scope/scope.js';
import { titleIn } from '../../state/scope/words.js';
import { valuesOf, type Subject } from './card.js';
import { countValues } from './values-card.js';

export type Offer = Subject & Column;

/** As many cards as fit beside each other on a laptop. */
const MAX_OFFERED = 3;
/** A column of names with more values than this is seldom what one filters by. */
const MAX_CATEGORIES = 60;

export function subjectsOf(scope: Scope): Offer[] {
  return (['edges', 'nodes'] as const).flatMap((of) => {
    const builtIn = scope.builtIn(of);
    // The weight comes first, unless it is an attribute's.
    const weight = builtIn.filter(({ name }) => name === '@weight');
    const others = builtIn.filter((column) => !weight.includes(column));
    const columns = [...(scope.display.weightBy ? [] : weight), ...scope.columns.attributes(of), ...others];
    return columns.map((column) => ({ ...column, title: titleIn(scope, column.name), of, by: column.name }));
  });
}

/** The weight and the first attributes that part the network in some way, and then the degree. */
export function firstSubjects(scope: Scope, subjects: Offer[]): Offer[] {
  const times = scope.columns.times;
  const chosen: Offer[] = [];
  const seen = new Set<string>();
  for (const subject of subjects) {
    const { of, by, isNumeric } = subject;
    if (chosen.length === MAX_OFFERED) break;
    if (times.includes(by) || /^(?:@(?!weight$)|(?:start|end|spells|weights|id|colou?r|fill)$)/i.test(by))
      continue;
    const counts = countValues(valuesOf(scope, subject) ?? []);
    // The column that gave the weights is often still there.
    const signature = of + JSON.stringify(counts.slice(0, 20));
    const parts = counts.length > 1 && (isNumeric || (counts.length <= MAX_CATEGORIES && counts[0][1] > 1));
    if (parts && !seen.has(signature)) chosen.push(subject);
    seen.add(signature);
  }
  return [...chosen, ...subjects.filter(({ of, by }) => of === 'nodes' && by === '@degree')];
}
