//! Patches and surfaces.

use value::{Array, Value};

use super::{Markers, Palette, Shape};
use crate::Color;
use crate::geometry::{Point3, between};
use crate::objects::{Node, Paint};
use crate::scene::Pen;

/// A texture is drawn as a grid of at most so many faces each way.
const MAX_TEXTURE_SIDE: usize = 700;

pub(crate) struct Mesh {
    pub vertices: Vec<Point3>,
    /// The corners of all faces, `corners` at a time. An index beyond the vertices is padding.
    faces: Vec<usize>,
    corners: usize,
    pub fill: Shade,
    pub edges: Vec<[usize; 2]>,
    pub edge_shade: Shade,
    pub pen: Option<Pen>,
    /// `None` if lights do not affect it.
    pub material: Option<Material>,
}

pub(crate) enum Shade {
    None,
    Solid(Color),
    PerFace(Vec<Color>),
    /// Each face or edge has the colour of its first vertex.
    FirstVertex(Vec<Color>),
    Interpolated(Vec<Color>),
}

pub(crate) struct Material {
    pub is_smooth: bool,
    pub ambient: f64,
    pub diffuse: f64,
    pub specular: f64,
    pub exponent: f64,
}

impl Mesh {
    pub fn faces(&self) -> impl Iterator<Item = &[usize]> {
        let unpadded = |face: &[usize]| face.iter().take_while(|&&corner| corner < self.vertices.len()).count();
        self.faces.chunks(self.corners.max(1)).map(move |face| &face[..unpadded(face)])
    }
}

impl Shade {
    fn new(node: Node, part: &str, colors: &[Color], vertex_count: usize) -> Self {
        let opacity = node.number(&format!("{part}Alpha"));
        let colors = || colors.iter().map(|color| color.faded(opacity)).collect::<Vec<_>>();
        match node.paint(&format!("{part}Color")) {
            Paint::None => Self::None,
            Paint::Solid(color) => Self::Solid(color.faded(opacity)),
            Paint::Interpolated if colors().len() == vertex_count => Self::Interpolated(colors()),
            _ => match colors() {
                colors if colors.len() == vertex_count => Self::FirstVertex(colors),
                colors if colors.len() > 1 => Self::PerFace(colors),
                colors => colors.first().map_or(Self::None, |&color| Self::Solid(color)),
            },
        }
    }

    /// The colour at one vertex of a face or edge that begins at vertex `first`.
    pub fn at(&self, face: usize, first: usize, vertex: usize) -> Color {
        match self {
            Self::None => None,
            Self::Solid(color) => Some(color),
            Self::PerFace(colors) => colors.get(face),
            Self::FirstVertex(colors) => colors.get(first),
            Self::Interpolated(colors) => colors.get(vertex),
        }
        .copied()
        .unwrap_or(Color::CLEAR)
    }
}

fn mesh(node: Node, vertices: Vec<Point3>, faces: Vec<usize>, corners: usize, colors: &[Color]) -> Mesh {
    let material = (!node.is("FaceLighting", "none")).then(|| Material {
        is_smooth: !node.is("FaceLighting", "flat"),
        ambient: node.number("AmbientStrength"),
        diffuse: node.number("DiffuseStrength"),
        specular: node.number("SpecularStrength"),
        exponent: node.number("SpecularExponent"),
    });
    let (fill, edge_shade) =
        (Shade::new(node, "Face", colors, vertices.len()), Shade::new(node, "Edge", colors, vertices.len()));
    let pen = node.pen("LineStyle", Color::BLACK).filter(|_| !matches!(edge_shade, Shade::None));
    Mesh { vertices, faces, corners, fill, edges: Vec::new(), edge_shade, pen, material }
}

fn with_markers<'a>(node: Node, mesh: Mesh, colors: &[Color]) -> Vec<Shape<'a>> {
    let own = node.color("EdgeColor").map_or(colors.to_vec(), |color| vec![color]);
    let markers = (!node.is("Marker", "none")).then(|| Markers::of(node, mesh.vertices.clone(), &own)).flatten();
    [Shape::Mesh(mesh)].into_iter().chain(markers.map(Shape::Markers)).collect()
}

/// The vertices, the faces and the corners to a face: from `Faces` and `Vertices` if they are set.
fn patch_geometry(node: Node) -> (Vec<Point3>, Vec<usize>, usize) {
    if node.is_set("Vertices") {
        let (vertices, faces) = (node.numbers("Vertices"), node.numbers("Faces"));
        let vertices = vertices
            .view2()
            .rows()
            .into_iter()
            .map(|row| [0, 1, 2].map(|axis| row.get(axis).copied().unwrap_or(0.0)))
            .collect();
        return (
            vertices,
            faces.view2().iter().map(|&corner| (corner as usize).wrapping_sub(1)).collect(),
            faces.cols(),
        );
    }
    let x = node.numbers("XData");
    let corners = if x.shape().is_row() { x.len() } else { x.rows() };
    (node.triples(["XData", "YData", "ZData"]), (0..x.len()).collect(), corners)
}

