//! Aligned tables.

use std::fmt;

use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use super::text::visible;

/// A wider cell pushes the rest of its own row aside, and does not widen its column.
const WIDEST_COLUMN: usize = 48;

pub(crate) struct Table {
    pub(crate) title: String,
    pub(crate) columns: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn new(
        title: impl Into<String>,
        columns: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = impl Into<Vec<String>>>,
    ) -> Self {
        let columns = columns.into_iter().map(Into::into).collect();
        Self { title: title.into(), columns, rows: rows.into_iter().map(Into::into).collect() }
    }

    pub(crate) fn to_json(&self) -> Value {
        json!({ "title": self.title, "columns": self.columns, "rows": self.rows })
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = || std::iter::once(&self.columns).chain(&self.rows);
        let mut widths = vec![0; self.columns.len()];
        for (column, cell) in lines().flat_map(|cells| cells.iter().enumerate()) {
            widths[column] = widths[column].max(visible(cell).width().min(WIDEST_COLUMN));
        }
        writeln!(f, "{}", visible(&self.title))?;
        for cells in lines() {
            let mut line = String::new();
            for (cell, width) in cells.iter().map(|cell| visible(cell)).zip(&widths) {
                line.push_str(&cell);
                line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width()) + 2));
            }
            writeln!(f, "{}", line.trim_end())?;
        }
        Ok(())
    }
}
