//! Names with parentheses after them: calls, and reading, writing and deleting what subscripts select.

use interp::native::{Argument, Bounds, EndCandidate, List, Place, Reg, Step};
use value::{Class, Value};

use super::Translator;
use super::frame::{Binding, Frame, Kind};
use super::operands::{Operand, Small};
use super::scalar::Scalar;
use crate::inputs::{Inside, Measure, Need, Path};
use crate::runtime::selection::{Layout, Selection, Subscript};
use crate::runtime::{dims_of, shapes};
use crate::types::{Guess, tag_of};

/// An argument or a subscript, with its slots read.
#[derive(Clone)]
pub(super) enum Given {
    One(Operand),
    Range([Scalar; 3]),
    Colon,
}

/// The subscripts of a single element.
fn scalars(subscripts: &[Given]) -> Option<Vec<Scalar>> {
    let scalar = |given: &Given| match *given {
        Given::One(Operand::Scalar(scalar)) if scalar.is_real() && scalar.ty.class.is_numeric() => Some(scalar),
        _ => None,
    };
    subscripts.iter().map(scalar).collect()
}

impl Translator<'_, '_> {
    fn given(&mut self, frame: &mut Frame, arguments: &[Argument]) -> Option<Vec<Given>> {
        let given = arguments.iter().map(|argument| match *argument {
            // The slot of a list is empty unless the list has just one value.
            Argument::One { value, .. } | Argument::List(List { single: value, .. }) => {
                self.take(frame, value).map(Given::One)
            }
            Argument::Range(bounds) => self.bounds(frame, bounds).map(Given::Range),
            Argument::Colon => Some(Given::Colon),
        });
        given.collect()
    }

    /// The start, the step and the end of a range of doubles.
    pub(super) fn bounds(&mut self, frame: &mut Frame, Bounds { start, step, end }: Bounds) -> Option<[Scalar; 3]> {
        let bounds = [self.take_real(frame, start)?, self.take_real(frame, step)?, self.take_real(frame, end)?];
        bounds.iter().all(|bound| bound.ty.is(Class::Double)).then_some(bounds)
    }

    pub(super) fn arguments(&mut self, frame: &mut Frame, arguments: &[Argument]) -> Option<Vec<Operand>> {
        let operands = self.given(frame, arguments)?.into_iter().map(|given| match given {
            Given::One(operand) => Some(operand),
            Given::Range(bounds) => Some(self.range(bounds).into()),
            Given::Colon => None,
        });
        operands.collect()
    }

