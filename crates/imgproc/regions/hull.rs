//! Convex hulls in a plane, and their diameters.

type Point = [f64; 2];

/// The corners `[x, y]`, anticlockwise on the screen from the leftmost.
pub struct Hull(pub Vec<Point>);

/// The gap between two parallel lines that hold the hull, and a point on each.
#[derive(Clone, Copy, Debug, Default)]
pub struct Diameter {
    pub length: f64,
    pub ends: [Point; 2],
}

impl Diameter {
    /// From the first end to the second, in degrees clockwise on the screen from the x axis.
    pub fn angle(&self) -> f64 {
        let [from, to] = self.ends;
        (to[1] - from[1]).atan2(to[0] - from[0]).to_degrees()
    }
}

/// Twice the area of a triangle; negative if it runs anticlockwise on the screen.
fn turn(a: Point, b: Point, c: Point) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Hull {
    /// Andrew's monotone chain.
    pub fn of(mut points: Vec<Point>) -> Self {
        points.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        let mut corners = Vec::new();
        for _ in 0..2 {
            let start = corners.len();
            for &point in &points {
                while matches!(corners[start..], [.., a, b] if turn(a, b, point) >= 0.0) {
                    corners.pop();
                }
                corners.push(point);
            }
            corners.pop();
            points.reverse();
        }
        Self(corners)
    }

    /// The largest Feret diameter.
    pub fn longest(&self) -> Diameter {
        let pairs = self.0.iter().enumerate().flat_map(|(index, &a)| self.0[..index].iter().map(move |&b| [a, b]));
        let diameters = pairs.map(|ends| Diameter { length: distance(ends[0], ends[1]), ends });
        diameters.max_by(|a, b| a.length.total_cmp(&b.length)).unwrap_or_default()
    }

    /// The smallest Feret diameter, which is at right angles to one of the sides.
    pub fn shortest(&self) -> Diameter {
        let across = |(&a, &b): (&Point, &Point)| {
            let far = *self.0.iter().min_by(|&&p, &&q| turn(a, b, p).total_cmp(&turn(a, b, q)))?;
            let (side, length) = (distance(a, b), -turn(a, b, far) / distance(a, b));
            let foot = [far[0] - length * (b[1] - a[1]) / side, far[1] + length * (b[0] - a[0]) / side];
            Some(Diameter { length, ends: [far, foot] })
        };
        let diameters = self.0.iter().zip(self.0.iter().cycle().skip(1)).filter_map(across);
        diameters.min_by(|a, b| a.length.total_cmp(&b.length)).unwrap_or_default()
    }
}
