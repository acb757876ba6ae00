// What compiled code calls. Libraries ship compiled code, so a released signature never changes.
export { copyOf, properties } from './component/properties.js';
export { register, registerAll } from './component/register.js';
export { setAttribute, setEnumerated, setHtml, setUrl } from './dom/attributes.js';
export { setChild } from './dom/children.js';
export { classNames, setClass } from './dom/classes.js';
export { setChoice, setFlag, setValue } from './dom/control-state.js';
export { afterDispatch, listenForRows } from './dom/events.js';
export { fragment } from './dom/fragment.js';
export { keyed } from './dom/keyed.js';
export { late, resume } from './dom/late.js';
export { ready } from './dom/ready.js';
export { done, fresh, group, use } from './dom/site.js';
export { setShown, setStyle } from './dom/styles.js';
export { view } from './dom/template.js';
