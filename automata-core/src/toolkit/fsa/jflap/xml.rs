//! XML elements that know where they stand in their file.

use std::ops::Range;

use crate::SyntaxError;
use crate::toolkit::Warning;

/// `text` without what editors put before an XML declaration, where XML allows nothing.
pub(super) fn without_preamble(text: &str) -> &str {
    text.trim_start_matches('\u{FEFF}').trim_start()
}

pub(super) struct Document<'t> {
    tree: roxmltree::Document<'t>,
    /// The bytes of the file before the XML.
    offset: usize,
}

impl<'t> Document<'t> {
    pub(super) fn parse(text: &'t str) -> Result<Self, SyntaxError> {
        let xml = without_preamble(text);
        let offset = text.len() - xml.len();
        // By default the library refuses a document type, and with it all entities of the file's own.
        let tree = roxmltree::Document::parse(xml).map_err(|error| {
            let (cause, place) = match error {
                roxmltree::Error::DtdDetected => (
                    "it has a `<!DOCTYPE`, which JFLAP never writes".to_owned(),
                    xml.find("<!DOCTYPE").unwrap_or(0),
                ),
                roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
                    ("it ends before `</structure>`".to_owned(), xml.trim_end().len())
                }
                _ => {
                    let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
                    (cause, offset_of(error.pos(), xml))
                }
            };
            let message = format!("the XML of this JFLAP file cannot be read: {cause}");
            SyntaxError::new(message, Some(offset + place..offset + place))
        })?;
        Ok(Self { tree, offset })
    }

    pub(super) fn root(&self) -> Element<'_> {
        Element { node: self.tree.root_element(), offset: self.offset }
    }
}

fn offset_of(position: roxmltree::TextPos, text: &str) -> usize {
    let lines = text.split_inclusive('\n').take((position.row as usize).saturating_sub(1));
    let start: usize = lines.map(str::len).sum();
    let column = text[start..].char_indices().nth((position.col as usize).saturating_sub(1));
    column.map_or(text.len(), |(offset, _)| start + offset)
}

#[derive(Clone, Copy)]
pub(super) struct Element<'d> {
    node: roxmltree::Node<'d, 'd>,
    offset: usize,
}

impl<'d> Element<'d> {
    pub(super) fn name(self) -> &'d str {
        self.node.tag_name().name()
    }

    pub(super) fn attribute(self, name: &str) -> Option<&'d str> {
        self.node.attribute(name)
    }

    pub(super) fn children(self, name: &'static str) -> impl Iterator<Item = Self> {
        let nodes = self.node.children().filter(move |node| node.has_tag_name(name));
        nodes.map(move |node| Self { node, ..self })
    }

    /// The child called `name`, of which there may not be two.
    pub(super) fn child(self, name: &'static str) -> Result<Option<Self>, SyntaxError> {
        match self.children(name).nth(1) {
            Some(second) => {
                Err(second.error(format!("`<{}>` has a second `<{name}>`", self.name())))
            }
            None => Ok(self.children(name).next()),
        }
    }

    pub(super) fn only_child(self, name: &'static str) -> Result<Self, SyntaxError> {
        self.child(name)?
            .ok_or_else(|| self.error(format!("`<{}>` has no `<{name}>`", self.name())))
    }

    /// Its text, without comments.
    pub(super) fn text(self) -> String {
        self.node.children().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
    }

    pub(super) fn range(self) -> Range<usize> {
        self.offset + self.node.range().start..self.offset + self.node.range().end
    }

    pub(super) fn error(self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, Some(self.range()))
    }

    pub(super) fn warning(self, message: impl Into<String>, help: impl Into<String>) -> Warning {
        Warning::new(self.range(), message, help)
    }

    /// Places an error in its [`text`](Self::text): exactly, unless that was written with escapes.
    pub(super) fn locate(self, error: impl Into<SyntaxError>) -> SyntaxError {
        let error = error.into();
        let source = self.node.document().input_text();
        let verbatim = self.node.first_child().filter(|child| source[child.range()] == self.text());
        let exact = verbatim.zip(error.range.clone()).map(|(child, range)| {
            let start = self.offset + child.range().start;
            start + range.start..start + range.end
        });
        SyntaxError { range: exact.or(Some(self.range())), ..error }
    }
}
