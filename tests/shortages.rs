//! Running out of memory, of disk or of permission, and being killed, lose no work.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

use libtest_mimic::Trial;

use crate::run::Scratch;

/// Each way to write a file: its name, and code that writes `A` to `name`.
const WRITERS: &[(&str, &str)] = &[
    ("a.mat", "save(name, 'A')"),
    ("a.mat", "if isfile(name), B = A; save(name, 'B', '-append'), else, save(name, 'A'), end"),
    ("a.mat", "m = matfile(name, 'Writable', true); m.A = A;"),
    ("a.txt", "save(name, 'A', '-ascii')"),
    ("a.png", "imwrite(A, name)"),
    ("a.tif", "imwrite(A, name)"),
    ("a.gif", "imwrite(uint8(255 * A), name, 'WriteMode', 'append')"),
    ("a.tif", "blockproc(uint8(255 * A), [50 50], @(b) b.data, 'Destination', name)"),
    ("a.dcm", "dicomwrite(A, name)"),
    ("a.nii", "niftiwrite(A, name)"),
    ("a.hdr", "hdrwrite(A, name)"),
    ("a.raw", "multibandwrite(A, name, 'bsq')"),
    ("a.csv", "writematrix(A, name)"),
    ("a.csv", "writetable(table(A(:)), name)"),
    ("a.csv", "dlmwrite(name, A)"),
    ("a.xlsx", "writematrix(A, name)"),
    ("a.png", "imshow(A), saveas(gcf, name)"),
    ("a.pdf", "imshow(A), print(name, '-dpdf')"),
    (
        "a.bin",
        "if isscalar(A), writematrix(1, name, 'FileType', 'text'), else, copyfile(datafile('mat/version7_3.mat'), name), end",
    ),
];

/// These add to the end of the file itself. A kill may leave bytes there, but changes none of the old ones.
const APPENDERS: &[(&str, &str)] =
    &[("a.tif", "imwrite(A, name, 'WriteMode', 'append')"), ("a.csv", "writematrix(A, name, 'WriteMode', 'append')")];

/// The system refuses to let a file grow beyond 8 kB, and kills the writer unless that signal is ignored.
const KILLED_WHILE_WRITING: &str = "ulimit -c 0; ulimit -f 16; exec";
const FULL_DISK: &str = "trap '' XFSZ; ulimit -f 16; exec";

pub fn trials() -> Vec<Trial> {
    let tests: [(&str, fn()); 5] = [
        ("a full disk leaves the old file", a_full_disk_leaves_the_old_file),
        ("a read-only folder leaves the old file", a_read_only_folder_leaves_the_old_file),
        ("a kill leaves the old file", a_kill_leaves_the_old_file),
        ("running out of memory keeps the workspace", running_out_of_memory_keeps_the_workspace),
        ("a small MAT-file cannot exhaust the memory", a_small_mat_file_cannot_exhaust_the_memory),
    ];
    let trial = |(name, test): (&str, fn())| {
        Trial::test(format!("shortage: {name}"), move || {
            test();
            Ok(())
        })
    };
    tests.map(trial).into()
}

/// A folder with a file from each writer, and the code with which each would write far more.
struct OldFiles {
    scratch: Scratch,
    /// Each file's name, its content and that code.
    files: Vec<(String, Vec<u8>, String)>,
}

