//! As much of HDF5 as MAT-files use: the first versions of its structures, with 8-byte addresses.

mod storage;

use value::{Class, Result};

use crate::bytes::{Cursor, Endian, damage, text_of};

/// The types of an object's header messages.
mod message {
    pub const DATASPACE: usize = 1;
    pub const DATATYPE: usize = 3;
    pub const LAYOUT: usize = 8;
    pub const FILTERS: usize = 11;
    pub const ATTRIBUTE: usize = 12;
    pub const CONTINUATION: usize = 16;
    pub const SYMBOL_TABLE: usize = 17;
}

pub struct File<'a> {
    bytes: Cursor<'a>,
    root: usize,
}

impl<'a> File<'a> {
    /// The bytes begin at the superblock, from which addresses count.
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        let mut bytes = Cursor::new(bytes, Endian::Little);
        let root_link = match bytes.take(16)? {
            [0x89, b'H', b'D', b'F', _, _, _, _, version @ (0 | 1), _, _, _, _, 8, 8, _] => {
                64 + 4 * usize::from(*version)
            }
            [0x89, b'H', b'D', b'F', ..] => unsupported!("it uses a newer HDF5 layout than MATLAB writes"),
            _ => damaged!("the HDF5 signature is missing"),
        };
        Ok(Self { root: bytes.at(root_link).number(8)?, bytes })
    }

    pub fn root(&self) -> Result<Node<'a>> {
        self.node(self.root)
    }

    pub fn node(&self, address: usize) -> Result<Node<'a>> {
        let mut header = self.bytes.at(address);
        if header.byte()? != 1 {
            unsupported!("it uses a newer kind of HDF5 object than MATLAB writes, or it is damaged");
        }
        let (count, length) = (header.skip(1).number(2)?, header.skip(4).number(4)?);
        let (mut blocks, mut messages) = (vec![header.skip(4).section(length)?], Vec::new());
        while let Some(mut block) = blocks.pop() {
            while block.rest().len() >= 8 && messages.len() < count {
                let [kind, length, _, _] = block.numbers(2)?;
                let content = block.section(length)?;
                if kind == message::CONTINUATION {
                    let [address, length] = content.clone().numbers(8)?;
                    blocks.push(self.bytes.at(address).section(length)?);
                }
                messages.push((kind, content));
            }
        }
        Ok(Node { file: self.bytes.clone(), messages })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Datatype {
    Number(Class, Endian),
    /// A compound, taken to be two numbers like its first.
    Pair(Class, Endian),
    Reference,
    Other,
}

impl Datatype {
    fn read(cursor: &mut Cursor) -> Result<Self> {
        let ([code, flags, _, _], size) = (cursor.numbers(1)?, cursor.number(4)?);
        let endian = if flags & 1 == 0 { Endian::Little } else { Endian::Big };
        let number = |name: &str| Class::from_name(name).map_or(Self::Other, |class| Self::Number(class, endian));
        Ok(match code & 15 {
            0 => number(&format!("{}int{}", if flags & 8 == 0 { "u" } else { "" }, 8 * size)),
            1 if size == 4 => number("single"),
            1 if size == 8 => number("double"),
            6 if flags == 2 && cursor.rest().starts_with(b"real\0") => {
                // How much lies between a member's name and its type depends on the version.
                match Self::read(cursor.skip([40, 40, 12, 6][(code >> 4).min(3)]))? {
                    Self::Number(class, endian) => Self::Pair(class, endian),
                    _ => Self::Other,
                }
            }
            7 => Self::Reference,
            _ => Self::Other,
        })
    }
}

fn read_dims(cursor: &mut Cursor) -> Result<Vec<usize>> {
    let [version, rank] = cursor.numbers(1)?;
    cursor.skip(if version == 1 { 6 } else { 2 });
    (0..rank).map(|_| cursor.number(8)).collect()
}

struct Attribute<'a> {
    count: usize,
    element_bytes: usize,
    data: Cursor<'a>,
}

/// A group or a dataset.
pub struct Node<'a> {
    file: Cursor<'a>,
    messages: Vec<(usize, Cursor<'a>)>,
}

