// Brute force, straight from the definitions. A word is a string of one code unit for each symbol.

export function largest(word, start, end) {
  for (let k = 1; 2 * k <= end - start; k++) {
    if (word.slice(start, start + k) === word.slice(end - k, end))
      return [start, ...largest(word, start + k, end - k), end];
  }
  return start === end ? [start] : [start, end];
}

export const centerLength = (cuts) => cuts[cuts.length >> 1] - cuts[(cuts.length - 1) >> 1];

function extendable(word, start, end) {
  for (let k = 1; k <= start && end + k <= word.length; k++) {
    if (word.slice(start - k, start) === word.slice(end, end + k)) return true;
  }
  return false;
}

export function maximal(word, { minSize = 2, maxCenter = Infinity } = {}) {
  const all = [];
  for (let start = 0; start < word.length; start++) {
    for (let end = start + 1; end <= word.length; end++) {
      if (!extendable(word, start, end)) all.push(largest(word, start, end));
    }
  }
  return all
    .filter((cuts) => cuts.length > minSize && centerLength(cuts) <= maxCenter)
    .sort((a, b) => a[0] + a.at(-1) - b[0] - b.at(-1) || centerLength(a) - centerLength(b));
}

export const best = (all) =>
  all.toSorted(
    (a, b) =>
      b.length - a.length ||
      centerLength(a) - centerLength(b) ||
      b.at(-1) - b[0] - (a.at(-1) - a[0]) ||
      a[0] - b[0],
  );

/** The cuts of every block palindrome of a slice. */
export function allOf(word, start = 0, end = word.length) {
  const all = [start === end ? [start] : [start, end]];
  for (let k = 1; 2 * k <= end - start; k++) {
    if (word.slice(start, start + k) !== word.slice(end - k, end)) continue;
    all.push(...allOf(word, start + k, end - k).map((cuts) => [start, ...cuts, end]));
  }
  return all;
}
