//! The prompt and the debugger.

use libtest_mimic::Trial;

use super::terminal::Terminal;
use crate::run::{Scratch, trials};

const UP: &str = "\x1b[A";
/// What clears the line, and then the K of `K>>`.
const DEBUG_PROMPT: &str = "\x1b[KK";
const CONTROL_C: &str = "\x03";
const CONTROL_D: &str = "\x04";

pub fn trials() -> Vec<Trial> {
    trials!("prompt":
        tab_completes_names_fields_and_files,
        history_lasts_and_is_searched_by_prefix,
        two_prompts_share_one_history,
        control_c_keeps_the_workspace,
        blocks_and_pasted_scripts_run_whole,
        colours_and_call_forms_are_shown,
        a_dumb_terminal_gets_no_escapes,
        a_breakpoint_stops_and_steps,
        an_error_stops_where_it_happened,
        dialogs_ask_at_the_terminal,
    )
}

#[track_caller]
fn assert_shows(printed: String, wanted: &str) {
    assert!(printed.contains(wanted), "{wanted:?} is not in {printed:?}");
}

fn tab_completes_names_fields_and_files(scratch: &Scratch) {
    scratch.write("remarks.txt", "from the file");
    let mut terminal = Terminal::start(scratch);
    terminal.enter("measured.width = 6 * 7;");
    assert_shows(terminal.enter("measu\t.w\t"), "42");
    assert_shows(terminal.enter("fileread('remar\t')"), "from the file");
    assert_shows(terminal.enter("nchoos\t(10, 3)"), "120");
}

fn history_lasts_and_is_searched_by_prefix(scratch: &Scratch) {
    let mut first = Terminal::start(scratch);
    first.enter("disp(11 * 11)");
    first.enter("x = 12 * 12");
    first.press(CONTROL_D);
    assert_eq!(first.status(), Some(0));
    let mut second = Terminal::start(scratch);
    assert_shows(second.enter(UP), "144");
    assert_shows(second.enter(&format!("di{UP}")), "121");
    second.press("exit(3)\r");
    assert_eq!(second.status(), Some(3));
}

fn two_prompts_share_one_history(scratch: &Scratch) {
    let old: Vec<_> = (0..10_003).map(|number| format!("old = {number};\n")).collect();
    scratch.write("state/matte/history", &format!("#V2\n{}", old.concat()));
    let mut prompts = [Terminal::start(scratch), Terminal::start(scratch)];
    let typed = ["a = 1;", "b = 2;", "if 1\rdisp(2 \\ 34)\rend", "disp(19 * 19)"];
    for (turn, statement) in typed.iter().enumerate() {
        prompts[turn % 2].enter(statement);
    }
    drop(prompts);
    let new = typed.map(|statement| statement.replace('\\', r"\\").replace('\r', r"\n") + "\n").concat();
    let stored = std::fs::read_to_string(scratch.path("state/matte/history")).unwrap();
    assert!(stored == format!("#V2\n{}{new}", old[3..].concat()), "{}", &stored[stored.len() - 100..]);
    let mut third = Terminal::start(scratch);
    assert_shows(third.enter(&format!("if{UP}")), "17");
    assert_shows(third.enter(&format!("di{UP}")), "361");
}

fn control_c_keeps_the_workspace(scratch: &Scratch) {
    let mut terminal = Terminal::start(scratch);
    terminal.enter("kept = 19 * 19;");
    let long_calls = [
        "A = rand(3000)",
        "medfilt2(rand(4000), [41 41]);",
        "imfilter(ones(2000), magic(401));",
        "conv2(ones(2000), ones(400));",
    ];
    for endless in long_calls.into_iter().chain([
        "while true, end",
        "for k = 1:1e15, x = k * 2; end",
        "while true, disp(1), end",
        "pause(1e6)",
    ]) {
        terminal.press(&format!("disp(upper('running')), {endless}\r"));
        terminal.screen.expect("RUNNING");
        terminal.press(CONTROL_C);
        terminal.screen.expect("Interrupted.");
        terminal.screen.expect(">> ");
    }
    assert_shows(terminal.enter("kept"), "361");
}

