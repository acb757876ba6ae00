import { mount as mountComponent } from 'svelte';
import Table from './Table.svelte';

export function mount(target) {
  mountComponent(Table, { target });
}
