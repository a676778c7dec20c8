//! Random loops must do the same as machine code and on the virtual machine: values, classes and errors.
//! `JIT_SEEDS` raises the number of scripts. Both share some shortcuts, so `fast_paths.m` compares those with the builtins.

use libtest_mimic::Trial;

use crate::run::{Scratch, read};

const PROGRAMS_PER_SCRIPT: usize = 25;

const SCALARS: &[&str] = &["a", "b", "c", "d", "late"];
const ARRAYS: &[&str] = &["A", "B", "C"];
const CLASSES: &[&str] = &[
    "double", "double", "double", "single", "uint8", "uint8", "int8", "int16", "uint16", "int32", "uint32", "logical",
    "turned",
];
#[rustfmt::skip]
const ORDINARY: &[&str] = &[
    "0", "1", "2", "3", "-1", "0.5", "2.5", "-3.5", "7", "16", "255", "0.1", "pi", "true", "s.gain", "numel(A)",
    "size(B, 2)",
];
#[rustfmt::skip]
const EXTREME: &[&str] = &[
    "NaN", "Inf", "-Inf", "-0", "1e300", "2^53", "4294967295", "'a'", "1i", "int64(5)", "[]", "[1 2]",
    "0.49999999999999994",
];
const OPERATORS: &[&str] =
    &["+", "+", "-", "-", "*", "*", "/", "^", ".\\", "<", "<=", ">", "==", "~=", "&", "|", "&&", "||"];
const UNARY: &[&str] = &[
    "-", "~", "+", "abs", "floor", "ceil", "round", "fix", "sqrt", "exp", "log", "sin", "isnan", "double", "double",
    "real", "imag", "sign", "cosd", "acosh", "log2", "isfloat", "logical", "scaled", "clamp",
];
const BINARY: &[&str] = &[
    "min", "max", "mod", "rem", "atan2", "bitand", "bitor", "bitxor", "blend", "bitshift", "bitget", "bitset", "hypot",
    "power", "xor",
];
const RANGES: &[&str] =
    &["1:4", "1:4", "1:3", "4:-1:1", "2:i", "1:2:4", "1:numel(B) / 4.5", "0.5:0.3:2", "uint8(1):3", "[3 1 2]"];

const WINDOWS: &[&str] = &["w", "w", "v", "v", "q"];
/// `#` stands for a scalar.
#[rustfmt::skip]
const SMALL_ARRAYS: &[&str] = &[
    "A(1:3, 2:4)", "B(i:4, 1:j)", "B(1:3, 1:3)", "A(max(1, i - 1):min(4, i + 1), 2:end)", "B(i, :)", "A(:, i)",
    "C(i, 2, :)", "C(1:2, i, 2:4)", "C(:, :, i)", "C(i, :)", "B(i:i + 2)", "A([1 2; 5 i])", "B(3:-1:1, [i 1 1])",
    "A(A > #)", "B(:)", "[# # #]", "[#; #; #]", "[# #; # #]", "[1 0 -1; 2 0 -2; 1 0 -1]", "s.mask", "(i:0.5:4)",
    "(1:i - 1)", "zeros(3)", "ones(1, 3, 'uint8')", "true(i, 1)", "zeros(size(w))", "[]", "'abc'", "long(i:i + 80)",
    "long(1:i * 80)",
];
/// `@` stands for an array.
#[rustfmt::skip]
const ARRAY_FORMS: &[&str] = &[
    "(@ .* @)", "(@ + @)", "(@ - #)", "(# ./ @)", "(@ / #)", "(@ .^ 2)", "(@ .^ #)", "(@ * @)", "(# * @)", "(@ > #)",
    "(@ == @)", "(@ & @)", "(~@)", "(-@)", "(+@)", "(@)'", "[@, @]", "[@; @]", "[@, #]", "abs(@)", "round(@)",
    "sqrt(@)", "exp(@)", "isnan(@)", "double(@)", "double(@)", "single(@)", "uint8(@)", "logical(@)", "max(@, #)",
    "min(@, @)", "mod(@, 3)", "bitand(@, 5)", "sum(@)", "sum(@, 2)", "mean(@, 3)", "prod(@)", "min(@)", "max(@, [], 2)",
    "median(@)", "var(@)", "any(@)", "all(@, 2)", "sort(@)", "sort(@, 2, 'descend')", "reshape(@, [], 1)",
    "reshape(@, 3, [])", "reshape(@, [1 9])", "squeeze(@)", "find(@)", "mode(@)", "repmat(@, 2, i)", "xor(@, @)",
    "size(@)", "centred(@)", "scaled(@)",
];
#[rustfmt::skip]
const SUMMARIES: &[&str] = &[
    "sum(sum(@))", "sum(@, 'all')", "mean(w(:))", "median(v(:))", "std(w(:))", "max(@, [], 'all')", "min(min(@))",
    "nnz(@)", "norm(@)", "mean2(@)", "std2(@)", "bitset(A(i), j, #)", "isequal(@, @)", "numel(@)", "size(@, 2)",
    "isempty(q)", "length(v)", "w(2)", "w(end, j)", "v(end)", "q(end, 1)", "q(numel(q))", "q(i)", "long(end - i)",
];
#[rustfmt::skip]
const ARRAY_STATEMENTS: &[&str] = &[
    "w = @;", "w = @;", "w = @;", "v = @;", "v = @;", "w = v;", "w = w + @;", "v = 0;", "v = [];", "v = [v, #];",
    "v = [v; @];", "v(end + 1) = #;", "v(i) = #;", "w(i, j) = #;", "w(w < #) = #;", "w(:, 1) = #;", "w(2, :) = @;",
    "v(1) = [];", "w(i, :) = [];", "q(end + 1, :) = [# #];", "q(end + 1, :) = [i j];", "q = [q; # #];",
    "q(i + 3, j + 1) = #;", "q(1, :) = [];", "q(end, :) = [];", "long(end + 1) = #;", "long = [long, # #];",
    "long(i:i + 1) = [];", "A(i, :) = @;", "B(1:3, 2:4) = @;", "C(i, j, :) = @;", "C(i, j, :) = C(j, i, :);",
    "A(A > #) = #;", "kept = q;", "[a, k] = max(@);", "[~, c] = min(v(:));", "[c, d] = size(@);",
    "[c, B(i, c)] = min(w(:));", "[v(i), d] = max(w(:));", "if @, d = 1; end", "show(w)",
];