impl OldFiles {
    fn new<'a>(writers: impl IntoIterator<Item = &'a (&'a str, &'a str)>) -> Self {
        let scratch = Scratch::new();
        fs::create_dir(scratch.path("out")).unwrap();
        let named = |(index, &(name, code)): (usize, &(&str, &str))| {
            (format!("out/{index}{name}"), format!("name = 'out/{index}{name}'; {code}\n"))
        };
        let (names, calls): (Vec<_>, Vec<_>) = writers.into_iter().enumerate().map(named).unzip();
        let outcome = scratch.run(&["-e", &format!("A = 1; {}", calls.concat())]);
        assert_eq!(outcome.status, Some(0), "{outcome:?}");
        let file = |(name, call): (String, String)| {
            let content = fs::read(scratch.path(&name)).unwrap();
            (name, content, format!("A = rand(150); {call}"))
        };
        Self { files: names.into_iter().zip(calls).map(file).collect(), scratch }
    }

    fn assert_all_are_refused(&self, cause: &str) {
        let attempt =
            |(_, _, code): &(_, _, String)| format!("try, {code} catch problem, disp(problem.message), end\n");
        let outcome = self.scratch.run(&["-e", &self.files.iter().map(attempt).collect::<String>()]);
        for (name, old, code) in &self.files {
            let names_cause = |line: &str| line.contains(name.as_str()) && line.contains(cause);
            assert!(outcome.output.lines().any(names_cause), "{code}{outcome:?}");
            assert!(fs::read(self.scratch.path(name)).unwrap() == *old, "{code}");
        }
        assert_eq!(fs::read_dir(self.scratch.path("out")).unwrap().count(), self.files.len(), "a file was left behind");
    }
}

fn a_full_disk_leaves_the_old_file() {
    let mut old = OldFiles::new(WRITERS.iter().chain(APPENDERS));
    old.scratch.launch_with(FULL_DISK);
    old.assert_all_are_refused("too large");
}

fn a_read_only_folder_leaves_the_old_file() {
    let mut old = OldFiles::new(WRITERS);
    if rustix::process::geteuid().is_root() {
        old.scratch.launch_with("exec setpriv --inh-caps -dac_override --bounding-set -dac_override");
    }
    let set_mode = |mode| fs::set_permissions(old.scratch.path("out"), Permissions::from_mode(mode)).unwrap();
    set_mode(0o555);
    old.assert_all_are_refused("denied");
    set_mode(0o755);
}

fn a_kill_leaves_the_old_file() {
    let mut old = OldFiles::new(WRITERS.iter().chain(APPENDERS));
    old.scratch.launch_with(KILLED_WHILE_WRITING);
    for (index, (name, content, code)) in old.files.iter().enumerate() {
        assert_eq!(old.scratch.run(&["-e", code]).status, None, "{code}");
        let now = fs::read(old.scratch.path(name)).unwrap();
        assert!(if index < WRITERS.len() { now == *content } else { now.starts_with(content) }, "{code}");
    }
}

fn running_out_of_memory_keeps_the_workspace() {
    const FILL: &str = "A = zeros(4000); B = A; held = {}; try, while true, held{end + 1} = zeros(4000); end, end";
    const COMPILED: &str = "for k = 1:9000, if k > 8000, B(1:2, 1) = [k; k]; end, end";
    let copies = ["C = A + 1", "C = A'", "C = sin(A)", "C = int64(A)", "C = [A A]", "B(1) = 1", "C = A(:, end:-1:1)"];
    for demand in copies.into_iter().chain([COMPILED]) {
        let code = format!("{FILL}, try, {demand}; catch, fprintf('caught'), end, {demand};");
        let outcome = Scratch::capped().run_with_input(&["-i", "-e", &code], "clear held, disp(numel(A + B))");
        assert!(outcome.errors.contains("more memory than is available"), "{demand}: {outcome:?}");
        assert_eq!(outcome.output.trim(), "caught    16000000", "{demand}: {outcome:?}");
    }
}

/// The files hold millions of structs and of objects, without fields. There is room for those, but not for much more.
fn a_small_mat_file_cannot_exhaust_the_memory() {
    let code = "held = {}; try, while true, held{end + 1} = zeros(1e7, 1); end, end
        for k = 1:numel(held), held{k} = []; try, load(datafile('mat/no-fields.mat')); break, end, end
        disp(numel(s))";
    let outcome = Scratch::capped().run(&["-e", code]);
    assert_eq!(outcome.output.trim(), "4000000", "{outcome:?}");
    let outcome = Scratch::capped().run(&["-e", "load(datafile('mat/many-objects.mat'))"]);
    assert!(outcome.status.is_some() && outcome.errors.contains("more memory than is available"), "{outcome:?}");
}