/// Each of a patch's two descriptions of itself, worked out from the other.
pub(super) fn patch_property(node: Node, name: &str) -> Option<Value> {
    let axis = ["XData", "YData", "ZData", "Vertices", "Faces"].iter().position(|&own| own == name)?;
    let (vertices, faces, corners) = patch_geometry(node);
    let shape = [corners, faces.len().checked_div(corners)?];
    let array = match name {
        "ZData" if !node.is_set("Vertices") && !node.is_set(name) => return None,
        "Vertices" => {
            Array::from_fn([vertices.len(), 3], |index| vertices[index % vertices.len()][index / vertices.len()])
        }
        "Faces" => return Value::from(Array::from_fn(shape, |index| faces[index] as f64 + 1.0).ok()?).transpose().ok(),
        _ => Array::from_fn(shape, |index| vertices.get(faces[index]).map_or(f64::NAN, |vertex| vertex[axis])),
    };
    array.ok().filter(|_| name != "Vertices" || !node.is_set(name)).map(Value::from)
}

pub(super) fn patch<'a>(node: Node, palette: &Palette) -> Vec<Shape<'a>> {
    let (vertices, faces, corners) = patch_geometry(node);
    let colors = match node.value("FaceVertexCData") {
        listed if !listed.is_empty() => palette.map(node, &listed, listed.shape().cols() == 3),
        _ => palette.map(node, &node.value("CData"), !node.value("CData").shape().is_matrix()),
    };
    let mut mesh = mesh(node, vertices, faces, corners, &colors);
    mesh.edges = mesh
        .faces()
        .flat_map(|face| (0..face.len()).map(|corner| [face[corner], face[(corner + 1) % face.len()]]))
        .collect();
    with_markers(node, mesh, &colors)
}

pub(super) fn surface<'a>(node: Node, palette: &Palette) -> Vec<Shape<'a>> {
    let [x, y, z] = ["XData", "YData", "ZData"].map(|name| node.numbers(name));
    let (mut rows, mut cols) = (z.rows(), z.cols());
    let coordinate = |given: &Array<f64>, index: usize, along: usize| match given.shape() {
        shape if shape == z.shape() => given[index],
        _ => given.data().get(along).copied().unwrap_or(along as f64 + 1.0),
    };
    let mut vertices: Vec<_> = (0..z.len())
        .map(|index| [coordinate(&x, index, index / rows), coordinate(&y, index, index % rows), z[index]])
        .collect();
    let data = if node.is_manual("CData") { node.value("CData") } else { z.clone().into() };
    let mut colors = palette.map(node, &data, !data.shape().is_matrix());
    if node.paint("FaceColor") == Paint::Texture && rows > 1 && cols > 1 && !data.is_empty() {
        let texture = [data.shape().rows(), data.shape().cols()];
        let [down, across] = [0, 1].map(|axis| texture[axis].max([rows, cols][axis] - 1).min(MAX_TEXTURE_SIDE));
        vertices = resampled(&vertices, [rows, cols], [down + 1, across + 1]);
        colors = (0..down * across)
            .map(|face| colors[face % down * texture[0] / down + face / down * texture[1] / across * texture[0]])
            .collect();
        (rows, cols) = (down + 1, across + 1);
    }
    let firsts = (1..cols).flat_map(|col| (1..rows).map(move |row| row - 1 + (col - 1) * rows));
    let faces = firsts.flat_map(|first| [first, first + 1, first + 1 + rows, first + rows]).collect();
    let mut mesh = mesh(node, vertices, faces, 4, &colors);
    if mesh.pen.is_some() {
        let (has_columns, has_rows) = (!node.is("MeshStyle", "row"), !node.is("MeshStyle", "column"));
        mesh.edges.extend(
            (0..rows * cols).filter(|index| has_columns && index % rows + 1 < rows).map(|index| [index, index + 1]),
        );
        mesh.edges.extend((rows..rows * cols).filter(|_| has_rows).map(|index| [index - rows, index]));
    }
    with_markers(node, mesh, &colors)
}

/// The same surface on a grid of another size, by bilinear interpolation.
fn resampled(grid: &[Point3], old: [usize; 2], new: [usize; 2]) -> Vec<Point3> {
    let source = |index: usize, axis: usize| {
        let position = (index * (old[axis] - 1)) as f64 / (new[axis] - 1) as f64;
        let below = (position as usize).min(old[axis] - 2);
        (below, position - below as f64)
    };
    let point = |index: usize| {
        let ((row, down), (col, across)) = (source(index % new[0], 0), source(index / new[0], 1));
        let in_column = |col: usize| between(grid[row + col * old[0]], grid[row + 1 + col * old[0]], down);
        between(in_column(col), in_column(col + 1), across)
    };
    (0..new[0] * new[1]).map(point).collect()
}
