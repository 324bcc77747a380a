/** The indices that share each label, in the order of their first. A negative label stands for no set. */
export function setsOf(labels: Int32Array): number[][] {
  const sets = new Map<number, number[]>();
  labels.forEach((label, index) => {
    if (label >= 0 && !sets.get(label)?.push(index)) sets.set(label, [index]);
  });
  return [...sets.values()];
}

/** The inverse of `setsOf`. */
export function labelsOf(sets: number[][], length: number): Int32Array {
  const labels = new Int32Array(length).fill(-1);
  sets.forEach((set, label) => set.forEach((index) => (labels[index] = label)));
  return labels;
}

/** `indices.map((index) => table[index])`, several times as fast. */
export function lookUp(indices: Int32Array, table: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) values[at] = table[indices[at]];
  return values;
}
