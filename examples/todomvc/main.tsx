import { GlobalProvider } from 'enbind';
import { TodoApp } from './todo-app.js';

GlobalProvider.bootstrap({
  routes: {
    '/:filter?': { component: TodoApp },
    '**': { component: TodoApp },
  },
});
