// Times, sizes and ratios in units that a person can feel: the browser's side of dev.thrill.scaling.HumanUnits.

const TIME_UNITS = [
  [365.25 * 86400, "years"],
  [86400, "days"],
  [3600, "hours"],
  [60, "minutes"],
  [1, "seconds"],
];
const BYTE_UNITS = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB"];
const POWERS = ["thousand", "million", "billion", "trillion", "quadrillion"];

export const rounded = (value, figures) => value.toLocaleString("en", { maximumSignificantDigits: figures });

export const count = (value) => Math.round(value).toLocaleString("en");

export function large(amount) {
  if (amount < 1e6) return rounded(amount, 2);
  const power = Math.min(POWERS.length, Math.floor(Math.log10(amount) / 3));
  return `${rounded(amount / 1000 ** power, 2)} ${POWERS[power - 1]}`;
}

export function time(seconds) {
  if (seconds < 1) return `${rounded(seconds * 1000, 2)} ms`;
  const [length, name] = TIME_UNITS.find(([unit]) => seconds >= 2 * unit) ?? TIME_UNITS.at(-1);
  const amount = large(seconds / length);
  return amount === "1" ? "1 second" : `${amount} ${name}`;
}

export function bytes(amount) {
  const unit = Math.max(0, Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log2(amount) / 10)));
  return `${rounded(amount / 1024 ** unit, 3)} ${BYTE_UNITS[unit]}`;
}
