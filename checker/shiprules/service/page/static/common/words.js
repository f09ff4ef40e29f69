// The page's wording, from wording/page.yaml.

let words = {};

export const language = () => document.documentElement.lang;

export function useWords(lang, loaded) {
  words = loaded;
  document.documentElement.lang = lang;
  for (const place of document.querySelectorAll("[data-word]")) place.textContent = say(place.dataset.word);
}

export function say(key, facts = {}) {
  return (words[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => facts[name]);
}
