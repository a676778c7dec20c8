//! The instructions that index a variable or call a function, and where their results go.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use smallvec::smallvec;
use value::{Result, Value, bail, error, index};

use super::slots::Use;
use super::step::name;
use super::{Change, Intrinsic, Running, Subscript, shortcuts};
use crate::bytecode::{Access, Destination, EndCandidate, Place, Reg, Step, SuperCall};
use crate::function::{Callee, Target};
use crate::{Interpreter, Values};

impl Interpreter {
    pub(super) fn access(&mut self, running: Running, access: &Access) -> Result<()> {
        let Access { place, to } = access;
        if let Destination::Answer { shown, .. } = *to
            && place.steps.is_empty()
            && let Some(variable) = self.slot(running, place.base).clone()
        {
            return if shown { self.show(name(running, place.base), &variable) } else { Ok(()) };
        }
        if let Destination::One(to) | Destination::First(to) = *to
            && let [Step::Paren(arguments)] = &place.steps[..]
            && self.slot(running, place.base).as_ref().is_some_and(is_array)
        {
            if let Some(block) = shortcuts::slice(&self.stack[running.base..], place.base, arguments) {
                *self.slot(running, to) = Some(block);
                return Ok(());
            }
            let indices = self.indices(running, arguments, Use::Last)?;
            let Some(array) = self.slot(running, place.base) else {
                bail!("matte:cleared", "The variable was cleared.")
            };
            *self.slot(running, to) = Some(index::read(array, &indices)?);
            return Ok(());
        }
        self.deliver(running, to, |this, nargout| this.evaluate(running, place, nargout, Use::Last))
    }

    fn evaluate(&mut self, running: Running, place: &Place, nargout: usize, usage: Use) -> Result<Values> {
        match (self.slot(running, place.base).clone(), &place.steps[..]) {
            (None, []) => self.call_slot(running, place.base, Values::new(), nargout),
            (None, [Step::Paren(arguments)]) if usage == Use::Last => {
                let arguments = self.values(running, arguments)?;
                self.call_slot(running, place.base, arguments, nargout)
            }
            (Some(handle @ Value::Function(_)), [Step::Paren(arguments)]) if usage == Use::Last => {
                let arguments = self.values(running, arguments)?;
                self.call_handle(&handle, arguments, nargout)
            }
            (variable, steps) => {
                let subscripts = self.subscripts(running, steps, usage)?;
                match variable {
                    Some(value) => self.read(value, &subscripts, nargout),
                    None => self.call_dotted(running, place.base, &subscripts, nargout),
                }
            }
        }
    }

    /// What the slot's name calls from the running code.
    #[inline]
    fn target(&mut self, running: Running, reg: Reg) -> Result<Option<Target>> {
        let slot = &running.code.slots[reg as usize];
        if let Some(target) = &*slot.target.borrow() {
            return Ok(Some(target.clone()));
        }
        if running.code.signature.inputs.contains(&reg) {
            bail!("MATLAB:minrhs", "Not enough input arguments: '{}' was not given.", name(running, reg));
        }
        let target = self.resolve(name(running, reg), &running.code.context)?;
        if let Some(Target { callee: Callee::Builtin(builtin), .. }) = target {
            slot.intrinsic.set(Intrinsic::of(builtin));
        }
        slot.target.replace(target.clone());
        Ok(target)
    }

    #[inline]
    pub(super) fn call_slot(
        &mut self,
        running: Running,
        reg: Reg,
        arguments: Values,
        nargout: usize,
    ) -> Result<Values> {
        let target = self.target(running, reg)?;
        self.dispatch(name(running, reg), target.as_ref(), arguments, nargout)
    }

    /// A name that is no variable, with steps after it: a package's function, a class's static member,
    /// or a call whose result is indexed.
    fn call_dotted(&mut self, running: Running, reg: Reg, mut rest: &[Subscript], nargout: usize) -> Result<Values> {
        let (mut name, mut target) = (name(running, reg).clone(), self.target(running, reg)?);
        while target.is_none()
            && let [Subscript::Field(member), after @ ..] = rest
            && self.is_package(&name, &running.code.context)
        {
            (name, rest) = (format!("{name}.{member}").into(), after);
            target = self.resolve(&name, &running.code.context)?;
        }
        if let (Some(Target { callee: Callee::Constructor(class), .. }), [Subscript::Field(member), after @ ..]) =
            (&target, rest)
        {
            let (values, used) = self.static_member(class, member, after, nargout)?;
            return self.read_on(values, &after[used..], nargout);
        }
        let (arguments, used) = Subscript::leading_arguments(rest)?;
        let values = self.dispatch(&name, target.as_ref(), arguments, if used == rest.len() { nargout } else { 1 })?;
        self.read_on(values, &rest[used..], nargout)
    }

