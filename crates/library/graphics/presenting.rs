//! The moments at which figures are drawn.

use std::time::{Duration, Instant};

use figure::output::{self, Pixels};
use figure::{Id, Scene, Tree};
use interp::files;
use interp::picture::Picture;
use interp::prelude::*;

use super::picture::FigurePicture;
use super::{object, serve_viewer, tree};

/// Show the figures that have changed, and run the callbacks that are waiting.
///
/// drawnow
/// drawnow limitrate      at most twenty times a second
/// drawnow nocallbacks
///
/// Example:
///     plot(1:3), drawnow
#[builtin]
fn drawnow(args: &mut Args) -> Result<()> {
    #[derive(Default)]
    struct LastShown(Option<Instant>);
    let (mut is_limited, mut runs_callbacks) = (false, true);
    while let Some(limits) =
        args.keyword(&[("limitrate", true), ("nocallbacks", false), ("update", false), ("expose", false)])?
    {
        is_limited |= limits;
        runs_callbacks &= limits;
    }
    let LastShown(last) = args.interp.state();
    if is_limited && last.is_some_and(|last| last.elapsed().as_millis() < 50) {
        return Ok(());
    }
    *last = Some(Instant::now());
    if runs_callbacks { serve_viewer(args.interp, Duration::ZERO).map(drop) } else { present_figures(args.interp) }
}

/// Shows the figures that have changed since anyone last looked.
pub fn present_figures(interp: &mut Interpreter) -> Result<()> {
    let changed = interp.state::<Tree>().take_changed_figures();
    changed
        .into_iter()
        .try_for_each(|figure| with_picture(interp, figure, |interp, picture| interp.host.show_figure(picture)))
}

/// Shows and retires the figures that are still open when a run ends.
pub fn finish(interp: &mut Interpreter) -> Result<()> {
    present_figures(interp)?;
    let mut open = interp.state::<Tree>().children(Id::ROOT, true);
    open.sort();
    open.into_iter().try_for_each(|figure| retire(interp, figure))
}

pub(super) fn retire(interp: &mut Interpreter, figure: Id) -> Result<()> {
    with_picture(interp, figure, |interp, picture| interp.host.retire_figure(picture))
}

/// The tree leaves the interpreter while the host looks at it.
fn with_picture(
    interp: &mut Interpreter,
    figure: Id,
    look: impl FnOnce(&mut Interpreter, &dyn Picture) -> Result<()>,
) -> Result<()> {
    let tree = std::mem::take(interp.state::<Tree>());
    let picture = FigurePicture::new(&tree, figure);
    let outcome = interp.guarded(|interp| look(interp, &picture));
    let missing_character = picture.missing_character.get();
    *interp.state() = tree;
    outcome.and_then(|()| mention_missing_font(interp, missing_character))
}

fn mention_missing_font(interp: &mut Interpreter, character: Option<char>) -> Result<()> {
    #[derive(Default)]
    struct WasMentioned(bool);
    match character {
        Some(c) if !std::mem::replace(&mut interp.state::<WasMentioned>().0, true) => interp.note(&format!(
            "No font on this computer has '{c}', so it is drawn as a box. Install one that does, such as Noto Sans CJK."
        )),
        _ => Ok(()),
    }
}

#[derive(Clone, Copy)]
enum Framing {
    AsShown,
    /// On white, unless the figure asks to keep its colour.
    Paper,
    /// Without the empty margins.
    Cropped,
    /// Just what an axes' box covers.
    Inside,
}

/// Takes `h, scale, framing` from the arguments.
fn scene(args: &mut Args) -> Result<(Scene, f64)> {
    const FRAMINGS: &[Keyword<Framing>] = &[
        ("shown", Framing::AsShown),
        ("paper", Framing::Paper),
        ("cropped", Framing::Cropped),
        ("inside", Framing::Inside),
    ];
    let (id, Positive(scale)) = (object(args)?, args.get("The resolution")?);
    let framing = args.keyword(FRAMINGS)?.unwrap_or(Framing::AsShown);
    let tree = tree(args);
    let scene = match framing {
        Framing::Paper if tree.has_value(id, "InvertHardcopy", &"on".into()) => {
            tree.scene(id, scale).map(Scene::on_white)
        }
        Framing::Cropped => tree.scene(id, scale).map(Scene::cropped),
        Framing::Inside if tree.kind(id) == figure::Kind::Axes => tree.scene_inside(id, scale),
        _ => tree.scene(id, scale),
    };
    let scene = scene.ok_or_else(|| args.error("notInFigure", "Only a figure, or something in one, can be drawn."))?;
    mention_missing_font(args.interp, scene.missing_character())?;
    Ok((scene, scale))
}

/// rgb = renderfigure(h, scale, framing) gives the pixels of a figure or an axes.
/// The framing is 'shown', 'paper', 'cropped' or 'inside'.
#[builtin(private)]
fn renderfigure(args: &mut Args) -> Result<Array<u8>> {
    let (scene, scale) = scene(args)?;
    let Pixels { width, height, rgb, .. } = output::pixels(&scene, scale)?;
    let rows = ndarray::Array3::from_shape_vec((height, width, 3), rgb).expect("there are three bytes to a pixel");
    Ok(rows.into())
}

/// writefigure(h, scale, framing, format, file) writes 'png', 'svg' or 'pdf'. The rest is as for renderfigure.
#[builtin(private)]
fn writefigure(args: &mut Args) -> Result<()> {
    type Encoder = fn(&Scene, f64) -> Result<Vec<u8>>;
    const ENCODERS: &[Keyword<Encoder>] = &[
        ("png", |scene, scale| Ok(output::pixels(scene, scale)?.to_png())),
        ("svg", |scene, _| Ok(output::svg(scene))),
        ("pdf", |scene, _| Ok(output::pdf(scene))),
    ];
    let (scene, scale) = scene(args)?;
    let encode = args.keyword(ENCODERS)?.ok_or_else(|| args.error("format", "The format is missing."))?;
    files::write_whole(&files::for_writing(&args.get::<String>("The file's name")?)?, &encode(&scene, scale)?)
}

/// tf = showsfigures() tells whether anyone sees the figures.
#[builtin(private)]
fn showsfigures(args: &mut Args) -> Result<bool> {
    Ok(args.interp.host.shows_figures())
}
