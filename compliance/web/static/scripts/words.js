// The page's words come from the server, in both languages.

let words = {};
export let language = "en";

export function speak(chosen, table = words) {
  words = table;
  language = document.documentElement.lang = chosen;
}

export const say = (key, values = {}) => words[key][language].replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const decimal = (number) => number.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 6 });
