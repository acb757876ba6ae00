import JSX, { BaseComponent, CustomElement, InjectService, LifeCycle, QueryList, Select } from '@nyaf/lib';
import { Effects, ProvideStore } from '@nyaf/store';
import { BORROW, CatalogService, store } from './loans';

@CustomElement('app-shelf')
@InjectService('catalog', CatalogService)
export class ShelfComponent extends BaseComponent<{ filter: string; total: number }> {
  @Select('li', true) rows: QueryList<HTMLLIElement>;

  constructor() {
    super();
    this.setData('filter', '');
  }

  protected lifeCycle(step: LifeCycle) {
    if (step === LifeCycle.Load) this.dataset.rowsAtLoad = String(this.rows.length);
  }

  search(event: Event) {
    this.data.filter = (event.target as HTMLInputElement).value;
  }

  private row(title: string, id: number) {
    return <li><a href={`#/books/${id}`} data-hint={`Open ${title}`}>{title}</a></li>;
  }

  async render() {
    const { filter } = this.data;
    const titles = await this.services<CatalogService>('catalog').titles();
    this.setData('total', titles.length);
    const rows = [];
    titles.forEach((title, id) => {
      if (title.includes(filter)) rows.push(this.row(title, id));
    });
    return (
      <>
        <input type="search" n-on-input={this.search} />
        <ul n-if={rows.length} n-else="nothing">{rows}</ul>
        <slot name="nothing">No such book</slot>
        <output>{rows.length} of {this.data.total}</output>
      </>
    );
  }
}

@CustomElement('app-book')
@InjectService('catalog', CatalogService)
@ProvideStore(store)
@Effects([{ selector: '[data-kind=action]', trigger: 'click', action: BORROW }])
export class BookComponent extends BaseComponent<{ book: string }> {
  async render() {
    const title = (await this.services<CatalogService>('catalog').titles())[+this.data.book];
    if (!title) {
      return <p>Unknown book</p>;
    }
    return <article><h2>{title}</h2><button n-expand="action">Borrow</button></article>;
  }
}
