// Puts a scene on the page. Elements are reused from frame to frame, and only changes are written.

import { html, noChange, type TemplateResult } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";
import type { Scene } from "../figure/scene.js";
import { type Dialect, type SvgNode, toNode } from "../figure/svg.js";

const LIVE: Dialect = { paint: (paint) => `var(--_${paint})`, font: (font) => `var(--_${font})`, tags: true };
const drawn = new WeakMap<Element, SvgNode>();

/** A character that is drawn alike alone and among others: no joining, no reordering. */
const SOLITARY = /^[!-~␣↵…\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff]$/;

/** Sets single characters of one style as one element with an x for each. Layout costs by the element. */
function merged(nodes: SvgNode[]): SvgNode[] {
  const rows = new Map<string, SvgNode>();
  return nodes.filter((node) => {
    const { attributes, content } = node;
    if (typeof content !== "string" || !SOLITARY.test(content) || attributes["data-symbol"]) return true;
    const style = Object.values({ ...attributes, x: 0 }).join();
    const row = rows.get(style);
    if (!row) return rows.set(style, node);
    row.attributes.x = `${row.attributes.x} ${attributes.x}`;
    row.content += content;
    return false;
  });
}

function patch(parent: Element, nodes: SvgNode[]): void {
  let existing = parent.firstElementChild;
  for (const node of nodes) {
    const next = existing?.nextElementSibling ?? null;
    let element = existing;
    if (element?.localName !== node.tag) {
      element = document.createElementNS("http://www.w3.org/2000/svg", node.tag);
      if (existing) existing.replaceWith(element);
      else parent.append(element);
    }
    update(element, node);
    existing = next;
  }
  while (parent.childElementCount > nodes.length) parent.lastElementChild?.remove();
}

function update(element: Element, node: SvgNode): void {
  const before = drawn.get(element);
  drawn.set(element, node);
  for (const name in before?.attributes) {
    if (node.attributes[name] === undefined && before.attributes[name] !== undefined)
      element.removeAttribute(name);
  }
  for (const name in node.attributes) {
    const value = node.attributes[name];
    if (value !== undefined && value !== before?.attributes[name]) element.setAttribute(name, String(value));
  }
  if (Array.isArray(node.content)) patch(element, merged(node.content));
  else if (node.content !== before?.content) element.textContent = node.content ?? "";
}

const shapes = directive(
  class extends Directive {
    override update(part: ElementPart, [scene]: [Scene]): unknown {
      patch(
        part.element,
        scene.shapes.map((shape) => toNode(shape, scene.height, LIVE)),
      );
      return noChange;
    }

    render(_scene: Scene): unknown {
      return noChange;
    }
  },
);

export const drawing = (scene: Scene): TemplateResult =>
  html`<svg class="drawing" aria-hidden="true" viewBox="0 0 ${scene.width} ${scene.height}" ${shapes(scene)}></svg>`;

/** Where an event is in a drawing's own pixels, whatever CSS has scaled it by. */
export function pointOf(event: MouseEvent, surface: HTMLElement, width: number): { x: number; y: number } {
  const bounds = surface.getBoundingClientRect();
  const height = (surface.offsetHeight * width) / surface.offsetWidth;
  return {
    x: ((event.clientX - bounds.left) / bounds.width) * width,
    y: ((event.clientY - bounds.top) / bounds.height) * height,
  };
}

/** The number in a tag of the shape that an event hit. */
export function tagOf(event: Event, name: string): number | undefined {
  const value = (event.target as Element).getAttribute(`data-${name}`);
  return value === null ? undefined : Number(value);
}