    /// Asks `produce` for as many values as the destination takes, and puts them there.
    #[inline]
    pub(super) fn deliver(
        &mut self,
        running: Running,
        to: &Destination,
        produce: impl FnOnce(&mut Self, usize) -> Result<Values>,
    ) -> Result<()> {
        let mut targets = Vec::new();
        let nargout = match to {
            Destination::One(_) | Destination::First(_) | Destination::List(_) => 1,
            Destination::Forward(_) => self.top().nargout,
            Destination::Answer { .. } | Destination::Discard => 0,
            Destination::Targets(places) => {
                targets = self.targets(running, places)?;
                targets.iter().map(|target| target.count).sum()
            }
        };
        let mut values = produce(self, nargout)?;
        match *to {
            Destination::One(to) if values.len() == 1 => *self.slot(running, to) = values.pop(),
            Destination::First(to) if !values.is_empty() => *self.slot(running, to) = Some(values.swap_remove(0)),
            Destination::One(_) | Destination::First(_) => {
                bail!(
                    "MATLAB:needMoreRhsOutputs",
                    "One value is needed here, but the expression gives {}.",
                    values.len()
                );
            }
            Destination::List(list) | Destination::Forward(list) => self.put_list(running, list, values),
            Destination::Targets(_) => self.distribute(running, targets, values, nargout)?,
            Destination::Answer { ans, shown } => {
                for value in values {
                    *self.slot(running, ans) = Some(value.clone());
                    if shown {
                        self.show("ans", &value)?;
                    }
                }
            }
            Destination::Discard => {}
        }
        Ok(())
    }

    fn targets(&mut self, running: Running, places: &[Option<Place>]) -> Result<Vec<AssignmentTarget>> {
        let mut targets = Vec::with_capacity(places.len());
        for place in places {
            let Some(Place { base, steps }) = place else {
                targets.push(AssignmentTarget { variable: None, subscripts: Vec::new(), count: 1 });
                continue;
            };
            let subscripts = self.subscripts(running, steps, Use::Last)?.into_vec();
            let current = if steps.is_empty() { None } else { self.slot(running, *base).clone() };
            let count = self.assignment_count(current.unwrap_or_default(), &subscripts)?;
            targets.push(AssignmentTarget { variable: Some(*base), subscripts, count });
        }
        Ok(targets)
    }

    fn distribute(
        &mut self,
        running: Running,
        targets: Vec<AssignmentTarget>,
        values: Values,
        wanted: usize,
    ) -> Result<()> {
        if values.len() < wanted {
            bail!(
                "MATLAB:needMoreRhsOutputs",
                "The left side takes {wanted} values, but the right gives {}.",
                values.len()
            );
        }
        let mut values = values.into_iter();
        for AssignmentTarget { variable, subscripts, count } in targets {
            let change = match count {
                // `[varargout{1:nargout}] = f(...)` still takes the value that a call without outputs gives.
                0 if wanted == 0
                    && values.len() > 0
                    && let Some(variable) = variable =>
                {
                    if let [Subscript::Brace(_)] = subscripts[..] {
                        let first = [Subscript::Brace(smallvec![Value::from(1.0).into()])];
                        self.change_variable(
                            running,
                            variable,
                            &first,
                            Change::Set(values.next().unwrap_or_default()),
                        )?;
                    }
                    continue;
                }
                1 => Change::Set(values.next().unwrap_or_default()),
                _ => Change::Spread(values.by_ref().take(count).collect()),
            };
            if let Some(variable) = variable {
                self.change_variable(running, variable, &subscripts, change)?;
            }
        }
        Ok(())
    }

