import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';

/** As tools/listings.js writes it. `source` and `compiled` are highlighted markup. */
interface Example {
  name: string;
  title: string;
  summary: string;
  files: { name: string; source: string; compiled: string }[];
}

const examples: Example[] = await (await fetch('examples.json')).json();

function Listing({ title, markup }: { title: string; markup: string }) {
  return (
    <section class="listing" aria-label={title}>
      <h2>{title}</h2>
      {/* With a key, other code gets a new element, which is scrolled to the top. */}
      <div key={markup} n-html={markup} />
    </section>
  );
}

@CustomElement('example-gallery')
@Properties({ example: '', file: '' })
class ExampleGallery extends BaseComponent<{ example: string; file: string }> {
  /** An example that has been shown keeps running, so what the user has entered there is not lost. */
  private readonly opened = new Set<Example>();

  render() {
    const example = examples.find(({ name }) => name === this.data.example) ?? examples[0];
    const file = example.files.find(({ name }) => name === this.data.file) ?? example.files[0];
    this.opened.add(example);

    return (
      <>
        <header>
          <h1>enbind <span>examples</span></h1>
          <nav aria-label="Examples">
            {examples.map(({ name, title }) => (
              <a key={name} href={`#/${name}`} aria-current={name === example.name}>{title}</a>
            ))}
          </nav>
        </header>
        <main>
          <div class="running">
            <p>
              {example.summary} <a href={`${example.name}/`} target="_blank">Open it in a new tab</a>
            </p>
            {[...this.opened].map((each) => <iframe key={each} src={`${each.name}/`} title={each.title} hidden={each !== example} />)}
          </div>
          <div class="code">
            <nav aria-label="Files">
              {example.files.map(({ name }) => (
                <a key={name} href={`#/${example.name}/${name}`} aria-current={name === file.name}>{name}</a>
              ))}
            </nav>
            <Listing title="Source" markup={file.source} />
            <Listing title="Compiled" markup={file.compiled} />
          </div>
        </main>
      </>
    );
  }
}

GlobalProvider.bootstrap({
  routes: {
    '/:example?/:file?': { component: ExampleGallery },
    '**': { component: ExampleGallery },
  },
});
