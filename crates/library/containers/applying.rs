//! Calling a function on each cell, element or field.

use interp::prelude::*;
use value::{ErrorKind, concat};

/// Call a function on the content of each cell.
///
/// [A, B, ...] = cellfun(f, C, D, ...)
/// [...] = cellfun(..., 'UniformOutput', false)    gives cell arrays, so the results can be anything
/// [...] = cellfun(..., 'ErrorHandler', g)         calls g(problem, x, y, ...) where f fails
/// A = cellfun('size', C, dim), cellfun('isclass', C, name), cellfun('prodofsize', C)
///
/// Example:
///     lengths = cellfun(@numel, {'red', 'green'})
#[builtin]
fn cellfun(args: &mut Args) -> Result<Values> {
    let function: Function = args.get("f")?;
    let mut inputs = vec![args.get::<Array<Value>>("C")?];
    if let Some(result) = legacy_form(args, &function, &inputs[0])? {
        return Ok([result].into_iter().collect());
    }
    while !args.is_empty() && !args.next_is_text() {
        inputs.push(args.get("Each further input")?);
    }
    let shape = common_shape(args, inputs.iter().map(Array::shape))?;
    Application::new(args, function)?
        .run(args, &shape, &|index| inputs.iter().map(|cells| cells[index].clone()).collect())
}

fn legacy_form(args: &mut Args, Function(function): &Function, cells: &Array<Value>) -> Result<Option<Value>> {
    Ok(Some(match function.as_text().as_deref() {
        Some("prodofsize") => cells.map(|cell| cell.numel() as f64).into(),
        Some("size") if !args.is_empty() && !args.next_is_text() => {
            let Dim(dim) = args.get("dim")?;
            cells.map(|cell| cell.shape().dim(dim) as f64).into()
        }
        Some("isclass") => {
            let name: String = args.get("name")?;
            cells.map(|cell| cell.class_name() == name).into()
        }
        Some("isempty") if args.is_empty() => cells.map(Value::is_empty).into(),
        _ => return Ok(None),
    }))
}

/// Call a function on each element.
///
/// [A, B, ...] = arrayfun(f, X, Y, ...)
/// [...] = arrayfun(..., 'UniformOutput', false)    gives cell arrays, so the results can be anything
/// [...] = arrayfun(..., 'ErrorHandler', g)         calls g(problem, x, y, ...) where f fails
///
/// Example:
///     ramps = arrayfun(@(n) 1:n, [2 3], 'UniformOutput', false)
#[builtin]
fn arrayfun(args: &mut Args) -> Result<Values> {
    let function = args.get("f")?;
    let mut inputs = vec![args.value("X")?];
    let is_option = |value: &Value| {
        value.as_text().is_some_and(|word| word.len() > 1 && interp::builtin::match_word(&word, OPTIONS, "").is_ok())
    };
    inputs.extend(std::iter::from_fn(|| args.next_if(|value| !is_option(value))));
    let shape = common_shape(args, inputs.iter().map(Value::shape))?;
    Application::new(args, function)?
        .run(args, &shape, &|index| inputs.iter().map(|array| array.element(index).narrowed()).collect())
}

/// Call a function on each field of one struct.
///
/// [A, B, ...] = structfun(f, s)                     columns, with one row for each field
/// [...] = structfun(..., 'UniformOutput', false)    gives structs with the same fields
/// [...] = structfun(..., 'ErrorHandler', g)
///
/// Example:
///     doubled = structfun(@(x) 2 * x, struct('a', 1, 'b', 2))
#[builtin]
fn structfun(args: &mut Args) -> Result<Values> {
    let function = args.get("f")?;
    let subject =
        args.checked("s", "a 1-by-1 struct", |subject| subject.class() == Class::Struct && subject.is_scalar())?;
    let structs: StructArray = args.convert("s", &subject)?;
    let application = Application::new(args, function)?;
    let is_uniform = application.is_uniform;
    let results = application.run(args, &Shape::column(structs.fields.len()), &|field| {
        [structs.elements[0].get(field)].into_iter().collect()
    })?;
    let as_struct = |result| match result {
        Value::Cell(values) if !is_uniform => {
            StructArray::scalar(structs.names().cloned().zip(values.into_vec())).into()
        }
        other => other,
    };
    Ok(results.into_iter().map(as_struct).collect())
}

fn common_shape<'a>(args: &Args, mut shapes: impl Iterator<Item = &'a Shape>) -> Result<Shape> {
    let Some(first) = shapes.next() else { return Ok(Shape::EMPTY) };
    match shapes.find(|&other| other != first) {
        Some(other) => Err(args
            .error("InputSizeMismatch", format!("The inputs must have one size, but they are {first} and {other}."))),
        None => Ok(first.clone()),
    }
}

const OPTIONS: &[&str] = &["UniformOutput", "ErrorHandler"];

struct Application {
    function: Function,
    handler: Option<Function>,
    is_uniform: bool,
}

impl Application {
    fn new(args: &mut Args, function: Function) -> Result<Self> {
        let options = args.options(OPTIONS)?;
        Ok(Self {
            function,
            handler: options.get("ErrorHandler")?,
            is_uniform: options.get("UniformOutput")?.unwrap_or(true),
        })
    }

    fn run(mut self, args: &mut Args, shape: &Shape, inputs_at: &dyn Fn(usize) -> Values) -> Result<Values> {
        let mut columns = vec![Vec::new(); args.nargout.max(1)];
        for index in 0..shape.numel() {
            let results = self.call(args, index, inputs_at)?;
            for (column, result) in columns.iter_mut().zip(results) {
                if self.is_uniform {
                    ensure_uniform(args, &result, column.first(), index)?;
                }
                column.push(result);
            }
        }
        // Called for no outputs, a function may give none.
        columns.retain(|column| column.len() == shape.numel());
        let gathered = columns.into_iter().map(|column| match self.is_uniform {
            true => concat::horizontal(column)?.reshape(shape),
            false => Ok(Array::new(shape, column).into()),
        });
        gathered.collect()
    }

    fn call(&mut self, args: &mut Args, index: usize, inputs_at: &dyn Fn(usize) -> Values) -> Result<Values> {
        match (self.function.call(args.interp, inputs_at(index), args.nargout), &mut self.handler) {
            (Err(error), Some(handler)) if error.kind == ErrorKind::Ordinary => {
                let problem = StructArray::scalar([
                    ("identifier", error.identifier.as_str().into()),
                    ("message", error.message.as_str().into()),
                    ("index", (index + 1).into()),
                ]);
                handler.call(args.interp, [problem.into()].into_iter().chain(inputs_at(index)), args.nargout)
            }
            (outcome, _) => outcome,
        }
    }
}

fn ensure_uniform(args: &Args, result: &Value, first: Option<&Value>, index: usize) -> Result<()> {
    let (reason, problem) = match first {
        _ if !result.is_scalar() || result.class() == Class::Function => {
            ("NotAScalarOutput", "it must be a scalar".to_owned())
        }
        Some(first) if first.class() != result.class() => {
            ("MismatchInOutputTypes", format!("the first is a {}", first.class_name()))
        }
        _ => return Ok(()),
    };
    let error = args.error(reason, format!("Result {} is a {}, but {problem}.", index + 1, result.describe()));
    Err(error.with_hint("add 'UniformOutput', false to get the results in a cell array"))
}
