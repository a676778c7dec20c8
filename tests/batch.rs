//! Scripts as commands, and the job array of `scripts/batch` with the variables that Slurm would set.

use std::fs;

use libtest_mimic::Trial;

use crate::run::{Outcome, Scratch, project, trials};

pub fn trials() -> Vec<Trial> {
    let trials = trials!["batch":
        a_script_is_a_command_with_options_of_its_own,
        tasks_share_a_folder_and_a_rerun_does_what_is_left,
        a_bad_file_fails_only_its_task,
        a_batch_that_would_go_wrong_is_refused,
    ];
    trials.into_iter().map(|trial| trial.with_ignored_flag(!cfg!(unix))).collect()
}

fn a_script_is_a_command_with_options_of_its_own(scratch: &Scratch) {
    scratch.write("text", "#!/usr/bin/env matte\nwords = argv; fprintf('%s;', words{:}); exit(3)");
    // The shell makes the copy, since a file that this process has had open may be busy in one that it is starting.
    let outcome = scratch.shell("cp text tool; chmod +x tool; ./tool 'a b' --help -i");
    assert_eq!((outcome.status, outcome.output.as_str()), (Some(3), "a b;--help;-i;"), "{outcome:?}");
}

/// Makes five images, two of which differ only in their extension.
fn fill_folder(scratch: &Scratch) {
    let code = "mkdir('my in'); for name = {'a.png' 'a.tif' 'b.png' 'c.png' 'd.png'}, imwrite(rand(16), ['my in/' name{1}]); end";
    assert_eq!(scratch.run(&["-e", code]).status, Some(0));
}

fn task(scratch: &Scratch, id: u32, [first, last, count]: [u32; 3], output: &str) -> Outcome {
    let variables = format!(
        "SLURM_ARRAY_TASK_ID={id} SLURM_ARRAY_TASK_MIN={first} SLURM_ARRAY_TASK_MAX={last} SLURM_ARRAY_TASK_COUNT={count}"
    );
    let folder = project("scripts/batch");
    scratch.shell(&format!("{variables} sh '{0}/array.sh' '{0}/worker.m' 'my in' '{output}'", folder.display()))
}

fn tasks_share_a_folder_and_a_rerun_does_what_is_left(scratch: &Scratch) {
    fill_folder(scratch);
    assert_eq!(task(scratch, 0, [0, 1, 2], "out").output, "3 done, 0 skipped, 0 failed\n");
    scratch.write("out/d.png.png.part", "what a killed task has left");
    let outcomes = (1..=7).map(|id| task(scratch, id, [1, 7, 7], "out"));
    let done = outcomes.inspect(|outcome| assert_eq!(outcome.status, Some(0), "{outcome:?}"));
    assert_eq!(done.filter(|outcome| outcome.output.starts_with("1 done")).count(), 2);
    assert_eq!(fs::read_dir(scratch.path("out")).unwrap().count(), 5);
    let check = "same(imread('out/d.png.png'), adapthisteq(imread('my in/d.png')))";
    assert_eq!(scratch.run(&["-e", check]).status, Some(0));
}

fn a_bad_file_fails_only_its_task(scratch: &Scratch) {
    fill_folder(scratch);
    scratch.write("my in/a.png", "no picture");
    let [first, second] = [1, 2].map(|id| task(scratch, id, [1, 2, 2], "out"));
    assert_eq!((first.status, first.output.as_str()), (Some(1), "2 done, 0 skipped, 1 failed\n"));
    assert!(first.errors.contains("a.png") && second.status == Some(0), "{first:?} {second:?}");
}

fn a_batch_that_would_go_wrong_is_refused(scratch: &Scratch) {
    fill_folder(scratch);
    assert!(task(scratch, 1, [1, 7, 3], "out").errors.contains("one range"));
    assert!(task(scratch, 1, [1, 1, 1], "./my in").errors.contains("must not be INPUT"));
}
