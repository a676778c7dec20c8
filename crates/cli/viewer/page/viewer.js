// Keeps the page in step with matte's figures.

import { FigureView } from "./figure.js";

/** @type {Map<number, FigureView>} */
const views = new Map();

/** @param {import("./types").News} news */
function show(news) {
  for (const [id, view] of views) {
    if (!news.figures.some((figure) => figure.id === id)) {
      view.element.remove();
      views.delete(id);
    }
  }
  for (const figure of news.figures) {
    const view = views.get(figure.id) ?? new FigureView(figure);
    if (!views.has(figure.id)) {
      views.set(figure.id, view);
      document.getElementById("figures")?.append(view.element);
    }
    view.update(figure, news.pick?.figure === figure.id ? news.pick : null);
  }
}

window.addEventListener("keydown", (event) => views.forEach((view) => view.picker?.press(event)));

try {
  // The server holds each request until something has changed.
  for (let version = 0; ; ) {
    /** @type {import("./types").News} */
    const news = await (await fetch(`news/${version}`)).json();
    version = news.version;
    show(news);
  }
} catch {
  document.getElementById("status")?.replaceChildren("matte has ended.");
}
