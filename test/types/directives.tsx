import type { LifeCycle, TargetedEvent } from 'enbind';
import { same } from './same.js';

declare global {
  interface HTMLElementEventMap {
    'row-picked': CustomEvent<{ row: number }>;
  }
}

declare const todo: { done: boolean; text: string };
declare function onKey(event: KeyboardEvent): void;
declare function onButton(this: { own: 1 }, event: TargetedEvent<HTMLButtonElement, MouseEvent>): void;

export const events = [
  <button n-on-click={(event) => same<number>()(event.clientX)} />,
  <button n-on-Click={(event) => same<number>()(event.clientX)} />,
  <button n-on-click={(event) => same<boolean>()(event.currentTarget.disabled)} n-async />,
  <button n-on-click={onButton} n-on-keydown={onKey} n-on-focus="method" n-on-blur={undefined} />,
  <input n-on-keydown={(event) => same<string>()(event.target.value + event.key)} />,
  <select n-on-change={(event) => same<number>()(event.target.selectedIndex)} />,
  <video n-on-enterpictureinpicture={(event) => same<number>()(event.pictureInPictureWindow.width)} />,
  <circle n-on-pointerdown={(event) => same<SVGAnimatedLength>()(event.currentTarget.r)} />,
  <div n-on-row-picked={(event) => same<number>()(event.detail.row)} />,
  <div n-on-lifecycle={(event) => same<LifeCycle>()(event.detail)} />,
  <div n-on-itemAdded={(event) => same<string>()(event.currentTarget.title) ?? event.detail.anything} />,
  <div n-on-itemAdded={(event: CustomEvent<number>) => event.detail} n-on-other={(event: MouseEvent) => event} />,
  <any-tag n-on-click={(event) => same<number>()(event.clientX)} n-on-own={(event) => same<string>()(event.type)} />,
  // @ts-expect-error A click is no keyboard event.
  <button n-on-click={onKey} />,
  // @ts-expect-error The handler wants another element.
  <div n-on-click={onButton} />,
  // @ts-expect-error Neither a function nor a name.
  <button n-on-click={1} />,
  // @ts-expect-error The target may be a child.
  <button n-on-click={(event) => event.target.disabled} />,
];

export const accepted = [
  <p n-if={todo.text} key={todo} n-else="other" />,
  <p n-else-if={0} n-show={todo} n-hide={null} n-expand="name" n-html="<b>" />,
  <p n-else n-repeat={[todo]} />,
  <canvas n-ready={(canvas) => same<HTMLCanvasElement>()(canvas)} />,
  <any-tag n-ready={(element) => () => same<HTMLElement>()(element)} n-bind="checked: done" n-event="toggled" />,
  <input n-bind="text" n-lazy n-trim n-number n-date n-debounce="500" />,
  <input n-bind={todo.done} n-true-value={1} n-false-value="no" n-debounce={500} />,
  <input n-bind n-bound n-change={(value, event) => value.length > event.currentTarget.maxLength} />,
  <select n-compare={(a, b) => a.id === b.id} />,
  <form n-submit={(data, event) => [same<FormData>()(data), same<HTMLElement | null>()(event.submitter), event.currentTarget.reset()]} />,
  <small n-error="text" />,
  <small n-error={todo.text} />,
  <main n-router-outlet><a n-link="active" /><a n-link /><div n-router-outlet="side" /></main>,
  <><n-outlet /><n-outlet name="side" /><n-finish>Loading</n-finish><n-bind data="text" /></>,
];

export const refused = [
  // @ts-expect-error Not a number of milliseconds.
  <input n-debounce="slow" />,
  // @ts-expect-error A modifier has no text.
  <input n-trim="yes" />,
  // @ts-expect-error The first argument is the FormData.
  <form n-submit={(event: SubmitEvent) => event} />,
  // @ts-expect-error The callback wants another element.
  <div n-ready={(canvas: HTMLCanvasElement) => canvas} />,
  // @ts-expect-error Not a list.
  <li n-repeat={3} />,
  // @ts-expect-error A node is not markup.
  <p n-html={<b />} />,
  // @ts-expect-error It has nothing to show.
  <n-bind />,
  // @ts-expect-error No such attribute.
  <n-outlet nmae="side" />,
];

export const listButtons = (rows: { id: number }[], tags: string[]) => [
  <button n-add="rows" />,
  <button n-add={rows} />,
  <button n-remove={rows[0]} />,
  <button n-remove={tags[0]} />,
  <input type="file" multiple n-bind="photos" n-append />,
  // @ts-expect-error A row is no list.
  <button n-add={rows[0]} />,
];
