//! The values in Excel's .xlsx workbooks (ECMA-376). Writing changes only the cells whose values differ,
//! so the rest keep their formulas and styles.

mod xml;
mod zip;

use std::collections::BTreeMap;

use value::Result;

use self::xml::{Element, elements, escape, unescape};

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const MEDIA_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const CONTENT_TYPES: &str = "[Content_Types].xml";
const BOOK: &str = "xl/workbook.xml";
const RELATIONS: &str = "xl/_rels/workbook.xml.rels";
/// The rows and columns that a sheet can have.
const LIMITS: [usize; 2] = [1 << 20, 1 << 14];

#[derive(Clone, PartialEq)]
pub enum Cell {
    Number(f64),
    Logical(bool),
    Text(String),
}

/// By row and column, counted from 0.
pub type Cells = BTreeMap<[usize; 2], Cell>;

pub struct Workbook {
    parts: BTreeMap<String, Vec<u8>>,
    pub names: Vec<String>,
    /// The part that holds each sheet.
    paths: Vec<String>,
}

/// True for the binary workbooks of Excel 2003 too, so that opening one can say what it is.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(zip::FILE_MARK) || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

impl Default for Workbook {
    fn default() -> Self {
        let relations = |inner: &str| {
            format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{inner}</Relationships>"#)
        };
        let types = format!(
            r#"<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/{BOOK}" ContentType="{MEDIA_TYPE}.sheet.main+xml"/></Types>"#
        );
        let parts = [
            (CONTENT_TYPES, types),
            ("_rels/.rels", relations(&relation("book", "officeDocument", BOOK))),
            (RELATIONS, relations("")),
            (BOOK, format!(r#"<workbook xmlns="{SCHEMAS}/spreadsheetml/2006/main"><sheets></sheets></workbook>"#)),
        ];
        Self {
            parts: parts.map(|(path, text)| (path.into(), text.into())).into(),
            names: Vec::new(),
            paths: Vec::new(),
        }
    }
}

fn relation(id: &str, kind: &str, path: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="/{path}"/>"#)
}

impl Workbook {
    pub fn open(bytes: &[u8]) -> Result<Self> {
        if !bytes.starts_with(zip::FILE_MARK) {
            unsupported!("it is not an .xlsx workbook; save an Excel 2003 workbook as .xlsx or CSV first");
        }
        let mut book = Self { parts: zip::read(bytes)?, names: Vec::new(), paths: Vec::new() };
        let sheet = |sheet: Element| {
            let id = sheet.attribute("id");
            let target = elements(book.part(RELATIONS), "Relationship")
                .find(|link| link.attribute("Id") == id)?
                .attribute("Target")?;
            Some((
                sheet.attribute("name")?,
                target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned),
            ))
        };
        (book.names, book.paths) = elements(book.part(BOOK), "sheet").filter_map(sheet).unzip();
        if book.names.is_empty() {
            unsupported!("it is a ZIP archive, but no .xlsx workbook");
        }
        Ok(book)
    }

    fn part(&self, path: &str) -> &str {
        self.parts.get(path).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known.to_lowercase() == name.to_lowercase())
    }

    /// A formula gives the value that was last computed, and a date gives its serial number.
    pub fn cells(&self, sheet: usize) -> Result<Cells> {
        let runs = |xml: &str| {
            // Phonetic hints follow the text proper.
            let proper = &xml[..elements(xml, "rPh").next().map_or(xml.len(), |hint| hint.span.start)];
            elements(proper, "t").map(|run| unescape(run.content)).collect::<String>()
        };
        let shared: Vec<_> = elements(self.part("xl/sharedStrings.xml"), "si").map(|item| runs(item.content)).collect();
        let cell = |(place, element): ([usize; 2], Element)| {
            let stored = elements(element.content, "v").next().map_or("", |value| value.content);
            let cell = match element.attribute("t").as_deref() {
                Some("s") => Cell::Text(shared.get(stored.parse::<usize>().ok()?)?.clone()),
                Some("inlineStr") => Cell::Text(runs(element.content)),
                Some("b") => Cell::Logical(stored == "1"),
                Some("str" | "e" | "d") => Cell::Text(unescape(stored)),
                _ => Cell::Number(stored.parse().ok()?),
            };
            (cell != Cell::Text(String::new())).then_some((place, cell))
        };
        Ok(self.placed_elements(sheet)?.into_iter().filter_map(cell).collect())
    }

    /// A row or a cell that does not say where it is follows the one before.
    fn placed_elements(&self, sheet: usize) -> Result<Vec<([usize; 2], Element<'_>)>> {
        let (mut placed, mut row) = (Vec::new(), 0_usize);
        for line in elements(self.part(&self.paths[sheet]), "row") {
            row = line.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
            let mut column = 0;
            for cell in elements(line.content, "c") {
                let letters = |name: String| {
                    name.bytes()
                        .take_while(u8::is_ascii_alphabetic)
                        .take(4)
                        .fold(0, |sum, letter| 26 * sum + usize::from(letter & 31))
                };
                column = cell.attribute("r").map_or(column + 1, letters);
                if !(1..=LIMITS[0]).contains(&row) || !(1..=LIMITS[1]).contains(&column) {
                    damaged!("a cell lies outside its sheet");
                }
                placed.push(([row - 1, column - 1], cell));
            }
        }
        Ok(placed)
    }

