//! Every function has help with an example, and the example runs.

use std::collections::HashSet;

use interp::help;
use libtest_mimic::Trial;

use crate::run::Scratch;
use crate::stdlib::STDLIB;

pub fn trials() -> Vec<Trial> {
    let mut names = HashSet::new();
    let trials = help::topics(STDLIB).map(|topic| {
        let (is_first, example) = (names.insert(topic.name.clone()), help::example(&topic.help()));
        Trial::test(format!("example/{}: {}", topic.group, topic.name), move || {
            if !is_first {
                return Err("two functions have this name".into());
            }
            let scratch = Scratch::new();
            scratch
                .write("the_case.m", &example.filter(|code| !code.trim().is_empty()).ok_or("the help has no example")?);
            scratch.run_case()
        })
    });
    trials.collect()
}