const FUNCTIONS: &str = "
function y = clamp(x)
if x > 100, y = 100; return, end
y = x;
if x < -5, y = floor(x / 2); end
end
function z = turned(x)
z = double(x) * (0.5 - 2i);
end
function y = pick(A, k)
if k > 5, error('test:pick', 'Too far.'); end
y = A(k) + 1;
end
function x = centred(x)
x(1) = 0;
if numel(x) > 4, x = x(2:4); return, end
x = x - x(end);
end
function show(varargin)
for x = varargin
    fprintf('%s %s: %s|%s\\n', class(x{1}), mat2str(size(x{1})), sprintf('%.17g ', real(x{1})), sprintf('%g ', imag(x{1})));
end
end
";

pub fn trials() -> Vec<Trial> {
    let seeds = std::env::var("JIT_SEEDS").map_or(24, |count| count.parse().unwrap());
    let trial = |seed| {
        Trial::test(format!("jit: random loops {seed}"), move || {
            compare(&Generator { state: seed, uses_windows: seed % 2 == 0 }.script());
            Ok(())
        })
    };
    let shortcuts = [("compiled", &[][..]), ("bytecode", &["--no-jit"])].map(|(tier, options)| {
        Trial::test(format!("fast paths: {tier} loops agree with the builtins"), move || {
            let scratch = Scratch::new();
            scratch.write("fast_paths.m", &read("tests/fast_paths.m"));
            output(&scratch, &[options, &["fast_paths.m"]].concat(), "0");
            Ok(())
        })
    });
    shortcuts.into_iter().chain((1..=seeds).map(trial)).collect()
}

fn output(scratch: &Scratch, arguments: &[&str], threshold: &str) -> String {
    let outcome = scratch.command(arguments).env("MATTE_JIT_THRESHOLD", threshold).output().unwrap();
    assert!(outcome.status.success(), "{}", String::from_utf8_lossy(&outcome.stderr));
    String::from_utf8(outcome.stdout).unwrap()
}

fn compare(programs: &[String]) {
    let scratch = Scratch::new();
    scratch.write("loops.m", &(programs.join("disp('next program')\n") + FUNCTIONS));
    let expected = output(&scratch, &["--no-jit", "loops.m"], "0");
    for threshold in ["0", "5"] {
        let actual = output(&scratch, &["loops.m"], threshold);
        for ((actual, expected), program) in
            actual.split("next program").zip(expected.split("next program")).zip(programs)
        {
            assert!(
                actual == expected,
                "{program}\ncompiled after {threshold} rounds:{actual}\nnot compiled:{expected}"
            );
        }
    }
}

struct Generator {
    state: u64,
    uses_windows: bool,
}

