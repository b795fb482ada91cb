// What was typed outlives the page. Each tab has its own draft, and a new tab starts with the latest.

const STORES = [() => sessionStorage, () => localStorage];
const keyOf = (name) => `groebner ${location.pathname} ${name}`;

function attempt(action) {
  try {
    return action();
  } catch {
    return null; // storage may be full, or forbidden
  }
}

export function draft(name) {
  const stored = STORES.map((store) => attempt(() => JSON.parse(store().getItem(keyOf(name)))));
  return stored[0] ?? stored[1];
}

/** Null forgets it. */
export function keepDraft(name, value) {
  for (const store of STORES) {
    attempt(() => store().removeItem(keyOf(name)));
    if (value !== null) attempt(() => store().setItem(keyOf(name), JSON.stringify(value)));
  }
}
