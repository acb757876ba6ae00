// A lending library, written the way apps for nyaf 0.7 are.
import JSX, { GlobalProvider } from '@nyaf/lib';
import './library.css';
import { BookComponent, ShelfComponent } from './books';
import { ActionExpander, HintDirective } from './extras';
import { JoinComponent } from './join';
import { BadgeComponent, MainComponent, TabsComponent } from './layout';

window.JSX = JSX;

GlobalProvider.bootstrap({
  components: [MainComponent, TabsComponent, BadgeComponent, ShelfComponent, BookComponent, JoinComponent],
  directives: [HintDirective],
  expanders: [ActionExpander],
  routes: {
    '/': { component: ShelfComponent },
    '/books/:id': { component: BookComponent, map: { id: 'book' } },
    '/join': { component: JoinComponent, data: { title: 'Join' } },
  },
});
