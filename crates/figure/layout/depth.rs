//! Surfaces as pixels, with a depth buffer that keeps the nearest.

use super::lighting::Lit;
use super::plot::Plot;
use super::projection::Projection;
use crate::Color;
use crate::geometry::{Point3, Rect, between, visible_part};
use crate::scene::{Bitmap, Mark, Pen};
use crate::shapes::{Mesh, Shade, Shape};

/// Each pixel is the mean of this many samples each way.
const SAMPLES: usize = 2;
const MAX_SAMPLES: f64 = 4e7;

pub(super) struct Buffer {
    place: Rect,
    /// The samples to a pixel of the page.
    density: f64,
    width: usize,
    /// With the opacity multiplied in.
    colors: Vec<[f32; 4]>,
    /// Larger is nearer.
    depths: Vec<f32>,
    /// The depth of the box, in which the margins of comparison are measured.
    thickness: f64,
    is_flat: bool,
}

#[derive(Clone, Copy)]
struct Vertex {
    /// In samples, and its depth.
    at: Point3,
    /// In the unit cube, outside which nothing is drawn.
    cube: Point3,
    color: Color,
}

impl Buffer {
    pub fn of<'a>(
        plot: &Plot,
        projection: &Projection,
        shapes: impl IntoIterator<Item = &'a Shape<'a>>,
        scale: f64,
    ) -> Self {
        let frame = projection.frame.grown(2.0);
        let scale = scale.min((MAX_SAMPLES / (frame.width() * frame.height())).sqrt() / SAMPLES as f64);
        let [width, height] = frame.size().map(|side| (side * scale).ceil().max(1.0) as usize * SAMPLES);
        let density = scale * SAMPLES as f64;
        let corner = [frame.left, frame.top].map(|x| (x * scale).round() / scale);
        let mut buffer = Self {
            place: Rect::sized(corner, [width as f64 / density, height as f64 / density]),
            density,
            width,
            colors: vec![[0.0; 4]; width * height],
            depths: vec![f32::NEG_INFINITY; width * height],
            thickness: projection.sides.iter().sum(),
            is_flat: projection.is_flat,
        };
        let mut translucent = Vec::new();
        let mut lines = Vec::new();
        for shape in shapes {
            match shape {
                Shape::Mesh(mesh) => {
                    let vertices = buffer.vertices(&mesh.vertices, projection);
                    buffer.fill_mesh(mesh, &vertices, Lit::new(mesh, plot, projection), &mut translucent);
                    lines.extend(mesh.pen.map(|pen| (vertices, mesh.edges.clone(), Some(&mesh.edge_shade), pen)));
                }
                Shape::Line { points, pen } => {
                    lines.push((
                        buffer.vertices(points, projection),
                        (1..points.len()).map(|end| [end - 1, end]).collect(),
                        None,
                        *pen,
                    ));
                }
                _ => {}
            }
        }
        for (vertices, edges, shade, pen) in lines {
            let mut travelled = 0.0;
            for edge in edges {
                let ends = edge.map(|end| Vertex {
                    color: shade.map_or(pen.color, |shade| shade.at(0, edge[0], end)),
                    ..vertices[end]
                });
                buffer.stroke(ends, &pen, &mut travelled);
            }
        }
        // What can be seen through is laid on last, from the back forward.
        let depth = |(triangle, _): &([Vertex; 3], f64)| triangle.iter().map(|vertex| vertex.at[2]).sum::<f64>();
        translucent.sort_by(|a, b| depth(a).total_cmp(&depth(b)));
        translucent.into_iter().for_each(|(triangle, setback)| buffer.fill(triangle, setback));
        buffer
    }

    fn vertices(&self, points: &[Point3], projection: &Projection) -> Vec<Vertex> {
        let vertex = |&point: &Point3| {
            let mut cube = projection.in_cube(point);
            let at = self.in_samples(projection.on_page(cube));
            if self.is_flat {
                cube[2] = if point[2].is_nan() { f64::NAN } else { 0.5 };
            }
            Vertex { at, cube, color: Color::CLEAR }
        };
        points.iter().map(vertex).collect()
    }

    fn in_samples(&self, [x, y, depth]: Point3) -> Point3 {
        [(x - self.place.left) * self.density, (y - self.place.top) * self.density, depth]
    }

    fn fill_mesh(
        &mut self,
        mesh: &Mesh,
        vertices: &[Vertex],
        lit: Option<Lit>,
        translucent: &mut Vec<([Vertex; 3], f64)>,
    ) {
        // Faces are set back by the width of the lines that may lie on them.
        let setback = 1.0 + mesh.pen.map_or(1.0, |pen| pen.width.max(1.0)) * self.density;
        for (index, face) in mesh.faces().enumerate().filter(|_| !matches!(mesh.fill, Shade::None)) {
            if face.iter().any(|&corner| vertices[corner].cube.iter().any(|x| !x.is_finite())) {
                continue;
            }
            let vertex = |corner: usize| {
                let color = mesh.fill.at(index, face[0], corner);
                Vertex { color: lit.as_ref().map_or(color, |lit| lit.shade(color, index, corner)), ..vertices[corner] }
            };
            for_each_triangle(face, vertices, &mut |corners| match corners.map(vertex) {
                triangle if triangle.iter().all(|vertex| vertex.color.opacity() == 1.0) => self.fill(triangle, setback),
                triangle => translucent
                    .extend(triangle.iter().all(|vertex| vertex.color.opacity() > 0.0).then_some((triangle, setback))),
            });
        }
    }

    /// Samples the triangle row by row. `setback` is in samples along its steepest slope.
    fn fill(&mut self, triangle: [Vertex; 3], setback: f64) {
        let [a, b, c] = triangle.map(|vertex| vertex.at);
        let area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
        let covered = |axis: usize, count: usize| {
            let (low, high) = (a[axis].min(b[axis]).min(c[axis]), a[axis].max(b[axis]).max(c[axis]));
            (low + 0.5) as usize..((high + 0.5) as usize).min(count)
        };
        let (cols, rows) = (covered(0, self.width), covered(1, self.depths.len() / self.width));
        if cols.is_empty() || rows.is_empty() || area == 0.0 {
            return;
        }
        // How the weights of b and c change with each step right and down.
        let slopes = [[(c[1] - a[1]) / area, (a[0] - c[0]) / area], [(a[1] - b[1]) / area, (b[0] - a[0]) / area]];
        let steepness: f64 =
            (0..2).map(|axis| (slopes[0][axis] * (b[2] - a[2]) + slopes[1][axis] * (c[2] - a[2])).abs()).sum();
        let offset = (setback * steepness).min(0.01 * self.thickness) + 1e-5 * self.thickness;
        let is_inside = |cube: Point3| cube.iter().all(|x| (-1e-6..=1.0 + 1e-6).contains(x));
        let needs_clipping = !triangle.iter().all(|vertex| is_inside(vertex.cube));
        for row in rows {
            for col in cols.clone() {
                // Off centre by a hair, so that a sample on a shared edge belongs to just one triangle.
                let from_a = [col as f64 + 0.500_013 - a[0], row as f64 + 0.500_029 - a[1]];
                let [second, third] = slopes.map(|slope| slope[0] * from_a[0] + slope[1] * from_a[1]);
                let weights = [1.0 - second - third, second, third];
                let mix = |values: [f64; 3]| crate::geometry::dot(weights, values);
                if weights.iter().any(|&weight| weight < 0.0)
                    || needs_clipping && !is_inside([0, 1, 2].map(|axis| mix(triangle.map(|vertex| vertex.cube[axis]))))
                {
                    continue;
                }
                let color = || {
                    Color([0, 1, 2, 3].map(|channel| mix(triangle.map(|vertex| vertex.color.0[channel].into())) as f32))
                };
                self.put(col + row * self.width, mix([a[2], b[2], c[2]]) - offset, color);
            }
        }
    }

    /// `travelled` carries the pattern of dashes from one segment to the next.
    fn stroke(&mut self, [from, to]: [Vertex; 2], pen: &Pen, travelled: &mut f64) {
        let Some(part) = visible_part(from.cube, to.cube, [-1e-6; 3], [1.0 + 1e-6; 3]) else { return };
        let [start, end] = part.map(|fraction| between(from.at, to.at, fraction));
        let along = usize::from((end[1] - start[1]).abs() > (end[0] - start[0]).abs());
        let (run, length) = ((end[along] - start[along]).abs(), (end[0] - start[0]).hypot(end[1] - start[1]));
        let steps = run.ceil().max(1.0) as usize;
        let breadth = (pen.width * self.density * if run > 0.0 { length / run } else { 1.0 }).round().max(1.0);
        let (dashes, height) =
            (if pen.pattern.is_empty() { Vec::new() } else { pen.dashes() }, self.depths.len() / self.width);
        for step in 0..=steps {
            let fraction = step as f64 / steps as f64;
            if is_in_gap(&dashes, (*travelled + fraction * length) / self.density) {
                continue;
            }
            let (at, mix) = (between(start, end, fraction), (part[0] + fraction * (part[1] - part[0])) as f32);
            let color = Color(std::array::from_fn(|channel| {
                from.color.0[channel] + mix * (to.color.0[channel] - from.color.0[channel])
            }));
            let first = (at[1 - along] - breadth / 2.0 + 0.5).max(0.0) as usize;
            for across in first..first + breadth as usize {
                let (col, row) = if along == 0 { (at[0] as usize, across) } else { (across, at[1] as usize) };
                if col < self.width && row < height && color.opacity() > 0.0 {
                    self.put(col + row * self.width, at[2], || color);
                }
            }
        }
        *travelled += length;
    }

    #[inline]
    fn put(&mut self, index: usize, depth: f64, color: impl FnOnce() -> Color) {
        if depth as f32 >= self.depths[index] {
            let Color([red, green, blue, opacity]) = color();
            let (new, old) = ([red, green, blue, 1.0], self.colors[index]);
            self.colors[index] = std::array::from_fn(|channel| new[channel] * opacity + old[channel] * (1.0 - opacity));
            if opacity > 0.999 {
                self.depths[index] = depth as f32;
            }
        }
    }

    /// Whether something lies clearly in front of a point of the page.
    pub fn hides(&self, point: Point3) -> bool {
        let [x, y, depth] = self.in_samples(point);
        self.depths
            .get(x as usize + y as usize * self.width)
            .is_some_and(|&front| f64::from(front) > depth + 0.01 * self.thickness)
    }

    pub fn to_mark(&self) -> Mark {
        let (width, height) = (self.width / SAMPLES, self.colors.len() / self.width / SAMPLES);
        let pixel = |index: usize| {
            let first = SAMPLES * (index % width + index / width * self.width);
            let samples = (0..SAMPLES * SAMPLES)
                .map(|sample| self.colors[first + sample % SAMPLES + sample / SAMPLES * self.width]);
            let [red, green, blue, cover] =
                samples.fold([0.0; 4], |sum, sample| std::array::from_fn(|channel| sum[channel] + sample[channel]));
            Color([red / cover, green / cover, blue / cover, cover / (SAMPLES * SAMPLES) as f32]).to_bytes()
        };
        Mark::Bitmap {
            bitmap: Bitmap { width, height, pixels: (0..width * height).map(pixel).collect() },
            place: self.place,
        }
    }
}

