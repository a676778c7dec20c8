//! Option words and name-value pairs, in any case and cut to any unambiguous start.

use value::{Result, Value, bail};

use super::FromArg;
use super::args::invalid;
use crate::Values;

/// An option word and what it means.
pub type Keyword<T> = (&'static str, T);

/// The index of the one choice that `word` is, or begins. `subject` opens the error's sentence.
pub fn match_word(word: &str, choices: &[&str], subject: &str) -> Result<usize> {
    if let Some(exact) = choices.iter().position(|choice| choice.eq_ignore_ascii_case(word)) {
        return Ok(exact);
    }
    let begins = |choice: &str| {
        !word.is_empty() && choice.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    let candidates: Vec<_> = (0..choices.len()).filter(|&index| begins(choices[index])).collect();
    let listed = |words: Vec<&str>| format!("'{}'", words.join("', '"));
    match candidates[..] {
        [only] => Ok(only),
        [] => bail!(
            "MATLAB:unrecognizedStringChoice",
            "{subject} must be one of {}, not '{word}'.",
            listed(choices.to_vec())
        ),
        _ => {
            let meanings = candidates.into_iter().map(|index| choices[index]).collect();
            bail!("MATLAB:ambiguousStringChoice", "'{word}' could mean any of {}.", listed(meanings))
        }
    }
}

pub(super) fn lookup<T: Copy>(word: &str, keywords: &[Keyword<T>], subject: &str) -> Result<T> {
    let choices: Vec<_> = keywords.iter().map(|(choice, _)| *choice).collect();
    Ok(keywords[match_word(word, &choices, subject)?].1)
}

/// The name-value pairs of a call. Of a repeated name the last counts.
pub struct Options {
    function: &'static str,
    names: &'static [&'static str],
    values: Vec<Option<Value>>,
}

impl Options {
    /// For a builtin that sifts its arguments first. Others call [`super::Args::options`].
    pub fn parse(function: &'static str, names: &'static [&'static str], arguments: Values) -> Result<Self> {
        let mut values = vec![None; names.len()];
        let mut arguments = arguments.into_iter();
        while let Some(name) = arguments.next() {
            let Some(word) = name.as_text() else {
                bail!("MATLAB:TooManyInputs", "Expected the name of an option, not {}.", name.quoted());
            };
            let index = match_word(&word, names, "The name of an option")?;
            let Some(value) = arguments.next() else {
                bail!("MATLAB:minrhs", "The option '{}' has no value.", names[index])
            };
            values[index] = Some(value);
        }
        Ok(Self { function, names, values })
    }

    /// # Panics
    /// If the name was not among those given to [`super::Args::options`].
    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values[self.names.iter().position(|&known| known == name).expect("the option was declared")].as_ref()
    }

    pub fn get<T: FromArg>(&self, name: &str) -> Result<Option<T>> {
        let convert =
            |value| T::from_arg(value).ok_or_else(|| invalid(self.function, &format!("'{name}'"), T::EXPECTED, value));
        self.value(name).map(convert).transpose()
    }

    /// An option whose value is one of these words.
    pub fn keyword<T: Copy>(&self, name: &str, words: &[Keyword<T>]) -> Result<Option<T>> {
        self.get::<String>(name)?.map(|word| lookup(&word, words, &format!("'{name}'"))).transpose()
    }
}
