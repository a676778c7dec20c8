//! Finding out about functions.

use interp::help::{Topic, table, topics};
use interp::prelude::*;
use interp::{Entry, Located, StdlibFile, Workspace};

/// Show how to use a function.
///
/// help           lists the topics
/// help topic     lists the functions of a topic
/// help name      for your own file, shows its first comments
/// text = help(...)
///
/// Example:
///     help zeros
#[builtin]
fn help(args: &mut Args) -> Result<Option<String>> {
    let stdlib = args.interp.stdlib();
    let text = match args.optional::<String>("name")? {
        None => {
            let lines: String =
                tasks(stdlib).iter().map(|task| format!("  {:<14}{}\n", task.name, task.title)).collect();
            format!("Type help TOPIC, help FUNCTION or lookfor WORD. The topics are:\n\n{lines}")
        }
        Some(name) => match (args.interp.help(&name), tasks(stdlib).into_iter().find(|task| task.name == name)) {
            (Some(help), _) if help.is_empty() => format!("'{name}' has no help.\n"),
            (Some(help), _) => help,
            (None, Some(task)) => summaries(task.functions),
            (None, None) => format!("There is no function or topic '{name}'. Try: lookfor {name}\n"),
        },
    };
    if args.nargout > 0 { Ok(Some(text)) } else { args.interp.print(&format!("{text}\n")).map(|()| None) }
}

/// Something that a user may want to do, and the functions for it.
struct Task {
    name: &'static str,
    title: &'static str,
    functions: Vec<Topic>,
}

fn tasks(stdlib: &'static [StdlibFile]) -> Vec<Task> {
    let (mut tasks, members): (Vec<_>, Vec<_>) = table(stdlib, "private/topics.txt")
        .filter_map(|(heading, words)| Some((heading.split_once(", ")?, words)))
        .map(|((name, title), words)| (Task { name, title, functions: Vec::new() }, words))
        .unzip();
    let owner_of = |word: &str| members.iter().position(|words| words.contains(&word));
    for function in topics(stdlib) {
        if let Some(owner) = owner_of(&format!("{}()", function.name)).or_else(|| owner_of(function.group)) {
            tasks[owner].functions.push(function);
        }
    }
    tasks
}

/// List the functions whose name or summary contains a word.
///
/// lookfor word
/// lookfor word -all    searches the whole help
///
/// Example:
///     lookfor transpose
#[builtin]
fn lookfor(args: &mut Args) -> Result<()> {
    let lines = if args.flag(&[("-all", ())]).is_some() { usize::MAX } else { 1 };
    let word = args.get::<String>("word")?.to_lowercase();
    let is_match = |topic: &Topic| {
        [topic.name.as_str()]
            .into_iter()
            .chain(topic.help().lines().take(lines))
            .any(|line| line.to_lowercase().contains(&word))
    };
    let found = summaries(topics(args.interp.stdlib()).filter(is_match).collect());
    args.interp.print(&if found.is_empty() { format!("No help mentions '{word}'.\n") } else { found })
}

fn summaries(mut topics: Vec<Topic>) -> String {
    topics.sort_by_cached_key(|topic| (topic.name.to_lowercase(), topic.name.clone()));
    topics
        .iter()
        .map(|topic| format!("  {:<20} {}\n", topic.name, topic.help().lines().next().unwrap_or_default()))
        .collect()
}

/// Say what a name refers to.
///
/// which name
/// path = which(name)    empty if it is nothing
///
/// Example:
///     which zeros
#[builtin]
fn which(args: &mut Args) -> Result<Option<String>> {
    let name: String = args.get("name")?;
    let place = match args.interp.locate(name.strip_suffix(".m").unwrap_or(&name)) {
        _ if args.interp.variable(Workspace::Current, &name).is_some() => Some("variable".to_owned()),
        Some(Located::File(Entry::Disk(path))) => Some(path.display().to_string()),
        Some(Located::File(Entry::Stdlib(path))) => Some(format!("built-in ({path})")),
        Some(Located::Builtin(_)) => Some(format!("built-in ({name})")),
        Some(Located::Local) => Some(format!("local function ({name})")),
        None => args.interp.search_file(&name, &[])?.map(|found| found.name()),
    };
    if args.nargout > 0 {
        return Ok(Some(place.unwrap_or_default()));
    }
    args.interp.print(&place.map_or(format!("'{name}' not found.\n"), |place| place + "\n")).map(|()| None)
}

/// Show the text of a function or of a file.
///
/// type name
///
/// Example:
///     type deal
#[builtin]
fn r#type(args: &mut Args) -> Result<()> {
    let name: String = args.get("name")?;
    let text = match args.interp.locate(name.strip_suffix(".m").unwrap_or(&name)) {
        Some(Located::File(file)) => args.interp.source_text(&file)?,
        Some(Located::Builtin(_)) => format!("'{name}' is written in Rust. Try: help {name}"),
        _ => syntax::decode_source(&args.interp.find_file(&name, &["m"])?.bytes()?),
    };
    args.interp.print(&format!("\n{}\n\n", text.trim_end()))
}
