// One figure: its picture, zooming and panning, and the value under the pointer.

import { showControls } from "./controls.js";
import { Picker } from "./picking.js";

/** @import { Action, Figure, Pick, Point, Region } from "./types" */

/** @param {Action} action */
export function send(action) {
  void fetch("action", { method: "POST", body: JSON.stringify(action) });
}

/**
 * The point of data at a pixel of the figure.
 * @param {Region} region
 * @param {Point} pixel
 */
export function toData(region, pixel) {
  const values = region.edges.map(([first, last], axis) => {
    const fraction = (pixel[axis] - region.place[axis]) / region.place[axis + 2];
    return region.isLogarithmic[axis] ? first * (last / first) ** fraction : first + fraction * (last - first);
  });
  return /** @type {Point} */ (values);
}

/**
 * @param {Region} region
 * @param {Point} data
 */
export function toPixel(region, data) {
  const pixel = region.edges.map(([first, last], axis) => {
    const fraction = region.isLogarithmic[axis]
      ? Math.log(data[axis] / first) / Math.log(last / first)
      : (data[axis] - first) / (last - first);
    return region.place[axis] + fraction * region.place[axis + 2];
  });
  return /** @type {Point} */ (pixel);
}

export class FigureView {
  /** @type {Picker | null} */
  picker = null;
  /** @type {{ region: Region, start: Point } | null} */
  #pan = null;
  #probes = 0;
  /** A zoom is sent only once the last has been drawn, so that they do not queue up. */
  #zoomedVersion = -1;

  /** @param {Figure} figure */
  constructor(figure) {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("figure"));
    this.figure = figure;
    this.element = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    this.part(".close").addEventListener("click", () => send({ kind: "close", id: figure.id }));
    this.part(".done").addEventListener("click", () => this.picker?.finish());
    const picture = this.part("img");
    picture.addEventListener("pointerdown", (event) => this.#down(event));
    picture.addEventListener("pointermove", (event) => this.#move(event));
    picture.addEventListener("pointerup", (event) => this.#up(event));
    picture.addEventListener("wheel", (event) => this.#wheel(event));
    picture.addEventListener("dblclick", (event) => this.#doubleClick(event));
    picture.addEventListener("contextmenu", (event) => this.picker && event.preventDefault());
  }

  /** @param {string} selector */
  part(selector) {
    return /** @type {HTMLElement} */ (this.element.querySelector(selector));
  }

  /**
   * @param {Figure} figure
   * @param {Pick | null} pick
   */
  update(figure, pick) {
    this.figure = figure;
    const source = `picture/${figure.id}/${figure.version}`;
    if (this.part("img").getAttribute("src") !== source) {
      Object.assign(this.part("img"), { src: source, width: figure.size[0], height: figure.size[1] });
      Object.assign(this.part(".save"), { href: source, download: `${figure.title || "figure"}.png` });
      this.part("h2").textContent = figure.title;
      showControls(this.part(".controls"), figure.controls);
    }
    if (pick?.id !== this.picker?.pick.id) {
      this.picker = pick && new Picker(pick, this);
      this.part("svg").replaceChildren();
      this.part(".task").hidden = !pick;
      this.element.classList.toggle("picking", Boolean(pick));
      if (pick) this.element.scrollIntoView({ block: "nearest" });
    }
    this.picker?.draw();
  }

  /** @param {MouseEvent} event */
  #pixelOf(event) {
    const corner = this.part("img").getBoundingClientRect();
    return /** @type {Point} */ ([event.clientX - corner.left, event.clientY - corner.top]);
  }

  /** @param {Point} pixel */
  regionAt([x, y]) {
    return this.figure.regions.findLast(
      ({ place: [left, top, width, height] }) => x >= left && x <= left + width && y >= top && y <= top + height,
    );
  }

  /** @param {PointerEvent} event */
  #down(event) {
    const pixel = this.#pixelOf(event);
    const region = this.regionAt(pixel);
    this.part("img").setPointerCapture(event.pointerId);
    if (this.picker && !event.altKey) this.picker.down(pixel, event.button + 1);
    else if (region && event.button === 0) this.#pan = { region, start: pixel };
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const pixel = this.#pixelOf(event);
    void this.#readOut(pixel);
    if (this.#pan) {
      const { region, start } = this.#pan;
      this.#look(region, (corner, axis) => corner + start[axis] - pixel[axis]);
    } else {
      this.picker?.move(pixel);
    }
  }

  /** @param {PointerEvent} event */
  #up(event) {
    if (!this.#pan) this.picker?.up(this.#pixelOf(event));
    this.#pan = null;
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const pixel = this.#pixelOf(event);
    const region = this.regionAt(pixel);
    if (!region || event.deltaY === 0) return;
    event.preventDefault();
    const factor = event.deltaY < 0 ? 0.8 : 1.25;
    this.#look(region, (corner, axis) => pixel[axis] + (corner - pixel[axis]) * factor);
  }

  /** @param {MouseEvent} event */
  #doubleClick(event) {
    const region = this.regionAt(this.#pixelOf(event));
    if (this.picker) this.picker.doubleClick();
    else if (region) send({ kind: "zoom", id: region.id, limits: null });
  }

  /**
   * Asks for the part of an axes that lies between its corners once they have been moved.
   * @param {Region} region
   * @param {(corner: number, axis: number) => number} moved
   */
  #look(region, moved) {
    if (this.#zoomedVersion === this.figure.version) return;
    this.#zoomedVersion = this.figure.version;
    const [left, top, width, height] = region.place;
    const first = toData(region, [moved(left, 0), moved(top, 1)]);
    const last = toData(region, [moved(left + width, 0), moved(top + height, 1)]);
    /** @type {(axis: number) => Point} */
    const limits = (axis) => [Math.min(first[axis], last[axis]), Math.max(first[axis], last[axis])];
    send({ kind: "zoom", id: region.id, limits: [limits(0), limits(1)] });
  }

  /** @param {Point} pixel */
  async #readOut(pixel) {
    const region = this.regionAt(pixel);
    const probe = ++this.#probes;
    let text = "";
    if (region) {
      const [x, y] = toData(region, pixel);
      if (region.hasImage) text = await (await fetch(`pixel/${region.id}/${x}/${y}`)).text();
      text ||= `x ${x.toPrecision(4)}, y ${y.toPrecision(4)}`;
    }
    if (probe === this.#probes) this.part(".readout").textContent = text;
  }
}
