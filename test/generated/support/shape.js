// The DOM as text, without what no user can see: empty comments, how text is split, and the order of attributes.
const PREFIXES = { 'http://www.w3.org/2000/svg': 'svg:', 'http://www.w3.org/1998/Math/MathML': 'math:' };

function attributesOf(element) {
  const attributes = new Map([...element.attributes].map(({ name, namespaceURI, value }) => [namespaceURI ? `{${name}}` : name, value]));
  const { classList, style } = element;
  attributes.set('class', [...classList].sort().join(' '));
  if (attributes.has('style') && style) attributes.set('style', Array.from(style, (name) => `${name}:${style.getPropertyValue(name)}`).sort().join(';'));
  for (const name of ['class', 'style']) if (!attributes.get(name)) attributes.delete(name);
  for (const name of ['hidden', 'disabled', 'readonly']) if (attributes.has(name)) attributes.set(name, '');
  // The generators mark the controls that they give a state, which may be an attribute or a property.
  const live = attributes.get('data-live');
  if (live) attributes.set(live, element[live]);
  return [...attributes].map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).sort().join('');
}

/** The shape of a list of nodes. */
export function shapeOf(nodes) {
  return Array.from(nodes, (node) => {
    if (node.nodeType === node.TEXT_NODE) return JSON.stringify(node.data).slice(1, -1).replaceAll('<', '\\<');
    if (node.nodeType === node.COMMENT_NODE) return node.data && `<!--${node.data}-->`;
    const tag = (PREFIXES[node.namespaceURI] ?? '') + node.localName;
    const shadow = node.shadowRoot ? `<#shadow>${shapeOf(node.shadowRoot.childNodes)}</#shadow>` : '';
    const content = tag === 'template' ? `<#content>${shapeOf(node.content.childNodes)}</#content>` : '';
    return `<${tag}${attributesOf(node)}>${shadow}${content}${shapeOf(node.childNodes)}</${tag}>`;
  }).join('');
}

export function assertSameShape(when, actual, expected) {
  const [shown, wanted] = [shapeOf(actual), shapeOf(expected)];
  if (shown !== wanted) throw new Error(`${when}\nexpected: ${wanted}\nactual:   ${shown}`);
}
