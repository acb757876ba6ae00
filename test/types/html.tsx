import type { JSX, Renderable } from 'enbind';

const element = <div />;
element.classList.add('a');
element.style.color = 'red';
document.body.append(<p />, <>text {1}</>);
export const input = (<input />) as HTMLInputElement;
export const svg = (<svg />) as Element as SVGSVGElement;
export const typed: JSX.Element = <b />;
// @ts-expect-error A JSX expression is a node, not `any`.
export const text: string = <b />;

declare const on: boolean;
declare const shown: Renderable;
interface Marks { active: boolean }
declare const marks: Marks;

export const accepted = [
  <label for="a" tabindex="0" contenteditable spellcheck="false" draggable hidden={on} />,
  <label htmlFor="a" className="b" tabIndex={-1} contentEditable="plaintext-only" spellCheck={false} />,
  <input readonly maxlength="3" autocomplete="off" autofocus list="a" form="b" min={1} step="any" disabled="disabled" />,
  <input readOnly maxLength={3} autoComplete="section-a email" autoFocus defaultValue="a" defaultChecked indeterminate />,
  <input type="radio" value={{ id: 1 }} checked={on} />,
  <select multiple value={[1]}><option value={null} selected>None</option></select>,
  <textarea rows={2} value="a" placeholder="b" />,
  <form action="/" method="post" novalidate enctype="multipart/form-data" accept-charset="utf-8" acceptCharset="utf-8" />,
  <button type="submit" formaction="/" popovertarget="a" commandfor="a" command="close" value={1} />,
  <a href="/" download target="_blank" rel="noopener" title={on && 'Open'} id={null} />,
  <img src="a.png" alt="" width="100%" height={2} loading="lazy" crossorigin srcset="a.png 2x" />,
  <video controls muted autoplay playsinline poster="a.png"><track kind="captions" srclang="en" default /></video>,
  <iframe sandbox="allow-forms" srcdoc="a" allowfullscreen />,
  <td colspan="2" rowSpan={2} />,
  <meta charset="utf-8" http-equiv="refresh" content="1" />,
  <slot name="a" />,
  <div role="tab" aria-selected={on} aria-labelledby="a" ariaLabel="b" aria-level={2} data-id={{}} popover part="a" />,
  <div class={['a', on && 'b', { 'c d': on, e: 1 }, [null], marks]} />,
  <div style={[{ fontSize: '1em', 'line-height': 1, '--gap': 0, color: on && 'red' }, 'top: 0', null]} />,
  <p {...{ id: 'a', hidden: true }}>{0} {null} {on} {[<b />, ['a']]} {shown} {new Text()}</p>,
  <svg viewBox="0 0 1 1" xmlns="http://www.w3.org/2000/svg" width={1} fill="none" class={{ on }} focusable="false">
    <title>Title</title>
    <a href="#a" fill="red"><circle cx={1} cy="1" r={1} stroke-width={2} strokeWidth="2" strokeLinecap="round" /></a>
    <path d="M0 0" pathLength={1} transform="scale(2)" />
    <use href="#a" xlink:href="#a" xlinkHref="#a" />
    <filter><feGaussianBlur in="SourceGraphic" stdDeviation={2} result="a" /></filter>
    <linearGradient x1={0} gradientUnits="userSpaceOnUse"><stop offset="0" stopColor="red" /></linearGradient>
    <animate attributeName="x" dur="1s" repeatCount="indefinite" fill="freeze" />
    <foreignObject x={0} width={1}><p /></foreignObject>
  </svg>,
  <math display="block"><mfrac linethickness={0}><mi mathvariant="normal">a</mi><mo stretchy={false}>(</mo></mfrac></math>,
];

export const refused = [
  // @ts-expect-error No such tag.
  <dvi />,
  // @ts-expect-error No such attribute.
  <input plcaeholder="a" />,
  // @ts-expect-error Another element's attribute.
  <div href="/" />,
  // @ts-expect-error A form's index signature does not admit every name.
  <form acton="/" />,
  // @ts-expect-error The text "false" would disable it.
  <button disabled="false" />,
  // @ts-expect-error Not a number.
  <input maxlength="many" />,
  // @ts-expect-error Not one of the keywords.
  <img loading="later" />,
  // @ts-expect-error A read-only property.
  <input validationMessage="a" />,
  // @ts-expect-error A property without an attribute.
  <a hostname="a" />,
  // @ts-expect-error Raw HTML goes through n-html.
  <div innerHTML="<b>" />,
  // @ts-expect-error An object is not text.
  <div aria-label={{}} />,
  // @ts-expect-error No such CSS property.
  <div style={{ colour: 'red' }} />,
  // @ts-expect-error A function that was not called.
  <div class={() => 'a'} />,
  // @ts-expect-error A function that was not called.
  <p>{() => 'a'}</p>,
  // @ts-expect-error A promise that was not awaited.
  <p>{Promise.resolve('a')}</p>,
  // @ts-expect-error Another shape's attribute.
  <circle d="M0 0" />,
  // @ts-expect-error SVG names keep their case.
  <svg viewbox="0 0 1 1" />,
  // @ts-expect-error An object is not a width.
  <path stroke-width={{}} />,
  // @ts-expect-error Another MathML element's attribute.
  <mi linethickness="0" />,
];
