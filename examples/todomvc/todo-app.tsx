import { BaseComponent, CustomElement, LifeCycle, Properties } from 'enbind';
import { loadTodos, saveTodos, type Todo } from './storage.js';

interface Data {
  /** The route's parameter. */
  filter: string;
  todos: Todo[];
  newTitle: string;
  editing: Todo | null;
  editedTitle: string;
}

@CustomElement('todo-app')
@Properties<Data>({ filter: '', todos: loadTodos(), newTitle: '', editing: null, editedTitle: '' })
export class TodoApp extends BaseComponent<Data> {
  get allCompleted(): boolean {
    return this.data.todos.every((todo) => todo.completed);
  }

  set allCompleted(completed: boolean) {
    for (const todo of this.data.todos) todo.completed = completed;
  }

  render() {
    const { todos, filter } = this.data;
    const active = todos.filter((todo) => !todo.completed);
    const completed = todos.filter((todo) => todo.completed);
    const shown = filter === 'active' ? active : filter === 'completed' ? completed : todos;

    return (
      <>
        <header class="header">
          <h1>todos</h1>
          <form n-submit={() => this.add()}>
            <input class="new-todo" placeholder="What needs to be done?" aria-label="New todo" autofocus n-bind="newTitle" n-trim />
          </form>
        </header>
        <section class="main" n-if={todos.length > 0}>
          <input id="toggle-all" class="toggle-all" type="checkbox" n-bind={this.allCompleted} />
          <label for="toggle-all">Mark all as complete</label>
          <ul class="todo-list">
            {shown.map((todo) => (
              <li key={todo} class={{ completed: todo.completed, editing: todo === this.data.editing }}>
                <div class="view">
                  <input class="toggle" type="checkbox" aria-label={todo.title} n-bind={todo.completed} />
                  <label n-on-dblclick={() => this.startEdit(todo)}>{todo.title}</label>
                  <button class="destroy" aria-label={`Delete ${todo.title}`} n-on-click={() => this.discard(todo)} />
                </div>
                <input
                  n-if={todo === this.data.editing}
                  class="edit"
                  aria-label="Edit todo"
                  n-bind="editedTitle"
                  n-trim
                  n-ready={(input) => input.focus()}
                  n-on-keydown={(event) => this.onEditKey(event)}
                  n-on-blur={() => this.finishEdit()}
                />
              </li>
            ))}
          </ul>
        </section>
        <footer class="footer" n-if={todos.length > 0}>
          <span class="todo-count">
            <strong>{active.length}</strong> {active.length === 1 ? 'item' : 'items'} left
          </span>
          <ul class="filters">
            <li><a href="#/" n-link="selected">All</a></li>
            <li><a href="#/active" n-link="selected">Active</a></li>
            <li><a href="#/completed" n-link="selected">Completed</a></li>
          </ul>
          <button class="clear-completed" n-if={completed.length > 0} n-on-click={() => this.setData('todos', active)}>
            Clear completed
          </button>
        </footer>
      </>
    );
  }

  // Every change to a todo leads to a render, so this one place saves them all.
  protected override lifeCycle(step: LifeCycle): void {
    if (step === LifeCycle.Render) saveTodos(this.data.todos);
  }

  private add(): void {
    const { todos, newTitle } = this.data;
    if (!newTitle) return;
    this.data.todos = [...todos, { title: newTitle, completed: false }];
    this.data.newTitle = '';
  }

  private discard(todo: Todo): void {
    this.data.todos = this.data.todos.filter((other) => other !== todo);
  }

  private startEdit(todo: Todo): void {
    this.data.editing = todo;
    this.data.editedTitle = todo.title;
  }

  private onEditKey(event: KeyboardEvent): void {
    // While an input method is open, both keys belong to it.
    if (event.isComposing) return;
    if (event.key === 'Enter') this.finishEdit();
    if (event.key === 'Escape') this.data.editing = null;
  }

  private finishEdit(): void {
    const { editing, editedTitle } = this.data;
    // Removing the input after Enter or Escape blurs it.
    if (!editing) return;
    if (editedTitle) editing.title = editedTitle;
    else this.discard(editing);
    this.data.editing = null;
  }
}
