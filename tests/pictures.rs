//! What each terminal protocol prints, decoded back to pixels and compared with the saved figure.

use base64::prelude::{BASE64_STANDARD, Engine};
use libtest_mimic::Trial;

use crate::run::{Scratch, trials};

/// Four flat colours that fill an 80 by 48 figure, and many more where a second image is laid over them.
const QUARTERS: &str = "figure('Position', [0 0 80 48]); \
    imshow(uint8([0 1; 2 3]), [1 0 0; 0 1 0; 0 0 1; 0.2 0.4 0.6]); axis normal; set(gca, 'Position', [0 0 1 1], 'Magnification', Inf); \
    set(gcf, 'Position', [0 0 80 48]);";
const GRADIENT: &str = "[x, y] = meshgrid(0:79, 0:47); set(get(gca, 'Children'), 'CData', cat(3, x / 79, y / 47, x * 0), 'XData', [0.5 2.5], 'YData', [0.5 2.5]);";

pub fn trials() -> Vec<Trial> {
    trials!["pictures":
        kitty_carries_the_figure,
        iterm_carries_the_figure,
        sixel_keeps_few_colours_and_approximates_many,
        half_blocks_hold_two_pixels_each,
        a_figure_is_shown_once_for_all_its_changes,
        no_saved_figure_overwrites_another,
        the_first_exercise_runs,
    ]
}

/// What was printed after the caption, and the figure's pixels row by row.
fn shown(scratch: &Scratch, mode: &str, code: &str) -> (String, Vec<u8>) {
    let outcome = scratch.run(&["--display", mode, "--figures", mode, "-e", code]);
    let file = std::fs::read(scratch.path(&format!("{mode}/figure1.png"))).unwrap_or_else(|_| panic!("{outcome:?}"));
    std::fs::remove_dir_all(scratch.path(mode)).unwrap();
    (outcome.output.strip_prefix("Figure 1\n").unwrap().to_owned(), decoded(&file))
}

fn decoded(png: &[u8]) -> Vec<u8> {
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    pixels
}

fn kitty_carries_the_figure(scratch: &Scratch) {
    let (text, expected) = shown(scratch, "kitty", "imshow(rand(90, 70))");
    let escapes: Vec<_> =
        text.trim_end().split_terminator("\x1b\\").map(|escape| escape.split_once(';').unwrap()).collect();
    assert!(
        escapes.len() > 1 && escapes[0].0.starts_with("\x1b_Ga=T,f=100") && escapes.last().unwrap().0.ends_with("m=0")
    );
    assert!(escapes.iter().all(|(_, payload)| payload.len() <= 4096));
    let payload: String = escapes.iter().map(|(_, payload)| *payload).collect();
    assert!(decoded(&BASE64_STANDARD.decode(payload).unwrap()) == expected);
}

fn iterm_carries_the_figure(scratch: &Scratch) {
    let (text, expected) = shown(scratch, "iterm", QUARTERS);
    let payload = text.strip_prefix("\x1b]1337;File=inline=1;").unwrap().split([':', '\x07']).nth(1).unwrap();
    assert!(decoded(&BASE64_STANDARD.decode(payload).unwrap()) == expected);
    assert_eq!([&expected[..3], &expected[expected.len() - 3..]], [[255, 0, 0], [51, 102, 153]]);
}

fn sixel_keeps_few_colours_and_approximates_many(scratch: &Scratch) {
    for (code, tolerance) in [(QUARTERS.to_owned(), 0.0), (format!("{QUARTERS}{GRADIENT}"), 6.0)] {
        let (text, expected) = shown(scratch, "sixel", &code);
        let errors =
            from_sixel(&text, 80, 48).into_iter().zip(&expected).map(|(got, &wanted)| f64::from(got.abs_diff(wanted)));
        assert!(errors.sum::<f64>() / expected.len() as f64 <= tolerance);
    }
}