fn blocks_and_pasted_scripts_run_whole(scratch: &Scratch) {
    let mut terminal = Terminal::start(scratch);
    assert_shows(terminal.enter("for k = 13\rdisp(k * k)\rend"), "169");
    assert_shows(terminal.enter("\x1b[200~a = 14;\n\tif a > 1\n\t\tdisp(a * a)\n\tend\n\x1b[201~"), "196");
}

fn colours_and_call_forms_are_shown(scratch: &Scratch) {
    let mut terminal = Terminal::start_with(scratch, &[]);
    terminal.press("if ");
    terminal.screen.expect("\x1b[1;34mif");
    terminal.press("histeq(");
    terminal.screen.expect("histeq(I");
}

fn a_dumb_terminal_gets_no_escapes(scratch: &Scratch) {
    let mut terminal = Terminal::start_with(scratch, &[("TERM", "dumb")]);
    terminal.press("if true\nerror(upper('plain'))\nend\n");
    assert!(!terminal.screen.expect("PLAIN").contains('\x1b'));
    assert!(!terminal.screen.expect(">> ").contains('\x1b'));
}

const DOUBLER: &str = "function y = doubler(x)\ny = 2 * x;\ny = y + helper(y);\nend\nfunction z = helper(inner)\nz = [1 2](inner);\nend\n";

fn a_breakpoint_stops_and_steps(scratch: &Scratch) {
    scratch.write("doubler.m", &DOUBLER.replace("[1 2](inner)", "inner * 100"));
    let mut terminal = Terminal::start(scratch);
    terminal.enter("dbstop in doubler at 2");
    assert_shows(terminal.enter("outside = 77; result = doubler(4)"), "line 2:  y = 2 * x;\r\n");
    terminal.enter("x = x + 1;");
    assert_shows(terminal.enter("dbstep"), "line 3");
    assert_shows(terminal.enter("dbstep in"), "line 6");
    assert_shows(terminal.enter("dbstack"), "  In doubler (line 3)");
    terminal.enter("dbup, dbup");
    assert_shows(terminal.enter("outside"), "77");
    terminal.enter("dbdown");
    assert_shows(terminal.enter("y"), "10");
    assert_shows(terminal.enter("dbcont"), "1010");
    terminal.enter("clear result, result = doubler(1)");
    terminal.enter("dbquit");
    assert_shows(terminal.enter("disp(100 + exist('result'))"), "100");
}

fn an_error_stops_where_it_happened(scratch: &Scratch) {
    scratch.write("doubler.m", &DOUBLER.replace("[1 2](inner)", "inner(2)"));
    let mut terminal = Terminal::start(scratch);
    terminal.enter("dbstop if error");
    assert!(!terminal.enter("try, doubler(1), end").ends_with(DEBUG_PROMPT));
    assert!(terminal.enter("doubler(111)").ends_with(DEBUG_PROMPT));
    assert_shows(terminal.enter("inner"), "222");
    assert!(!terminal.enter("dbcont").ends_with(DEBUG_PROMPT));
}

fn dialogs_ask_at_the_terminal(scratch: &Scratch) {
    scratch.write("first.png", "");
    let mut terminal = Terminal::start(scratch);
    for (call, question, answer, shown) in [
        ("questdlg('Keep it?')", "Choose [1]: ", "2", "NO"),
        ("uigetfile('*.png')", "File to open: ", "1", "FIRST.PNG"),
        ("char(inputdlg('Name', '', 1, {'abc'}))", "Name [abc] ", "", "ABC"),
    ] {
        terminal.press(&format!("upper({call})\r"));
        terminal.screen.expect(question);
        assert_shows(terminal.enter(answer), shown);
    }
}