impl Generator {
    /// Knuth's MMIX generator.
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % limit
    }

    fn one_of(&mut self, words: &[&'static str]) -> &'static str {
        words[self.below(words.len())]
    }

    fn script(&mut self) -> Vec<String> {
        (0..PROGRAMS_PER_SCRIPT).map(|_| self.program()).collect()
    }

    /// Most programs keep to double and one other class, since mixing integers is an error.
    fn program(&mut self) -> String {
        let classes = ["double", self.one_of(CLASSES), self.one_of(CLASSES)];
        let classes = &classes[..2 + usize::from(self.below(4) == 0)];
        let mut text = "clear\ns.gain = 1.5; i = 2; j = 1; k = 3; errors = 0;\n".to_owned();
        for name in &SCALARS[..4] {
            text += &format!("{name} = {}({});\n", self.one_of(classes), self.below(9) as f64 / 2.0);
        }
        for (name, data) in ARRAYS.iter().zip(["magic(4) * 15 - 30", "magic(4) / 3", "reshape(0:63, 4, 4, 4)"]) {
            text += &format!("{name} = {}({data});\n", self.one_of(classes));
        }
        text += "s.mask = magic(3); w = A(1:3, 1:3); v = B(1, 1:3); q = A(:, 1:2); long = sin(1:300);\n";
        text += "kept = A; scaled = @(x) x * a + s.gain; blend = @(x, y) scaled(x) - max(y, B(2));\n";
        text += &format!("for round_ = 1:6\ntry\nfor i = 1:4\n{}end\n", self.block(classes, 3));
        text += "catch problem\ndisp([problem.identifier ' ' problem.message])\nend\nend\n";
        text + "show(a, b, c, d, i, j, k, A, B, C, kept, w, v, q, long)\nif exist('late', 'var'), show(late), end\n"
    }

    fn block(&mut self, classes: &[&'static str], depth: usize) -> String {
        (0..=self.below(4)).map(|_| self.statement(classes, depth) + "\n").collect()
    }

    fn statement(&mut self, classes: &[&'static str], depth: usize) -> String {
        if self.uses_windows && self.below(2) == 0 {
            // Joining and expanding would double an array again and again.
            return self.filled_in(ARRAY_STATEMENTS, classes, 2)
                + " if numel(w) + numel(v) > 600, eval('w = 1; v = 1:3;'), end";
        }
        let value = self.expression(classes, 2);
        match self.below(if depth == 0 { 12 } else { 18 }) {
            0..=5 => format!("{} = {value};", self.one_of(SCALARS)),
            6..=8 => format!("{} = {value};", self.element(classes)),
            9 => format!("if {value}, {}, end", self.one_of(&["break", "continue"])),
            10 => format!("{0} = {0} + {1};", self.one_of(&SCALARS[..4]), self.element(classes)),
            11 => self
                .one_of(&[
                    "kept = A;",
                    "show(a)",
                    "d = sum(B(i, 1:2));",
                    "kept(end + 1) = b;",
                    "s.gain = i;",
                    "eval('c = a;')",
                ])
                .to_owned(),
            12..=13 => {
                format!("if {value}\n{}else\n{}end", self.block(classes, depth - 1), self.block(classes, depth - 1))
            }
            14..=15 => format!(
                "for {} = {}\n{}end",
                self.one_of(&["j", "k"]),
                self.one_of(RANGES),
                self.block(classes, depth - 1)
            ),
            16 => format!(
                "n{depth} = 0;\nwhile n{depth} < 3 & {value}\nn{depth} = n{depth} + 1;\n{}end",
                self.block(classes, depth - 1)
            ),
            _ => format!(
                "switch {value}\ncase 1\n{}case 2\na = 0;\notherwise\n{}end",
                self.block(classes, 0),
                self.block(classes, 0)
            ),
        }
    }

    /// One of the patterns, with an array for each `@` and a scalar for each `#`.
    fn filled_in(&mut self, patterns: &[&'static str], classes: &[&'static str], depth: usize) -> String {
        let pattern = self.one_of(patterns);
        let part = |symbol| match (symbol, self.below(depth + 2)) {
            ('#', _) => format!("({})", self.expression(classes, 0)),
            ('@', 0) => self.one_of(WINDOWS).to_owned(),
            ('@', 1) => self.filled_in(SMALL_ARRAYS, classes, 0),
            ('@', _) => self.filled_in(ARRAY_FORMS, classes, depth - 1),
            _ => symbol.to_string(),
        };
        pattern.chars().map(part).collect()
    }

    fn element(&mut self, classes: &[&'static str]) -> String {
        let (array, count) = (self.one_of(ARRAYS), [1, 2, 2, 2, 3][self.below(5)]);
        let subscripts = (0..if array == "C" { count } else { count.min(2) }).map(|_| match self.below(25) {
            // The limit keeps an array from growing without bound.
            0 => format!("min(5, real({}))", self.expression(classes, 0)),
            _ => self.one_of(&["i", "i", "j", "k", "2", "end", "5 - i", "uint8(i)", "mod(i + j, 4) + 1"]).to_owned(),
        });
        format!("{array}({})", subscripts.collect::<Vec<_>>().join(", "))
    }

    fn expression(&mut self, classes: &[&'static str], depth: usize) -> String {
        if self.uses_windows && depth > 0 && self.below(3) == 0 {
            return self.filled_in(SUMMARIES, classes, depth - 1);
        }
        let operand = |this: &mut Self| this.expression(classes, depth - 1);
        match self.below(if depth == 0 { 60 } else { 200 }) {
            0 => self.one_of(EXTREME).to_owned(),
            1 => self.one_of(&["late", "pick(A, i + j)"]).to_owned(),
            2..20 => self.one_of(ORDINARY).to_owned(),
            20..45 => self.one_of(&["a", "b", "c", "d", "i", "j"]).to_owned(),
            45..60 => self.element(classes),
            60..140 => format!("({} {} {})", operand(self), self.one_of(OPERATORS), operand(self)),
            140..170 => format!("{}({})", self.one_of(UNARY), operand(self)),
            170..180 => format!("{}({})", self.one_of(classes), operand(self)),
            _ => format!("{}({}, {})", self.one_of(BINARY), operand(self), operand(self)),
        }
    }
}
