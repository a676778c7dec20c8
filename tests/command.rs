//! The command line: its options, streams and exit statuses.

use libtest_mimic::Trial;

use crate::run::{Scratch, trials};

pub fn trials() -> Vec<Trial> {
    trials!["command":
        exit_statuses_tell_what_happened,
        a_script_gets_its_arguments_and_its_folder,
        standard_input_is_run,
        an_error_shows_the_users_line_and_callers,
        a_slip_gets_a_suggestion,
        check_reports_every_file_and_runs_none,
    ]
}

fn exit_statuses_tell_what_happened(scratch: &Scratch) {
    let calls: [(&[&str], i32); 6] = [
        (&["-e", "1;"], 0),
        (&["-batch", "error('no')"], 1),
        (&["--eval", "try, exit(7), catch, end"], 7),
        (&["--no-such-option"], 2),
        (&["absent.m"], 2),
        (&["--threads", "0", "-e", "1;"], 2),
    ];
    for (arguments, status) in calls {
        assert_eq!(scratch.run(arguments).status, Some(status), "{arguments:?}");
    }
}

fn a_script_gets_its_arguments_and_its_folder(scratch: &Scratch) {
    scratch.write("lab 1/my-script.m", "words = argv; fprintf('%s;', words{:}); disp(beside)");
    scratch.write("lab 1/beside.m", "function text = beside\ntext = 'found';");
    let outcome = scratch.run(&["lab 1/my-script.m", "a.png", "--threads", "1", "--fast", "--", "-i"]);
    assert_eq!(outcome.output, "a.png;--fast;-i;found\n", "{outcome:?}");
}

fn standard_input_is_run(scratch: &Scratch) {
    assert_eq!(scratch.run_with_input(&[], "for k = 1:2\n  disp(k)\nend\n").output, "     1\n     2\n");
}

fn an_error_shows_the_users_line_and_callers(scratch: &Scratch) {
    scratch.write("main.m", "v = [1 2 3];\npick(v, 5)\n");
    scratch.write("pick.m", "function x = pick(v, k)\nx = v(k) + 1;\n");
    let expected = "\
error: Index is 5, but it must not exceed 3: the array is 1x3.
 --> pick.m:2:5
  |
2 | x = v(k) + 1;
  |     ^^^^
  |
  = called from main at main.m:2
";
    assert_eq!(scratch.run(&["main.m"]).errors, expected);
}

fn a_slip_gets_a_suggestion(scratch: &Scratch) {
    for (code, advice) in [
        ("total = 1; totl", "'total'"),
        ("zeors(2)", "'zeros'"),
        ("s.Area = 1; s.area", "'Area'"),
        ("fitcsvm(1)", "Toolbox"),
        ("profile on", "does not have it"),
    ] {
        let errors = scratch.run(&["-e", code]).errors;
        assert!(errors.contains(advice), "{errors}");
    }
}

fn check_reports_every_file_and_runs_none(scratch: &Scratch) {
    scratch.write("a.m", "x = (1;");
    scratch.write("good.m", "disp('ran')");
    scratch.write("b.m", "function b\nbreak");
    let outcome = scratch.run(&["--check", "a.m", "good.m", "b.m"]);
    assert!(outcome.errors.contains("a.m:1:5") && outcome.errors.contains("b.m:2:1"), "{outcome:?}");
    assert_eq!((outcome.status, outcome.output.as_str()), (Some(1), ""));
}
