// Views describe their elements, and `render` changes the document to match. An element that is still wanted is kept,
// and with it its focus, caret and scroll. Text only ever becomes text nodes.

/** @typedef {{[Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name]) => void}} Handlers */

/**
 * Any other name is an attribute, which is left out if it is false, null or undefined.
 * @typedef {{key?: string, on?: Handlers, style?: Record<string, string>, value?: string, [name: string]: unknown}} Props
 */

/** @typedef {{tag: string, props: Props, children: Content[]}} Description */
/** @typedef {Description | string | false | null | undefined} Item */
/** @typedef {Item | Item[]} Content */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const NOT_ATTRIBUTES = new Set(["key", "on", "style", "value"]);

/** @type {WeakMap<Element, Props>} */
const propsOf = new WeakMap();
/** @type {WeakMap<Element, Map<string, ChildNode>>} */
const childrenOf = new WeakMap();

/**
 * Describes an element. It is known by its `key`, or else by its position among its siblings.
 * @param {string} tag
 * @param {Props} props
 * @param {Content[]} children
 * @returns {Description}
 */
export function h(tag, props = {}, ...children) {
  return { tag, props, children };
}

/**
 * @param {Element} parent
 * @param {Content[]} content
 */
export function render(parent, content) {
  const focused = document.activeElement;
  renderChildren(parent, content);
  // An element loses the focus when it is moved among its siblings.
  if (focused instanceof HTMLElement && focused.isConnected && focused !== document.activeElement) {
    focused.focus({ preventScroll: true });
  }
}

/**
 * The text of the field that an event came from.
 * @param {Event} event
 */
export function typedText(event) {
  const field = event.target;
  return field instanceof HTMLInputElement || field instanceof HTMLSelectElement ? field.value : "";
}

/**
 * @param {Element} parent
 * @param {Content[]} content
 */
function renderChildren(parent, content) {
  const wanted = byKey(content);
  const nodes = childrenOf.get(parent) ?? new Map();
  childrenOf.set(parent, nodes);
  for (const [key, node] of nodes) {
    if (!wanted.has(key)) {
      nodes.delete(key);
      node.remove();
    }
  }
  let next = parent.firstChild;
  for (const [key, item] of wanted) {
    const node = nodes.get(key) ?? create(parent, item);
    nodes.set(key, node);
    if (typeof item !== "string") {
      update(node, item);
    } else if (node.nodeValue !== item) {
      node.nodeValue = item;
    }
    if (node === next) {
      next = node.nextSibling;
    } else {
      parent.insertBefore(node, next);
    }
  }
}

/** @param {Content[]} content */
function byKey(content) {
  /** @type {Map<string, Description | string>} */
  const items = new Map();
  for (const [slot, part] of content.entries()) {
    for (const [position, item] of (Array.isArray(part) ? part : [part]).entries()) {
      if (!item) continue;
      const name = typeof item === "string" ? `text ${position}` : `${item.tag} ${item.props.key ?? position}`;
      const key = `${slot} ${name}`;
      items.set(items.has(key) ? `${position} again ${key}` : key, item);
    }
  }
  return items;
}

/**
 * @param {Element} parent
 * @param {Description | string} item
 */
function create(parent, item) {
  if (typeof item === "string") return document.createTextNode(item);
  if (item.tag === "svg" || parent instanceof SVGElement) return document.createElementNS(SVG_NAMESPACE, item.tag);
  return document.createElement(item.tag);
}

/**
 * @param {HTMLElement | SVGElement} element
 * @param {Description} description
 */
function update(element, { props, children }) {
  const old = propsOf.get(element) ?? {};
  propsOf.set(element, props);
  for (const name of Object.keys({ ...old, ...props })) {
    if (!NOT_ATTRIBUTES.has(name) && old[name] !== props[name]) setAttribute(element, name, props[name]);
  }
  for (const name of Object.keys({ ...old.style, ...props.style })) {
    if (old.style?.[name] !== props.style?.[name]) element.style.setProperty(name, props.style?.[name] ?? null);
  }
  for (const type of Object.keys(props.on ?? {})) element.addEventListener(type, dispatch);
  renderChildren(element, children);
  if (props.value !== undefined) setValue(element, props.value);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {unknown} value
 */
function setAttribute(element, name, value) {
  if (value === false || value === null || value === undefined) {
    element.removeAttribute(name);
  } else {
    element.setAttribute(name, String(value));
  }
}

/**
 * @param {Element} element
 * @param {string} value
 */
function setValue(element, value) {
  if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) {
    if (element.value !== value) element.value = value;
  } else if (element.getAttribute("value") !== value) {
    element.setAttribute("value", value);
  }
}

/**
 * Calls the handler that the element was last described with.
 * @this {Element}
 * @param {Event} event
 */
function dispatch(event) {
  const handlers = /** @type {Record<string, (event: Event) => void> | undefined} */ (propsOf.get(this)?.on);
  handlers?.[event.type]?.(event);
}