fn from_sixel(text: &str, width: usize, height: usize) -> Vec<u8> {
    let mut rest =
        text.strip_prefix(&format!("\x1bP0;1q\"1;1;{width};{height}")).unwrap().strip_suffix("\x1b\\\n").unwrap();
    let (mut pixels, mut palette, mut color, [mut x, mut top], mut repeats) =
        (vec![[0; 3]; width * height], [[0; 3]; 256], 0, [0, 0], 1);
    while let Some(command) = rest.bytes().next() {
        let parameters;
        (parameters, rest) =
            rest[1..].split_at(rest[1..].find(|c: char| !c.is_ascii_digit() && c != ';').unwrap_or(rest.len() - 1));
        let numbers: Vec<usize> = parameters.split(';').filter_map(|number| number.parse().ok()).collect();
        match (command, &numbers[..]) {
            (b'#', &[index, 2, red, green, blue]) => {
                palette[index] = [red, green, blue].map(|percent| ((percent * 255 + 50) / 100) as u8)
            }
            (b'#', &[index]) => color = index,
            (b'!', &[count]) => repeats = count,
            (b'$', _) => x = 0,
            (b'-', _) => [x, top] = [0, top + 6],
            (sixel, _) => {
                for row in (0..6).filter(|row| (sixel - b'?') >> row & 1 == 1) {
                    pixels[(top + row) * width + x..][..repeats].fill(palette[color]);
                }
                x += std::mem::replace(&mut repeats, 1);
            }
        }
    }
    pixels.concat()
}

fn half_blocks_hold_two_pixels_each(scratch: &Scratch) {
    let (text, expected) = shown(scratch, "blocks", &format!("{QUARTERS}{GRADIENT}"));
    let mut pixels = Vec::new();
    for line in text.lines() {
        let numbers = |cell: &str| {
            cell.trim_matches(['\x1b', '[', 'm']).split(';').map(|number| number.parse().unwrap()).collect::<Vec<u8>>()
        };
        let cells: Vec<_> = line.strip_suffix("\x1b[0m").unwrap().split_terminator('▀').map(numbers).collect();
        pixels.extend(
            [2..5, 7..10].into_iter().flat_map(|half| cells.iter().flat_map(move |cell| cell[half.clone()].to_vec())),
        );
    }
    assert!(pixels == expected);
}

fn a_figure_is_shown_once_for_all_its_changes(scratch: &Scratch) {
    let code = "plot(1:3); title('a'); xlabel('b'); drawnow; drawnow; figure('Visible', 'off'); plot(1:2); figure(1); pause(0); grid on";
    assert_eq!(scratch.run(&["--display", "iterm", "-e", code]).output.matches("Figure ").count(), 2);
    assert_eq!(scratch.run(&["-e", code]).output, "");
}

fn no_saved_figure_overwrites_another(scratch: &Scratch) {
    for _ in 0..2 {
        scratch.run(&["--figures", "out", "-e", "plot(1:3); close; plot(1:4); figure; error('stop')"]);
    }
    assert_eq!(std::fs::read_dir(scratch.path("out")).unwrap().count(), 6);
}

fn the_first_exercise_runs(scratch: &Scratch) {
    let outcome =
        scratch.run(&["--figures", "out", crate::run::project("scripts/demos/exercise1.m").to_str().unwrap()]);
    let words = outcome.output.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        words.starts_with(
            "Name Size Bytes Class I 291x240 69840 uint8 array Grand total is 69840 elements using 69840 bytes"
        ),
        "{outcome:?}"
    );
    assert!(words.contains("Format: 'png'") && words.contains("Width: 240") && outcome.errors.contains("stand-in"));
    assert_eq!(std::fs::read_dir(scratch.path("out")).unwrap().count(), 4);
    let check = "I = imread('pout.tif'); J = imread('pout2.png'); same(J, histeq(I)); assert(std(double(J(:))) > 2 * std(double(I(:))))";
    assert_eq!(scratch.run(&["-e", check]).status, Some(0));
}
