//! Lights on surfaces, by the reflection model of Phong, "Illumination for computer generated pictures", 1975.

use super::plot::Plot;
use super::projection::Projection;
use crate::Color;
use crate::geometry::{Point3, difference, dot, unit};
use crate::objects::Kind;
use crate::shapes::Mesh;

pub(super) struct Lit<'a> {
    mesh: &'a Mesh,
    /// The direction toward each light, and its colour.
    lights: Vec<(Point3, Color)>,
    toward_viewer: Point3,
    /// One for each vertex of a smooth mesh, else one for each face.
    normals: Vec<Point3>,
}

impl<'a> Lit<'a> {
    /// `None` if there is no light, or the mesh takes none.
    pub fn new(mesh: &'a Mesh, plot: &Plot, projection: &Projection) -> Option<Self> {
        let in_space = |point| projection.in_space(projection.in_cube(point));
        let lights = plot.objects.iter().filter(|(node, _)| node.kind() == Kind::Light).map(|(light, _)| {
            let position = light.fixed("Position");
            (
                unit(if light.is("Style", "local") { in_space(position) } else { position }),
                light.color("Color").unwrap_or(Color::BLACK),
            )
        });
        let lights: Vec<_> = lights.collect();
        let material = mesh.material.as_ref().filter(|_| !lights.is_empty())?;
        let mut normals: Vec<_> = mesh
            .faces()
            .map(|face| normal(face.iter().map(|&corner| in_space(mesh.vertices[corner])).collect()))
            .collect();
        if material.is_smooth {
            let mut sums = vec![[0.0; 3]; mesh.vertices.len()];
            for (face, normal) in mesh.faces().zip(&normals).filter(|(_, normal)| normal[0].is_finite()) {
                face.iter()
                    .for_each(|&corner| sums[corner] = std::array::from_fn(|axis| sums[corner][axis] + normal[axis]));
            }
            normals = sums;
        }
        Some(Self {
            mesh,
            lights,
            toward_viewer: projection.camera[2],
            normals: normals.into_iter().map(unit).collect(),
        })
    }

    /// A surface is lit on whichever side is seen.
    pub fn shade(&self, color: Color, face: usize, vertex: usize) -> Color {
        let Some(material) = &self.mesh.material else { return color };
        let normal = self.normals[if material.is_smooth { vertex } else { face }];
        let normal = normal.map(|x| x * dot(normal, self.toward_viewer).signum());
        let mut rgb = [0, 1, 2].map(|channel| f64::from(color.0[channel]) * material.ambient);
        for &(toward_light, light) in &self.lights {
            let incidence = dot(normal, toward_light).max(0.0);
            let reflected = difference(normal.map(|x| 2.0 * incidence * x), toward_light);
            let gleam =
                if incidence > 0.0 { dot(reflected, self.toward_viewer).max(0.0).powf(material.exponent) } else { 0.0 };
            for (channel, total) in rgb.iter_mut().enumerate() {
                *total += f64::from(light.0[channel])
                    * (f64::from(color.0[channel]) * material.diffuse * incidence + material.specular * gleam);
            }
        }
        Color::from_fractions(&rgb).faded(color.opacity().into())
    }
}

/// Newell's method, which also serves a face that is not quite flat.
fn normal(corners: Vec<Point3>) -> Point3 {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    sides.fold([0.0; 3], |sum, (a, b)| {
        std::array::from_fn(|axis| {
            sum[axis] + (a[(axis + 1) % 3] - b[(axis + 1) % 3]) * (a[(axis + 2) % 3] + b[(axis + 2) % 3])
        })
    })
}
