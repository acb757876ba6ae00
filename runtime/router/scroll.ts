// `routerScroll`. The browser's own restoring comes too early for a view that has to load.
import { decode, elementAt } from './address.js';
import { router, type RouterPart } from './current.js';
import { entries } from './entries.js';
import type { Navigation, ViewElement } from './navigation.js';

type Position = [left: number, top: number];

const STORAGE_KEY = 'enbind-scroll';
/** Browsers keep 50 to 100 entries. */
const MAX_POSITIONS = 200;
/** How long a view gets to grow to a position, or to render its anchor, in milliseconds. */
const PATIENCE = 10_000;
/** Once the user does one of these, the position is theirs. */
const INPUTS = ['wheel', 'pointerdown', 'keydown'];

/** `location.replace` gives an entry another address, and leaves its key. */
function entryId(): string {
  const entry = entries._shown;
  return `${entry?._key} ${entry?._href}`;
}

function storedPositions(): Map<string, Position> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  } catch {
    // Storage may be blocked.
    return new Map();
  }
}

/** Tells whether the page is there. */
function scrollToPosition([left, top]: Position): boolean {
  const isThere = (): boolean => Math.abs(scrollX - left) < 1 && Math.abs(scrollY - top) < 1;
  if (!isThere()) scrollTo({ left, top, behavior: 'instant' });
  return isThere();
}

/** A screen reader then reads the new view, and Tab goes on from it. */
function focusView(view: ViewElement): void {
  if (!view.hasAttribute('tabindex')) {
    view.tabIndex = -1;
    // The window loses the focus with a blur too, and gives it back.
    const clean = (): unknown => view.matches(':focus') || (view.removeAttribute('tabindex'), view.removeEventListener('blur', clean));
    view.addEventListener('blur', clean);
  }
  view.focus({ preventScroll: true });
}

function startScrolling(): RouterPart['_scrolling'] {
  const positions = storedPositions();
  /** What is tried again on each frame, until it gives true. */
  let goal: (() => boolean) | undefined;

  function save(): void {
    // A position that is still being restored is not the user's.
    if (!entries._shown || goal) return;
    positions.delete(entryId());
    positions.set(entryId(), [scrollX, scrollY]);
  }

  function giveUp(): void {
    goal = undefined;
  }

  /** Keeps the positions for a reload, and for Back from another site. */
  function store(): void {
    save();
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions].slice(-MAX_POSITIONS)));
    } catch {
      // Without storage, positions last as long as the page.
    }
  }

  function pursue(attempt: () => boolean): void {
    const end = Date.now() + PATIENCE;
    const retry = (): void => {
      if (goal != attempt) return;
      if (attempt() || Date.now() > end) giveUp();
      else requestAnimationFrame(retry);
    };
    goal = attempt;
    retry();
  }

  function restore(position: Position): void {
    let lastHeight: number | undefined;
    // Only a page that has grown is tried again, so as not to undo the app's own scrolling.
    pursue(() => lastHeight != (lastHeight = document.documentElement.scrollHeight) && scrollToPosition(position));
    // A view that is kept has yet to render its new props, and scroll anchoring may move the page when it does.
    if (!goal) queueMicrotask(() => scrollToPosition(position));
  }

  function scrollToAnchor(anchor: string, view?: ViewElement): void {
    pursue(() => {
      const target = view?.shadowRoot?.getElementById(decode(anchor)) ?? elementAt(anchor);
      target?.scrollIntoView();
      return !!target;
    });
  }

  function leave(destination: Navigation): () => void {
    const last = router._shown;
    const before = [...router._views.values()].map((view) => view._element);
    const focused = document.activeElement;
    save();
    return () => {
      const view = destination._steps!.at(-1)?._element;
      // A reload moves nothing, unless it has replaced the error view, and with that the button that had the focus.
      if (destination._isReload && (!last?._failure || before.includes(view))) return;
      // Another query is the same view: a filter must not throw the user out of its field.
      const isNew = !!last && (last._path != destination._path || !before.includes(view));
      const saved = entries._shown!._isRevisit && positions.get(entryId());
      const anchor = destination._address.split(/#(.*)/)[1];
      giveUp();
      if (saved) restore(saved);
      else if (isNew) scrollToPosition([0, 0]);
      // After the render of a view that is kept.
      if (!saved && anchor) queueMicrotask(() => router._shown == destination && scrollToAnchor(anchor, view));
      // The view may have given the focus to one of its fields.
      if (isNew && view && [focused, document.body].includes(document.activeElement)) focusView(view);
    };
  }

  function within(enter: () => void): void {
    const left = entryId();
    const position: Position = goal ? positions.get(left)! : [scrollX, scrollY];
    enter();
    if (entryId() == left) return;
    giveUp();
    const saved = entries._shown!._isRevisit && positions.get(entryId());
    // For a new entry, the browser has scrolled to the anchor already.
    if (!saved) return;
    if (position) positions.set(left, position);
    restore(saved);
  }

  history.scrollRestoration = 'manual';
  // A click on a link to an anchor scrolls before any event tells of the new entry.
  for (const type of ['scroll', 'click']) window.addEventListener(type, save);
  for (const type of INPUTS) window.addEventListener(type, giveUp, { capture: true, passive: true });
  window.addEventListener('pagehide', store);
  return { _leave: leave, _within: within };
}

export function routerScroll(isOn?: boolean): RouterPart {
  return { _entries: entries, _scrolling: isOn && globalThis.window ? (router._scrolling ?? startScrolling()) : undefined };
}
