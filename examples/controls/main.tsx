import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, ViewModel } from 'enbind';
import jSuites from 'jsuites';
import { Group, Row } from './row.js';
import { StepCounter } from './step-counter.js';
import { adaptWidgets } from './trusted-types.js';
import { sample, type Size, SIZES, Values } from './values.js';

const COLORS = ['red', 'green', 'blue'];

@CustomElement('all-controls')
@ViewModel(Values)
class AllControls extends BaseComponent {
  declare model: ModelBinder<Values>;

  render() {
    const { scope } = this.model;
    return (
      <form class="stack" n-submit={() => {}}>
        <header class="bar apart">
          <h1>Controls</h1>
          <div class="bar">
            <button type="button" class="primary" n-on-click={() => Object.assign(scope, sample())}>Write to the model</button>
            <button type="reset">Reset</button>
          </div>
        </header>

        <section class="card">
          <h2>Text</h2>
          <Row label="text" value={scope.text}><input n-bind="text" /></Row>
          <Group label="one-way" value={scope.text}><q n-bind="text" /></Group>
          <Row label="password" value={scope.password}><input type="password" autocomplete="off" n-bind="password" /></Row>
          <Row label="email" value={scope.email}><input type="email" n-bind="email" /></Row>
          <Row label="search" value={scope.search}><input type="search" n-bind="search" /></Row>
          <Row label="tel" value={scope.tel}><input type="tel" n-bind="tel" /></Row>
          <Row label="url" value={scope.url}><input type="url" n-bind="url" /></Row>
          <Row label="color" value={scope.color}><input type="color" n-bind="color" /></Row>
          <Row label="textarea" value={scope.textarea}><textarea n-bind="textarea" /></Row>
          <Group label="contenteditable" value={scope.editable}>
            <div class="text-box" role="textbox" aria-label="Editable text" contenteditable n-bind="editable" />
          </Group>
        </section>

        <section class="card">
          <h2>Numbers and dates</h2>
          <Row label="number" value={scope.number}><input type="number" step="any" n-bind="number" /></Row>
          <Row label="range" value={scope.range}><input type="range" n-bind="range" /></Row>
          <Row label="date" value={scope.date}><input type="date" n-bind="date" /></Row>
          <Row label="datetime-local" value={scope.dateTime}><input type="datetime-local" n-bind="dateTime" /></Row>
          <Row label="month" value={scope.month}><input type="month" n-bind="month" /></Row>
          <Row label="week" value={scope.week}><input type="week" n-bind="week" /></Row>
          <Row label="time" value={scope.time}><input type="time" n-bind="time" /></Row>
          <Row label="n-date" value={scope.dateObject}><input type="date" n-bind="dateObject" n-date /></Row>
        </section>

        <section class="card">
          <h2>Choices</h2>
          <Row label="checkbox" value={scope.checkbox}><input type="checkbox" n-bind="checkbox" /></Row>
          <Row label="n-true-value" value={scope.answer}>
            <input type="checkbox" n-bind="answer" n-true-value="yes" n-false-value="no" />
          </Row>
          <Group label="into an array" value={scope.list}>
            {COLORS.map((color) => (
              <label key={color} class="choice"><input type="checkbox" value={color} n-bind="list" /> {color}</label>
            ))}
          </Group>
          <Group label="into a Set" value={scope.set}>
            {SIZES.map(({ id, name }) => (
              <label key={id} class="choice"><input type="checkbox" value={id} n-bind="set" /> {name}</label>
            ))}
          </Group>
          <Group label="radio" value={scope.radio}>
            {SIZES.map(({ id, name }) => (
              <label key={id} class="choice"><input type="radio" name="size" value={id} n-bind="radio" /> {name}</label>
            ))}
          </Group>
          <Row label="select, n-compare" value={scope.select}>
            <select n-bind="select" n-compare={(a: Size, b: Size) => a.id === b.id}>
              {SIZES.map((size) => <option key={size.id} value={size}>{size.name}</option>)}
            </select>
          </Row>
          <Row label="select multiple" value={scope.multiple}>
            <select multiple size={3} n-bind="multiple">
              {COLORS.map((color) => <option key={color}>{color}</option>)}
            </select>
          </Row>
        </section>

        <section class="card">
          <h2>Files and hidden values</h2>
          <Row label="file" value={scope.file}><input type="file" n-bind="file" /></Row>
          <Row label="file multiple" value={scope.files}><input type="file" multiple n-bind="files" /></Row>
          <Group label="hidden" value={scope.hidden}>
            <input type="hidden" value="from the page" n-bind="hidden" />
            <span class="hint">Flows to the model, never back.</span>
          </Group>
        </section>

        <section class="card">
          <h2>Modifiers</h2>
          <Row label="n-lazy" value={scope.lazy}><input placeholder="Written on change" n-bind="lazy" n-lazy /></Row>
          <Row label="n-trim" value={scope.trimmed}><input placeholder="Try outer spaces" n-bind="trimmed" n-trim /></Row>
          <Row label="n-number" value={scope.numeric}><input inputmode="decimal" n-bind="numeric" n-number /></Row>
          <Row label="n-debounce" value={scope.debounced}><input placeholder="Written after a pause" n-bind="debounced" n-debounce="500" /></Row>
          <Row label="n-change" value={scope.digits}>
            <input placeholder="Refuses all but digits" n-bind="digits" n-change={(text: string) => /^\d*$/.test(text)} />
          </Row>
          <Row label="n-bound" value={scope.capitals}>
            <input placeholder="Turns into capitals" value={scope.capitals} n-bound n-change={(text: string) => (scope.capitals = text.toUpperCase())} />
          </Row>
        </section>

        <section class="card">
          <h2>Widgets</h2>
          <Group label="jSuites tags" value={scope.tags}>
            <div role="textbox" aria-label="Tags" n-bind="tags" n-ready={(element) => jSuites.tags(element, {})} />
          </Group>
          <Group label="Shoelace input" value={scope.shoelaceText}>
            <sl-input label="Shoelace text" n-bind="shoelaceText" />
          </Group>
          <Group label="Shoelace checkbox" value={scope.shoelaceChecked}>
            <sl-checkbox n-bind="checked: shoelaceChecked">Agreed</sl-checkbox>
          </Group>
          <Group label="own component" value={scope.steps}><StepCounter n-bind="steps" /></Group>
        </section>
      </form>
    );
  }
}

adaptWidgets();
GlobalProvider.bootstrap({ components: [StepCounter, AllControls] });
