//! Finding edges.

use imgproc::convolve::Sample;
use imgproc::edges::{Gradient, Hysteresis, Operator, Smoothing, canny, laplacian_of_gaussian, zero_crossings};
use interp::prelude::*;

use crate::images::{ensure_window_fits, with_common_pixels};
use crate::progress::with_progress;

#[derive(Clone, Copy)]
enum Method {
    Gradient(Operator),
    Laplacian,
    ZeroCrossing,
    Canny,
    ApproximateCanny,
}

#[derive(Clone, Copy)]
enum Word {
    Method(Method),
    /// Whether changes across the columns, and down the rows, count.
    Direction([bool; 2]),
    Thins(bool),
}

const WORDS: &[Keyword<Word>] = &[
    ("sobel", Word::Method(Method::Gradient(Operator::Sobel))),
    ("prewitt", Word::Method(Method::Gradient(Operator::Prewitt))),
    ("roberts", Word::Method(Method::Gradient(Operator::Roberts))),
    ("log", Word::Method(Method::Laplacian)),
    ("marr-hildreth", Word::Method(Method::Laplacian)),
    ("zerocross", Word::Method(Method::ZeroCrossing)),
    ("canny", Word::Method(Method::Canny)),
    ("approxcanny", Word::Method(Method::ApproximateCanny)),
    ("both", Word::Direction([true, true])),
    ("horizontal", Word::Direction([false, true])),
    ("vertical", Word::Direction([true, false])),
    ("thinning", Word::Thins(true)),
    ("nothinning", Word::Thins(false)),
];

/// Find the edges in a grey image.
///
/// BW = edge(I)                                   by Sobel's operator
/// BW = edge(I, method, threshold, direction)     'sobel', 'prewitt' or 'roberts'; 'horizontal', 'vertical' or 'both'
/// BW = edge(..., 'nothinning')
/// BW = edge(I, 'log', threshold, sigma)          where the Laplacian of a Gaussian crosses zero; sigma is 2
/// BW = edge(I, 'zerocross', threshold, h)        where the response to a kernel does
/// BW = edge(I, 'canny', [low high], sigma)       one threshold is the high one; sigma is sqrt(2)
/// BW = edge(I, 'approxcanny', [low high])        quicker and less exact: Sobel's operator is all the smoothing
/// [BW, threshold] = edge(...)                    a threshold that is absent or [] is chosen from the image
/// [BW, threshold, Gv, Gh] = edge(...)            the operator's responses to vertical and horizontal edges
/// edge(...)                                      shows the result
///
/// Example:
///     BW = edge(imread('pout.tif'), 'canny');
#[builtin]
fn edge(args: &mut Args) -> Result<Values> {
    let image = args.plane("I")?;
    let (mut method, mut uses, mut thins) = (Method::Gradient(Operator::Sobel), [true; 2], true);
    let mut numbers = Vec::new();
    while !args.is_empty() {
        match args.keyword(WORDS)? {
            Some(Word::Method(chosen)) => method = chosen,
            Some(Word::Direction(chosen)) => uses = chosen,
            Some(Word::Thins(chosen)) => thins = chosen,
            None if numbers.len() < 2 => numbers.push(args.value("threshold")?),
            None => args.finish()?,
        }
    }
    let [threshold, parameter] = [0, 1].map(|index| numbers.get(index).filter(|number| !number.is_empty()));
    let single_threshold = || threshold.map(|threshold| args.convert::<f64>("threshold", threshold)).transpose();
    let sigma = |default: f64| {
        let Positive(sigma) = parameter.map_or(Ok(Positive(default)), |sigma| args.convert("sigma", sigma))?;
        ensure_window_fits(&image, &[(8.0 * sigma) as usize; 2]).map(|()| sigma)
    };
    let results: Vec<Value> = match method {
        Method::Gradient(operator) => {
            if let Some(extra) = parameter {
                return Err(args.invalid("direction", "'horizontal', 'vertical' or 'both'", extra));
            }
            let (threshold, has_slopes) = (single_threshold()?, args.nargout > 2);
            with_common_pixels!(image, |array| match image.class() {
                Class::Double =>
                    by_gradient(&Gradient::<f64>::new(array.view2(), operator, uses), threshold, thins, has_slopes),
                _ => by_gradient(&Gradient::<f32>::new(array.view2(), operator, uses), threshold, thins, has_slopes),
            })
        }
        Method::Laplacian | Method::ZeroCrossing => {
            let kernel = match (method, parameter) {
                (Method::ZeroCrossing, Some(kernel)) => args.convert::<Array<f64>>("h", kernel)?,
                _ => laplacian_of_gaussian(sigma(2.0)?).into(),
            };
            let threshold = single_threshold()?;
            let (edges, threshold) = with_common_pixels!(image, |array| {
                with_progress(args.interp, "edge", |progress| {
                    zero_crossings(array.view2(), kernel.view2(), threshold, progress)
                })?
            });
            vec![edges.into(), threshold.into()]
        }
        Method::Canny | Method::ApproximateCanny => {
            let thresholds = threshold.map(|threshold| hysteresis(args, threshold)).transpose()?;
            let smoothing = match (method, parameter) {
                (Method::Canny, _) => Smoothing::Gaussian(sigma(std::f64::consts::SQRT_2)?),
                (_, None) => Smoothing::Sobel,
                _ => return Err(args.error("tooManyInputs", "'approxcanny' takes no sigma; 'canny' does.")),
            };
            let (edges, used) = with_common_pixels!(image, |array| {
                with_progress(args.interp, "edge", |progress| canny(array.view2(), smoothing, thresholds, progress))?
            });
            vec![edges.into(), Value::row([used.low, used.high])]
        }
    };
    if args.nargout == 0 {
        return args.interp.call("imshow", results.into_iter().take(1), 0);
    }
    Ok(results.into())
}

fn by_gradient<F: Sample + Dense>(
    gradient: &Gradient<F>,
    threshold: Option<f64>,
    thins: bool,
    has_slopes: bool,
) -> Vec<Value> {
    let threshold = threshold.unwrap_or_else(|| gradient.automatic_threshold());
    let mut results = vec![gradient.edges(threshold, thins).into(), threshold.into()];
    if has_slopes {
        results.extend(gradient.components().map(Value::from));
    }
    results
}

fn hysteresis(args: &Args, threshold: &Value) -> Result<Hysteresis> {
    match args.convert::<Vec<f64>>("threshold", threshold)?[..] {
        [high @ 0.0..1.0] => Ok(Hysteresis::below(high)),
        [low @ 0.0..1.0, high @ 0.0..1.0] if low < high => Ok(Hysteresis { low, high }),
        _ => Err(args.invalid("threshold", "a number from 0 to below 1, or two rising ones", threshold)),
    }
}