impl<'a> Node<'a> {
    fn message(&self, kind: usize) -> Result<Cursor<'a>> {
        let found = self.messages.iter().find(|message| message.0 == kind);
        found.map(|message| message.1.clone()).ok_or_else(|| damage("an HDF5 object is incomplete"))
    }

    pub fn is_group(&self) -> bool {
        self.message(message::LAYOUT).is_err()
    }

    pub fn datatype(&self) -> Result<Datatype> {
        Datatype::read(&mut self.message(message::DATATYPE)?)
    }

    pub fn dims(&self) -> Result<Vec<usize>> {
        read_dims(&mut self.message(message::DATASPACE)?)
    }

    /// The name and address of each member of a group.
    pub fn members(&self) -> Result<Vec<(String, usize)>> {
        let [tree, heap] = self.message(message::SYMBOL_TABLE)?.numbers(8)?;
        let names = self.file.at(heap).skip(24).number(8)?;
        let mut members = Vec::new();
        for (_, address) in self.leaves(tree, 8)? {
            let mut symbols = self.file.at(address);
            for _ in 0..symbols.skip(6).number(2)? {
                let [name, address, _, _, _] = symbols.numbers(8)?;
                members.push((text_of(self.file.at(names).skip(name).rest()), address));
            }
        }
        Ok(members)
    }

    /// The key and the address of each leaf of a B-tree.
    fn leaves(&self, root: usize, key_bytes: usize) -> Result<Vec<(Cursor<'a>, usize)>> {
        let (mut pending, mut seen, mut leaves) = (vec![root], std::collections::HashSet::new(), Vec::new());
        while let Some(address) = pending.pop() {
            let mut node = self.file.at(address);
            if node.take(4)? != b"TREE" || !seen.insert(address) {
                damaged!("an HDF5 index is invalid");
            }
            let (level, count) = (node.skip(1).byte()?, node.number(2)?);
            node.skip(16);
            for _ in 0..count {
                let (key, child) = (node.section(key_bytes)?, node.number(8)?);
                if level == 0 { leaves.push((key, child)) } else { pending.push(child) }
            }
        }
        Ok(leaves)
    }

    fn attribute(&self, name: &str) -> Result<Option<Attribute<'a>>> {
        for (_, content) in self.messages.iter().filter(|message| message.0 == message::ATTRIBUTE) {
            let mut data = content.clone();
            let (version, lengths) = (data.byte()?, data.skip(1).numbers::<3>(2)?);
            let [name_bytes, type_bytes, space_bytes] =
                lengths.map(|length| length.next_multiple_of(if version == 1 { 8 } else { 1 }));
            if text_of(data.skip(usize::from(version >= 3)).take(name_bytes)?) == name {
                let element_bytes = data.section(type_bytes)?.skip(4).number(4)?;
                let count = value::Shape::new(&read_dims(&mut data.section(space_bytes)?)?).numel();
                return Ok(Some(Attribute { count, element_bytes, data }));
            }
        }
        Ok(None)
    }

    pub fn number(&self, attribute: &str) -> Result<Option<usize>> {
        self.attribute(attribute)?.map(|mut found| found.data.number(found.element_bytes.min(8))).transpose()
    }

    pub fn text(&self, attribute: &str) -> Result<Option<String>> {
        self.attribute(attribute)?.map(|mut found| found.data.take(found.element_bytes).map(text_of)).transpose()
    }

    /// An attribute of variable-length texts, each of which is an object in a global heap.
    pub fn texts(&self, attribute: &str) -> Result<Vec<String>> {
        let Some(Attribute { count, mut data, .. }) = self.attribute(attribute)? else { return Ok(Vec::new()) };
        let text = |_| {
            let (heap, wanted) = (data.skip(4).number(8)?, data.number(4)?);
            let mut objects = self.file.at(heap.saturating_add(16));
            loop {
                let (index, length) = (objects.number(2)?, objects.skip(6).number(8)?);
                let content = objects.take(length)?;
                if index == wanted {
                    return Ok(text_of(content));
                }
                objects.skip(length.wrapping_neg() % 8);
            }
        };
        (0..count).map(text).collect()
    }
}
