//! Marsaglia and Tsang, "The ziggurat method for generating random variables", 2000.

use std::sync::LazyLock;

use super::twister::Twister;

const LAYERS: usize = 256;
/// Where the tail begins.
const TAIL: f64 = 3.654_152_885_361_009;
/// The area of each layer.
const AREA: f64 = 4.928_673_233_974_655e-3;

fn density(x: f64) -> f64 {
    (-x * x / 2.0).exp()
}

/// The half-width of each layer from the top down, with the density there.
static EDGES: LazyLock<[(f64, f64); LAYERS + 1]> = LazyLock::new(|| {
    let mut edges = [(0.0, 1.0); LAYERS + 1];
    edges[LAYERS] = (AREA / density(TAIL), 0.0);
    edges[LAYERS - 1] = (TAIL, density(TAIL));
    for layer in (1..LAYERS - 1).rev() {
        let height = AREA / edges[layer + 1].0 + edges[layer + 1].1;
        edges[layer] = ((-2.0 * height.ln()).sqrt(), height);
    }
    edges
});

/// Two words make a sample: 8 bits choose the layer, and 53 the place across it.
#[inline]
pub fn normal(twister: &mut Twister) -> f64 {
    let edges = &*EDGES;
    loop {
        let (high, low) = (twister.word(), twister.word());
        let layer = (low >> 24) as usize + 1;
        let ((width, bottom), (core, top)) = (edges[layer], edges[layer - 1]);
        let bits = (u64::from(high >> 3) << 24) | u64::from(low & 0x00ff_ffff);
        let x = (bits as f64 * f64::EPSILON - 1.0) * width;
        if x.abs() <= core {
            return x;
        } else if layer == LAYERS {
            return tail(twister).copysign(x);
        } else if bottom + twister.uniform() * (top - bottom) < density(x) {
            return x;
        }
    }
}

#[cold]
fn tail(twister: &mut Twister) -> f64 {
    loop {
        let beyond = -twister.uniform().ln() / TAIL;
        if -2.0 * twister.uniform().ln() > beyond * beyond {
            return TAIL + beyond;
        }
    }
}