    pub fn add_sheet(&mut self, name: &str) -> Result<usize> {
        if !(1..=31).contains(&name.chars().count()) || name.contains([':', '\\', '/', '?', '*', '[', ']']) {
            unsupported!("a sheet's name has 1 to 31 characters, and none of : \\ / ? * [ ]");
        }
        let ids =
            elements(self.part(BOOK), "sheet").filter_map(|sheet| sheet.attribute("sheetId")?.parse::<u32>().ok());
        let path_of = |id: usize| format!("xl/worksheets/sheet{id}.xml");
        let id =
            (ids.max().unwrap_or(0) as usize + 1..).find(|&id| !self.parts.contains_key(&path_of(id))).unwrap_or(0);
        let (path, link) = (path_of(id), format!("added{id}"));
        let entry = format!(
            r#"<sheet xmlns:r="{SCHEMAS}/officeDocument/2006/relationships" name="{}" sheetId="{id}" r:id="{link}"/>"#,
            escape(name)
        );
        for (part, closing, addition) in [
            (BOOK, "</sheets>", entry),
            (RELATIONS, "</Relationships>", relation(&link, "worksheet", &path)),
            (
                CONTENT_TYPES,
                "</Types>",
                format!(r#"<Override PartName="/{path}" ContentType="{MEDIA_TYPE}.worksheet+xml"/>"#),
            ),
        ] {
            let Some((before, after)) = self.part(part).rsplit_once(closing) else {
                unsupported!("a sheet cannot be added to it")
            };
            self.parts.insert(part.into(), [before, &addition, closing, after].concat().into());
        }
        self.parts.insert(
            path.clone(),
            format!(r#"<worksheet xmlns="{SCHEMAS}/spreadsheetml/2006/main"><sheetData/></worksheet>"#).into(),
        );
        self.names.push(name.into());
        self.paths.push(path);
        Ok(self.names.len() - 1)
    }

    /// Adds sheets until there are `count`, and gives the position of the last of those.
    pub fn ensure_sheets(&mut self, count: usize) -> Result<usize> {
        if count > self.names.len() + 1000 {
            unsupported!("it has only {} sheet(s)", self.names.len());
        }
        while self.names.len() < count {
            let mut names = (self.names.len() + 1..).map(|number| format!("Sheet{number}"));
            self.add_sheet(&names.find(|name| self.position(name).is_none()).unwrap_or_default())?;
        }
        Ok(count - 1)
    }

    /// Makes these the sheet's only values.
    pub fn set_cells(&mut self, sheet: usize, cells: &Cells) -> Result<()> {
        if cells.keys().any(|place| place[0] >= LIMITS[0] || place[1] >= LIMITS[1]) {
            unsupported!("a sheet has at most {} rows and {} columns", LIMITS[0], LIMITS[1]);
        }
        let (old, text) = (self.cells(sheet)?, self.part(&self.paths[sheet]));
        let mut markup: BTreeMap<_, _> =
            cells.iter().map(|(&place, cell)| (place, cell_markup(place, "", Some(cell)))).collect();
        let mut drops_formula = false;
        for (place, element) in self.placed_elements(sheet)? {
            let style = element.attribute("s").map(|style| format!(r#" s="{}""#, escape(&style))).unwrap_or_default();
            let is_kept = old.get(&place) == cells.get(&place) && element.attribute("r").is_some();
            drops_formula |= !is_kept && elements(element.content, "f").next().is_some();
            markup.insert(
                place,
                if is_kept { element.whole.to_owned() } else { cell_markup(place, &style, cells.get(&place)) },
            );
        }
        let markup: Vec<_> = markup.into_iter().collect();
        let rows = markup.chunk_by(|left, right| left.0[0] == right.0[0]).map(|row| {
            format!(
                r#"<row r="{}">{}</row>"#,
                row[0].0[0] + 1,
                row.iter().map(|cell| cell.1.as_str()).collect::<String>()
            )
        });
        let Some(data) = elements(text, "sheetData").next().filter(|data| data.whole.starts_with("<sheetData")) else {
            unsupported!("that sheet cannot be written to");
        };
        let head = without(&text[..data.span.start], "dimension", "");
        let rewritten = format!("{head}<sheetData>{}</sheetData>{}", rows.collect::<String>(), &text[data.span.end..]);
        self.parts.insert(self.paths[sheet].clone(), rewritten.into());
        // Excel rebuilds its list of formulas if there is none, but balks at one that is out of date.
        if drops_formula && self.parts.remove("xl/calcChain.xml").is_some() {
            for (part, name) in [(RELATIONS, "Relationship"), (CONTENT_TYPES, "Override")] {
                self.parts.insert(part.into(), without(self.part(part), name, "calcChain").into());
            }
        }
        Ok(())
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        zip::write(&self.parts)
    }
}

/// The text without the first element of a name that contains the mark.
fn without(text: &str, name: &str, mark: &str) -> String {
    let span = elements(text, name).find(|element| element.whole.contains(mark)).map_or(0..0, |element| element.span);
    [&text[..span.start], &text[span.end..]].concat()
}

fn cell_markup([row, column]: [usize; 2], style: &str, cell: Option<&Cell>) -> String {
    let places = std::iter::successors(Some(column), |column| (column / 26).checked_sub(1));
    let letters =
        places.fold(String::new(), |letters, column| format!("{}{letters}", char::from(b'A' + (column % 26) as u8)));
    let rest = match cell {
        None => ">".into(),
        Some(Cell::Number(number)) => format!("><v>{}</v>", format!("{number:?}").trim_end_matches(".0")),
        Some(Cell::Logical(truth)) => format!(r#" t="b"><v>{}</v>"#, u8::from(*truth)),
        Some(Cell::Text(text)) => format!(r#" t="inlineStr"><is><t xml:space="preserve">{}</t></is>"#, escape(text)),
    };
    format!(r#"<c r="{letters}{}"{style}{rest}</c>"#, row + 1)
}