fn is_in_gap(dashes: &[f64], distance: f64) -> bool {
    let mut left = if dashes.is_empty() { 0.0 } else { distance % dashes.iter().sum::<f64>() };
    let current = dashes.iter().position(|dash| {
        left -= dash;
        left < 0.0
    });
    current.is_some_and(|index| index % 2 == 1)
}

/// Cuts ears off a polygon as it appears on the page, so that one that is not convex is filled rightly too.
fn for_each_triangle(face: &[usize], vertices: &[Vertex], visit: &mut dyn FnMut([usize; 3])) {
    /// Clipping ears takes cubic time at worst.
    const MAX_CORNERS: usize = 400;
    let turn = |[a, b, c]: [usize; 3]| {
        let [a, b, c] = [a, b, c].map(|corner| vertices[corner].at);
        (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])
    };
    let fan = |corners: &[usize], visit: &mut dyn FnMut([usize; 3])| {
        (2..corners.len()).for_each(|last| visit([corners[0], corners[last - 1], corners[last]]))
    };
    if face.len() <= 4 || face.len() > MAX_CORNERS {
        return fan(face, visit);
    }
    let sense = (2..face.len()).map(|last| turn([face[0], face[last - 1], face[last]])).sum::<f64>().signum();
    let mut left = face.to_vec();
    while left.len() > 3 {
        let triangle =
            |tip: usize| [left[(tip + left.len() - 1) % left.len()], left[tip], left[(tip + 1) % left.len()]];
        let holds = |[a, b, c]: [usize; 3], point: usize| {
            [[a, b, point], [b, c, point], [c, a, point]].into_iter().all(|side| turn(side) * sense > 0.0)
        };
        let is_ear =
            |&tip: &usize| turn(triangle(tip)) * sense >= 0.0 && !left.iter().any(|&point| holds(triangle(tip), point));
        let Some(tip) = (0..left.len()).find(is_ear) else { break };
        visit(triangle(tip));
        left.remove(tip);
    }
    fan(&left, visit);
}
