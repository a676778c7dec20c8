//! A figure of the tree as the picture that a host is given.

use std::cell::Cell;
use std::sync::Arc;

use figure::output::{self, Pixels};
use figure::{Id, Kind, Tree};
use interp::picture::{Control, Picture, Probe, Raster, Region};
use interp::prelude::*;

pub(super) struct FigurePicture<'a> {
    tree: &'a Tree,
    figure: Id,
    pub missing_character: Cell<Option<char>>,
}

impl<'a> FigurePicture<'a> {
    pub fn new(tree: &'a Tree, figure: Id) -> Self {
        Self { tree, figure, missing_character: Cell::new(None) }
    }

    fn pixels(&self, scale: f64) -> Result<Pixels> {
        let scene = self.tree.scene(self.figure, scale).expect("a figure has a scene");
        self.missing_character.set(scene.missing_character());
        output::pixels(&scene, scale)
    }

    fn property(&self, id: Id, name: &str) -> Value {
        self.tree.peek(id, name).unwrap_or_default()
    }

    fn numbers(&self, id: Id, name: &str) -> Vec<f64> {
        self.property(id, name).to_real().map(Array::into_vec).unwrap_or_default()
    }

    /// Reads the lowest image of an axes, since those above it are usually overlays.
    fn probe(&self, axes: Id) -> Option<Probe> {
        let image = self.tree.children(axes, true).into_iter().rfind(|&child| self.tree.kind(child) == Kind::Image)?;
        let (data, edges) = (self.property(image, "CData"), self.tree.image_edges(image));
        dispatch!(&data, pixel(array) => Some(probe(array.data().to_vec(), array.shape().to_vec(), edges)), _ => None)
    }
}

fn probe<T: Real>(pixels: Vec<T>, dims: Vec<usize>, edges: [[f64; 2]; 2]) -> Probe {
    Arc::new(move |point| {
        let [col, row] = [0, 1].map(|axis| {
            let fraction = (point[axis] - edges[axis][0]) / (edges[axis][1] - edges[axis][0]);
            (0.0..1.0).contains(&fraction).then_some((fraction * dims[1 - axis] as f64) as usize)
        });
        let (row, col) = (row?, col?);
        let planes = pixels.iter().skip(row + col * dims[0]).step_by((dims[0] * dims[1]).max(1));
        let values: Vec<_> = planes
            .map(|value| value::number_text::general(value.to_f64(), if T::CLASS.is_float() { 6 } else { 20 }))
            .collect();
        let value = if values.len() == 1 { values.concat() } else { format!("[{}]", values.join(" ")) };
        Some(format!("x {}, y {}: {value}", col + 1, row + 1))
    })
}

impl Picture for FigurePicture<'_> {
    fn id(&self) -> u64 {
        self.tree.handle(self.figure).serial
    }

    fn number(&self) -> usize {
        let is_hidden = self.tree.has_value(self.figure, "HandleVisibility", &"off".into());
        if is_hidden { 0 } else { self.tree.handle(self.figure).number as usize }
    }

    fn title(&self) -> String {
        let name =
            self.property(self.figure, "Name").as_texts().unwrap_or_default().join(" ").replace(char::is_control, " ");
        match self.tree.has_value(self.figure, "NumberTitle", &"on".into()) {
            true if name.is_empty() => format!("Figure {}", self.number()),
            true => format!("Figure {}: {name}", self.number()),
            false => name,
        }
    }

    fn size(&self) -> [usize; 2] {
        self.tree.page_size(self.figure).map(|side| side as usize)
    }

    fn render(&self, scale: f64) -> Result<Raster> {
        self.pixels(scale).map(|Pixels { width, height, rgb, .. }| Raster { width, height, rgb })
    }

    fn png(&self, scale: f64) -> Result<Vec<u8>> {
        Ok(self.pixels(scale)?.to_png())
    }

    fn regions(&self) -> Vec<Region> {
        let regions = self.tree.flat_axes(self.figure).into_iter().map(|(axes, place, edges)| {
            let is_logarithmic = ["XScale", "YScale"].map(|name| self.tree.has_value(axes, name, &"log".into()));
            Region { id: self.tree.handle(axes).serial, place, edges, is_logarithmic, probe: self.probe(axes) }
        });
        regions.collect()
    }

    fn controls(&self) -> Vec<Control> {
        let controls = self.tree.controls(self.figure).into_iter().map(|(id, place)| Control {
            id: self.tree.handle(id).serial,
            style: self.property(id, "Style").as_text().unwrap_or_default(),
            place,
            lines: self.property(id, "String").as_texts().unwrap_or_default(),
            values: self.numbers(id, "Value"),
            range: ["Min", "Max"].map(|end| self.property(id, end).as_f64().unwrap_or(0.0)),
            is_enabled: self.tree.has_value(id, "Enable", &"on".into()),
        });
        controls.collect()
    }
}
