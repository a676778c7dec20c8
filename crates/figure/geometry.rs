//! Points and rectangles on the page, in pixels from its top left corner.

pub type Point = [f64; 2];

/// A point of data, or of the unit cube that an axes' limits span.
pub type Point3 = [f64; 3];

/// The screen has 96 pixels to the inch.
pub const PIXELS_PER_POINT: f64 = 96.0 / 72.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn sized([left, top]: Point, [width, height]: [f64; 2]) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn centered([x, y]: Point, [width, height]: [f64; 2]) -> Self {
        Self::sized([x - width / 2.0, y - height / 2.0], [width, height])
    }

    /// `None` if no point is finite.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let finite = points.into_iter().filter(|point| point.iter().all(|x| x.is_finite()));
        finite.map(|point| Self::sized(point, [0.0, 0.0])).reduce(Self::union)
    }

    /// The part that `[left bottom width height]`, in fractions, picks out.
    pub fn part(self, [left, bottom, width, height]: [f64; 4]) -> Self {
        Self::sized(self.at([left, bottom + height]), [width * self.width(), height * self.height()])
    }

    /// The point at these fractions from the bottom left corner.
    pub fn at(self, [x, y]: Point) -> Point {
        [self.left + x * self.width(), self.bottom - y * self.height()]
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn size(self) -> [f64; 2] {
        [self.width(), self.height()]
    }

    pub fn center(self) -> Point {
        self.at([0.5, 0.5])
    }

    pub fn corners(self) -> Vec<Point> {
        vec![[self.left, self.top], [self.right, self.top], [self.right, self.bottom], [self.left, self.bottom]]
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// Without area if the two do not meet.
    pub fn intersection(self, other: Self) -> Self {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Self { left, top, right: self.right.min(other.right).max(left), bottom: self.bottom.min(other.bottom).max(top) }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn contains(self, [x, y]: Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }
}

/// `point + distance * direction`
pub fn moved(point: Point, direction: Point, distance: f64) -> Point {
    [point[0] + distance * direction[0], point[1] + distance * direction[1]]
}

pub fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn difference<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    std::array::from_fn(|axis| a[axis] - b[axis])
}

/// The zero vector stays zero.
pub fn unit<const N: usize>(vector: [f64; N]) -> [f64; N] {
    let length = dot(vector, vector).sqrt();
    if length > 0.0 { vector.map(|x| x / length) } else { vector }
}

/// The smallest and largest finite numbers.
pub fn span(numbers: impl IntoIterator<Item = f64>) -> Option<[f64; 2]> {
    let finite = numbers.into_iter().filter(|x| x.is_finite());
    Some(finite.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)]))
        .filter(|[low, high]| low <= high)
}

/// How far a value lies from the first limit to the second.
#[inline]
pub fn fraction_of(x: f64, [low, high]: [f64; 2], is_logarithmic: bool) -> f64 {
    if is_logarithmic { (x / low).ln() / (high / low).ln() } else { (x - low) / (high - low) }
}

/// The part of a segment that lies in a box, as fractions of its length (Liang and Barsky, 1984).
pub fn visible_part<const N: usize>(from: [f64; N], to: [f64; N], low: [f64; N], high: [f64; N]) -> Option<[f64; 2]> {
    let mut part = [0.0_f64, 1.0_f64];
    for axis in 0..N {
        let step = to[axis] - from[axis];
        if !step.is_finite() || step == 0.0 && !(low[axis]..=high[axis]).contains(&from[axis]) {
            return None;
        }
        if step != 0.0 {
            let (a, b) = ((low[axis] - from[axis]) / step, (high[axis] - from[axis]) / step);
            part = [part[0].max(a.min(b)), part[1].min(a.max(b))];
        }
    }
    (part[0] <= part[1]).then_some(part)
}

/// The point at a fraction of the way from one point to another.
pub fn between<const N: usize>(from: [f64; N], to: [f64; N], fraction: f64) -> [f64; N] {
    std::array::from_fn(|axis| from[axis] + fraction * (to[axis] - from[axis]))
}
