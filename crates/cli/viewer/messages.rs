//! The JSON that passes between matte and the page. `page/types.d.ts` describes it for the other side.

use interp::picture::{Action, Control, Picked, Region};
use serde_json::{Value, json};

use super::State;

pub(super) fn news(state: &State) -> Value {
    let figures = state.figures.iter().map(|(id, figure)| {
        let regions = figure.regions.iter().map(|Region { id, place, edges, is_logarithmic, probe }| {
            json!({ "id": id, "place": place, "edges": edges, "isLogarithmic": is_logarithmic, "hasImage": probe.is_some() })
        });
        let controls = figure.controls.iter().map(|Control { id, style, place, lines, values, range, is_enabled }| {
            json!({ "id": id, "style": style, "place": place, "lines": lines, "values": values, "range": range, "isEnabled": is_enabled })
        });
        let (regions, controls) = (Value::from_iter(regions), Value::from_iter(controls));
        json!({ "id": id, "version": figure.version, "title": figure.title, "size": figure.size, "regions": regions, "controls": controls })
    });
    let pick = state.pick.as_ref().map(|(id, pick)| {
        let points = pick.points.iter().map(|point| json!({ "region": point.region, "at": point.at, "button": point.button }));
        json!({ "id": id, "figure": pick.figure, "tool": pick.tool, "count": pick.count, "points": Value::from_iter(points) })
    });
    json!({ "version": state.version, "figures": Value::from_iter(figures), "pick": pick })
}

/// `None` if the message makes no sense, or answers a pick that is not the current one.
pub(super) fn action(message: &Value, state: &mut State) -> Option<Action> {
    let id = message["id"].as_u64()?;
    Some(match message["kind"].as_str()? {
        "close" => Action::Close { figure: id },
        "zoom" => Action::Zoom {
            region: id,
            limits: pair(&message["limits"][0]).zip(pair(&message["limits"][1])).map(Into::into),
        },
        "control" => Action::Control {
            id,
            values: numbers(&message["values"])?,
            text: message["text"].as_str().map(str::to_owned),
        },
        "picked" => {
            let point = |point: &Value| {
                Some(Picked {
                    region: point["region"].as_u64()?,
                    at: pair(&point["at"])?,
                    button: point["button"].as_u64()?.try_into().ok()?,
                })
            };
            let points = message["points"].as_array()?.iter().map(point).collect::<Option<_>>()?;
            state.pick.take_if(|(current, _)| *current == id)?;
            Action::Picked(points)
        }
        _ => return None,
    })
}

fn numbers(list: &Value) -> Option<Vec<f64>> {
    list.as_array()?.iter().map(Value::as_f64).collect()
}

fn pair(list: &Value) -> Option<[f64; 2]> {
    numbers(list)?.try_into().ok()
}
