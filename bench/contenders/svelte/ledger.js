import { mount as mountComponent, unmount } from 'svelte';
import { newLine } from '../ledger.js';
import Ledger from './Ledger.svelte';
import { Line } from './line.svelte.js';

export function mount(target, rows) {
  const lines = Array.from({ length: rows }, () => new Line(newLine()));
  const ledger = mountComponent(Ledger, { target, props: { lines } });
  return () => unmount(ledger);
}
