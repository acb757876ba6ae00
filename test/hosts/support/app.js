import { COMPILER_OPTIONS } from './project.js';

export const expander = (title) => `import { Expand, Expander } from 'enbind';

@Expand('primary')
export class Primary extends Expander {
  title = '${title}';
}
`;

const LINE = `import { Required } from 'enbind';

export class Line {
  @Required('Name the product') product = '';
}
`;

const order = (line) => `import { MinLength } from 'enbind';
import type { Line } from '${line}';

export class Order {
  @MinLength(3, 'Too short') customer = '';
  lines: Line[] = [];
}
`;

const form = (model) => `import { BaseComponent, CustomElement, ModelBinder, schemaOf, ViewModel } from 'enbind';
import { Order } from '${model}';

@CustomElement('order-form')
@ViewModel(Order)
export class OrderForm extends BaseComponent<{ issue?: string }> {
  declare model: ModelBinder<Order>;

  async check() {
    const { issues } = await schemaOf(Order)['~standard'].validate({ customer: 'Customer', lines: [{ product: '' }] });
    this.setData('issue', issues?.[0].message);
  }

  render() {
    const größe = 'Größe 😀';
    return (
      <form>
        <input n-bind="customer" /> <small n-error="customer" />
        <output>
          {größe}:
          {this.model.scope.customer}
        </output>
        <pre>{\`two
lines\`}</pre>
        <button type="button" id="check" n-expand="primary" n-on-click="check">{this.data.issue ?? 'Check'}</button>
        <button type="button" id="fail" n-on-click={() => {
          throw new Error('from the handler');
        }}>Fail</button>
      </form>
    );
  }
}
`;

const main = (component) => `import { GlobalProvider } from 'enbind';
import { OrderForm } from '${component}';

GlobalProvider.bootstrap({ components: [OrderForm] });
document.body.append(<OrderForm />);
`;

/** Nothing imports the expander, and only a type leads to the nested model. */
export const PLAIN_APP = {
  'src/main.tsx': main('./form.js'),
  'src/form.tsx': form('./shared/order'),
  'src/shared/order.ts': order('./line.js'),
  'src/shared/line.ts': LINE,
  'src/primary.ts': expander('Größe prüfen'),
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const bom = (text) => `\ufeff${text}`;

/** The same app, saved in every way that people save files. */
export function awkwardApp({ utf16 }) {
  const littleEndian = (text) => (utf16 ? Buffer.from(bom(text), 'utf16le') : bom(text));
  const bigEndian = (text) => (utf16 ? littleEndian(text).swap16() : text);
  const base = { compilerOptions: { ...COMPILER_OPTIONS, paths: { '@shared/*': ['../src/shared/*'] } } };
  return {
    'config files/base.json': `/* Shared */ ${JSON.stringify(base)}`,
    'tsconfig.json': bom(crlf(`{\n  // The app\n  "extends": "./config files/base.json",\n  "compilerOptions": { "rootDir": "src", "outDir": "out", },\n  "include": ["src"],\n}\n`)),
    'src/main.tsx': bom(main('./my views/förm 注文.js')),
    'src/my views/förm 注文.tsx': littleEndian(crlf(form('@shared/order'))),
    'src/shared/order.ts': crlf(order('@shared/line')),
    'src/shared/line.ts': bigEndian(LINE),
    'src/my views/primär.ts': littleEndian(expander('Größe prüfen')),
  };
}
