//! Answering what the user does in the viewer.

use std::time::Duration;

use figure::{Id, Tree};
use interp::picture::{Action, Pick, Picked};
use interp::prelude::*;
use value::{ErrorKind, GraphicsHandle};

use super::{object, present_figures, tree};

/// How long a wait for the user lasts before it looks for an interrupt.
const PATIENCE: Duration = Duration::from_millis(50);

/// Shows the figures, and does what the user has asked of them, waiting so long for the first request.
/// Gives the answer to a pick, if that has come.
pub fn serve_viewer(interp: &mut Interpreter, mut patience: Duration) -> Result<Option<Vec<Picked>>> {
    present_figures(interp)?;
    while let Some(action) = interp.host.next_action(std::mem::take(&mut patience)) {
        let (serial, function, details): (_, _, Vec<Value>) = match action {
            Action::Picked(points) => return Ok(Some(points)),
            Action::Close { figure } => (figure, "close", Vec::new()),
            Action::Zoom { region, limits } => {
                (region, "matte.internal.zoomto", vec![Value::row(limits.into_iter().flatten().flatten())])
            }
            Action::Control { id, values, text } => {
                (id, "matte.internal.operate", [Value::row(values)].into_iter().chain(text.map(Value::from)).collect())
            }
        };
        // The page may still show an object that has gone.
        let Some(handle) = handle_of(interp.state(), serial) else { continue };
        match interp.call(function, [handle.into()].into_iter().chain(details), 0) {
            Err(error) if error.kind == ErrorKind::Ordinary => interp.report(&error),
            outcome => _ = outcome?,
        }
    }
    present_figures(interp).map(|()| None)
}

/// Keeps the viewer alive for as long as it shows a figure.
pub fn serve_until_closed(interp: &mut Interpreter) -> Result<()> {
    let is_shown = |tree: &Tree, figure| tree.has_value(figure, "Visible", &"on".into());
    while let tree = interp.state::<Tree>()
        && tree.children(Id::ROOT, true).into_iter().any(|figure| is_shown(tree, figure))
    {
        interp.check_interrupt()?;
        serve_viewer(interp, PATIENCE)?;
    }
    Ok(())
}

fn handle_of(tree: &mut Tree, serial: u64) -> Option<GraphicsHandle> {
    tree.with_serial(serial).map(|id| tree.handle(id))
}

/// tf = useviewer() tells whether figures are in the viewer. useviewer(true) first opens it, if a person is there.
#[builtin(private)]
fn useviewer(args: &mut Args) -> Result<bool> {
    if args.optional("open")?.unwrap_or(false) && !args.interp.host.has_viewer() {
        args.interp.host.open_viewer()?;
        if args.interp.host.has_viewer() {
            let figures = tree(args).children(Id::ROOT, true);
            figures.into_iter().for_each(|figure| tree(args).touch(figure));
        }
    }
    Ok(args.interp.host.has_viewer())
}

/// waitforviewer() serves the viewer for a moment.
#[builtin(private)]
fn waitforviewer(args: &mut Args) -> Result<()> {
    serve_viewer(args.interp, PATIENCE).map(drop)
}

/// [points, ax] = pickpoints(f, tool, count, points, ax) waits for the user to pick in a figure of the viewer.
/// Each row of points is [x y button], with its axes in the column ax. The last two inputs are what has been picked already.
#[builtin(private)]
fn pickpoints(args: &mut Args) -> Result<(Array<f64>, Array<GraphicsHandle>)> {
    const TOOLS: [&str; 8] = ["points", "polyline", "polygon", "line", "rectangle", "freehand", "press", "pairs"];
    let figure = object(args)?;
    let tool = TOOLS[interp::builtin::match_word(&args.get::<String>("tool")?, &TOOLS, "The tool")?];
    let count =
        args.optional::<f64>("The number of points")?.filter(|count| count.is_finite()).map(|count| count as usize);
    let mut points = Vec::new();
    if !args.is_empty() {
        let (known, axes) = (args.get::<Array<f64>>("points")?, super::objects(args)?);
        let rows = known.view2().rows().into_iter().map(|row| row.to_vec()).collect::<Vec<_>>();
        points.extend(rows.iter().zip(axes).map(|(row, axes)| Picked {
            region: tree(args).handle(axes).serial,
            at: [row[0], row[1]],
            button: 1,
        }));
    }
    let serial = tree(args).handle(figure).serial;
    present_figures(args.interp)?;
    args.interp.host.request_pick(Some(Pick { figure: serial, tool, count, points }));
    let picked = wait_for_pick(args.interp, serial);
    args.interp.host.request_pick(None);
    let picked = picked?;
    let columns = [0, 1, 2].map(|column| {
        picked.iter().map(|point| [point.at[0], point.at[1], point.button.into()][column]).collect::<Vec<_>>()
    });
    let axes = picked.iter().map(|point| handle_of(tree(args), point.region).unwrap_or_default()).collect();
    Ok((Array::new([picked.len(), 3], columns.concat()), Array::column(axes)))
}

fn wait_for_pick(interp: &mut Interpreter, figure: u64) -> Result<Vec<Picked>> {
    while handle_of(interp.state(), figure).is_some() {
        interp.check_interrupt()?;
        if let Some(points) = serve_viewer(interp, PATIENCE)? {
            return Ok(points);
        }
    }
    bail!("MATLAB:ginput:FigureDeletionPause", "The figure was closed before anything was picked.")
}
