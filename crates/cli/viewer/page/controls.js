// The browser's own controls, laid over the still pictures of a figure's uicontrols.

import { send } from "./figure.js";

/** @import { Control } from "./types" */

/**
 * @param {HTMLElement} layer
 * @param {Control[]} controls
 */
export function showControls(layer, controls) {
  const old = new Map(Array.from(layer.children, (element) => [element.getAttribute("data-state"), element]));
  const elements = controls.flatMap((control) => {
    // One that has not changed keeps its element, and with it the focus and whatever is half typed.
    const state = JSON.stringify(control);
    const element = old.get(state) ?? build(control);
    element?.setAttribute("data-state", state);
    return element ? [element] : [];
  });
  old.forEach((element) => elements.includes(element) || element.remove());
  layer.append(...elements.filter((element) => !element.isConnected));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {Control} control */
function build(control) {
  const element = widget(control);
  const [left, top, width, height] = control.place.map((pixels) => `${pixels}px`);
  if (element) Object.assign(element.style, { left, top, width, height });
  return element;
}

/**
 * @param {Control} control
 * @returns {HTMLElement | null}
 */
function widget({ id, style, lines, values, range: [least, most], isEnabled }) {
  const disabled = !isEnabled;
  const isOn = values[0] === most;
  /** @type {(values: number[], text?: string) => void} */
  const report = (values, text) => send({ kind: "control", id, values, text });
  switch (style) {
    case "pushbutton":
      return make("button", { disabled, onclick: () => report([]) }, lines.join(" "));
    case "togglebutton":
      return make("button", { disabled, ariaPressed: `${isOn}`, onclick: () => report([isOn ? least : most]) }, lines.join(" "));
    case "checkbox":
    case "radiobutton": {
      const type = style === "checkbox" ? "checkbox" : "radio";
      const input = make("input", { type, disabled, checked: isOn, onclick: () => report([isOn ? least : most]) });
      return make("label", {}, input, lines.join(" "));
    }
    case "slider": {
      const input = make("input", { type: "range", min: `${least}`, max: `${most}`, step: "any", value: `${values[0]}`, disabled });
      input.onchange = () => report([input.valueAsNumber]);
      return make("div", { className: "slider" }, input);
    }
    case "edit": {
      const input = make(most - least > 1 ? "textarea" : "input", { value: lines.join("\n"), disabled });
      input.onchange = () => report([], input.value);
      return input;
    }
    case "popupmenu":
    case "listbox": {
      const options = lines.map((text, index) => make("option", { text, selected: values.includes(index + 1) }));
      const isList = style === "listbox";
      const select = make("select", { size: isList ? 2 : 1, multiple: isList && most - least > 1, disabled }, ...options);
      select.onchange = () => report(Array.from(select.selectedOptions, (option) => option.index + 1));
      return select;
    }
    default:
      return null;
  }
}
