//! Seeding, saving and restoring the generator.

use std::hash::{BuildHasher, RandomState};

use interp::prelude::*;

use super::Generator;
use super::twister::Twister;

/// Seed the random numbers, or save and restore their state.
///
/// rng(seed)               a whole number below 2^32
/// rng('default')          as at start-up, which is seed 0
/// rng('shuffle')          different each time
/// rng(seed, 'twister')    the only generator
/// s = rng                 the settings, from before any change
/// rng(s)
///
/// Example:
///     rng(1);
///     x = rand
#[builtin]
fn rng(args: &mut Args) -> Result<Option<StructArray>> {
    let previous = settings(args.interp.state());
    let next = match args.peek() {
        None => return Ok(Some(previous)),
        Some(Value::Struct(_)) => restored(&args.get("s")?)
            .ok_or_else(|| args.error("badSettings", "s must be settings that rng returned."))?,
        Some(_) => match args.keyword(&[("default", false), ("twister", false), ("shuffle", true)])? {
            Some(true) => Generator::new(RandomState::new().hash_one(()) as u32),
            Some(false) => Generator::default(),
            None => {
                let seed: f64 = args.get("seed")?;
                if !(0.0..=u32::MAX.into()).contains(&seed.floor()) {
                    return Err(args.invalid("seed", "from 0 to 2^32 - 1", &seed.into()));
                }
                Generator::new(seed as u32)
            }
        },
    };
    if let Some(name) = args.optional::<String>("generator")?.filter(|name| !name.eq_ignore_ascii_case("twister")) {
        return Err(
            args.error("unsupportedGenerator", format!("The generator '{name}' is not supported: only 'twister' is."))
        );
    }
    args.finish()?;
    *args.interp.state() = next;
    Ok((args.nargout > 0).then_some(previous))
}

/// The state of a separate stream of normals follows that of the main one.
fn settings(generator: &Generator) -> StructArray {
    let streams = [&generator.twister].into_iter().chain(&generator.legacy_normals);
    let state = Array::column(streams.flat_map(Twister::state).collect());
    StructArray::scalar([("Type", "twister".into()), ("Seed", generator.seed.into()), ("State", state.into())])
}

fn restored(settings: &StructArray) -> Option<Generator> {
    let field = |name| settings.get(0, name);
    (settings.len() == 1 && field("Type")?.as_text()? == "twister").then_some(())?;
    let (seed, state) = (field("Seed")?.as_f64()? as u32, field("State")?.to_real::<u32>().ok()?);
    let (main, normals) = state.data().split_at_checked(625)?;
    let legacy_normals = if normals.is_empty() { None } else { Some(Twister::from_state(normals)?) };
    Some(Generator { seed, twister: Twister::from_state(main)?, legacy_normals })
}

/// Answers `rand('seed', n)` and its kin; `None` for any other call.
#[inline]
pub fn legacy_call(args: &mut Args, is_normal: bool) -> Option<Result<Option<Value>>> {
    let is_legacy = |word: String| ["seed", "state", "twister"].contains(&word.to_lowercase().as_str());
    args.next_if(|first| first.as_text().is_some_and(is_legacy))?;
    Some(read_or_seed(args, is_normal))
}

fn read_or_seed(args: &mut Args, is_normal: bool) -> Result<Option<Value>> {
    let given = args.next_value();
    args.finish()?;
    let next = given.map(|given| {
        let twister = match given.as_f64() {
            // Old scripts often seed with sum(100 * clock), so any number goes.
            Some(seed) => {
                let twister = Twister::new(seed.rem_euclid(2_f64.powi(32)) as u32);
                Some(if is_normal { apart(&twister) } else { twister })
            }
            None => given.to_real::<u32>().ok().and_then(|state| Twister::from_state(state.data())),
        };
        twister.ok_or_else(|| args.invalid("The seed", "a number, or a state that was read earlier", &given))
    });
    let Generator { twister, legacy_normals, .. } = args.interp.state();
    // From here on, seeding one of rand and randn leaves the other alone.
    let normals = legacy_normals.get_or_insert_with(|| apart(twister));
    let stream = if is_normal { normals } else { twister };
    let Some(next) = next else { return Ok(Some(Array::column(stream.state()).into())) };
    *stream = next?;
    Ok(None)
}

/// A stream that is independent of the given one.
fn apart(twister: &Twister) -> Twister {
    Twister::new(twister.clone().word())
}
