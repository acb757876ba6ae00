export { BaseComponent, type ComponentData } from './component/base-component.js';
export { LifeCycle } from './component/life-cycle.js';
