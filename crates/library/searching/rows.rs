//! Ordering the rows of a matrix.

use interp::prelude::*;

use super::keys::{Keys, Order, comparable, one_based, ranks, stable_order, take_comparison};
use crate::shapes::selection::select;

/// For each row of a matrix of keys, a number in the rows' order.
pub fn row_ranks(keys: &Array<u64>) -> Vec<u64> {
    let (rows, keys) = (keys.rows(), keys.data());
    let row = |index: usize| keys.iter().skip(index).step_by(rows);
    ranks(rows, &|a, b| row(a).cmp(row(b)))
}

/// The given rows of a matrix, counted from 0.
pub fn take_rows(matrix: &Value, rows: &[usize]) -> Result<Value> {
    select(matrix, &matrix.shape().with_dim(0, rows.len()), &|dim, k| if dim == 0 { rows[k] } else { k })
}

/// Sort the rows of a matrix. Equal rows keep their order.
///
/// B = sortrows(A)
/// B = sortrows(A, columns)          by these columns in turn; a negative one descends
/// B = sortrows(..., direction)      'ascend' or 'descend', or a cell with one for each column
/// B = sortrows(..., name, value)    'MissingPlacement' and 'ComparisonMethod', as for sort
/// [B, I] = sortrows(...)            B is A(I, :)
///
/// Example:
///     B = sortrows([2 1; 1 5; 2 0], [-1 2])
#[builtin]
fn sortrows(args: &mut Args) -> Result<(Value, Value)> {
    let matrix = args.checked("A", "two-dimensional", |value| value.shape().is_matrix())?;
    let (rows, cols) = (matrix.shape().rows(), matrix.shape().cols());
    let (method, missing_first) = (take_comparison(args)?, Order::take_placement(args)?);
    let chosen =
        if args.peek().is_some_and(|next| next.class().is_numeric()) { args.optional("columns")? } else { None };
    let mut columns: Vec<f64> = chosen.unwrap_or_else(|| (1..=cols).map(|col| col as f64).collect());
    if columns.iter().any(|col| col.fract() != 0.0 || !(1.0..=cols as f64).contains(&col.abs())) {
        return Err(
            args.error("badColumn", format!("columns must be whole numbers from 1 to {cols}, or their negatives."))
        );
    }
    if let Some(directions) = args.optional::<Vec<String>>("direction")? {
        if directions.len() != 1 && directions.len() != columns.len() {
            return Err(args.error("directions", format!("There must be one direction, or {}.", columns.len())));
        }
        for (col, direction) in columns.iter_mut().zip(directions.iter().cycle()) {
            let index = interp::builtin::match_word(direction, &["ascend", "descend"], "direction")?;
            *col = col.copysign([1.0, -1.0][index]);
        }
    }
    let mut keys = Vec::new();
    for col in columns {
        let order = Order { is_descending: col < 0.0, missing_first };
        let column = column_keys(&matrix, col.abs() as usize - 1, method)?;
        keys.push(column.keys.iter().map(|&key| order.key(key, column.missing)).collect::<Vec<_>>());
    }
    let order =
        stable_order(rows, &|a, b| keys.iter().map(|column| column[a]).cmp(keys.iter().map(|column| column[b])));
    Ok((take_rows(&matrix, &order)?, one_based(&order, Shape::column(rows))))
}

/// A column of a cell array may hold one number in each cell.
fn column_keys(matrix: &Value, col: usize, method: Option<bool>) -> Result<Keys> {
    let column = select(matrix, &matrix.shape().with_dim(1, 1), &|dim, k| if dim == 0 { k } else { col })?;
    if let Value::Cell(cells) = &column
        && !column.is_cellstr()
        && let Some(numbers) = cells.iter().map(Value::as_f64).collect::<Option<Vec<_>>>()
    {
        return Keys::of(&Value::column(numbers));
    }
    Keys::of(&comparable(&column, method)?)
}
