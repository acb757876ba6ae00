export interface Todo {
  title: string;
  completed: boolean;
}

const KEY = 'todos-enbind';

function isTodo(value: Partial<Todo> | null): value is Todo {
  return typeof value?.title === 'string' && typeof value.completed === 'boolean';
}

export function loadTodos(): Todo[] {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '[]').filter(isTodo);
  } catch {
    // Storage may be blocked, or hold something that is no list.
    return [];
  }
}

export function saveTodos(todos: Todo[]): void {
  localStorage.setItem(KEY, JSON.stringify(todos));
}
