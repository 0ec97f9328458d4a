type Attributes = Record<string, string | number | boolean | undefined>;

/** A string always becomes a text node: nothing in this page is parsed as HTML. */
export type Child = Node | string | false | undefined;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(assign(document.createElement(tag), attributes), ...children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  return fill(assign(element, attributes), ...children);
}

export function span(className: string, ...children: Child[]): HTMLElement {
  return html('span', { class: className }, ...children);
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const element = html('button', attributes, ...children);
  element.addEventListener('click', onClick);
  return element;
}

export function assign<Target extends Element>(element: Target, attributes: Attributes): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  return element;
}

export function fill<Target extends Element>(element: Target, ...children: Child[]): Target {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Leaves equal text alone, so that it stays selected and a screen reader does not repeat it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes the options of a list box one tab stop, within which the arrow keys choose. */
export function chooseByKeys(list: HTMLElement, previous: string, next: string): HTMLElement {
  list.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const options = [...list.querySelectorAll<HTMLElement>('[role=option]')];
    const at = options.findIndex((option) => option === document.activeElement);
    const moves = { [previous]: at - 1, [next]: at + 1, Home: 0, End: options.length - 1 };
    const target = moves[event.key];
    if (target === undefined) return;
    event.preventDefault();
    options[target]?.focus();
    options[target]?.click();
  });
  return list;
}

/**
 * Wraps `apply` so that calls wait while the mouse button is down; only the latest call is then made.
 * A browser drops a click if its target is moved or replaced between press and release.
 */
export function deferWhilePressed<Value>(apply: (value: Value) => void): (value: Value) => void {
  let isPressed = false;
  let waiting: Value | undefined;
  const flush = (): void => {
    if (isPressed || waiting === undefined) return;
    apply(waiting);
    waiting = undefined;
  };
  window.addEventListener('pointerdown', ({ button }) => (isPressed = button === 0));
  for (const type of ['pointerup', 'pointercancel', 'contextmenu', 'blur']) {
    window.addEventListener(type, () => {
      isPressed = false;
      // The click event follows the release.
      setTimeout(flush);
    });
  }
  return (value) => {
    waiting = value;
    flush();
  };
}
