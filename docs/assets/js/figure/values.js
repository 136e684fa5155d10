// A parameter's value: whether it applies, how it reads aloud, and its text in a link.

/** @param {Parameter} parameter @param {Values} values */
export const applies = ({ when }, values) =>
  Object.entries(when).every(([name, allowed]) => allowed.includes(values[name]));

/** The name of the panel on which it is dragged, if any. @param {Parameter} parameter */
export const panelOf = ({ handle, panel }) => handle?.panel ?? panel;

/** Equal but for rounding. @param {unknown} a @param {unknown} b @returns {boolean} */
export function same(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((each, index) => same(each, b[index]));
  }
  return typeof a === "number" && typeof b === "number" ? Math.abs(a - b) < 1e-9 : a === b;
}

/** @param {Record<string, Parameter>} parameters @returns {Values} */
export const defaultsOf = (parameters) =>
  Object.fromEntries(Object.entries(parameters).map(([name, each]) => [name, each.default]));

/** @param {Record<string, Parameter>} parameters @param {Parameter["kind"]} kind */
export const namesOf = (parameters, kind) =>
  Object.keys(parameters).filter((name) => parameters[name].kind === kind);

/**
 * Whether two settings give one picture. A hidden control has no effect.
 * @param {Record<string, Parameter>} parameters @param {Values} a @param {Values} b
 */
export const agree = (parameters, a, b) =>
  Object.entries(parameters).every(([name, each]) => same(a[name], b[name]) || !applies(each, b));

/** As `toFixed`, but never "-0.00". @param {number} value @param {number} decimals */
export const fixed = (value, decimals) => Number(value.toFixed(decimals)).toFixed(decimals);

/** @param {Parameter} parameter @param {Value} value */
export function spoken({ decimals, unit, axes }, value) {
  if (Array.isArray(value))
    return value.map((each, i) => `${axes[i]} ${fixed(each, 2)}`).join(", ");
  return `${fixed(Number(value), decimals)} ${unit}`.trim();
}

/** @param {Value} value */
export const toText = (value) => String(typeof value === "boolean" ? Number(value) : value);

/**
 * The value that a link's text stands for, or undefined if it does not fit the parameter.
 * @param {Parameter} parameter
 * @param {string} text
 * @returns {Value | undefined}
 */
export function fromText(parameter, text) {
  const { kind, bounds, window } = parameter;
  if (kind === "upload") return undefined;
  if (parameter.numbered && /^[1-9]\d{0,6}$/.test(text)) return text;
  if (kind === "choice") return Object.hasOwn(parameter.options, text) ? text : undefined;
  if (kind === "text") return text.length <= parameter.longest ? text : undefined;
  if (kind === "toggle" || kind === "action") return /^[01]$/.test(text) ? text === "1" : undefined;

  const numbers = text
    ? text.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN))
    : [];
  const ranges = {
    number: () => [bounds],
    point: () => [window.x, window.y],
    numbers: () => numbers.slice(0, parameter.longest).map(() => bounds),
    sketch: () => /** @type {number[]} */ (parameter.default).map(() => window.y),
  }[kind]();
  const fits =
    ranges.length === numbers.length &&
    ranges.every(([low, high], index) => numbers[index] >= low && numbers[index] <= high);
  if (!fits) return undefined;
  return kind === "number" ? numbers[0] : numbers;
}
