// A Rollup plugin for the production runtime. Terser keeps `function` and `const` as they are, and both cost bytes.
import MagicString from 'magic-string';

const isNode = (value) => typeof value?.type === 'string';

function* nodesIn(node, enters = () => true) {
  for (const child of Object.values(node).flat().filter(isNode)) {
    yield child;
    if (enters(child)) yield* nodesIn(child, enters);
  }
}

function worksAsArrow(declaration) {
  const sharesThis = ({ type }) => !/^(Function|Class)(Declaration|Expression)$/.test(type);
  const needsOwn = ({ type, name }) => type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';
  return !declaration.generator && ![...nodesIn(declaration, sharesThis)].some(needsOwn);
}

/** Turns a module's functions into arrows at its top, where they were hoisted to, and `const` into `let`. */
export function compactSyntax() {
  return {
    name: 'compact-syntax',
    transform(code) {
      const program = this.parse(code);
      const output = new MagicString(code);
      for (const { kind, start } of nodesIn(program)) if (kind === 'const') output.update(start, start + kind.length, 'let');

      const arrows = [];
      for (const statement of program.body) {
        const isExported = statement.type === 'ExportNamedDeclaration';
        const declaration = isExported ? statement.declaration : statement;
        if (declaration?.type !== 'FunctionDeclaration' || !worksAsArrow(declaration)) continue;
        const { id, body, async } = declaration;
        arrows.push(`${isExported ? 'export ' : ''}let ${id.name} = ${async ? 'async ' : ''}${output.slice(id.end, body.start)}=> ${output.slice(body.start, body.end)};\n`);
        output.remove(statement.start, statement.end);
      }
      return output.prepend(arrows.join('')).toString();
    },
  };
}