    pub(super) fn assign_place(&mut self, running: Running, place: &Place, from: Option<Reg>) -> Result<()> {
        if let (Some(from), [Step::Paren(arguments)]) = (from, &place.steps[..])
            && shortcuts::append(&mut self.stack[running.base..], place.base, arguments, from).is_some()
        {
            return Ok(());
        }
        let change = match from {
            Some(from) => Change::Set(self.take(running, from)?),
            None => Change::Delete,
        };
        let subscripts = self.subscripts(running, &place.steps, Use::Last)?;
        self.change_variable(running, place.base, &subscripts, change)
    }

    /// The variable leaves its slot while it changes, so that its arrays have one owner and are written in place.
    fn change_variable(
        &mut self,
        running: Running,
        variable: Reg,
        subscripts: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let slot = self.slot(running, variable);
        let was_set = slot.is_some();
        if !was_set && matches!(change, Change::Delete) {
            return Err(crate::exception::undefined(name(running, variable)));
        }
        let mut value = match slot {
            Some(Value::Object(objects)) if objects.class.is_handle => Value::Object(objects.clone()),
            _ => slot.take().unwrap_or_default(),
        };
        // Not even a panic may take the variable with it.
        let outcome = catch_unwind(AssertUnwindSafe(|| self.change(&mut value, subscripts, change)));
        if was_set || matches!(outcome, Ok(Ok(()))) {
            *self.slot(running, variable) = Some(value);
        }
        outcome.unwrap_or_else(|panic| resume_unwind(panic))
    }

    pub(super) fn end(&mut self, running: Running, candidates: &[EndCandidate]) -> Result<Value> {
        for EndCandidate { subject, before, after } in candidates {
            let Some(array) = self.end_subject(running, subject)? else { continue };
            let position = self.indices(running, before, Use::Again)?.len();
            let count = position + 1 + after;
            if self.overloads(&array, "end") {
                return self.call_one("end", [array, (position + 1).into(), count.into()]);
            }
            return Ok(array.shape().extent(position, count).into());
        }
        let unset =
            candidates.last().map(|candidate| name(running, candidate.subject.base).clone()).unwrap_or_default();
        Err(match self.resolve(&unset, &running.code.context)? {
            Some(_) => {
                error!("MATLAB:endInFunctionCall", "'end' needs an array to index, but '{unset}' is a function.")
            }
            None => self.undefined(&unset, &[]),
        })
    }

    /// The array that a place stands for, or `None` if the subscripts after it are a call's arguments.
    fn end_subject(&mut self, running: Running, subject: &Place) -> Result<Option<Value>> {
        let Some(mut value) = self.slot(running, subject.base).clone() else {
            // A class's constant can be indexed; a package's function cannot.
            let is_constant = !subject.steps.is_empty()
                && matches!(self.target(running, subject.base)?, Some(Target { callee: Callee::Constructor(_), .. }));
            return Ok(is_constant.then(|| self.evaluate(running, subject, 1, Use::Again).ok()?.pop()).flatten());
        };
        let subscripts = self.subscripts(running, &subject.steps, Use::Again)?;
        if let [owner @ .., last] = &subscripts[..] {
            value = self.read_one(value, owner)?;
            if matches!(last, Subscript::Field(member) if self.has_method(&value, member)) {
                return Ok(None);
            }
            value = self.read_one(value, std::slice::from_ref(last))?;
        }
        Ok(Some(value).filter(|value| !matches!(value, Value::Function(_))))
    }

    pub(super) fn super_call(&mut self, running: Running, call: &SuperCall) -> Result<()> {
        let SuperCall { name, object, class, arguments, to } = call;
        let arguments = self.values(running, arguments)?;
        let Some(object) = *object else {
            return self.deliver(running, to, |this, nargout| this.call_inherited(class, name, arguments, nargout));
        };
        let partial = self.take(running, object)?;
        let built = self.construct_part(class, partial, arguments)?;
        *self.slot(running, object) = Some(built.clone());
        self.deliver(running, to, |_, nargout| Ok(Values::from_elem(built, nargout.min(1))))
    }
}

/// One entry on the left of `[...] =`, which takes `count` values.
struct AssignmentTarget {
    variable: Option<Reg>,
    subscripts: Vec<Subscript>,
    count: usize,
}

fn is_array(value: &Value) -> bool {
    !matches!(value, Value::Function(_) | Value::Object(_))
}
