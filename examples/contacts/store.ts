import { Store } from 'enbind';
import type { Contact } from './contact.js';

interface State {
  contacts: Contact[];
  phase: 'loading' | 'ready' | 'failed';
}

async function request(method: string, path = '', body?: Contact): Promise<Response> {
  const response = await fetch(`/api/contacts${path}`, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}

const initial: State = { contacts: [], phase: 'loading' };

/** A render that reads `store.state` follows it. A reducer that throws changes nothing, and its dispatch rejects. */
export const store = new Store({
  state: initial,
  actions: { LOAD: () => {}, SAVE: () => {}, REMOVE: () => {} },
  reducer: {
    async LOAD(state) {
      state.phase = 'loading';
      try {
        state.contacts = await (await request('GET')).json();
        state.phase = 'ready';
      } catch {
        state.phase = 'failed';
      }
    },
    async SAVE(state, contact: Contact) {
      const saved: Contact = await (await request('PUT', `/${contact.id}`, contact)).json();
      return { contacts: [...state.contacts.filter(({ id }) => id !== saved.id), saved] };
    },
    async REMOVE(state, contact: Contact) {
      await request('DELETE', `/${contact.id}`);
      return { contacts: state.contacts.filter(({ id }) => id !== contact.id) };
    },
  },
});

export function findContact(id: string): Contact | undefined {
  return store.state.contacts.find((contact) => contact.id === id);
}
