//! Markdown tables.

use std::fmt;

/// The first column holds labels, and the others figures.
pub struct Table {
    title: String,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(title: &str, header: impl IntoIterator<Item: ToString>) -> Self {
        let header = header.into_iter().map(|cell| cell.to_string()).collect();
        Self { title: title.to_owned(), rows: vec![header] }
    }

    pub fn row(&mut self, label: &str, figures: impl IntoIterator<Item = String>) {
        self.rows.push([label.replace('|', r"\|")].into_iter().chain(figures).collect());
    }

    /// A table with a column for each name, whose rows [`Self::row_with_ratios`] adds.
    pub fn over_first(title: &str, label: &str, names: impl IntoIterator<Item: ToString>) -> Self {
        let names: Vec<_> = names.into_iter().map(|name| name.to_string()).collect();
        let title = format!("{title} (and over that of {})", names[0]);
        Self::new(&title, [label.to_owned()].into_iter().chain(names))
    }

    /// Each figure but the first also stands as its ratio to the first.
    pub fn row_with_ratios(&mut self, label: &str, figures: &[f64], decimals: usize) {
        let cell = |(column, figure): (usize, &f64)| match column {
            0 => format!("{figure:.decimals$}"),
            _ => format!("{figure:.decimals$} ({:.2})", figure / figures[0]),
        };
        self.row(label, figures.iter().enumerate().map(cell));
    }

    fn width(&self, column: usize) -> usize {
        self.rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths: Vec<_> = (0..self.rows[0].len()).map(|column| self.width(column)).collect();
        let mut rule: Vec<_> = widths.iter().map(|width| "-".repeat(width - 1) + ":").collect();
        rule[0] = "-".repeat(widths[0]);
        writeln!(f, "### {}\n", self.title)?;
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            write!(f, "| {:1$} |", row[0], widths[0])?;
            for (figure, width) in row.iter().zip(&widths).skip(1) {
                write!(f, " {figure:>width$} |")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