    /// The variable or field with which a place begins, and the steps after that.
    fn subject<'p>(&mut self, frame: &mut Frame, place: &'p Place) -> Option<(Operand, &'p [Step])> {
        let Some(mut path) = frame.untouched(place.base) else {
            return (!frame.is_never_set(place.base))
                .then(|| Some((self.read(frame, place.base)?, &place.steps[..])))?;
        };
        let mut rest = &place.steps[..];
        while let [Step::Field(name), after @ ..] = rest {
            (path, rest) = (path.then(Inside::Field(name.clone())), after);
        }
        Some((Operand::Outside(path), rest))
    }

    pub(super) fn end(&mut self, frame: &mut Frame, candidates: &[EndCandidate]) -> Option<Scalar> {
        let is_call =
            |this: &mut Self, subject: &Place| subject.steps.is_empty() && this.names_function(frame, subject.base);
        let EndCandidate { subject, before, after } =
            candidates.iter().find(|candidate| !is_call(self, &candidate.subject))?;
        (!before.iter().any(|argument| matches!(argument, Argument::List(_)))).then_some(())?;
        let (array, []) = self.subject(frame, subject)? else { return None };
        self.measure(array, Measure::End { position: before.len(), count: before.len() + 1 + after })
    }

    pub(super) fn names_function(&mut self, frame: &Frame, name: Reg) -> bool {
        frame.state.bindings[name as usize] == Binding::Initial && self.is_function(frame, name)
    }

    /// Indexes a variable or calls a function.
    pub(super) fn access(&mut self, frame: &mut Frame, place: &Place) -> Option<Operand> {
        match &place.steps[..] {
            [] => return self.take(frame, place.base),
            [Step::Paren(arguments)] if self.names_function(frame, place.base) => {
                let arguments = self.arguments(frame, arguments)?;
                return self.call_named(frame, place.base, arguments);
            }
            _ => {}
        }
        match self.subject(frame, place)? {
            (Operand::Outside(path), []) => self.outside(path),
            (Operand::Outside(path), [Step::Paren(arguments)])
                if matches!(path.find(self.spot.slots())?, Value::Function(_)) =>
            {
                let arguments = self.arguments(frame, arguments)?;
                self.call_handle(frame, path, arguments)
            }
            (array, [Step::Paren(subscripts)]) => {
                let subscripts = self.given(frame, subscripts)?;
                match scalars(&subscripts)
                    .and_then(|scalars| Some((self.reach(&array, scalars.len(), false)?, scalars)))
                {
                    Some((array, scalars)) => Some(self.read_element(array, &scalars).into()),
                    None => self.slice(array, subscripts),
                }
            }
            _ => None,
        }
    }

    fn slice(&mut self, array: Operand, given: Vec<Given>) -> Option<Operand> {
        let (subscripts, is_long) = self.subscripts(given)?;
        let count = subscripts.len();
        let selected = if let Operand::Outside(path) = array {
            let source = self.large(&path)?;
            self.fill(source.selected(is_long, count), move |operands, variables, result| {
                variables.get(&path)?.read(&subscripts, operands, result)
            })
        } else {
            let source = self.small(array)?;
            self.fill(source.guess.selected(is_long, count), move |operands, _, result| {
                let array = &operands[source.window];
                let layout = Layout::dense(array.dims);
                Selection::new(&subscripts, operands, layout)?.read(array.data(), layout, array.class, result)
            })
        };
        Some(self.unwrapped(selected))
    }

    /// What to expect of an array that jobs index where it is.
    fn large(&mut self, path: &Path) -> Option<Guess> {
        let array = path.find(self.spot.slots()).filter(|array| !array.is_complex() && !array.is_sparse())?;
        let guess = Guess::of(array.class(), tag_of(array.class()).and(dims_of(array.shape()))?);
        self.require(path, Need::Class(guess.class));
        Some(guess)
    }

    /// With the dimensions in which they may select several elements; those of a lone subscript are its own.
    fn subscripts(&mut self, given: Vec<Given>) -> Option<(Vec<Subscript>, [bool; 3])> {
        let count = Some(given.len()).filter(|count| (1..=3).contains(count))?;
        let (mut subscripts, mut is_long) = (Vec::new(), [false; 3]);
        for (dim, given) in given.into_iter().enumerate() {
            let (subscript, own) = match given {
                Given::Colon => (Subscript::Colon, [true, false, false]),
                Given::Range([first, step, last]) if step.constant == Some(1.0) => {
                    (Subscript::Span(self.in_window(first).window, self.in_window(last).window), [false, true, false])
                }
                Given::Range(bounds) => (Subscript::Positions(self.range(bounds).window), [false, true, false]),
                Given::One(Operand::Scalar(position)) => {
                    let window = (position.is_real() && position.ty.class.is_numeric())
                        .then(|| self.in_window(position).window)?;
                    (Subscript::Span(window, window), [false; 3])
                }
                Given::One(positions) => self.positions(positions)?,
            };
            subscripts.push(subscript);
            if count == 1 { is_long = own } else { is_long[dim] = own != [false; 3] }
        }
        Some((subscripts, is_long))
    }

    fn positions(&mut self, subscript: Operand) -> Option<(Subscript, [bool; 3])> {
        let mut list = self.small(subscript)?;
        if list.guess.class == Class::Logical {
            self.guard_class(list);
            let found = self.apply([list.into()], |[mask], result| shapes::find(mask, result))?;
            list = self.small(found)?;
        }
        list.guess.class.is_numeric().then_some((Subscript::Positions(list.window), list.guess.is_long))
    }

    /// A source of `None` deletes.
    pub(super) fn assign_place(&mut self, frame: &mut Frame, place: &Place, source: Option<Operand>) -> Option<()> {
        let ([Step::Paren(subscripts)], variable) = (&place.steps[..], place.base) else { return None };
        let target = match frame.untouched(variable) {
            // A scalar is read from its cell, which a write to its slot would not reach.
            Some(path) if !frame.is_inlined() => {
                path.find(self.spot.slots()).filter(|array| !array.is_scalar())?;
                Operand::Outside(path)
            }
            _ if frame.is_never_set(variable) => return None,
            _ => self.read(frame, variable).and_then(|array| self.small(array))?.into(),
        };
        let subscripts = self.given(frame, subscripts)?;
        let Some(source) = source else { return self.delete(frame, variable, target, subscripts) };
        let is_in_place = !matches!(target, Operand::Small(small) if small.window != self.home(frame.cell(variable)));
        if let Some((element, scalars)) = source.as_scalar().zip(scalars(&subscripts)).filter(|_| is_in_place) {
            return self.assign_element(frame, variable, target, &scalars, element);
        }
        match target {
            Operand::Small(target) => {
                let replaced = self.replace(target, subscripts, source)?;
                self.assign(frame, variable, replaced.into())
            }
            _ => self.store_into(variable, subscripts, source).map(|()| self.commit(frame)),
        }
    }

    /// Machine code writes an element that is there, and a job sees to growing where that has happened.
    fn assign_element(
        &mut self,
        frame: &mut Frame,
        variable: Reg,
        mut target: Operand,
        subscripts: &[Scalar],
        given: Scalar,
    ) -> Option<()> {
        if let Operand::Small(small) = &mut target {
            small.guess = small.guess.taking(Guess::scalar(given.ty.class), subscripts.len());
            frame.state.bindings[variable as usize] = Binding::Assigned(Kind::Window(small.guess));
            frame.known.remove(&variable);
        }
        let array =
            self.reach(&target, subscripts.len(), true).filter(|array| array.ty().may_be_complex != given.is_real())?;
        let element = if given.is_real() { self.convert(given, array.ty().class)? } else { given };
        let (cell, all) = (frame.cell(variable), subscripts.iter().map(|&scalar| Given::One(scalar.into())).collect());
        let usual = |this: &mut Self| this.write_element(array, subscripts, element);
        let rare = |this: &mut Self| {
            let outcome = match target {
                Operand::Small(target) => {
                    this.replace(target, all, given.into()).and_then(|new| this.store(cell, new.into())).map(drop)
                }
                _ => this.store_into(variable, all, given.into()),
            };
            outcome.unwrap_or_else(|| this.give_up());
        };
        // The next instruction warms only when the virtual machine cannot just write the element.
        let has_grown = frame.pc.and_then(|pc| frame.code.spots.get(pc + 1)).is_none_or(|next| next.heat.get() > 1);
        if has_grown {
            self.or_else(usual, rare)
        } else {
            usual(self)
        }
        self.translated += 1;
        self.commit(frame);
        Some(())
    }

    fn replace(&mut self, target: Small, given: Vec<Given>, source: Operand) -> Option<Small> {
        let ((subscripts, _), source) = (self.subscripts(given)?, self.small(source)?);
        Some(self.fill(target.guess.taking(source.guess, subscripts.len()), move |operands, _, result| {
            let target = &operands[target.window];
            Selection::new(&subscripts, operands, Layout::dense(target.dims))?.replace(
                target,
                &operands[source.window],
                result,
            )
        }))
    }

    fn store_into(&mut self, variable: Reg, given: Vec<Given>, source: Operand) -> Option<()> {
        let ((subscripts, _), source) = (self.subscripts(given)?, self.small(source)?);
        self.resize(variable)?;
        self.attempt(move |workspace| workspace.store(variable, &subscripts, source.window));
        Some(())
    }

    /// Notes that a job changes a variable in its slot, if a job can.
    pub(super) fn resize(&mut self, variable: Reg) -> Option<()> {
        self.large(&Path::to(variable)).map(|_| _ = self.resized.insert(variable as usize))
    }

    fn delete(&mut self, frame: &mut Frame, variable: Reg, target: Operand, given: Vec<Given>) -> Option<()> {
        let (subscripts, _) = self.subscripts(given)?;
        matches!(subscripts[..], [Subscript::Span(..)] | [Subscript::Span(..), Subscript::Colon]).then_some(())?;
        let Operand::Small(Small { window, guess, .. }) = target else {
            self.resize(variable)?;
            self.attempt(move |workspace| workspace.delete(variable, &subscripts));
            self.commit(frame);
            return Some(());
        };
        let rest = self.fill(guess, move |operands, _, result| {
            let array = &operands[window];
            let layout = Layout::dense(array.dims);
            let (dim, span) = Selection::new(&subscripts, operands, layout)?.deleted(&subscripts, layout)?;
            shapes::without(array, dim, span, result)
        });
        self.assign(frame, variable, rest.into())
    }
}
