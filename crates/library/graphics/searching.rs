//! Finding graphics objects by their properties.

use figure::{Id, Tree};
use interp::prelude::*;

use super::{objects, tree};
use crate::text::patterns::Pattern;

/// Find graphics objects, newest first.
///
/// h = findobj(name, value, ...)             with these properties
/// h = findobj(roots, ...)                   among these objects and those below them
/// h = findobj(roots, 'flat', ...)           or '-depth', n
/// h = findobj(..., '-not', ..., '-or', ...)  also '-property', name and '-regexp', name, expression
///
/// Example:
///     plot(magic(3));
///     lines = findobj(gca, 'Type', 'line')
#[builtin]
fn findobj(args: &mut Args) -> Result<Value> {
    search(args, false)
}

/// Like findobj, but also finds objects whose handles are hidden, such as titles.
///
/// h = findall(roots, ...)
///
/// Example:
///     title('Result');
///     texts = findall(gcf, 'Type', 'text')
#[builtin]
fn findall(args: &mut Args) -> Result<Value> {
    search(args, true)
}

enum Test {
    Equals(Value),
    Exists,
    Matches(Pattern),
}

struct Condition {
    property: String,
    test: Test,
    is_negated: bool,
}

impl Condition {
    fn holds(&self, tree: &Tree, id: Id) -> bool {
        let outcome = match &self.test {
            Test::Equals(value) => tree.has_value(id, &self.property, value),
            Test::Exists => tree.peek(id, &self.property).is_some(),
            Test::Matches(pattern) => tree
                .peek(id, &self.property)
                .and_then(|value| value.as_text())
                .is_some_and(|text| pattern.matches(&text)),
        };
        outcome != self.is_negated
    }
}

fn search(args: &mut Args, with_hidden: bool) -> Result<Value> {
    let mut level = if args.is_empty() || args.next_is_text() { vec![Id::ROOT] } else { objects(args)? };
    let (mut depth, mut is_negated) = (f64::INFINITY, false);
    // Any one alternative must hold, with all of its conditions.
    let mut alternatives = vec![Vec::new()];
    while !args.is_empty() {
        let word: String = args.get("The name of a property")?;
        match word.to_lowercase().as_str() {
            "flat" => depth = 0.0,
            "-depth" => depth = args.get("the depth")?,
            "-and" => {}
            "-or" => alternatives.push(Vec::new()),
            "-not" => is_negated = true,
            lower => {
                let (property, test) = match lower {
                    "-property" => (args.get("name")?, Test::Exists),
                    "-regexp" => {
                        (args.get("name")?, Test::Matches(Pattern::new(&args.get::<String>("expression")?, "")?))
                    }
                    _ if lower.starts_with('-') => {
                        return Err(args.error("operator", format!("'{word}' is not supported.")));
                    }
                    _ => (word, Test::Equals(args.value("the property's value")?)),
                };
                let condition = Condition { property, test, is_negated: std::mem::take(&mut is_negated) };
                alternatives.last_mut().expect("there is always one").push(condition);
            }
        }
    }
    let (tree, mut found) = (&*tree(args), Vec::new());
    while !level.is_empty() && depth >= 0.0 {
        found.extend(
            level
                .iter()
                .filter(|&&id| alternatives.iter().any(|all| all.iter().all(|condition| condition.holds(tree, id)))),
        );
        level = level.into_iter().flat_map(|id| tree.children(id, with_hidden)).collect();
        depth -= 1.0;
    }
    Ok(tree.handles(&found))
}
