//! `A(...) = []`

use super::read::select;
use super::{Index, Selection, Subscript};
use crate::{Result, Shape, Value, bail, concat, map_array};

pub fn delete(target: &mut Value, indices: &[Index]) -> Result<()> {
    let shape = target.shape();
    let mut selection = Selection::new(shape, indices)?;
    let partial: Vec<_> = (0..indices.len()).filter(|&place| !selection.subscripts[place].is_colon).collect();
    if indices.is_empty() || partial.iter().any(|&place| selection.subscripts[place].len() == 0) {
        return Ok(());
    }
    selection.ensure_inside(shape)?;
    let survivors = |place: usize| survivors(&selection.subscripts[place], selection.extents[place]);
    let incomplete: Vec<_> = partial.iter().copied().filter(|&place| !survivors(place).is_empty()).collect();
    let place = match incomplete[..] {
        [] => partial.first().copied().unwrap_or(0),
        [place] => place,
        _ => {
            bail!("MATLAB:null_assignment_multiple_indices", "A deletion can have only one index that is not a colon.")
        }
    };
    let kept = survivors(place);
    let result_shape = match indices {
        [index] if index.is_colon() => Shape::EMPTY,
        [_] if shape.is_column() && !shape.is_scalar() => Shape::column(kept.len()),
        [_] => Shape::row(kept.len()),
        _ if place + 1 < indices.len() => shape.with_dim(place, kept.len()),
        _ => Shape::new(&selection.extents).with_dim(place, kept.len()),
    };
    selection.subscripts = selection.extents.iter().map(|&extent| Subscript::all(extent)).collect();
    selection.subscripts[place] = Subscript::list(kept);
    let result = map_array!(&*target, |array| select(array, &selection, result_shape)?,
        Value::Sparse(sparse) => sparse.select(&selection, &result_shape)?.into(),
        Value::Function(_) => return Err(concat::no_function_arrays()),
    );
    *target = result.narrowed();
    Ok(())
}

fn survivors(deleted: &Subscript, extent: usize) -> Vec<usize> {
    let mut keep = vec![true; extent];
    deleted.iter().for_each(|position| keep[position] = false);
    (0..extent).filter(|&position| keep[position]).collect()
}
